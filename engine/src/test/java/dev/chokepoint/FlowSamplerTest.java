package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.study.Distribution;
import dev.chokepoint.study.Simulation;
import dev.chokepoint.study.SimulationResult.Performance;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Monte Carlo scheme of the thesis's Algorithm 1. */
class FlowSamplerTest {
  @Test
  void withNoDeviationEveryDrawIsThePlansValue() {
    for (int seed = 0; seed < 400; seed++) {
      MaxFlowInterdiction problem = certain(seed);
      Plan plan = problem.budget(3).solve().plan();
      double value = problem.evaluate(plan).objective();
      Sampler.Outcome outcome = problem.sampler(plan, seed % 2 == 0).draw(seed);
      assertEquals(value, outcome.value(), Double.isFinite(value) ? 1e-9 * value : 0, "" + seed);
      assertEquals(plan.arcs().size() + plan.nodes().size(), outcome.attempts());
      assertEquals(outcome.attempts(), outcome.successes());
    }
  }

  @Test
  void drawDoesNotDependOnThoseBefore() {
    for (int seed = 0; seed < 200; seed++) {
      MaxFlowInterdiction problem = new FlowCase(seed, 9, 40, 1 + seed % 2, 0.5, 1).problem();
      Plan plan = problem.solve().plan();
      Sampler used = problem.sampler(plan, seed % 3 == 0);
      for (long draw = 0; draw < 5; draw++) {
        assertEquals(problem.sampler(plan, seed % 3 == 0).draw(draw), used.draw(draw));
      }
    }
  }

  @Test
  void flowsHaveTheDistributionThatEnumerationGives() {
    Network.Builder diamond = Network.builder();
    String[] arcs = {"sa", "sb", "ab", "at", "bt"};
    int[] capacities = {4, 1, 2, 2, 3};
    for (int arc = 0; arc < arcs.length; arc++) {
      diamond.arc(arcs[arc].substring(0, 1), arcs[arc].substring(1));
      diamond.set("capacity", capacities[arc]).set("capacity_dev", 1);
      diamond.set("resource", 5).set("resource_dev", 1);
    }
    double[] expected = new double[8];
    for (int draw = 0; draw < 729; draw++) {
      int[] drawn = new int[arcs.length];
      int digits = draw;
      for (int arc = 0; arc < arcs.length; arc++, digits /= 3) {
        drawn[arc] = capacities[arc] - 1 + digits % 3;
      }
      int across = digits < 2 ? 0 : drawn[2];
      int ends = Math.min(drawn[0] + drawn[1], drawn[3] + drawn[4]);
      int middle = Math.min(drawn[1] + across + drawn[3], drawn[0] + drawn[4]);
      expected[Math.min(ends, middle)] += 1.0 / 729;
    }
    Performance played = play(diamond.build(), Plan.ofArcs(2), true, 20_000);
    double[] found = new double[expected.length];
    Arrays.stream(played.values().sortedValues()).forEach(flow -> found[(int) flow] += 1 / 2e4);
    assertArrayEquals(expected, found, 0.01);
    assertEquals(2.0 / 3, played.successRate(), 0.01);
  }

  @Test
  void realDrawsFillTheWholeRange() {
    Performance played = play(oneArc(10, 2), Plan.empty(), false, 10_000);
    assertEquals(8, played.values().min(), 0.01);
    assertEquals(9, played.values().percentile(25), 0.05);
    assertEquals(12, played.values().max(), 0.01);
    assertEquals(0.5, play(oneArc(10, 2), Plan.ofArcs(0), false, 10_000).successRate(), 0.015);
  }

  @Test
  void fractionalDataGetRealDraws() {
    double[] flows = play(oneArc(10.5, 2), Plan.empty(), true, 100).values().sortedValues();
    assertEquals(100, Arrays.stream(flows).distinct().count());
  }

  @Test
  void drawBelowZeroCountsAsZero() {
    Distribution flows = play(oneArc(1, 3), Plan.empty(), true, 10_000).values();
    assertEquals(0, flows.min());
    assertEquals(3.0 / 7, flows.shareBelow(1), 0.015);
  }

  @Test
  void smallFlowKeepsItsDigitsBesideAHugeArc() {
    Network.Builder network = Network.builder();
    network.arc("s", "t").set("capacity", 1e15).set("capacity_dev", 0);
    network.arc("s", "t").set("capacity", 3e-9).set("capacity_dev", 1e-9);
    Distribution flows = play(network.build(), Plan.ofArcs(0), true, 2000).values();
    assertEquals(2e-9, flows.min(), 1e-11);
    assertEquals(4e-9, flows.max(), 1e-11);
  }

