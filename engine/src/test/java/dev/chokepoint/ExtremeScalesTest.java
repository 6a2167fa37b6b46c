package dev.chokepoint;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Detection and survival with numbers far apart in size, against oracles in wide decimals. Values
 * and bounds must hold relative to the objective itself, whatever the penalty.
 */
class ExtremeScalesTest {
  private static final MathContext WIDE = new MathContext(40);
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final int ARCS = 6;
  private static final List<Method> METHODS = List.of(Method.AUTO, Method.SHAPING);

  @Test
  void smallPayoffsAreToldApartBesideAHugePenaltyOrCapacity() {
    for (double other : new double[] {0, 1e14}) {
      Network.Builder arcs = Network.builder();
      for (double capacity : new double[] {10, 9, 1}) {
        arcs.arc("s", "t").set("capacity", capacity).set("p", 0).set("q", 1);
      }
      arcs.arc("s", "t").set("capacity", other).set("p", 0.99).set("q", 0.99);
      Problem problem = DetectionInterdiction.on(arcs.build()).penalty(1e13).budget(2);
      check(problem, plan -> 1, 1, -1, "beside " + other);
    }
  }

  @Test
  void payoffOfZeroFromLargeTermsIsOptimal() {
    Network arc =
        Network.builder().arc("s", "t").set("capacity", 1e9).set("p", 0.1).set("q", 0.5).build();
    check(DetectionInterdiction.on(arc).penalty(1e9).budget(1), plan -> 0, 0, -1, "even odds");
  }

  @Test
  void chanceBelowTheRangeOfADoubleCountsBesideAHugeCost() {
    Network.Builder chain = Network.builder();
    chain.arc("s", "a").set("length", 1e149).set("p", 1e-173).set("q", 1e-173);
    chain.arc("a", "t").set("length", 0).set("p", 2e-173).set("q", 2e-173);
    check(SurvivalInterdiction.on(chain.build()).penalty(0), plan -> 2e-197, 2e-197, 1, "chain");
  }

