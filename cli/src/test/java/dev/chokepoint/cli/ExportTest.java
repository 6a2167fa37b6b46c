package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid --size 3             | --budget 300 --gamma 2 --pi 1
          multicommodity --nodes 12 | --budget 9 --model multicommodity
          shortest-path --size 3    | --budget 6 --model shortest-path
          """)
  void exportedProgramHasTheOptimumOfTheModel(String kind, String options) {
    String network = Run.line("", "generate " + kind).succeeded().out();
    String program = Run.line(network, "export - " + options).succeeded().out();
    assertEquals(
        Double.parseDouble(Run.line(network, "solve - --json " + options).field("objective")),
        Math.abs(Double.parseDouble(Run.line(program, "solve - --json").field("objective"))),
        1e-6);
  }

  @Test
  void formatFollowsTheOptionOrElseTheFileName() throws IOException {
    String lp = Run.line(SolveTest.KNAPSACK, "export - --format lp").succeeded().out();
    assertTrue(lp.contains("Subject To"), lp);
    Path file = folder.resolve("model.lp");
    Run.withInput(SolveTest.KNAPSACK, "export", "-", "-o", file).succeeded();
    assertEquals(lp, Files.readString(file));
    Run.line(SolveTest.KNAPSACK, "export - --format csv").assertRefused("mps, lp");
  }

  @Test
  void modelsWithNoLinearFormAreRefused() {
    String network = Run.of("generate", "survival").out();
    Run.line(network, "export - --model survival --penalty 9 --budget 1")
        .assertRefused("no linear form");
  }
}
