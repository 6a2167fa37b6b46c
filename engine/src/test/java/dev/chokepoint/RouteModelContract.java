package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the shortest-path, detection and survival models must do, checked by full enumeration. */
abstract class RouteModelContract {
  /**
   * A problem with its oracle.
   *
   * @param value the value of a plan, from the model's definition
   * @param sign 1 if the best plan has the highest value, and -1 if the lowest
   */
  record Trial(RouteCase data, Problem problem, IntToDoubleFunction value, int sign) {
    double optimum() {
      return sign
          * data.plans().stream()
              .mapToDouble(plan -> sign * value.applyAsDouble(plan))
              .max()
              .orElseThrow();
    }

    String name() {
      return data.network().name();
    }
  }

  abstract Trial trial(long seed);

  abstract List<Method> methods();

  /** The status of a finished solve whose optimum is infinite. */
  abstract Status endless();

  /** Checks the model's own parts of a result. */
  abstract void checkDetails(Trial trial, Result result);

  /** The number of seeds for the main test. */
  abstract int seeds();

  @Test
  void optimumMatchesEnumeration() {
    for (int seed = 0; seed < seeds(); seed++) {
      checkOptimum(trial(seed));
    }
  }

  void checkOptimum(Trial trial) {
    double optimum = trial.optimum();
    for (Method method : methods()) {
      Result result = trial.problem().solve(Options.defaults().withMethod(method));
      String name = trial.name() + " by " + method;
      assertEquals(Double.isFinite(optimum) ? Status.OPTIMAL : endless(), result.status(), name);
      assertClose(optimum, result.objective(), name);
      assertClose(optimum, result.bound(), name);
      assertFalse(Double.isNaN(result.baseline()), name);
      checkHonest(trial, result, optimum);
      int plan = trial.data().mask(result.plan());
      for (int element : RouteCase.members(plan).toArray()) {
        double without = trial.value().applyAsDouble(plan - (1 << element));
        assertTrue(
            trial.sign() * without < trial.sign() * trial.value().applyAsDouble(plan),
            name + " has a needless action");
      }
    }
  }

  @Test
  void stoppedSolveHasTrueValueAndValidBound() {
    int stopped = 0;
    for (int seed = 0; seed < seeds() / 4; seed++) {
      Trial trial = trial(-1L - seed);
      double optimum = trial.optimum();
      for (int polls = 0; polls < 300; polls = 2 * polls + 1 + seed % 3) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options = Options.defaults().withMethod(methods().get(seed % methods().size()));
        Result result =
            trial.problem().solve(options.withCancellation(() -> left.getAndDecrement() <= 0));
        checkHonest(trial, result, optimum);
        if (result.status() != Status.INTERRUPTED) {
          assertClose(optimum, result.objective(), trial.name());
          break;
        }
        stopped++;
      }
    }
    assertTrue(stopped > 20, "too few solves were stopped: " + stopped);
  }

  @Test
  void gapIsKept() {
    for (int seed = 0; seed < seeds() / 4; seed++) {
      checkGap(trial(1_000_000L + seed));
    }
  }

  void checkGap(Trial trial) {
    double gap = trial.data().pick(0.05, 0.3, 2);
    Result result = trial.problem().solve(Options.defaults().withGap(gap));
    checkHonest(trial, result, trial.optimum());
    assertTrue(
        result.gap() <= gap + 1e-9 || Math.abs(result.bound() - result.objective()) < 1e-9,
        trial.name() + ": " + result);
  }

  @Test
  void evaluationMatchesTheDefinition() {
    for (int seed = 0; seed < seeds() / 4; seed++) {
      Trial trial = trial(2_000_000L + seed);
      List<Integer> plans = trial.data().plans();
      Plan plan = trial.data().plan(plans.get(trial.data().random.nextInt(plans.size())));
      for (Method method : methods()) {
        Result result = trial.problem().evaluate(plan, Options.defaults().withMethod(method));
        assertEquals(plan, result.plan());
        assertTrue(Double.isNaN(result.bound()));
        assertFalse(result.figures().containsKey("interval_low"));
        checkHonest(trial, result, trial.optimum());
      }
    }
  }

  @Test
  void foreignMethodIsRefused() {
    assertRefused(
        () -> trial(1).problem().solve(Options.defaults().withMethod(Method.LAGRANGIAN)),
        "--method auto");
  }

  private void checkHonest(Trial trial, Result result, double optimum) {
    int plan = trial.data().mask(result.plan());
    assertTrue(trial.data().spent(plan) <= trial.data().budget + 1e-9, trial.name());
    assertClose(trial.data().spent(plan), result.figures().get("resource_used"), trial.name());
    if (!result.figures().containsKey("interval_low")) {
      assertClose(trial.value().applyAsDouble(plan), result.objective(), trial.name());
      checkDetails(trial, result);
      if (!Double.isNaN(result.baseline())) {
        assertClose(trial.value().applyAsDouble(0), result.baseline(), trial.name());
      }
    }
    for (Progress step : result.history()) {
      double excess = trial.sign() * (optimum - step.bound());
      assertFalse(excess > tolerance(optimum), trial.name() + ": " + step + " against " + optimum);
    }
  }

  static void assertClose(double expected, double actual, String message) {
    assertEquals(expected, actual, tolerance(expected), message);
  }

  static void assertRefused(Executable call, String... parts) {
    String message = assertThrows(InputException.class, call).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  /** Checks that the mean of many draws lies within five standard errors of a value. */
  static void assertMean(double expected, Sampler sampler) {
    double[] values =
        LongStream.range(0, 20_000).mapToDouble(seed -> sampler.draw(seed).value()).toArray();
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += value;
      squares += (value - expected) * (value - expected);
    }
    assertEquals(expected, sum / values.length, 5 * Math.sqrt(squares) / values.length);
  }

  private static double tolerance(double value) {
    return 1e-9 * (Double.isFinite(value) ? 1 + Math.abs(value) : 1);
  }
}