  @Test
  void attackMustBeGivenEnoughOfEveryResource() {
    Network.Builder network = Network.builder().arc("s", "t").set("capacity", 8);
    network.set("resource:crew@0.25", 3).set("resource_dev:crew@0.25", 1);
    network.set("resource:fuel@0.25", 9).set("resource_dev:fuel@0.25", 2);
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(network.build());
    Plan plan = Plan.ofLevels(Map.of(0, 0.25));
    Performance bare = play(problem, plan, 10_000, 1);
    assertEquals(2.0 / 3 * 3 / 5, bare.successRate(), 0.015);
    assertEquals(8 - 2 * bare.successRate(), bare.values().mean(), 1e-9);
    assertEquals(3.0 / 5, play(problem.pi("crew", 1), plan, 10_000, 1).successRate(), 0.015);
    assertEquals(1, play(problem.pi(1), plan, 100, 1).successRate());
  }

  @Test
  void threadCountChangesNoFlow() {
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(Grids.of(15, 15).build()).budget(600).pi(1);
    Plan plan = problem.solve().plan();
    Performance alone = play(problem, plan, 300, 1);
    for (int threads : new int[] {2, 3, 7}) {
      Performance shared = play(problem, plan, 300, threads);
      assertArrayEquals(alone.values().sortedValues(), shared.values().sortedValues());
      assertEquals(alone.successes(), shared.successes());
    }
  }

  @Test
  void planOfAnotherNetworkIsRefused() {
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(oneArc(1, 0));
    assertThrows(InputException.class, () -> problem.sampler(Plan.ofArcs(1), true));
  }

  /** Table 5.6 of the thesis. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, AUTO, 0.512",
    "20, 2, ENHANCED_BENDERS, 0.566",
    "20, 10, ENHANCED_BENDERS, 0.789"
  })
  void successRatesOnTenGridsAreThoseOfTheThesis(int gamma, int pi, Method method, double rate) {
    double sum = 0;
    for (int seed = 1; seed <= 10; seed++) {
      MaxFlowInterdiction problem =
          MaxFlowInterdiction.on(Grids.of(50, 50).seed(seed).build())
              .budget(2000)
              .gamma(gamma)
              .pi(pi);
      Plan plan = problem.solve(Options.defaults().withMethod(method)).plan();
      assertTrue(plan.arcs().size() >= 17);
      sum += play(problem, plan, 100, 1).successRate();
    }
    assertEquals(rate, sum / 10, 0.01);
  }

  /** A random problem's network with its deviations at 0 and each resource at 1. */
  private static MaxFlowInterdiction certain(int seed) {
    Network network = new FlowCase(seed, 8, 25, 1, 1).problem().network();
    Column zeros = Column.of("zeros", new double[network.arcCount()]);
    double[] ones = new double[network.arcCount()];
    Arrays.fill(ones, 1);
    network =
        network
            .withColumn("capacity_dev", zeros)
            .withColumn("resource_dev", zeros)
            .withColumn("resource", Column.of("resource", ones));
    if (!network.nodeColumnNames().isEmpty()) {
      network =
          network.withNodeColumn(
              "resource_dev", Column.of("zeros", new double[network.nodeCount()]));
    }
    return MaxFlowInterdiction.on(network).from("n0").to("n" + (network.nodeCount() - 1));
  }

  private static Network oneArc(double capacity, double deviation) {
    Network.Builder arc = Network.builder().arc("s", "t");
    arc.set("capacity", capacity).set("capacity_dev", deviation);
    return arc.set("resource", 5).set("resource_dev", 1).build();
  }

  private static Performance play(Network network, Plan plan, boolean wholeDraws, int runs) {
    Simulation simulation =
        Simulation.of(() -> MaxFlowInterdiction.on(network).sampler(plan, wholeDraws));
    return simulation.runs(runs).run(Options.defaults()).plans().get(0);
  }

  private static Performance play(MaxFlowInterdiction problem, Plan plan, int runs, int threads) {
    Simulation simulation = Simulation.of(() -> problem.sampler(plan, true));
    return simulation.runs(runs).run(Options.defaults().withThreads(threads)).plans().get(0);
  }
}
