package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
  @TempDir private Path folder;
  private Path network;
  private Path plain;
  private Path robust;

  @BeforeEach
  void solveAGrid() {
    network = folder.resolve("network.csv");
    plain = folder.resolve("plain.json");
    robust = folder.resolve("robust.json");
    Run.of("generate", "grid", "--size", "6x6", "-o", network).succeeded();
    Run.of("solve", network, "--budget", 800, "-o", plain).succeeded();
    Run.of("solve", network, "--budget", 800, "--pi", 8, "-o", robust).succeeded();
  }

  @Test
  void jsonHasTheSuccessRateAndTheFlowsFigures() {
    Map<?, ?> json = simulate(plain, "--runs", 500).json();
    assertEquals("estimated", json.get("status"));
    assertEquals(500, number(json, "runs"));
    assertEquals(0.51, number(json, "success_rate"), 0.03);
    double mean = number(json, "flow", "mean");
    assertTrue(number(json, "flow", "min") < number(json, "flow", "percentiles", "5"));
    assertTrue(number(json, "flow", "percentiles", "95") < number(json, "flow", "max"));
    assertTrue(number(json, "flow", "confidence_interval", "low") < mean);
    assertTrue(mean < number(json, "flow", "confidence_interval", "high"));
  }

  @Test
  void seedChangesTheNumbersAndThreadsDoNot() {
    String alone = simulate(plain, "--threads", 1).field("flow");
    assertEquals(alone, simulate(plain, "--threads", 5).field("flow"));
    assertNotEquals(alone, simulate(plain, "--seed", 2).field("flow"));
  }

  @Test
  void drawsAreWholeUnlessRealOnesAreAskedFor() {
    assertEquals(0, number(simulate(plain).json(), "flow", "max") % 1);
    assertNotEquals(0, number(simulate(plain, "--real-draws").json(), "flow", "max") % 1);
  }

  @Test
  void planKeepsItsPiUnlessOneIsGiven() throws IOException {
    assertEquals(1, number(simulate(robust).json(), "success_rate"));
    assertEquals(0.51, number(simulate(robust, "--pi", 0).json(), "success_rate"), 0.03);
    Run sweep = Run.of("sweep", network, "--budget", 800, "--pi", "0,8", "--json");
    Path row = Files.writeString(folder.resolve("row.json"), sweep.out().lines().toList().get(1));
    assertEquals(1, number(simulate(row).json(), "success_rate"));
  }

  @Test
  void twoPlansMeetTheSameDraws() {
    Map<?, ?> json = simulate(plain, "--plan", robust).json();
    assertEquals(simulate(robust).json().get("flow"), ((Map<?, ?>) json.get("rival")).get("flow"));
    double saved = number(json, "rival", "flow", "mean") - number(json, "flow", "mean");
    assertEquals(saved, number(json, "difference", "mean"), 1e-9);
    assertTrue(number(json, "difference", "confidence_interval", "high") < 0);
    assertEquals(0, number(simulate(plain, "--plan", plain).json(), "difference", "max"));
  }

  @Test
  void summaryTableAndReportAreWritten() throws IOException {
    Path table = folder.resolve("figures.csv");
    Path page = folder.resolve("page.html");
    Run run =
        Run.of(
            "simulate", network, "--plan", plain, "--plan", robust, "-o", table, "--report", page);
    assertTrue(run.succeeded().out().contains("has the lower flow in"), run.out());
    List<String> lines = Files.readAllLines(table);
    assertEquals(4, lines.size());
    assertTrue(lines.get(3).startsWith("difference,1000,-"), lines.get(3));
    assertTrue(Files.readString(page).contains("robust.json"));
  }

  @ParameterizedTest
  @CsvSource({"detection, payoff, 0.4", "survival, cost, 0.05"})
  void meanOfAProbabilisticModelIsNearItsExpectedValue(String model, String value, String q)
      throws IOException {
    Files.writeString(
        network,
        "from,to,capacity,length,p,q\ns,a,9,1,0.5,0.5\na,t,9,1,0.3," + q + "\ns,t,7,5,0.7,0.7\n");
    Files.writeString(plain, "arc\n2\n");
    Run exact =
        Run.of("evaluate", network, "--plan", plain, "--model", model, "--penalty", 8, "--json");
    Run sampled = simulate(plain, "--model", model, "--penalty", 8, "--runs", 20_000);
    assertEquals(number(exact.json(), "objective"), number(sampled.json(), value, "mean"), 0.2);
  }

  @Test
  void networkWithNoDeviationGetsAWarning() throws IOException {
    Files.writeString(network, "from,to,capacity\ns,t,3\ns,t,4\n");
    Run run = simulate(Files.writeString(plain, "arc\n2\n"));
    assertEquals(3, number(run.json(), "flow", "max"));
    assertTrue(run.err().contains("all runs are alike"), run.err());
  }

  @Test
  void badUsageIsRefused() throws IOException {
    simulate(plain, "--runs", 0).assertRefused("--runs");
    simulate(plain, "--plan", plain, "--plan", plain).assertRefused("3 times");
    simulate(plain, "--budget", "fuel=3").assertRefused("unknown resource", "fuel");
    simulate(plain, "--model", "shortest-path").assertRefused("nothing to draw");
    simulate(plain, "--model", "survival", "--real-draws").assertRefused("--real-draws");
    simulate(Files.writeString(plain, "arc\n999\n")).assertRefused("999");
  }

  private Run simulate(Path plan, Object... more) {
    Stream<Object> command = Stream.of("simulate", network, "--plan", plan, "--json");
    return Run.of(Stream.concat(command, Stream.of(more)).toArray());
  }

  private static double number(Object json, String... path) {
    Object value = json;
    for (String field : path) {
      value = ((Map<?, ?>) value).get(field);
    }
    return Double.parseDouble(value.toString());
  }
}
