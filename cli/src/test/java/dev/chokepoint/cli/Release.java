package dev.chokepoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The record of one release: its signatures, its flags, and the files that its commands wrote. A
 * record is made once and never edited.
 */
record Release(Path folder) {
  static final Path ALL = Path.of("src/test/resources/releases");

  private static final String COMMANDS = "commands.txt";
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  +[A-Z]");
  private static final Pattern FLAGS =
      Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)( \\S)?");

  /** A command, and the name of the file that holds its output. */
  record Command(Release release, String file, List<String> arguments) {
    Path stored() {
      return release.folder.resolve(file);
    }

    /** Runs the command on the release's files, with its output going to {@code target}. */
    void run(Path target) throws IOException {
      Stream<Object> resolved = arguments.stream().map(argument -> resolve(argument, target));
      Run run = Run.of(resolved.toArray()).succeeded();
      if (!arguments.contains(file)) {
        Files.writeString(target, run.out());
      }
    }

    private Object resolve(String argument, Path target) {
      if (argument.equals(file)) {
        return target;
      }
      boolean isStored =
          argument.matches("[\\w.-]+") && Files.exists(release.folder.resolve(argument));
      return isStored ? release.folder.resolve(argument) : argument;
    }

    @Override
    public String toString() {
      return release.folder.getFileName() + " " + file + ": " + String.join(" ", arguments);
    }
  }

  static List<Release> all() throws IOException {
    try (Stream<Path> files = Files.list(ALL)) {
      return files.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** Records the program on the class path in a folder, which must be new. */
  static Release record(Path folder) throws Exception {
    Release release = new Release(Files.createDirectory(folder));
    Files.write(folder.resolve("signatures.txt"), Signatures.ofEngine());
    Files.write(folder.resolve("flags.txt"), flagsBelow(""));
    Files.write(folder.resolve(COMMANDS), commandLines(ALL));
    for (Command command : release.commands()) {
      command.run(command.stored());
    }
    return release;
  }

  List<String> signatures() throws IOException {
    return Files.readAllLines(folder.resolve("signatures.txt"));
  }

  /** Lines such as {@code solve --json} and {@code generate grid --size VALUE}. */
  List<String> flags() throws IOException {
    return Files.readAllLines(folder.resolve("flags.txt"));
  }

  List<Command> commands() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (String line : commandLines(folder)) {
      String[] parts = line.split(": ", 2);
      commands.add(new Command(this, parts[0], List.of(parts[1].split(" ", -1))));
    }
    return commands;
  }

  private static List<String> commandLines(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(COMMANDS)).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  private static SortedSet<String> flagsBelow(String command) {
    String help = Run.line("", command + "--help").succeeded().out();
    SortedSet<String> flags = new TreeSet<>();
    for (Matcher row = FLAGS.matcher(help); row.find(); ) {
      for (String flag : row.group(1).split(", ", -1)) {
        flags.add(command + flag + (row.group(2) == null ? "" : " VALUE"));
      }
    }
    if (help.contains("\nCommands:") || help.contains("\nKinds:")) {
      for (Matcher row = SUBCOMMAND.matcher(help); row.find(); ) {
        flags.addAll(flagsBelow(command + row.group(1) + " "));
      }
    }
    return flags;
  }
}
