package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Model 1 against the enumeration of all plans, all widened arcs and all cuts. */
class DeviationsFirstTest {
  private static final int FACTOR = Integer.getInteger("cases", 1);
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Test
  void oneWidenedArcOfTwoInSeriesAddsNothing() {
    Network series =
        Network.builder()
            .arc("s", "a")
            .arc("a", "t")
            .build()
            .withColumn("capacity", Column.of("capacity", 10, 10))
            .withColumn("capacity_dev", Column.of("capacity_dev", 5, 5));
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(series);
    assertEquals(15, problem.gamma(1).solve().objective());
    assertEquals(10, problem.gamma(1).deviationsFirst().solve().objective());
    Result both = problem.gamma(2).deviationsFirst().solve();
    assertEquals(15, both.objective());
    assertEquals(List.of(0, 1), both.get(Field.DEVIATING).orElseThrow());
  }

  @Test
  void resourcesLevelsAndNodesMatchEnumeration() {
    for (int seed = 0; seed < 200 * FACTOR; seed++) {
      FlowCase example =
          switch (seed % 4) {
            case 0 -> new FlowCase(seed, 5, 10, 1, 1);
            case 1 -> new FlowCase(seed, 5, 10, 2, 1);
            case 2 -> new FlowCase(seed, 4, 7, 1, 0.5, 1);
            default -> new FlowCase(seed, 4, 9, 1, 1).withRealCapacities(2);
          };
      String name = "seed " + seed;
      Problem problem = example.problem().deviationsFirst();
      Result result = problem.solve(ONE_THREAD);
      double optimum = example.widenedOptimum();
      assertEquals(
          optimum < FlowCase.INF ? Status.OPTIMAL : Status.UNBOUNDED, result.status(), name);
      assertClose(optimum, result.objective(), name);
      assertClose(optimum, example.widenedValue(result.plan()), name);
      assertClose(example.widenedValue(Plan.empty()), result.baseline(), name);
      assertClose(optimum, problem.evaluate(result.plan(), ONE_THREAD).objective(), name);
      assertTrue(example.fits(result.plan()), name);
    }
  }

  /** Long thin networks with large deviations, on which the two models mostly differ. */
  private static final class Chain {
    final SmallNetwork data;
    final double[] capacities;
    final double[] deviations;
    final int gamma;
    final MaxFlowInterdiction problem;

    Chain(int seed) {
      data = new SmallNetwork(seed, 12);
      capacities = data.column("capacity", arc -> 3 + data.random.nextInt(4));
      deviations = data.column("capacity_dev", arc -> data.random.nextInt(100) / 10.0);
      gamma = 1 + data.random.nextInt(2);
      problem =
          MaxFlowInterdiction.on(data.network()).from(data.sources).to(data.sinks).gamma(gamma);
    }

    double value(int plan) {
      double most = 0;
      for (int widened = 0; widened < 1 << data.arcs; widened++) {
        if (Integer.bitCount(widened) == gamma) {
          double[] wide = capacities.clone();
          SmallNetwork.members(widened).forEach(arc -> wide[arc] += deviations[arc]);
          most = Math.max(most, data.flow(~plan, wide));
        }
      }
      return most;
    }
  }

  @Test
  void valuesOfPlansMatchEnumerationAndOftenLieBelowModelTwo() {
    int below = 0;
    for (int seed = 0; seed < 60 * FACTOR; seed++) {
      Chain chain = new Chain(seed);
      Result result = chain.problem.deviationsFirst().evaluate(Plan.empty(), ONE_THREAD);
      assertClose(chain.value(0), result.objective(), "seed " + seed);
      below += result.objective() < chain.problem.evaluate(Plan.empty()).objective() ? 1 : 0;
      if (seed % 4 == 0) {
        RankingTest.matchEvaluation(chain.problem.deviationsFirst(), 1, "seed " + seed);
      }
    }
    assertTrue(below > 10, "the models differ on only " + below + " networks");
  }

  /**
   * Two attacks on three bundles of arcs in series, against the evaluation of every pair of arcs.
   */
  @Test
  void searchStoppedAtAnyPointEnclosesTheOptimum() {
    long branched = 0;
    for (int seed = 0; seed < 6 * FACTOR; seed++) {
      Problem problem = layers(seed);
      int arcs = problem.network().arcCount();
      double optimum =
          IntStream.range(0, arcs * arcs)
              .filter(pair -> pair / arcs < pair % arcs)
              .mapToObj(pair -> problem.evaluate(Plan.ofArcs(pair / arcs, pair % arcs), ONE_THREAD))
              .map(Result::objective)
              .min(Comparator.naturalOrder())
              .orElseThrow();
      Status status = Status.INTERRUPTED;
      for (int polls = 0; status == Status.INTERRUPTED; polls += 1 + polls) {
        AtomicInteger left = new AtomicInteger(polls);
        Result result =
            problem.solve(ONE_THREAD.withCancellation(() -> left.getAndDecrement() <= 0));
        String name = "seed " + seed + " after " + polls + " polls";
        double value = problem.evaluate(result.plan(), ONE_THREAD).objective();
        status = result.status();
        assertTrue(result.bound() <= optimum && value <= result.objective(), name);
        assertTrue(result.get(Field.INTERVAL_LOW).orElse(result.objective()) <= value, name);
        if (status != Status.INTERRUPTED) {
          assertEquals(Status.OPTIMAL, status, name);
          assertEquals(optimum, result.objective(), name);
          branched += result.counters().get("nodes") > 1 ? 1 : 0;
        }
      }
    }
    assertTrue(branched > 1);
  }

  private static Problem layers(int seed) {
    Random random = new Random(seed);
    Network.Builder builder = Network.builder();
    List<String> nodes = List.of("s", "a", "b", "t");
    for (int arc = 0; arc < 12; arc++) {
      builder.arc(nodes.get(arc / 4), nodes.get(arc / 4 + 1));
      builder.set("capacity", 10 + random.nextInt(6)).set("capacity_dev", random.nextInt(15));
    }
    return MaxFlowInterdiction.on(builder.build()).budget(2).gamma(2).deviationsFirst();
  }

  private static void assertClose(double expected, double actual, String name) {
    assertEquals(expected, actual, Double.isFinite(expected) ? 1e-9 * expected : 0, name);
  }
}
