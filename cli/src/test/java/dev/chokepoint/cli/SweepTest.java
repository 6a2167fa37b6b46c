package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final String PARALLEL =
      """
      from,to,capacity,capacity_dev,resource,resource_dev,length,p,q
      s,t,10,1,2,1,1,0.5,0.7
      s,t,6,3,3,0,2,0.4,0.6
      s,t,1,0,9,0,4,0.3,0.9
      """;

  @TempDir private Path folder;

  @Test
  void csvHasOneRowForEachSettingWithBothEnds() {
    Run run = Run.line(PARALLEL, "sweep - --budget 0:5:3 --gamma 0,1");
    assertTrue(run.out().startsWith("budget,gamma,status,objective,bound,"), run.out());
    assertEquals(List.of("0", "0", "3", "3", "5", "5"), column(run, "budget"));
    assertEquals(List.of("17", "20", "7", "10", "1", "1"), column(run, "objective"));
    assertEquals(List.of("", "", "1", "1", "1 2", "1 2"), column(run, "plan"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--pi 1",
        "--method enhanced-benders --gamma 1",
        "--model multicommodity --commodity s=t",
        "--model shortest-path",
        "--model detection --penalty 2",
        "--model survival --penalty 9 --protect"
      })
  void jsonLinesAreTheResultsOfSingleSolves(String options) {
    List<Map<?, ?>> rows =
        Run.line(PARALLEL, "sweep - --json --budget 0,2,5 " + options).jsonLines();
    assertEquals(3, rows.size());
    for (Map<?, ?> row : rows) {
      Run single =
          Run.line(PARALLEL, "solve - --json --budget " + row.get("budget") + " " + options);
      assertEquals(single.json().get("objective"), row.get("objective"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max-flow",
        "multicommodity --commodity s=t",
        "shortest-path",
        "detection --penalty 2",
        "survival --penalty 9 --protect"
      })
  void frontierHasTheValuesOfAllBudgetsOnce(String model) {
    Run all = Run.line(PARALLEL, "sweep - --budget 0:14 --model " + model);
    Run frontier = Run.line(PARALLEL, "sweep - --frontier --model " + model);
    List<String> values = column(all, "objective");
    assertEquals(values.stream().distinct().toList(), column(frontier, "objective"));
    assertEquals(
        values.stream().distinct().map(value -> "" + values.indexOf(value)).toList(),
        column(frontier, "budget"));
  }

  @Test
  void confidenceIsAnAxis() {
    Run run =
        Run.line(
            "from,to,capacity\ns,t,\"L(0,10)\"\n", "sweep - --budget 0 --confidence 0.1:0.3:0.1");
    assertEquals(List.of("9", "8", "7"), column(run, "objective"));
  }

  @Test
  void eachOfSeveralResourcesIsAnAxis() {
    String network = "from,to,capacity,resource:crew,resource:fuel\ns,t,5,1,4\ns,t,3,2,1\n";
    Run run = Run.line(network, "sweep - --budget crew=1,3 --budget fuel=1,5");
    assertEquals(List.of("8", "3", "5", "0"), column(run, "objective"));
    Run frontier = Run.line(network, "sweep - --frontier --budget crew=3 --budget fuel=0:9");
    assertEquals(List.of("0", "1", "4", "5"), column(frontier, "budget:fuel"));
  }

  @Test
  void rowsCountsAndReportGoToFiles() throws IOException {
    Path rows = folder.resolve("rows.csv");
    Path counts = folder.resolve("counts.csv");
    Path page = folder.resolve("page.html");
    Run.withInput(
            PARALLEL,
            "sweep",
            "-",
            "--budget",
            "0,2,3,5",
            "-o",
            rows,
            "--arc-counts",
            counts,
            "--report",
            page)
        .succeeded();
    assertEquals(5, Files.readAllLines(rows).size());
    assertEquals("arc,from,to,count,share\n1,s,t,3,0.75\n2,s,t,1,0.25\n", Files.readString(counts));
    assertTrue(Files.readString(page).contains("4 of 4 solves proved optimal"));
  }

  @Test
  void delayIsAColumnOnlyWhenItIsSwept() {
    String network = "from,to,length\ns,t,1\n";
    String sweep = "sweep - --model shortest-path --budget 1 --delay ";
    String fixed = Run.line(network, sweep + "2").succeeded().out();
    assertTrue(fixed.startsWith("budget,status,") && fixed.contains("\n1,optimal,3,"), fixed);
    String swept = Run.line(network, sweep + "2,5").succeeded().out();
    assertTrue(swept.startsWith("budget,delay,") && swept.contains("\n1,5,optimal,6,"), swept);
  }

  @Test
  void badUsageIsRefusedBeforeAnyRow() {
    Run.line(PARALLEL, "sweep - --gamma 1,2").assertRefused("--budget is missing");
    Run.line(PARALLEL, "sweep - --budget 9:1").assertRefused("9:1");
    Run.line(PARALLEL, "sweep - --budget 1,-2").assertRefused("budget", "-2");
    Run.line(PARALLEL, "sweep - --budget 1 --gamma 1,1.5").assertRefused("--gamma", "1.5");
    Run.line(PARALLEL, "sweep - --budget fuel=1,2").assertRefused("unknown resource", "fuel");
    Run.line(PARALLEL, "sweep - --budget 1 --gamma 1 --model survival").assertRefused("--gamma");
    Run.line(PARALLEL, "sweep - --frontier --method benders").assertRefused("proved optima");
  }

  private static List<String> column(Run run, String name) {
    List<List<String>> lines =
        run.succeeded().out().lines().map(line -> List.of(line.split(",", -1))).toList();
    int index = lines.get(0).indexOf(name);
    return lines.stream().skip(1).map(cells -> cells.get(index)).toList();
  }
}
