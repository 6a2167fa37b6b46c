package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.study.Axis;
import dev.chokepoint.study.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Defences against the enumeration of all defences and all attacks. */
class DefenceTest {
  private static final int FACTOR = Integer.getInteger("cases", 1);
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  private static final List<LongFunction<Game>> GAMES =
      List.of(
          DefenceTest::flow,
          DefenceTest::path,
          DefenceTest::commodities,
          DefenceTest::supplies,
          DefenceTest::trips);

  /** A model on a small network, with the harm of every affordable attack. */
  private static final class Game {
    final SmallNetwork data;
    final DoubleFunction<Defence> defend;
    final int sign;
    final double[] amounts;
    final double amount;
    final Map<Integer, Double> harms = new HashMap<>();

    /** The problem must be on the network that {@link #defences} has completed. */
    Game(
        SmallNetwork data,
        double[] amounts,
        Problem attack,
        DoubleFunction<Defence> defend,
        int sign) {
      this.data = data;
      this.amounts = amounts;
      this.defend = defend;
      this.sign = sign;
      amount = data.pick(0, 0.3, 1, 1, 2, 2, 3, 3, 4, INF);
      for (int plan : data.plans()) {
        harms.put(plan, sign * attack.evaluate(data.plan(plan), ONE_THREAD).objective());
      }
    }

    double worstHarm(int defence) {
      double worst = -INF;
      for (Map.Entry<Integer, Double> attack : harms.entrySet()) {
        worst = (attack.getKey() & defence) == 0 ? Math.max(worst, attack.getValue()) : worst;
      }
      return worst;
    }

    double used(int defence) {
      return SmallNetwork.members(defence).mapToDouble(element -> amounts[element]).sum();
    }

    double leastHarm(double most) {
      return IntStream.range(0, 1 << amounts.length)
          .filter(defence -> used(defence) < INF && used(defence) <= most + 1e-9)
          .mapToDouble(this::worstHarm)
          .min()
          .orElseThrow();
    }
  }

  /** Adds the column defence, and sometimes attacks on nodes. Returns the amounts by element. */
  private static double[] defences(SmallNetwork data) {
    double[][] kinds = {{1}, {1}, {1, 2, 3}, {0.1, 0.2, 0.7}, {0, 1, 1, 2, INF}};
    double[] kind = kinds[data.random.nextInt(kinds.length)];
    double[] amounts = data.column("defence", arc -> data.pick(kind));
    if (data.arcs + data.nodes <= 11 && data.random.nextBoolean()) {
      data.attackNodes();
      amounts = Arrays.copyOf(amounts, data.arcs + data.nodes);
      Arrays.fill(amounts, data.arcs, amounts.length, 1);
    }
    return amounts;
  }

