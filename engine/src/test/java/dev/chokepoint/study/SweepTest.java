package dev.chokepoint.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Status;
import dev.chokepoint.study.ChoiceCounts.Choice;
import dev.chokepoint.study.Sweep.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final MaxFlowInterdiction GRID = MaxFlowInterdiction.on(Grids.of(8, 8).build());
  private static final Function<Sweep.Setting, Problem> ON_GRID =
      at -> GRID.budget(at.value("budget")).gamma(at.count("gamma")).pi(1);

  @Test
  void rowsComeInOrderWithTheOptimaOfSingleSolves() {
    List<Row> rows =
        Sweep.over(Axis.parse("budget", "0:900:300"), Axis.of("gamma", 5, 0, 2))
            .run(ON_GRID, Options.defaults());
    assertEquals(12, rows.size());
    assertEquals(List.of(300.0, 0.0), List.copyOf(rows.get(4).setting().values().values()));
    for (Row row : rows) {
      assertEquals(Status.OPTIMAL, row.result().status());
      assertEquals(ON_GRID.apply(row.setting()).solve().objective(), row.result().objective());
    }
  }

  @Test
  void badSettingIsRefusedBeforeTheFirstRow() {
    List<Row> rows = new ArrayList<>();
    Sweep sweep = Sweep.over(Axis.of("budget", 100), Axis.of("gamma", 1, 2.5));
    assertThrows(InputException.class, () -> sweep.run(ON_GRID, Options.defaults(), rows::add));
    assertEquals(List.of(), rows);
  }

  @Test
  void cancellationKeepsTheRowsDone() {
    List<Row> rows = new ArrayList<>();
    Sweep.over(Axis.parse("budget", "0:900:100"), Axis.of("gamma", 1))
        .run(ON_GRID, Options.defaults().withCancellation(() -> rows.size() == 3), rows::add);
    assertEquals(3, rows.size());
  }

  @Test
  void frontierHasEachBudgetAtWhichTheFlowFalls() {
    for (int seed = 0; seed < 60; seed++) {
      double unit = seed % 2 == 0 ? 1 : 10;
      MaxFlowInterdiction problem =
          MaxFlowInterdiction.on(random(seed, unit)).gamma(seed % 3).pi(seed % 4);
      assertFrontierMatchesScan(problem::budget, unit, "seed " + seed);
    }
  }

  @Test
  void frontierHasEachBudgetAtWhichThePathGrows() {
    for (int seed = 0; seed < 30; seed++) {
      ShortestPathInterdiction problem = ShortestPathInterdiction.on(random(seed, 1));
      assertFrontierMatchesScan((seed % 2 == 0 ? problem : problem.delay(3))::budget, 1, "" + seed);
    }
  }

  @Test
  void frontierOfARangeStartsWithThePairThatHoldsAtItsLowerEnd() {
    List<Row> rows = frontier(GRID::budget, Axis.of("budget", 250, 450), Options.defaults());
    assertEquals(
        List.of(200.0, 300.0, 400.0), rows.stream().map(r -> r.setting().value("budget")).toList());
  }

  @Test
  void frontierOutOfTimeSaysSo() {
    Options hurried = Options.defaults().withTimeLimit(Duration.ZERO);
    List<Row> rows = frontier(GRID::budget, Axis.of("budget", 500), hurried);
    assertEquals(List.of(Status.TIME_LIMIT), rows.stream().map(r -> r.result().status()).toList());
  }

  @Test
  void frontierRefusesWhatProvesNothing() {
    Options exact = Options.defaults();
    for (Options options : List.of(exact.withGap(0.1), exact.withMethod(Method.BENDERS))) {
      InputException refusal =
          assertThrows(
              InputException.class, () -> frontier(GRID::budget, Axis.of("budget", 500), options));
      assertTrue(refusal.getMessage().contains("proved optima"));
    }
  }

  @Test
  void mostChosenArcComesFirst() {
    ChoiceCounts counts = new ChoiceCounts();
    counts.add(Plan.ofArcs(1, 7));
    counts.add(Plan.ofArcs(7, 0).withNodes(List.of(4)));
    counts.add(Plan.empty());
    assertEquals(3, counts.plans());
    assertEquals(List.of(new Choice(7, 2), new Choice(0, 1), new Choice(1, 1)), counts.arcs());
    assertEquals(List.of(new Choice(4, 1)), counts.nodes());
  }

  /** Resources are whole multiples of 1 / unit, so a scan of those budgets misses no step. */
  private static void assertFrontierMatchesScan(
      DoubleFunction<Problem> problems, double unit, String name) {
    List<List<Double>> steps = new ArrayList<>();
    double last = Double.NaN;
    for (int budget = 0; budget <= 25; budget++) {
      double value = problems.apply(budget / unit).solve().objective();
      if (value != last) {
        steps.add(List.of(budget / unit, value));
      }
      last = value;
    }
    List<Row> rows = frontier(problems, Axis.of("budget", 25 / unit), Options.defaults());
    assertEquals(
        steps,
        rows.stream()
            .map(r -> List.of(r.setting().value("budget"), r.result().objective()))
            .toList(),
        name);
  }

  private static List<Row> frontier(DoubleFunction<Problem> problems, Axis axis, Options options) {
    List<Row> rows = new ArrayList<>();
    Sweep.over(axis)
        .frontier("budget", at -> problems.apply(at.value("budget")), options, rows::add);
    return rows;
  }

  /** Few distinct values, so that many plans tie. */
  private static Network random(int seed, double unit) {
    Random random = new Random(31L * seed);
    List<String> nodes = List.of("s", "a", "b", "c", "t");
    Network.Builder network = Network.builder();
    nodes.forEach(network::node);
    for (int arc = 0; arc < 16; arc++) {
      int tail = random.nextInt(4);
      network.arc(tail, tail + 1 + random.nextInt(4 - tail));
      network.set("capacity", 1 + random.nextInt(3)).set("capacity_dev", random.nextInt(2));
      network.set("length", 1 + random.nextInt(4));
      network.set("resource", random.nextInt(8) / unit);
      network.set("resource_dev", random.nextInt(3) / unit);
    }
    return network.build();
  }
}
