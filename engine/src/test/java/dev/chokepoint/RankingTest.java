package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Ranking.Entry;
import dev.chokepoint.result.Status;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rankings against one evaluation for each arc or node. */
class RankingTest {
  private static final int FACTOR = Integer.getInteger("cases", 1);
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Test
  void flowsMatchEvaluation() {
    for (int seed = 0; seed < 150 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 9, 30, 1 + seed % 2, 1);
      example = seed % 7 == 0 ? example.withRealCapacities(10) : example;
      matchEvaluation(example.problem(), 1, "seed " + seed);
    }
  }

  @Test
  void partialAttacksMatchEvaluation() {
    for (int seed = 0; seed < 100 * FACTOR; seed++) {
      matchEvaluation(new FlowCase(seed, 8, 24, 1, 0.75).problem(), 0.75, "seed " + seed);
    }
  }

  @Test
  void robustGridMatchesEvaluation() {
    matchEvaluation(MaxFlowInterdiction.on(Grids.of(7, 7).build()).gamma(4), 1, "grid");
  }

  @Test
  void flowsThroughNodesMatchEvaluation() {
    forSmallNetworks(
        100,
        data -> {
          data.amounts("capacity");
          return MaxFlowInterdiction.on(attacked(data)).from(data.sources).to(data.sinks);
        });
  }

  @Test
  void pathsMatchEvaluation() {
    forSmallNetworks(
        200,
        data -> {
          data.amounts("length");
          return ShortestPathInterdiction.on(attacked(data))
              .from(data.sources)
              .to(data.sinks)
              .delay(data.pick(0.1, 3, SmallNetwork.INF));
        });
  }

  @Test
  void commoditiesMatchEvaluation() {
    forSmallNetworks(
        60,
        data -> {
          data.column("capacity", arc -> data.pick(0, 1, 2.5, 4, 7, 7, SmallNetwork.INF));
          MulticommodityInterdiction one =
              MulticommodityInterdiction.on(attacked(data)).commodity("n0", "n" + (data.nodes - 1));
          return data.random.nextInt(5) == 0 ? one : one.commodity("n1", "n2");
        });
  }

  @Test
  void suppliesMatchEvaluation() {
    forSmallNetworks(
        60,
        data -> {
          boolean ofNodes = !attacked(data).nodeColumnNames().isEmpty();
          Network network = data.withSupplies();
          return MinCostInterdiction.on(ofNodes ? network.withoutArcAttacks() : network)
              .penalty(20);
        });
  }

  @Test
  void tripsMatchEvaluation() {
    forSmallNetworks(
        60,
        data -> {
          data.amounts("length");
          return TripInterdiction.on(attacked(data), data.someTrips())
              .penalty(20)
              .delay(data.pick(3, SmallNetwork.INF));
        });
  }

  @Test
  void evadersMatchEvaluation() {
    forSmallNetworks(
        60,
        data -> {
          data.probabilities(true);
          return EvasionInterdiction.on(data.network(), data.someTrips());
        });
  }

  @Test
  void sensorsMatchEvaluation() {
    forSmallNetworks(
        60,
        data -> {
          data.column("capacity", arc -> data.pick(1, 2.5, 4, 7));
          data.probabilities(true);
          return DetectionInterdiction.on(data.network())
              .from(data.sources)
              .to(data.sinks)
              .penalty(data.pick(0, 5));
        });
  }

  @Test
  void survivalMatchesEvaluation() {
    forSmallNetworks(
        30,
        data -> {
          boolean protecting = data.random.nextBoolean();
          data.column("length", arc -> data.pick(1, 2.5, 4));
          data.probabilities(protecting);
          SurvivalInterdiction attack =
              SurvivalInterdiction.on(data.network()).from(data.sources).to(data.sinks).penalty(50);
          return protecting ? attack.protect() : attack;
        });
  }

  @Test
  void stoppedRankingHoldsOnlyTrueValues() {
    for (int gamma : new int[] {0, 3}) {
      Problem grid = MaxFlowInterdiction.on(Grids.of(5, 5).build()).gamma(gamma);
      List<Entry> whole = grid.rank().entries();
      Status status = Status.INTERRUPTED;
      int partial = 0;
      for (int polls = 0; status == Status.INTERRUPTED; polls += 1 + polls / 8) {
        AtomicInteger left = new AtomicInteger(polls);
        Ranking ranking = grid.rank(ONE_THREAD.withCancellation(() -> left.getAndDecrement() <= 0));
        List<Entry> known =
            ranking.entries().stream().takeWhile(entry -> !Double.isNaN(entry.change())).toList();
        status = ranking.status();
        assertTrue(whole.containsAll(known), "after " + polls + " polls");
        assertEquals(known.size() == whole.size() ? Status.FEASIBLE : Status.INTERRUPTED, status);
        partial += known.isEmpty() || known.size() == whole.size() ? 0 : 1;
      }
      assertTrue(partial > 0);
    }
  }

  /** The network, in which half of the time only nodes can be attacked. */
  private static Network attacked(SmallNetwork data) {
    if (data.random.nextBoolean()) {
      return data.network();
    }
    data.attackNodes();
    return data.network().withoutArcAttacks();
  }

  private static void forSmallNetworks(int seeds, Function<SmallNetwork, Problem> problems) {
    for (int seed = 0; seed < seeds * FACTOR; seed++) {
      matchEvaluation(problems.apply(new SmallNetwork(seed, 12)), 1, "seed " + seed);
    }
  }

  /** The ranking is sorted, and holds just the arcs or nodes that an evaluation takes. */
  static void matchEvaluation(Problem problem, double level, String name) {
    Ranking ranking = problem.rank(ONE_THREAD);
    assertEquals(Status.FEASIBLE, ranking.status(), name);
    assertClose(problem.evaluate(Plan.empty(), ONE_THREAD).objective(), ranking.baseline(), name);
    Function<Integer, Plan> alone =
        index ->
            ranking.ofNodes()
                ? Plan.empty().withNodes(List.of(index))
                : Plan.ofLevels(Map.of(index, level));
    double last = Double.POSITIVE_INFINITY;
    for (Entry entry : ranking.entries()) {
      double value = problem.evaluate(alone.apply(entry.index()), ONE_THREAD).objective();
      assertClose(value, entry.objective(), name + ", " + entry);
      double change =
          entry.objective() == ranking.baseline() ? 0 : entry.objective() - ranking.baseline();
      assertEquals(
          change,
          entry.change(),
          Double.isFinite(change) ? 1e-12 * Math.abs(value) + 1e-12 * Math.abs(change) : 0,
          name);
      assertTrue(Math.abs(entry.change()) <= last, name);
      last = Math.abs(entry.change());
    }
    List<Integer> ranked = ranking.entries().stream().map(Entry::index).toList();
    Network network = problem.network();
    IntStream.range(0, ranking.ofNodes() ? network.nodeCount() : network.arcCount())
        .filter(index -> !ranked.contains(index))
        .forEach(
            index ->
                assertThrows(
                    InputException.class, () -> problem.evaluate(alone.apply(index)), name));
  }

  private static void assertClose(double expected, double actual, String name) {
    assertEquals(
        expected, actual, Double.isFinite(expected) ? 1e-10 * Math.abs(expected) : 0, name);
  }
}
