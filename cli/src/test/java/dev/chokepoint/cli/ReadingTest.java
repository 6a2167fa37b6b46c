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
import org.junit.jupiter.params.provider.ValueSource;

/** The options that shape a network, and the commands {@code convert} and {@code info}. */
class ReadingTest {
  private static final String VALLEY = "../testdata/valley.csv";
  private static final String NODES = "../testdata/valley-nodes.csv";
  private static final String ROADS = "../testdata/valley_net.tntp";
  private static final String FORK =
      "from,to,capacity,length\ns,a,10,1\na,t,6,1\na,t,3,2\ns,t,1,9\n";

  @TempDir Path folder;

  @Test
  void percentagesGiveDeviations() {
    assertEquals("11.2", objective("--budget 0 --gamma 1 --capacity-dev 20%"));
    assertEquals("0", objective("--budget 2.5 --pi 1 --resource-dev 50%"));
    assertEquals("1", objective("--budget 2.5 --pi 2 --resource-dev 0.5"));
  }

  @Test
  void misspeltResourceColumnIsPointedOut() {
    String table = "from,to,capacity,resorce\ns,t,1,5\n";
    String warning = Run.withInput(table, "solve", "-", "--budget=1").succeeded().err();
    assertTrue(warning.contains("--column resource=resorce"), warning);
    assertEquals("", Run.withInput(table, "info", "-", "--column=resource=resorce").err());
  }

  @Test
  void planNamesNodesInTheFlowAndPathModels() {
    String options = "--budget 0.5 --node-resource 0.5";
    assertEquals("1", objective(options));
    assertEquals("9", objective(options + " --model shortest-path"));
    assertTrue(solve(options).field("plan").contains("node=a"));
  }

  @Test
  void nodeTableTakesTheChoicesOfNodeColumns() throws IOException {
    Path guards = Files.writeString(folder.resolve("nodes.csv"), "town;guards\nQuarry;1\n");
    String[] columns = {"--column=node=town", "--column=node:resource=guards"};
    Run run =
        Run.of(
            "solve",
            VALLEY,
            "--nodes",
            guards,
            columns[0],
            columns[1],
            "--nodes-only",
            "--budget=9",
            "--coordinates",
            Files.writeString(folder.resolve("xy.csv"), "town,x,y\ns,0,0\n"),
            "--json");
    assertEquals("2750.75", run.field("objective"));
  }

  @Test
  void terminalsComeAsRangesAndFiles() throws IOException {
    Path sinks = Files.writeString(folder.resolve("sinks.txt"), "6\n7\n");
    Run run = Run.of("info", ROADS, "--source", "3-5", "--sink", "@" + sinks, "--json");
    assertEquals("[3, 4, 5] [6, 7]", run.field("sources") + " " + run.field("sinks"));
    Run.of("info", ROADS, "--sink", "@absent.txt").assertRefused("absent.txt", "no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "--capacity-dev 20,20%",
    "--resource-dev=-5%,20%",
    "--column capacity,OURS=THEIRS",
    "--column width=length,no model reads",
    "--separator x,cannot separate",
    "--decimal both,point or comma",
    "--encoding morse,utf-8",
    "--nodes-only,--node-resource"
  })
  void badOptionIsRefusedWithTheWayOut(String option, String way) {
    solve("--budget 1 " + option).assertRefused(way);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.max", "out.gr.gz", "out.graphml", "out.dimacs"})
  void convertedFileSolvesAlike(String name) {
    Path file = folder.resolve(name);
    Run.of("convert", ROADS, file, "--source", "1", "--sink", "2").succeeded();
    assertEquals("1250.75", Run.of("solve", file, "--budget", "1", "--json").field("objective"));
  }

  @Test
  void convertWritesCleanCsvToStandardOutput() {
    Run run =
        Run.withInput("Tail;Head;Menge\na;b;1,5\n", "convert", "-", "--column=capacity=Menge");
    assertEquals("from,to,capacity\na,b,1.5\n", run.succeeded().out());
  }

  @Test
  void convertKeepsItsInputsAndRefusesAnUnknownFormat() throws IOException {
    Path nodes = Files.copy(Path.of(NODES), folder.resolve("nodes.csv"));
    Run.of("convert", VALLEY, "--nodes", nodes, "-o", nodes).assertRefused("replace an input");
    Run.of("convert", VALLEY, "-o", folder.resolve("out.xlsx")).assertRefused("--format");
  }

  @Test
  void infoCountsEachKindOfCell() {
    String table = "from,to,Cap\ns,a,5\ns,a,2.5\na,a,inf\na,t,L(1,2)\na,t,\na,t,lots\n";
    Run run = Run.withInput(table, "info", "-", "--json");
    assertEquals("3 6 1", run.field("nodes") + " " + run.field("arcs") + " " + run.field("loops"));
    assertEquals(
        "[{name=capacity, label=Cap, numbers=2, min=2.5, max=5, unlimited=1, beliefs=1, empty=1,"
            + " text=1}]",
        run.field("columns"));
    String text = Run.withInput(table, "info", "-").succeeded().out();
    assertTrue(text.contains("1 inf, 1 belief, 1 empty, 1 text: \"lots\""), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --source=1 --sink=2              | true
          --source=2 --sink=1              | false
          --source=2 --sink=1 --undirected | true
          --sink=2                         | null
          """)
  void infoTellsWhetherTheSinkCanBeReached(String options, String reachable) {
    Object[] arguments = ("info --json " + ROADS + " " + options).split(" ", -1);
    assertEquals(reachable, Run.of(arguments).field("reachable"));
  }

  @Test
  void infoReachesNothingThroughAZone() {
    String roads = "<FIRST THRU NODE> 4\n1 3 5 1;\n3 2 5 1;\n";
    Run run = Run.withInput(roads, "info", "-", "--source=1", "--sink=2", "--json");
    assertEquals("false", run.field("reachable"));
  }

  private static String objective(String options) {
    return solve(options).field("objective");
  }

  private static Run solve(String options) {
    return Run.withInput(FORK, (Object[]) ("solve - --json " + options).split(" ", -1));
  }

  @Test
  void refusalShowsTheOptionThatGetsPastIt() {
    Run.line("from,to\ns,t\n", "solve - --budget 0").assertRefused("--column capacity=1");
    Run.line("from,to,length\ns,t,1\n", "solve - --budget 0").assertRefused("--column capacity=1");
    String gap = "from,to,lanes\ns,t,\n";
    String product = "solve - --budget 0 --json --column capacity=lanes*900";
    Run.line(gap, product).assertRefused("--missing lanes*900=VALUE");
    assertEquals("7", Run.line(gap, product + " --missing lanes*900=7").field("objective"));
  }

  @Test
  void summaryOfAProgramTellsWhyItHasNoSolution() {
    String program =
        """
        ROWS
         N cost
         G need
        COLUMNS
         m 'MARKER' 'INTORG'
         trucks cost 1 need 1
        RHS
         r need 3
        ENDATA
        """;
    String infeasible = Run.line(program, "solve -").succeeded().out();
    assertTrue(
        infeasible.matches("(?s).*infeasible.*from 0 to 1, as here \"trucks\".*"), infeasible);
    String hard = Run.of("export", Run.EXAMPLE, "--budget", 9).out();
    String stopped = Run.line(hard, "solve - --time-limit 0").succeeded().out();
    assertTrue(stopped.contains("time limit (no solution was found"), stopped);
  }
}
