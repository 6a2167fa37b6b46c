package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurvivalInterdictionTest extends ModelContract {
  private static final Options SHAPING = Options.defaults().withMethod(Method.SHAPING);

  @Override
  Trial trial(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 9);
    boolean protecting = data.random.nextBoolean();
    double[] lengths = data.amounts("length");
    double[][] chances = data.probabilities(protecting);
    double penalty = data.pick(0, 4, 12.5, 100, 100, 1e7);
    double[] costs =
        IntStream.range(0, 1 << data.arcs)
            .mapToDouble(
                open -> data.distance(arc -> has(open, arc) ? lengths[arc] : INF, node -> 0))
            .map(distance -> distance == INF ? penalty : distance)
            .toArray();
    return new Trial(
        data,
        data.arguments(
            Map.of("penalty", penalty), protecting ? Map.of("protect", List.of()) : Map.of()),
        plan -> mean(costs, arc -> chances[has(plan, arc) ? 1 : 0][arc]),
        protecting ? -1 : 1);
  }

  /** The mean of values by scenario, whose bits are the passable arcs. */
  private static double mean(double[] values, IntToDoubleFunction passable) {
    double[] means = values.clone();
    for (int half = means.length / 2; half > 0; half /= 2) {
      double chance = passable.applyAsDouble(Integer.numberOfTrailingZeros(half));
      for (int rest = 0; rest < half; rest++) {
        if (means[rest] != means[rest + half]) {
          means[rest] = (1 - chance) * means[rest] + chance * means[rest + half];
        }
      }
    }
    return means[0];
  }

  @Override
  String name() {
    return "survival";
  }

  @Override
  Status endless() {
    throw new AssertionError("the penalty keeps every cost finite");
  }

  @Override
  int seeds() {
    return 400;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    SmallNetwork data = trial.data();
    Column lengths = data.network().column("length").orElseThrow();
    double[] cut =
        IntStream.range(0, 1 << data.arcs)
            .mapToDouble(
                open -> data.distance(arc -> has(open, arc) ? lengths.number(arc) : INF, node -> 0))
            .map(distance -> distance == INF ? 1 : 0)
            .toArray();
    double expected =
        mean(
            cut,
            arc ->
                data.network()
                    .column(result.plan().level(arc) > 0 ? "q" : "p")
                    .orElseThrow()
                    .number(arc));
    assertClose(expected, result.figures().get("disconnection_probability"), trial.name());
  }

  /** Sure arcs between the uncertain ones give the frontier cells that tiny networks lack. */
  @Test
  void gridsWithFewUncertainArcsMatchShaping() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Network grid = PathGrids.survival(2 + seed % 2, 5, seed);
      double[] before = new double[grid.arcCount()];
      Arrays.setAll(
          before,
          arc ->
              grid.column("resource").orElseThrow().number(arc) == INF || random.nextInt(3) == 0
                  ? 1
                  : 0);
      double[] after = before.clone();
      for (int count = 0; count < 15; count++) {
        int arc = random.nextInt(before.length);
        before[arc] = 0.5 + random.nextDouble() / 2;
        after[arc] = random.nextDouble() / 2;
      }
      Network mixed =
          grid.withColumn("p", Column.of("p", before)).withColumn("q", Column.of("q", after));
      if (seed % 5 < 3) {
        // The bounds then count the budget in rounded steps.
        double[] resources = random.doubles(before.length, 0.02, 3).toArray();
        mixed = mixed.withColumn("resource", Column.of("resource", resources));
      }
      SurvivalInterdiction problem =
          SurvivalInterdiction.on(seed % 4 < 2 ? mixed : mixed.undirected())
              .budget(4)
              .penalty(seed % 3 == 0 ? 15 : 90);
      assertClose(problem.solve(SHAPING).objective(), problem.solve().objective(), "seed " + seed);
    }
  }

  @Test
  void drawsAverageToTheExpectedCost() {
    SurvivalInterdiction problem =
        SurvivalInterdiction.on(PathGrids.protection(3, 4, 1)).protect().penalty(60);
    Plan plan = problem.budget(4).solve().plan();
    assertMean(problem.evaluate(plan).objective(), problem.sampler(plan));
  }

  /** A chain of 300 pairs of parallel arcs, of which two pairs hold a detour of length 9. */
  private static Network chain(double p, double q) {
    Network.Builder chain = Network.builder().source("0").sink("300");
    for (int step = 0; step < 300; step++) {
      String from = String.valueOf(step);
      String to = String.valueOf(step + 1);
      chain.arc(from, to).set("length", 1).set("p", p).set("q", q);
      chain
          .arc(from, to)
          .set("length", step % 150 == 7 ? 9 : 1.01)
          .set("p", p == 1 ? 1 : 1 - 1e-9)
          .set("q", 0.999);
    }
    return chain.build();
  }

  @Test
  void largeNetworkIsSampledWithAnIntervalAroundTheTruth() {
    Result result = SurvivalInterdiction.on(chain(0.9, 0.4)).budget(2).penalty(400).solve();
    assertEquals(Status.ESTIMATED, result.status());
    assertEquals(List.of(14, 314), result.plan().arcs());
    assertTrue(Double.isNaN(result.bound()));
    double truth = 300 + 298 * 0.1 * 0.01 + 2 * 0.6 * 8;
    assertTrue(result.figures().get("interval_low") < truth, result.figures().toString());
    assertTrue(result.figures().get("interval_high") > truth, result.figures().toString());
    assertEquals(truth, result.objective(), 0.3);
  }

  @Test
  void planOnSureArcsIsPricedExactlyInALargeNetwork() {
    Result result = SurvivalInterdiction.on(chain(1, 0.4)).penalty(400).evaluate(Plan.ofArcs(14));
    assertEquals(Status.FEASIBLE, result.status());
    assertClose(300 + 0.6 * 8, result.objective(), "cost");
  }

  @Test
  void probabilityOnTheWrongSideIsRefusedWithTheWayOut() {
    SurvivalInterdiction attack = SurvivalInterdiction.on(PathGrids.protection(2, 2, 1)).penalty(9);
    assertRefused(attack::solve, "arc 1", "above p", "add --protect");
    SurvivalInterdiction defence = SurvivalInterdiction.on(PathGrids.survival(2, 2, 1)).protect();
    assertRefused(defence.penalty(9)::solve, "arc 1", "below p", "leave out --protect");
    assertRefused(defence::solve, "--penalty");
  }

  @Test
  void shapingRefusesTooManyPlans() {
    SurvivalInterdiction problem = SurvivalInterdiction.on(PathGrids.survival(3, 3, 1)).penalty(9);
    assertRefused(() -> problem.budget(99).solve(SHAPING), "262144 plans", "lower --budget");
  }
}
