package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.maxflow.exact.FullSearch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** The exact max-flow solver against the enumeration of all plans and cuts. */
class MaxFlowEnumerationTest {
  /** Run with -Dcases=50 for fifty times as many networks. */
  static final int FACTOR = Integer.getInteger("cases", 1);

  @Test
  void smallNetworksMatchEnumeration() {
    matchEnumeration(3000, seed -> new FlowCase(seed, 7, 16, 1, 1));
  }

  @Test
  void denseNetworksMatchEnumeration() {
    matchEnumeration(300, seed -> new FlowCase(seed, 9, 40, 1, 1));
  }

  @Test
  void severalResourcesMatchEnumeration() {
    matchEnumeration(1000, seed -> new FlowCase(seed, 7, 24, 2 + (int) (seed % 2), 1));
  }

  @Test
  void levelsMatchEnumeration() {
    matchEnumeration(600, seed -> new FlowCase(seed, 6, 14, 1, 0.25, 0.5, 1));
    matchEnumeration(300, seed -> new FlowCase(seed, 7, 18, 1, 0.75));
  }

  @Test
  void levelsOfSeveralResourcesMatchEnumeration() {
    matchEnumeration(500, seed -> new FlowCase(seed, 6, 16, 2, 0.5, 1));
  }

  @Test
  void realCapacitiesOfAnySizeAreOptimalWithinTheTolerance() {
    for (int seed = 0; seed < 900 * FACTOR; seed++) {
      FlowCase example =
          new FlowCase(seed, 7, 24, 1 + seed % 2, seed % 5 == 0 ? 0.3 : 1)
              .withRealCapacities(new int[] {1, 10, 40}[seed % 3]);
      double optimum = example.optimum();
      String name = "seed " + seed;
      Result result = example.problem().solve();
      assertEquals(
          optimum == FlowCase.INF ? Status.UNBOUNDED : Status.OPTIMAL, result.status(), name);
      assertEncloses(example, optimum, result, name);
      assertAtMost(result.objective(), optimum * (1 + 1e-9), name);
      assertAtMost(result.baseline(), example.value(Plan.empty()) * (1 + 1e-9), name);
    }
  }

  @Test
  void searchStoppedAtAnyPointEnclosesTheOptimum() {
    int stopped = 0;
    for (int seed = 0; seed < 150 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 8, 30, 1 + seed % 2, 1);
      double optimum = example.optimum();
      Status status = Status.INTERRUPTED;
      for (int polls = 0; status == Status.INTERRUPTED; polls += 1 + polls / 8) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options = Options.defaults().withCancellation(() -> left.decrementAndGet() < 0);
        Result result = example.problem().solve(options);
        assertEncloses(example, optimum, result, "seed " + seed + " after " + polls);
        status = result.status();
        stopped += status == Status.INTERRUPTED ? 1 : 0;
      }
    }
    assertTrue(stopped > 150, "only " + stopped + " searches were stopped");
  }

  @Test
  void gapIsKeptAndTheObjectiveIsThePlansValue() {
    for (int seed = 0; seed < 400 * FACTOR; seed++) {
      FlowCase example = new FlowCase(seed, 8, 30, 1, 1);
      Result result = example.problem().solve(Options.defaults().withGap(0.2));
      assertEncloses(example, example.optimum(), result, "seed " + seed);
      assertClose(example.value(result.plan()), result.objective(), "seed " + seed);
      assertTrue(result.gap() <= 0.2 || result.status() == Status.UNBOUNDED, "seed " + seed);
    }
  }

  @Test
  void seriesOfProblemsGivesTheOptimaOfSingleSolves() {
    MaxFlowInterdiction.Series series = MaxFlowInterdiction.series();
    for (int seed = 0; seed < 100 * FACTOR; seed++) {
      for (int step = 0; step < 5; step++) {
        MaxFlowInterdiction problem =
            new FlowCase(seed, 9, 40, 1, 1).problem().budget(step * step * 7).gamma(4 - step);
        double warm = series.solve(problem, Options.defaults()).objective();
        assertClose(problem.solve().objective(), warm, "seed " + seed);
      }
    }
  }

  private static void matchEnumeration(int count, LongFunction<FlowCase> cases) {
    for (int seed = 0; seed < count * FACTOR; seed++) {
      FlowCase example = cases.apply(seed);
      String name = "seed " + seed;
      double optimum = example.optimum();
      Result result;
      try {
        result = example.problem().solve();
      } catch (RuntimeException failure) {
        throw new AssertionError(name, failure);
      }
      assertEquals(
          optimum == FlowCase.INF ? Status.UNBOUNDED : Status.OPTIMAL, result.status(), name);
      assertClose(optimum, result.objective(), name);
      assertClose(optimum, FullSearch.optimum(example.network(), example.settings()), name);
      assertEncloses(example, optimum, result, name);
      assertClose(example.value(Plan.empty()), result.baseline(), name);
      assertClose(optimum, example.problem().evaluate(result.plan()).objective(), name);
    }
  }

  static void assertEncloses(FlowCase example, double optimum, Result result, String name) {
    assertTrue(example.fits(result.plan()), name);
    assertAtMost(example.value(result.plan()), result.objective(), name);
    assertAtMost(result.bound(), optimum, name);
    for (Progress step : result.history()) {
      assertAtMost(step.bound(), optimum, name);
      assertAtMost(optimum, step.objective(), name);
    }
  }

  static void assertClose(double expected, double actual, String name) {
    assertAtMost(expected, actual, name);
    assertAtMost(actual, expected, name);
  }

  static void assertAtMost(double lower, double upper, String name) {
    assertTrue(lower <= upper * (1 + 1e-13), () -> name + ": " + lower + " is above " + upper);
  }
}
