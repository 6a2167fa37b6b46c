package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.cli.command.Commands;
import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.model.Models;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
  @TempDir private Path folder;

  static List<String> commands() {
    return Commands.names();
  }

  static Set<String> kinds() {
    return Commands.parser("generate", Models.ALL).picocli().getSubcommands().keySet();
  }

  /** Parses each example of a help text, which fails if it names an option that does not exist. */
  private static void assertExamplesParse(String command, String help) {
    List<String> examples =
        help.lines().filter(line -> line.startsWith("  chokepoint " + command + " ")).toList();
    assertFalse(examples.isEmpty(), help);
    for (String example : examples) {
      String[] words = example.replaceAll(" [>|] .*", "").strip().split(" +", -1);
      Commands.parser(words[1], Models.ALL)
          .picocli()
          .parseArgs(Arrays.copyOfRange(words, 2, words.length));
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpListsTheCommandAndShowsAnExampleOfIt(String command) {
    assertTrue(Run.of("--help").succeeded().out().contains("\n  " + command + " "));
    String help = Run.of(command, "--help").succeeded().out();
    assertEquals(help, Run.of("help", command).out());
    assertFalse(help.contains("%%") || help.contains("%n"), help);
    assertExamplesParse(command, help);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void generatorsDependOnTheSeedAloneAndShowAnExample(String kind) {
    String network = Run.of("generate", kind, "--seed", 7).succeeded().out();
    assertEquals(network, Run.of("generate", kind, "--seed", 7).out());
    assertNotEquals(network, Run.of("generate", kind, "--seed", 8).out());
    assertExamplesParse("generate " + kind, Run.of("generate", kind, "--help").out());
  }

  @Test
  void missingAndUnknownCommandsListTheRealOnes() {
    Run.of().assertRefused("solve", "--help");
    Run.of("slove").assertRefused("slove", "solve");
    Run.of("generate").assertRefused("grid");
    Run.of("generate", "grids").assertRefused("grids", "grid,");
    Run.of("generate", "grid", "--size", "big").assertRefused("20x30");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void completionOffersTheOptionsOfACommand() throws Exception {
    Path script = folder.resolve("completion.bash");
    Run.of("completion", "-o", script).succeeded();
    String complete =
        "source \"$0\"; COMP_LINE='chokepoint solve --bu'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
            + " _complete_chokepoint; echo \"${COMPREPLY[*]}\"";
    Run run = Processes.run(new ProcessBuilder("bash", "-c", complete, script.toString()), folder);
    assertEquals("--budget", run.out().strip());
  }

  @Test
  void rehearsalRunsWithoutAFailure() {
    assertEquals(0, Rehearsal.run(folder.resolve("scratch.csv").toString()));
    assertEquals(List.of("scratch.csv"), List.of(folder.toFile().list()));
    assertFalse(Path.of("trips.csv").toFile().exists(), "it wrote into the working folder");
  }

  @Test
  void faultOfOursIsOneLineWithExitCodeOne() {
    Failure failure = Failure.of(new IllegalStateException("broken"));
    assertEquals(Failure.OUR_FAULT, failure.exitCode());
    assertEquals(1, failure.message().lines().count());
  }
}