  private static Game flow(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 10);
    data.amounts("capacity");
    data.column("capacity_dev", arc -> data.pick(0, 1, 2.5));
    double[] amounts = defences(data);
    MaxFlowInterdiction attack =
        MaxFlowInterdiction.on(data.network())
            .from(data.sources)
            .to(data.sinks)
            .budget(data.budget)
            .gamma((int) data.pick(0, 0, 1, 2));
    return new Game(data, amounts, attack, attack::defend, -1);
  }

  private static Game path(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 11);
    data.amounts("length");
    if (data.random.nextInt(4) > 0) {
      data.amounts("delay");
    }
    double[] amounts = defences(data);
    ShortestPathInterdiction attack =
        ShortestPathInterdiction.on(data.network())
            .from(data.sources)
            .to(data.sinks)
            .budget(data.budget);
    return new Game(data, amounts, attack, attack::defend, 1);
  }

  private static Game commodities(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 8);
    data.column("capacity", arc -> data.pick(0, 1, 2.5, 4, 7, 7, INF));
    double[] amounts = defences(data);
    MulticommodityInterdiction one =
        MulticommodityInterdiction.on(data.network())
            .budget(data.budget)
            .commodity("n0", "n" + (data.nodes - 1));
    MulticommodityInterdiction attack = seed % 5 == 0 ? one : one.commodity("n1", "n2");
    return new Game(data, amounts, attack, attack::defend, -1);
  }

  private static Game supplies(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 9);
    double[] amounts = defences(data);
    MinCostInterdiction attack =
        MinCostInterdiction.on(data.withSupplies()).penalty(20).budget(data.budget);
    return new Game(data, amounts, attack, attack::defend, 1);
  }

  private static Game trips(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 9);
    data.column("length", arc -> data.pick(0, 1, 2.5, 4, 0.1));
    double[] amounts = defences(data);
    TripInterdiction attack =
        TripInterdiction.on(data.network(), data.someTrips())
            .penalty(20)
            .delay(data.pick(3, INF))
            .budget(data.budget);
    return new Game(data, amounts, attack, attack::defend, 1);
  }

  @Test
  void suppliesMatchEnumeration() {
    matchEnumeration(60, DefenceTest::supplies);
  }

  @Test
  void tripsMatchEnumeration() {
    matchEnumeration(60, DefenceTest::trips);
  }

  @Test
  void flowsMatchEnumeration() {
    matchEnumeration(80, DefenceTest::flow);
  }

  @Test
  void pathsMatchEnumeration() {
    matchEnumeration(150, DefenceTest::path);
  }

  @Test
  void commoditiesMatchEnumeration() {
    matchEnumeration(25, DefenceTest::commodities);
  }

  private static void matchEnumeration(int seeds, LongFunction<Game> games) {
    for (int seed = 0; seed < seeds * FACTOR; seed++) {
      Game game = games.apply(seed);
      String name = "seed " + seed;
      Defence problem = game.defend.apply(game.amount);
      Result result = problem.solve(ONE_THREAD);
      double optimum = game.leastHarm(game.amount);
      assertProved(game, result, name);
      assertClose(optimum, game.sign * result.objective(), name);
      assertClose(optimum, game.sign * result.bound(), name);
      Status infinite = game.sign > 0 ? Status.DISCONNECTED : Status.UNBOUNDED;
      assertEquals(Double.isFinite(optimum) ? Status.OPTIMAL : infinite, result.status(), name);
      assertClose(game.worstHarm(0), game.sign * result.get(Field.UNDEFENDED).orElseThrow(), name);
      assertClose(game.harms.get(0), game.sign * result.baseline(), name);
      Plan defence = result.get(Field.PROTECTED).orElseThrow();
      int mask = game.data.mask(defence);
      SmallNetwork.members(mask)
          .forEach(needed -> assertTrue(game.worstHarm(mask ^ 1 << needed) > optimum, name));
      assertClose(result.objective(), problem.evaluate(defence, ONE_THREAD).objective(), name);
    }
  }

  /** The defence is affordable, and the plan is the worst attack on it. */
  private static void assertProved(Game game, Result result, String name) {
    int defence = game.data.mask(result.get(Field.PROTECTED).orElseThrow());
    int attack = game.data.mask(result.plan());
    assertEquals(0, defence & attack, name);
    assertTrue(game.used(defence) <= game.amount + 1e-9, name);
    assertClose(game.used(defence), result.get(Field.DEFENCE_USED).orElseThrow(), name);
    assertClose(game.harms.get(attack), game.sign * result.objective(), name);
    assertClose(game.worstHarm(defence), game.sign * result.objective(), name);
  }

  @Test
  void severalResourcesLevelsAndDeviationsMatchEnumeration() {
    for (int seed = 0; seed < 60 * FACTOR; seed++) {
      FlowCase example =
          switch (seed % 3) {
            case 0 -> new FlowCase(seed, 6, 14, 1, 1);
            case 1 -> new FlowCase(seed, 5, 12, 2, 1);
            default -> new FlowCase(seed, 5, 9, 1, 0.5, 1);
          };
      MaxFlowInterdiction attack = example.problem();
      Network network = attack.network();
      int elements =
          network.arcCount() + (network.nodeColumnNames().isEmpty() ? 0 : network.nodeCount());
      double optimum = 0;
      for (int one = 0; one < elements; one++) {
        for (int other = 0; other <= one; other++) {
          optimum = Math.max(optimum, example.optimumAgainst(plan(network, one, other)));
        }
      }
      Result result = attack.defend(2).solve(ONE_THREAD);
      assertClose(optimum, result.objective(), "seed " + seed);
      assertClose(
          optimum,
          example.optimumAgainst(result.get(Field.PROTECTED).orElseThrow()),
          "seed " + seed);
      assertTrue(example.fits(result.plan()), "seed " + seed);
    }
  }

  private static Plan plan(Network network, int... elements) {
    int arcs = network.arcCount();
    return Plan.ofArcs(Arrays.stream(elements).filter(element -> element < arcs).toArray())
        .withNodes(Arrays.stream(elements).filter(e -> e >= arcs).mapToObj(e -> e - arcs).toList());
  }

  @Test
  void searchStoppedAtAnyPointEnclosesTheOptimum() {
    int provedEarly = 0;
    for (int seed = 0; seed < 30 * FACTOR; seed++) {
      Game game = GAMES.get(seed % GAMES.size()).apply(seed);
      double optimum = game.leastHarm(game.amount);
      Status status = Status.INTERRUPTED;
      for (int polls = 0; status == Status.INTERRUPTED; polls += 1 + polls / 4) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options = ONE_THREAD.withCancellation(() -> left.getAndDecrement() <= 0);
        Result result = game.defend.apply(game.amount).solve(options);
        String name = "seed " + seed + " after " + polls + " polls";
        status = result.status();
        assertAtMost(game.sign * result.bound(), optimum, name);
        if (result.get(Field.INTERVAL_LOW).isPresent()) {
          double value = game.sign * game.worstHarm(0);
          assertEquals(Status.INTERRUPTED, status, name);
          assertAtMost(result.get(Field.INTERVAL_LOW).orElseThrow(), value, name);
          assertAtMost(value, result.get(Field.INTERVAL_HIGH).orElseThrow(), name);
        } else {
          assertProved(game, result, name);
          provedEarly += status == Status.INTERRUPTED ? 1 : 0;
        }
        if (status != Status.INTERRUPTED) {
          assertClose(optimum, game.sign * result.objective(), name);
        }
      }
    }
    assertTrue(provedEarly > 10, "only " + provedEarly + " stops came after a proved defence");
  }

  @Test
  void gapEndsTheSearchWithinIt() {
    for (int seed = 0; seed < 30 * FACTOR; seed++) {
      Game game = GAMES.get(seed % GAMES.size()).apply(seed);
      Result result = game.defend.apply(game.amount).solve(ONE_THREAD.withGap(0.3));
      assertProved(game, result, "seed " + seed);
      assertAtMost(game.sign * result.bound(), game.leastHarm(game.amount), "seed " + seed);
      assertTrue(result.gap() <= 0.3, "seed " + seed);
    }
  }

  @Test
  void sweepInAnyOrderMatchesEnumeration() {
    for (int seed = 0; seed < 20 * FACTOR; seed++) {
      Game game = GAMES.get(seed % GAMES.size()).apply(seed);
      List<Sweep.Row> rows =
          Sweep.over(Axis.of("defend", 0, 1, 3, 2, 0.3, 4))
              .run(setting -> game.defend.apply(setting.value("defend")), ONE_THREAD);
      for (Sweep.Row row : rows) {
        double optimum = game.leastHarm(row.setting().value("defend"));
        assertClose(optimum, game.sign * row.result().objective(), "seed " + seed);
      }
    }
  }

  @Test
  void sweepOverBothBudgetsForgetsTheAttacksOfAnother() {
    MaxFlowInterdiction grid = MaxFlowInterdiction.on(Grids.of(4, 4).build());
    for (Sweep.Row row :
        Sweep.over(Axis.of("budget", 300, 100), Axis.of("defend", 1, 2))
            .run(at -> grid.budget(at.value("budget")).defend(at.value("defend")), ONE_THREAD)) {
      Sweep.Setting at = row.setting();
      Result alone = grid.budget(at.value("budget")).defend(at.value("defend")).solve();
      assertEquals(alone.objective(), row.result().objective());
    }
  }

  @Test
  void refusesWhatItCannotAnswer() {
    Network network =
        Network.builder()
            .arc("s", "t")
            .set("capacity", 5)
            .build()
            .withColumn("defence", Column.of("defence", INF));
    MaxFlowInterdiction attack = MaxFlowInterdiction.on(network).budget(1);
    assertThrows(InputException.class, () -> attack.defend(-1));
    assertThrows(InputException.class, () -> attack.defend(1).evaluate(Plan.ofArcs(0)));
    assertThrows(
        InputException.class, () -> attack.defend(1).solve(ONE_THREAD.withMethod(Method.BENDERS)));
    assertThrows(
        InputException.class,
        () ->
            Sweep.over(Axis.of("budget", 1))
                .frontier("budget", at -> attack.defend(1), ONE_THREAD, new ArrayList<>()::add));
  }

  private static void assertAtMost(double low, double high, String name) {
    assertTrue(
        low <= high || low - high <= 1e-9 * Math.abs(high), name + ": " + low + " > " + high);
  }

  private static void assertClose(double expected, double actual, String name) {
    double tolerance = Double.isFinite(expected) ? 1e-9 * Math.abs(expected) : 0;
    assertEquals(expected + 0.0, actual + 0.0, tolerance, name);
  }
}
