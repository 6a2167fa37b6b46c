package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.io.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateTest {
  @TempDir private Path folder;

  private static Run evaluate(String plan, String options) {
    return Run.line(plan, "evaluate " + Run.EXAMPLE + " --plan - --json " + options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid --size 4           | --budget 300 --gamma 2 --pi 1
          grid --size 4           | --budget 300 --node-resource 120
          multicommodity --nodes 12 | --budget 9 --model multicommodity
          shortest-path --size 3  | --budget 6 --model shortest-path
          detection --size 2      | --budget 2 --model detection --penalty 5
          survival --size 2       | --budget 2 --model survival --penalty 90
          """)
  void writtenPlanHasTheValueThatSolveReported(String kind, String options) {
    String network = Run.line("", "generate " + kind).succeeded().out();
    for (String name : List.of("result.json", "plan.csv", "result.json.gz")) {
      Path plan = folder.resolve(name);
      Run solved = Run.line(network, "solve - --json -o " + plan + " " + options);
      Run evaluated = Run.line(network, "evaluate - --json --plan " + plan + " " + options);
      assertNotEquals("[]", solved.field("plan"));
      assertEquals(solved.field("plan"), evaluated.field("plan"));
      assertEquals(
          Double.parseDouble(solved.field("objective")),
          Double.parseDouble(evaluated.field("objective")),
          1e-9);
      assertEquals("true", evaluated.field("within_budget"));
      assertEquals("", evaluated.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'=x", "=1+2", "-5", "#a", "a,b", "a\"b", "a\nb", "東京", "007"})
  void oddNamesAndLevelsReadBack(String name) {
    String cell = OutputFiles.csvCell(name);
    String network =
        "from,to,capacity,resource@0.5,resource@1\ns,%s,8,1,9\n%s,t,9,9,9\n".formatted(cell, cell);
    for (Path plan : List.of(folder.resolve("result.json"), folder.resolve("plan.csv"))) {
      Run.withInput(network, "solve", "-", "--budget", 1, "-o", plan).succeeded();
      Run run = Run.withInput(network, "evaluate", "-", "--plan", plan, "--json");
      assertEquals("[{arc=1, from=s, to=" + name + ", level=0.5}]", run.field("plan"));
      assertEquals("4", run.field("objective"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arc\n15\n25\n",
        "from;to\n8;16\n18;t\n",
        "[15, 25]",
        "{\"plan\": [{\"from\": 8, \"to\": \"16\"}, {\"arc\": 25}]}"
      })
  void plansWrittenByHandAreRead(String plan) {
    assertEquals("29", evaluate(plan, "--gamma 0").field("objective"));
  }

  @Test
  void emptyPlanHasTheBaseline() {
    assertEquals("44", evaluate("{\"plan\": []}", "--gamma 0").field("objective"));
    assertEquals("44", evaluate("arc,from,to\n", "--gamma 0").field("objective"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [31]                                   | 1 to 30
          [15, 15]                               | second time
          [{}]                                   | names no arc
          [{"arc": 1, "from": "8", "to": "16"}]  | fits no arc
          {"status": "optimal"}                  | no list "plan"
          {"plan": [                             | not one JSON result
          {"format_version": 2, "plan": []}      | newer Chokepoint
          """)
  void badPlansAreRefused(String plan, String message) {
    evaluate(plan, "--gamma 0").assertRefused("standard input", message);
  }

  @Test
  void planOverTheBudgetIsValuedWithAWarning() {
    Run run = evaluate("[15, 25]", "--budget 8");
    assertEquals("29", run.field("objective"));
    assertEquals("false", run.field("within_budget"));
    assertTrue(run.err().contains("over the budget of 8"), run.err());
  }

  @Test
  void summaryNamesTheOptionsThatWereLeftOut() {
    String result =
        Run.line("", "solve " + Run.EXAMPLE + " --budget 9 --undirected --source 1 --json").out();
    String command = "evaluate " + Run.EXAMPLE + " --plan - --source 2";
    assertTrue(Run.line(result, command).out().contains("  --undirected, which the plan"));
    assertFalse(Run.line(result, command + " --undirected").succeeded().out().contains("left out"));
  }

  @Test
  void optionsThatOnlyShapeTheOutputAreNotCalledLeftOut() {
    String result =
        """
        {"plan": [{"arc": 15}], "options": {"certificate": "p", "frontier": true, "arc-counts": "c"}}
        """;
    Run run = Run.line(result, "evaluate " + Run.EXAMPLE + " --plan -").succeeded();
    assertFalse(run.out().contains("left out"), run.out());
  }

  @Test
  void changedInputIsValuedWithAWarning() throws IOException {
    Path result = folder.resolve("result.json");
    Run.of("solve", Run.EXAMPLE, "--budget", 9, "-o", result).succeeded();
    String changed = Files.readString(Path.of(Run.EXAMPLE)) + "s,t,5,99\n";
    Run run = Run.withInput(changed, "evaluate", "-", "--plan", result, "--json");
    assertEquals("34", run.field("objective"));
    assertTrue(run.err().contains("differs from the input"), run.err());
  }
}
