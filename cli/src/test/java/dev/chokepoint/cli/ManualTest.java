package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.cli.command.Commands;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual, each page in a fresh folder with a copy of testdata.
 *
 * <p>In an {@code sh} block, each line that starts with {@code cli/chokepoint} goes to a shell and
 * must succeed. Each {@code java} block is the body of a method, with the exported packages and the
 * usual JDK ones imported. What must not run goes in a block of another language.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final List<String> JDK_PACKAGES =
      List.of(
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic");

  @TempDir private Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")).filter(Files::exists), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRun(Path page) throws Exception {
    String text = Files.readString(page);
    prepareFolder();
    for (String command : commands(text)) {
      ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
      Run run = Processes.run(shell, folder);
      String context = page + ": " + command + "\n" + run.err();
      assertEquals(0, run.exitCode(), context);
      // A pipeline's exit code is that of its last command only.
      assertFalse(Pattern.compile("chokepoint: (?!warning)").matcher(run.err()).find(), context);
    }
    List<String> examples = blocks(text, "java");
    if (!examples.isEmpty()) {
      runJava(page, examples);
    }
  }

  @Test
  void commandsAreFoundWithTheirContinuations() {
    String page =
        "```sh\nmvn verify\ncli/chokepoint a \\\n  b\n```\n```text\ncli/chokepoint c\n```\n";
    assertEquals(List.of("cli/chokepoint a   b"), commands(page));
  }

  @Test
  void everyCommandIsShownAtWork() throws IOException {
    StringBuilder shown = new StringBuilder();
    for (Path page : pages()) {
      shown.append(commands(Files.readString(page)));
    }
    for (String command : Commands.names()) {
      assertTrue(shown.indexOf("cli/chokepoint " + command) >= 0, command);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToAFileAndItsHeading(Path page) throws IOException {
    Matcher link = Pattern.compile("]\\(([^:)#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + ": " + link.group());
      if (link.group(2) != null) {
        assertTrue(anchors(target).contains(link.group(2)), page + ": " + link.group());
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile(
            "^ *```" + language + "\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static List<String> commands(String page) {
    return blocks(page, "sh").stream()
        .flatMap(block -> block.replace("\\\n", "").lines())
        .map(String::strip)
        .filter(line -> line.startsWith("cli/chokepoint"))
        .toList();
  }

  private void prepareFolder() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("testdata"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(ROOT.relativize(file)));
      }
    }
    String program = String.join("' '", Processes.chokepoint().command());
    Processes.writeScript(folder.resolve("cli/chokepoint"), "exec '" + program + "' \"$@\"");
  }

  private void runJava(Path page, List<String> examples) throws Exception {
    Path source = Files.writeString(folder.resolve("Examples.java"), javaSource(examples));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    int compiled =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-encoding", "UTF-8", "-cp", classPath, source.toString());
    assertEquals(0, compiled, () -> page + ": " + errors.toString(StandardCharsets.UTF_8));
    List<String> command = Processes.java(folder);
    command.addAll(List.of("-ea", "Examples"));
    Run run = Processes.run(new ProcessBuilder(command).directory(folder.toFile()), folder);
    assertEquals(0, run.exitCode(), page + ": " + run.err());
  }

  private static String javaSource(List<String> examples) throws IOException {
    List<String> imports = new ArrayList<>();
    Stream.concat(ArchitectureTest.exportedPackages().stream(), JDK_PACKAGES.stream())
        .forEach(name -> imports.add("import " + name + ".*;"));
    StringBuilder methods = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int index = 0; index < examples.size(); index++) {
      var lines =
          examples.get(index).lines().collect(Collectors.partitioningBy(ManualTest::isImport));
      imports.addAll(lines.get(true));
      methods.append(
          "static void example%d() throws Exception {%n%s%n}%n"
              .formatted(index, String.join("\n", lines.get(false))));
      calls.append("example").append(index).append("();");
    }
    return "%s%npublic class Examples {%n%s public static void main(String[] a) throws Exception {%s}}"
        .formatted(String.join("\n", imports), methods, calls);
  }

  private static boolean isImport(String line) {
    return line.startsWith("import ");
  }
}
