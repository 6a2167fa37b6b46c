package dev.chokepoint.cli.option;

import dev.chokepoint.network.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that read a network, as a certificate keeps them: each as FLAG or FLAG=VALUE. */
public final class StoredReading {
  private static final String NODES = "--nodes=";
  private static final String DRAWING = "--coordinates";

  private StoredReading() {}

  /** Those that a command was given, but for the one that only tells where to draw. */
  public static List<String> of(CommandSpec command) {
    CommandSpec reading = CommandSpec.forAnnotatedObject(new NetworkOptions());
    List<String> stored = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      String flag = option.longestName();
      if (reading.findOption(flag) != null
          && !flag.equals(DRAWING)
          && !Given.valuesOf(command, flag).isEmpty()) {
        if (option.arity().max() == 0 && Boolean.TRUE.equals(option.getValue())) {
          stored.add(flag);
        } else if (option.arity().max() > 0) {
          Given.valuesOf(command, flag).forEach(value -> stored.add(flag + "=" + value));
        }
      }
    }
    return stored;
  }

  /**
   * The stored options, with those that a command was given in place of their namesakes. A stored
   * option may name no file but a regular one of nodes.
   */
  public static List<String> merged(List<String> stored, CommandSpec command) {
    List<String> given = of(command);
    List<String> all = new ArrayList<>();
    for (String option : stored) {
      String subject = subjectOf(option);
      if (given.stream().noneMatch(other -> subjectOf(other).equals(subject))) {
        boolean namesNodes = option.startsWith(NODES);
        if (!option.startsWith("--")
            || subject.equals(DRAWING)
            || (namesNodes && !Files.isRegularFile(Path.of(option.substring(NODES.length()))))) {
          throw new InputException(
              "the certificate was made with "
                  + option
                  + (namesNodes
                      ? ", which is no file here; name it with --nodes"
                      : ", which reads no network; solve anew"));
        }
        all.add(option);
      }
    }
    all.addAll(given);
    return all;
  }

  /** Parses options that a certificate of this name holds. */
  public static NetworkOptions parse(List<String> options, String certificate) {
    NetworkOptions parsed = new NetworkOptions();
    try {
      new CommandLine(parsed)
          .setExpandAtFiles(false)
          .setInterpolateVariables(false)
          .parseArgs(options.toArray(new String[0]));
    } catch (CommandLine.ParameterException unknown) {
      throw new InputException(
          "%s: a network cannot be read with %s; solve anew"
              .formatted(certificate, String.join(" ", options)),
          unknown);
    }
    return parsed;
  }

  /** The flag, with the column if it is one that can be given for each. */
  private static String subjectOf(String option) {
    String[] parts = option.split("=", 3);
    boolean byColumn = parts[0].equals("--column") || parts[0].equals("--missing");
    return byColumn && parts.length > 1 ? parts[0] + "=" + parts[1] : parts[0];
  }
}
