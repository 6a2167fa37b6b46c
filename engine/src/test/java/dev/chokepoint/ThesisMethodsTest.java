package dev.chokepoint;

import static dev.chokepoint.MaxFlowEnumerationTest.FACTOR;
import static dev.chokepoint.MaxFlowEnumerationTest.assertAtMost;
import static dev.chokepoint.MaxFlowEnumerationTest.assertClose;
import static dev.chokepoint.MaxFlowEnumerationTest.assertEncloses;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The thesis's methods and Model 2 against the enumeration of all plans and cuts. */
class ThesisMethodsTest {
  @ParameterizedTest
  @EnumSource(names = {"LAGRANGIAN", "BENDERS", "ENHANCED_BENDERS"})
  void heuristicEnclosesTheOptimum(Method method) {
    for (int seed = 0; seed < 800 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 7, 20, 1, 1);
      String name = "seed " + seed;
      Result result = assertDoesNotThrow(() -> solve(example.problem(), method), name);
      double optimum = example.optimum();
      assertEncloses(example, optimum, result, name);
      assertClose(example.value(result.plan()), result.objective(), name);
      assertEquals(
          result.status() == Status.OPTIMAL,
          Double.isFinite(optimum) && result.gap() <= 1e-9,
          name);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MIP", "EXACT_BENDERS"})
  void exactMethodMatchesEnumeration(Method method) {
    matchEnumeration(method, 500, seed -> new FlowCase(seed, 7, 18, 1, 1));
  }

  @ParameterizedTest
  @EnumSource(names = {"MIP", "EXACT_BENDERS"})
  void exactMethodMatchesEnumerationOnTheExtensions(Method method) {
    matchEnumeration(method, 150, seed -> new FlowCase(seed, 6, 16, 2, 1));
    matchEnumeration(method, 150, seed -> new FlowCase(seed, 6, 14, 1, 0.25, 0.5, 1));
    matchEnumeration(method, 100, seed -> new FlowCase(seed, 6, 14, 2, 0.5, 0.75));
  }

  @ParameterizedTest
  @EnumSource(names = {"LAGRANGIAN", "BENDERS", "ENHANCED_BENDERS", "MIP", "EXACT_BENDERS"})
  void methodStoppedAtAnyPointEnclosesTheOptimum(Method method) {
    for (int seed = 0; seed < 25 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 7, 20, 1, 1);
      double optimum = example.optimum();
      for (int polls = 0; polls < 200; polls += 1 + polls / 2) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options =
            Options.defaults()
                .withMethod(method)
                .withCancellation(() -> left.decrementAndGet() < 0);
        assertEncloses(
            example, optimum, example.problem().solve(options), "seed " + seed + " at " + polls);
      }
    }
  }

  @Test
  void exportedProgramHasTheOptimum() {
    int solved = 0;
    for (int seed = 0; seed < 300 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 6, 14, 1 + seed % 2, 0.5, 1);
      MaxFlowInterdiction problem = example.problem();
      if (isWellScaled(problem.network())) {
        double optimum = example.optimum();
        LinearSolution solution = problem.toLinearProgram().solve(Options.defaults());
        assertEquals(optimum, solution.objective(), 1e-6, "seed " + seed);
        solved++;
      }
    }
    assertTrue(solved > 100, "only " + solved + " programs were solved");
  }

  @Test
  void heuristicsBehaveOnAGridAsInTheThesis() {
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(Grids.of(50, 50).build()).budget(2000).gamma(20).pi(2);
    double optimum = problem.solve().objective();
    Result lagrangian = solve(problem, Method.LAGRANGIAN);
    Result benders = solve(problem, Method.BENDERS);
    Result enhanced = solve(problem, Method.ENHANCED_BENDERS);
    assertEquals(20, lagrangian.counters().get("iterations"));
    assertTrue(benders.counters().get("iterations") < 20);
    for (Result result : List.of(lagrangian, benders, enhanced)) {
      assertAtMost(result.figures().get("heuristic_objective"), 1.03 * optimum, "plan");
      assertAtMost(0.86 * optimum, result.bound(), "bound");
      assertAtMost(result.bound(), optimum, "bound");
      assertEquals(
          lagrangian.figures().get("first_objective"), result.figures().get("first_objective"));
      assertTrue(result.figures().get("first_plan_seconds") <= result.time().toNanos() / 1e9);
    }
    assertAtMost(enhanced.bound(), enhanced.figures().get("estimate"), "estimate");
  }

  /**
   * The master first sees 10 + 6 and attacks the 10; with the 6 deviating, it may not attack it.
   */
  @Test
  void bendersEstimateMayPassTheOptimumButItsBoundDoesNot() {
    Network.Builder parallel = Network.builder();
    parallel.arc("s", "t").set("capacity", 10).set("capacity_dev", 1);
    parallel.arc("s", "t").set("capacity", 6).set("capacity_dev", 9);
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(parallel.build()).budget(1).gamma(1);
    Result result = solve(problem, Method.BENDERS);
    assertEquals(11, problem.solve().objective());
    assertEquals(15, result.figures().get("estimate"));
    assertEquals(15, result.objective());
    assertAtMost(result.bound(), 11, "bound");
    assertEquals(Status.FEASIBLE, result.status());
  }

  @ParameterizedTest
  @EnumSource(names = {"LAGRANGIAN", "BENDERS", "ENHANCED_BENDERS"})
  void heuristicProvesThatAPathWithNoAttackIsUnbounded(Method method) {
    Network.Builder network = Network.builder();
    network.arc("s", "t").set("capacity", FlowCase.INF).set("resource", FlowCase.INF);
    network.arc("s", "t").set("capacity", 5).set("resource", 1);
    network.arc("s", "t").set("capacity", 9).set("resource", 20);
    Result result = solve(MaxFlowInterdiction.on(network.build()).budget(20), method);
    assertEquals(Status.UNBOUNDED, result.status());
  }

  @ParameterizedTest
  @EnumSource(names = {"LAGRANGIAN", "BENDERS", "ENHANCED_BENDERS"})
  void heuristicRefusesTheExtensions(Method method) {
    assertRefused(new FlowCase(1, 6, 14, 2, 1), method, "several resources");
    assertRefused(new FlowCase(1, 6, 14, 1, 0.5, 1), method, "levels");
  }

  private static void assertRefused(FlowCase example, Method method, String reason) {
    String message =
        assertThrows(InputException.class, () -> solve(example.problem(), method)).getMessage();
    assertTrue(message.contains(method.label()) && message.contains(reason), message);
  }

  private static boolean isWellScaled(Network network) {
    for (String name : network.columnNames()) {
      for (int arc = 0; arc < network.arcCount(); arc++) {
        double value = network.column(name).orElseThrow().number(arc);
        if (value > 1e4 && Double.isFinite(value)) {
          return false;
        }
      }
    }
    return true;
  }

  private static void matchEnumeration(Method method, int count, LongFunction<FlowCase> cases) {
    for (int seed = 0; seed < count * FACTOR; seed++) {
      FlowCase example = cases.apply(seed);
      String name = "seed " + seed;
      double optimum = example.optimum();
      Result result = assertDoesNotThrow(() -> solve(example.problem(), method), name);
      assertEquals(
          Double.isFinite(optimum) ? Status.OPTIMAL : Status.UNBOUNDED, result.status(), name);
      assertClose(optimum, result.objective(), name);
      assertEncloses(example, optimum, result, name);
    }
  }

  private static Result solve(MaxFlowInterdiction problem, Method method) {
    return problem.solve(Options.defaults().withMethod(method));
  }
}
