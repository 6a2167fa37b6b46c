package dev.chokepoint.solver.multicommodity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares every way of solving with the enumeration of plans. */
class EnumerationTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-8;
  private static final List<Known> CASES = IntStream.range(0, 300).mapToObj(Known::of).toList();

  private record Known(String name, SmallCase small, double optimum) {
    static Known of(int seed) {
      SmallCase small = SmallCase.random(seed);
      return new Known("seed " + seed, small, small.optimum());
    }

    Result solve(Options options) {
      return small.problem().solve(options);
    }

    /** The plan is affordable, has the stated value, and the bound holds. */
    void assertSound(Result result) {
      assertTrue(small.cost(result.plan()) <= small.budget(), name);
      assertEquals(small.flow(result.plan()), result.objective(), ROUNDING, name);
      assertTrue(result.bound() <= optimum + ROUNDING, name);
    }

    void assertOptimal(Result result) {
      assertSound(result);
      assertEquals(optimum, result.objective(), ROUNDING, name);
      assertEquals(optimum == INFINITY ? Status.UNBOUNDED : Status.OPTIMAL, result.status(), name);
    }
  }

  @Test
  void searchProvesTheOptimum() {
    CASES.forEach(known -> known.assertOptimal(known.solve(Options.defaults())));
  }

  @Test
  void gradientStepsProveTheOptimum() {
    for (Known known : CASES) {
      Result result = known.small().solveByPotentials(Options.defaults());
      known.assertOptimal(result);
      double after = result.commodities().stream().mapToDouble(CommodityFlow::after).sum();
      assertEquals(result.objective(), after, ROUNDING, known.name());
    }
  }

  @Test
  void methodsThatKeepTakingTurnsProveTheOptimum() {
    CASES.forEach(
        known -> known.assertOptimal(known.small().solve(Options.defaults(), new Turns(1))));
  }

  @Test
  void gradientStepsCancelledAtAnyMomentAreSound() {
    for (Known known : CASES.subList(0, 100)) {
      for (int polls : new int[] {50, 300, 1000}) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options = Options.defaults().withCancellation(() -> left.getAndDecrement() <= 0);
        Result result = known.small().solveByPotentials(options);
        assertTrue(result.bound() <= known.optimum() + ROUNDING, known.name());
        assertTrue(
            result.objective() >= known.small().flow(result.plan()) - ROUNDING, known.name());
      }
    }
  }

  @Test
  void plansThatDifferByLessThanTheTolerancesAreToldApart() {
    for (int seed = 0; seed < 150; seed++) {
      SmallCase small = SmallCase.farApart(seed);
      Result result = small.problem().solve();
      double optimum = small.optimum();
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(optimum, result.objective(), 1e-9 * optimum, "seed " + seed);
      assertTrue(small.cost(result.plan()) <= small.budget(), "seed " + seed);
    }
  }

  @Test
  void roundingOfLargeFlowsProvesNothingAboveAnOptimumOfZero() {
    assertEquals(0, SmallCase.farApart(326).solveByPotentials(Options.defaults()).bound());
  }

  @Test
  void compactProgramProvesTheOptimum() {
    Options mip = Options.defaults().withMethod(Method.MIP);
    CASES.forEach(known -> known.assertOptimal(known.solve(mip)));
  }

  @Test
  void exportedProgramHasTheSameOptimum() {
    for (Known known : CASES) {
      LinearSolution solution = known.small().problem().toLinearProgram().solve(Options.defaults());
      double value = solution.status() == Status.INFEASIBLE ? INFINITY : solution.objective();
      assertEquals(known.optimum(), value, 1e-6, known.name());
    }
  }

  @Test
  void groupedGivesATrueValueAndAProvedBound() {
    for (Known known : CASES) {
      Result result = known.solve(Options.defaults().withMethod(Method.GROUPED));
      known.assertSound(result);
      assertTrue(result.figures().get("estimate") >= result.objective() - ROUNDING, known.name());
    }
  }

  @Test
  void gapIsKept() {
    for (Known known : CASES) {
      Result result = known.solve(Options.defaults().withGap(0.3));
      known.assertSound(result);
      assertTrue(result.gap() <= 0.3 + ROUNDING, known.name());
    }
  }

  @Test
  void solveCancelledAtAnyMomentIsSound() {
    for (Known known : CASES) {
      for (int polls : new int[] {0, 5, 30, 80, 150}) {
        AtomicInteger left = new AtomicInteger(polls);
        Result result =
            known.solve(Options.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        assertTrue(known.small().cost(result.plan()) <= known.small().budget(), known.name());
        assertTrue(result.bound() <= known.optimum() + ROUNDING, known.name());
        assertTrue(
            result.objective() >= known.small().flow(result.plan()) - ROUNDING, known.name());
        if (result.status() != Status.INTERRUPTED) {
          known.assertOptimal(result);
        }
      }
    }
  }

  @Test
  void flowsOfTheCommoditiesAddUp() {
    for (Known known : CASES) {
      Result result = known.solve(Options.defaults());
      List<CommodityFlow> flows = result.commodities();
      double before = flows.stream().mapToDouble(CommodityFlow::before).sum();
      double after = flows.stream().mapToDouble(CommodityFlow::after).sum();
      assertEquals(known.small().flow(Plan.empty()), result.baseline(), ROUNDING, known.name());
      assertEquals(result.baseline(), before, ROUNDING, known.name());
      assertEquals(result.objective(), after, ROUNDING, known.name());
    }
  }

  @Test
  void evaluationPricesAPlanBeyondTheBudget() {
    for (Known known : CASES) {
      SmallCase small = known.small();
      Plan plan =
          Plan.ofArcs(
              IntStream.of(0, 3, 4, 7)
                  .filter(a -> small.cost(Plan.ofArcs(a)) < INFINITY)
                  .toArray());
      Result result = small.problem().evaluate(plan);
      assertEquals(small.flow(plan), result.objective(), ROUNDING, known.name());
      assertEquals(small.cost(plan), result.figures().get("resource_used"), known.name());
    }
  }

  @Test
  void sizeOfTheCapacitiesDoesNotMatter() {
    for (Known known : CASES.stream().filter(known -> known.optimum() < INFINITY).toList()) {
      for (double factor : new double[] {1e-9, 1, 7e11}) {
        Result result = known.small().scaled(factor, factor * 1e13).problem().solve();
        assertEquals(Status.OPTIMAL, result.status(), known.name());
        assertEquals(known.optimum(), result.objective() / factor, ROUNDING, known.name());
      }
    }
  }
}
