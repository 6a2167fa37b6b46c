package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  static final String KNAPSACK =
      """
      NAME knapsack
      ROWS
       N value
       L weight
      COLUMNS
       m 'MARKER' 'INTORG'
       x value -5 weight 3
       y value -4 weight 2
       m 'MARKER' 'INTEND'
      RHS
       rhs weight 5
      BOUNDS
       UP b x 9
       UP b y 9
      ENDATA
      """;

  @TempDir private Path folder;

  private static Run solve(String input, String options) {
    return Run.line(input, "solve - " + options);
  }

  @Test
  void jsonIsOneObjectWithThePublishedOptimumAndItsOrigin() throws Exception {
    Run run = Run.of("solve", Run.EXAMPLE, "--budget", 9, "--json");
    assertEquals(1, run.out().lines().count());
    assertEquals("", run.err());
    assertTrue(
        run.out()
            .startsWith(
                "{\"model\":\"max-flow\",\"method\":\"auto\",\"status\":\"optimal\","
                    + "\"objective\":29,\"bound\":29,\"gap\":0,\"baseline\":44,"),
        run.out());
    assertEquals("[{arc=15, from=8, to=16}, {arc=25, from=18, to=t}]", run.field("plan"));
    assertEquals("1", run.field("format_version"));
    assertEquals("{budget=[9]}", run.field("options"));
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(Run.EXAMPLE)));
    assertEquals(
        HexFormat.of().formatHex(hash), ((Map<?, ?>) run.json().get("input")).get("sha256"));
  }

  @Test
  void summaryShowsTheValuesAndThePlan() {
    String summary = Run.of("solve", Run.EXAMPLE, "--budget", 9).succeeded().out();
    assertTrue(summary.contains("optimal (proved)"), summary);
    assertTrue(summary.contains("29 with the plan, 44 without"), summary);
    assertTrue(summary.replaceAll(" +", " ").contains("\n 25 18 t 14 7\n"), summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,capacity;s,t,5;s,t,3                         | --budget 1                                | optimal      | 3
          from,to,capacity,capacity_dev;s,t,5,1;s,t,3,4        | --budget 1 --gamma 1                      | optimal      | 6
          from,to,capacity,resource_dev;s,t,5,1;s,t,3,0        | --budget 1 --pi 1                         | optimal      | 5
          from,to,capacity,resource:a,resource:b;s,t,5,1,2;s,t,3,1,1 | --budget a=1 --budget b=1           | optimal      | 5
          from,to,capacity;t,s,5                               | --budget 0 --undirected                   | optimal      | 5
          from,to,capacity;a,t,5;b,t,3                         | --budget 0 --source a --source b          | optimal      | 8
          from,to,capacity;s,t,"L(0,10)"                       | --budget 0 --confidence 0.9               | optimal      | 1
          from,to,capacity,resource;s,t,inf,inf                | --budget 1                                | unbounded    | null
          from,to,capacity;a,b,5;a,c,3;c,d,2                   | --budget 1 --model multicommodity --commodity a=b+d | optimal | 2
          from,to,length;s,t,5;s,t,3                           | --budget 1 --model shortest-path          | optimal      | 5
          from,to,length;s,t,5;s,t,3                           | --budget 1 --model shortest-path --delay 1 | optimal     | 4
          from,to,length;s,t,5                                 | --budget 1 --model shortest-path          | disconnected | null
          from,to,capacity,p,q;s,t,10,0,0.25                   | --budget 1 --model detection --penalty 2  | optimal      | 7
          from,to,length,p,q;s,t,2,1,0.5                       | --budget 1 --model survival --penalty 10  | optimal      | 6
          from,to,length,p,q;s,t,2,0.5,1                       | --budget 1 --model survival --penalty 10 --protect | optimal | 2
          """)
  void everyProblemOptionReachesItsModel(
      String table, String options, String status, String objective) {
    String network = table.replace(';', '\n') + "\n";
    Run run = solve(network, options + " --json");
    assertEquals(status, run.field("status"));
    assertEquals(objective, run.field("objective"));
    assertTrue(solve(network, options).succeeded().out().contains(status));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json                               | --budget is missing
          --budget -1                          | --budget cannot be "-1"
          --budget NaN                         | --budget cannot be "NaN"
          --budget 1 --budget 2                | given twice
          --budget                             | --budget
          --budget 1 --gamma 1.5               | whole number
          --budget 1 --gama 1                  | try --gamma
          --budget 1 --model flow              | use one of max-flow,
          --budget 1 --method fast             | use one of auto,
          --budget 1 --method shaping          | cannot serve
          --budget 1 --time-limit soon         | 500ms
          --budget 1 --threads 0               | 1 or more
          --budget 1 --seed x                  | not a whole number
          --budget 1 --penalty 3               | --model shortest-path, min-cost, detection or survival
          --budget 1 --source nowhere          | nowhere
          --budget 1 --model multicommodity --commodity s | SOURCE=SINK
          --budget 1 -o missing/result.json    | there is no folder
          --budget 1 second.csv                | second.csv
          """)
  void badOptionsAreRefusedWithTheWayOut(String options, String message) {
    solve("from,to,capacity\ns,t,1\n", options).assertRefused(message);
  }

  @Test
  void badFilesAreRefusedByName() throws IOException {
    Run.of("solve", "missing.csv", "--budget", 1).assertRefused("missing.csv", "no such file");
    solve("from,to,length\ns,t,1\n", "--budget 1").assertRefused("--model shortest-path");
    Run.of("solve", folder, "--budget", 1).assertRefused("folder");
    Path file = Files.writeString(folder.resolve("roads.csv"), "from,to,capacity\ns,t,lots\n");
    Run.of("solve", file, "--budget", 1).assertRefused("roads.csv:2", "lots");
    Run.of("solve", file, "--budget", 1, "-o", file).assertRefused("replace an input");
  }

  @Test
  void outputFileHoldsWhatJsonPrintsAndSurvivesAFailedRun() throws IOException {
    Path result = folder.resolve("result.json");
    String printed = Run.of("solve", Run.EXAMPLE, "--budget", 9, "--json", "-o", result).out();
    assertEquals(printed, Files.readString(result));
    Run.of("solve", Run.EXAMPLE, "--budget", 9, "--source", "x", "-o", result).assertRefused();
    assertEquals(printed, Files.readString(result));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(result), files.toList());
    }
  }

  @Test
  void namesStayTextOnTerminalsAndInSpreadsheets() throws IOException {
    String network = "from,to,capacity,resource\ns,=1+2,9,9\n=1+2,a\u202eb,1,1\na\u202eb,t,9,9\n";
    Path plan = folder.resolve("plan.csv");
    String summary =
        Run.withInput(network, "solve", "-", "--budget", 1, "-o", plan).succeeded().out();
    assertTrue(summary.contains("a\\u202eb") && !summary.contains("\u202e"), summary);
    assertEquals("arc,from,to\n2,'=1+2,a\u202eb\n", Files.readString(plan));
  }

  @Test
  void timeLimitOfZeroStillGivesAResult() {
    String grid = Run.of("generate", "grid", "--size", 30).out();
    assertEquals("time_limit", solve(grid, "--budget 900 --time-limit 0ms --json").field("status"));
  }

  @Test
  void linearProgramIsToldFromItsContent() {
    Run run = solve(KNAPSACK, "--json");
    assertEquals("-9", run.field("objective"));
    assertEquals("{x=1, y=1}", run.field("values"));
    assertTrue(solve(KNAPSACK, "--gap 0").succeeded().out().contains("2 variables, 2 integer"));
    assertEquals(
        "infeasible",
        solve(KNAPSACK.replace("rhs weight 5", "rhs weight -1"), "--json").field("status"));
    solve(KNAPSACK, "--budget 1").assertRefused("--budget is for networks");
  }

  @Test
  void eitherCutAlgorithmProvesTheOptimum() {
    String solve = "solve " + Run.EXAMPLE + " --budget 9 --json --cut ";
    assertEquals("29", Run.line("", solve + "pseudoflow").field("objective"));
    assertEquals("29", Run.line("", solve + "push-relabel").field("objective"));
    Run.line("", solve + "dinic").assertRefused("--cut", "pseudoflow, push-relabel");
    Run.line("", solve + "pseudoflow --model survival").assertRefused("--cut", "--model max-flow");
  }
}
