package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The owner's questions on the command line: {@code --defend} and {@code rank}. */
class OwnerTest {
  private static final String BRIDGES = " ../testdata/bridges.csv --model shortest-path";

  @TempDir private Path folder;

  private static Run run(String command) {
    return Run.line("", command);
  }

  @Test
  void storedDefenceIsEvaluatedFromJsonAndFromCsv() {
    for (String name : List.of("defence.json", "defence.csv")) {
      Path file = folder.resolve(name);
      Run solved = run("solve" + BRIDGES + " --budget 2 --defend 1 --json -o " + file).succeeded();
      assertEquals("7", solved.field("objective"));
      assertEquals("20", solved.field("undefended"));
      Run valued = run("evaluate" + BRIDGES + " --budget 2 --defend 0 --json --plan " + file);
      assertEquals("7", valued.succeeded().field("objective"));
      assertEquals(solved.json().get("protected"), valued.json().get("protected"));
      assertEquals("false", valued.field("within_budget"));
      assertTrue(valued.err().contains("over --defend 0"), valued.err());
    }
  }

  @Test
  void sweepShowsWhatEachUnitBuys() {
    List<Map<?, ?>> rows = run("sweep" + BRIDGES + " --budget 2 --defend 0:3 --json").jsonLines();
    assertEquals(
        "[20, 7, 6, 4]", rows.stream().map(row -> row.get("objective")).toList().toString());
  }

  @Test
  void defendIsRefusedWhereItHasNoMeaning() {
    run("solve ../testdata/opium.csv --model survival --protect --budget 1 --defend 1")
        .assertRefused("--defend", "use --model max-flow");
    run("solve" + BRIDGES + " --budget 1 --defend 1 --protect")
        .assertRefused("--protect", "survival");
    run("sweep" + BRIDGES + " --defend 1 --frontier").assertRefused("--frontier", "--budget");
    run("solve " + Run.EXAMPLE + " --budget 1 --defend 1 --deviations-first")
        .assertRefused("--deviations-first");
    run("evaluate" + BRIDGES + " --defend 1 --plan ../testdata/bridges.csv")
        .assertRefused("--budget");
  }

  @Test
  void rankingIsATableWhoseFirstRowsAreAPlan() throws IOException {
    Path top = folder.resolve("top.csv");
    run("rank" + BRIDGES + " --top 2 -o " + top).succeeded();
    assertEquals(
        "arc,id,from,to,objective,change\n1,lane,s,a,6,2\n4,main street,b,t,5,1\n",
        Files.readString(top));
    assertEquals("7", run("evaluate" + BRIDGES + " --json --plan " + top).field("objective"));
    assertEquals(9, run("rank" + BRIDGES + " --json").jsonLines().size());
    run("rank " + Run.EXAMPLE + " --top 2 -o " + top).succeeded();
    run("evaluate " + Run.EXAMPLE + " --plan " + top).succeeded();
  }

  @Test
  void nodesAreRankedWithoutAResource() {
    String table = run("rank" + BRIDGES + " --nodes-only --top 2").succeeded().out();
    assertEquals("node,objective,change\na,20,16\nb,20,16\n", table);
  }

  @Test
  void rankingIsDrawnAndMapped() throws IOException {
    Path map = folder.resolve("ranking.geojson");
    Path page = folder.resolve("ranking.html");
    run("rank ../testdata/valley.geojson -o " + map + " --report " + page).succeeded();
    List<?> features = (List<?>) Run.parse(Files.readString(map)).get("features");
    Map<?, ?> first = (Map<?, ?>) ((Map<?, ?>) features.get(0)).get("properties");
    assertEquals("1", first.get("rank").toString());
    assertTrue(first.get("change").toString().startsWith("-"));
    assertTrue(Files.readString(page).contains("stroke=\"#67000d\""));
  }

  @Test
  void reportOfAStoppedRankingDoesNotClaimThatNothingMatters() throws IOException {
    Path page = folder.resolve("ranking.html");
    run("rank" + BRIDGES + " --time-limit 0 --top 2 --report " + page).succeeded();
    String html = Files.readString(page);
    assertTrue(html.contains("Some were not valued"));
    assertFalse(html.contains("None changes") || html.contains("largest change"));
  }

  @Test
  void reportOfTheTopRowsCountsTheWholeRanking() throws IOException {
    Path page = folder.resolve("ranking.html");
    run("rank" + BRIDGES + " --top 1 --report " + page).succeeded();
    String words = Files.readString(page).replaceAll("(<[^>]*>|\\s)+", " ");
    assertTrue(words.contains("ranked 9 with a change 2"), words);
    assertTrue(words.contains("Only the first 1 "), words);
  }

  @Test
  void stoppedRankingSaysWhatItLacks() {
    Run stopped = run("rank" + BRIDGES + " --time-limit 0").succeeded();
    assertTrue(stopped.err().contains("lacks the value of 3 arcs"), stopped.err());
    assertTrue(stopped.out().endsWith("4,main street,b,t,,\n"), stopped.out());
  }
}