  @Test
  void detectionHoldsAtAnyScale() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallNetwork data = new SmallNetwork(seed, ARCS);
      double[] capacities = amounts(data, "capacity");
      double[][] chances = chances(data, true);
      double penalty = data.pick(0, 1e-9, 7.3, 1.3e13, 1.3e13, 1e40);
      double[] flows = scenarios(data, used -> data.flow(used, capacities));
      Problem problem =
          DetectionInterdiction.on(data.network())
              .from(data.sources)
              .to(data.sinks)
              .budget(data.budget)
              .penalty(penalty);
      check(data, problem, plan -> bestPayoff(flows, chances, penalty, plan), -1);
    }
  }

  @Test
  void survivalHoldsAtAnyScale() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallNetwork data = new SmallNetwork(seed, ARCS);
      boolean protecting = data.random.nextBoolean();
      double[] lengths = amounts(data, "length");
      double[][] chances = chances(data, protecting);
      double penalty = data.pick(0, 1e-9, 7.3, 1.3e13, 1e140);
      double[] costs =
          scenarios(
              data,
              open ->
                  data.distance(
                      arc -> SmallNetwork.has(open, arc) ? lengths[arc] : SmallNetwork.INF,
                      node -> 0));
      Arrays.setAll(costs, open -> Double.isFinite(costs[open]) ? costs[open] : penalty);
      SurvivalInterdiction problem =
          SurvivalInterdiction.on(data.network())
              .from(data.sources)
              .to(data.sinks)
              .budget(data.budget)
              .penalty(penalty);
      check(
          data,
          protecting ? problem.protect() : problem,
          plan -> mean(costs, chances, plan),
          protecting ? -1 : 1);
    }
  }

  private static double[] scenarios(SmallNetwork data, IntToDoubleFunction value) {
    return IntStream.range(0, 1 << data.arcs).mapToDouble(value).toArray();
  }

  private static double[] amounts(SmallNetwork data, String column) {
    double large = data.pick(1, 1e7, 1e14, 1e100);
    return data.column(
        column, arc -> (1 + 9 * data.random.nextDouble()) * data.pick(1e-6, 1, 1, 1, large));
  }

  private static double[][] chances(SmallNetwork data, boolean rising) {
    double rare = data.pick(1e-8, 1e-14, 1e-14, 1e-100);
    double[][] pairs = new double[data.arcs][];
    for (int arc = 0; arc < data.arcs; arc++) {
      double draw = data.random.nextDouble();
      pairs[arc] =
          new double[] {
            data.pick(0, 0, rare * draw, draw), data.pick(3 * rare * draw, 0.6, 1 - rare, 1, 1)
          };
      Arrays.sort(pairs[arc]);
    }
    return new double[][] {
      data.column("p", arc -> pairs[arc][rising ? 0 : 1]),
      data.column("q", arc -> pairs[arc][rising ? 1 : 0])
    };
  }

  private static BigDecimal chance(double[][] chances, int plan, int arc) {
    return new BigDecimal(chances[SmallNetwork.has(plan, arc) ? 1 : 0][arc], WIDE);
  }

  private static double bestPayoff(double[] flows, double[][] chances, double penalty, int plan) {
    BigDecimal[] evasion = new BigDecimal[flows.length];
    BigDecimal[] detection = new BigDecimal[flows.length];
    evasion[0] = ONE;
    detection[0] = ZERO;
    double best = -penalty;
    for (int used = 1; used < flows.length; used++) {
      int rest = used & (used - 1);
      BigDecimal chance = chance(chances, plan, Integer.numberOfTrailingZeros(used));
      evasion[used] = evasion[rest].multiply(ONE.subtract(chance, WIDE), WIDE);
      detection[used] = detection[rest].add(evasion[rest].multiply(chance), WIDE);
      if (flows[used] > 0) {
        BigDecimal earnings = evasion[used].multiply(new BigDecimal(flows[used], WIDE));
        BigDecimal loss = detection[used].multiply(new BigDecimal(penalty, WIDE));
        best = Math.max(best, earnings.subtract(loss, WIDE).doubleValue());
      }
    }
    return best;
  }

  private static double mean(double[] values, double[][] chances, int plan) {
    BigDecimal[] means =
        Arrays.stream(values)
            .mapToObj(value -> new BigDecimal(value, WIDE))
            .toArray(BigDecimal[]::new);
    for (int half = means.length / 2; half > 0; half /= 2) {
      BigDecimal chance = chance(chances, plan, Integer.numberOfTrailingZeros(half));
      BigDecimal failing = ONE.subtract(chance, WIDE);
      for (int rest = 0; rest < half; rest++) {
        means[rest] = failing.multiply(means[rest]).add(chance.multiply(means[rest + half]), WIDE);
      }
    }
    return means[0].doubleValue();
  }

  private static void check(
      SmallNetwork data, Problem problem, IntToDoubleFunction value, int sign) {
    double optimum =
        sign
            * data.plans().stream()
                .mapToDouble(plan -> sign * value.applyAsDouble(plan))
                .max()
                .orElseThrow();
    check(
        problem,
        result -> value.applyAsDouble(data.mask(result.plan())),
        optimum,
        sign,
        data.network().name());
  }

  private static void check(
      Problem problem, ToDoubleFunction<Result> value, double optimum, int sign, String name) {
    double tolerance = 1e-9 * Math.abs(optimum) + 1e-300;
    for (Method method : METHODS) {
      Result result = problem.solve(Options.defaults().withMethod(method));
      String message = name + " by " + method + ": " + result + " against " + optimum;
      assertEquals(Status.OPTIMAL, result.status(), message);
      assertEquals(optimum, result.objective(), tolerance, message);
      assertEquals(value.applyAsDouble(result), result.objective(), tolerance, message);
      assertTrue(sign * (optimum - result.bound()) <= tolerance, message);
    }
  }
}
