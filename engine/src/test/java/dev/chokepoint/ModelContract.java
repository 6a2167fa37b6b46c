package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Models;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * What every model must do, checked against full enumeration on small random networks. A model
 * joins with a subclass that gives its name, and a {@link Trial} for each seed.
 */
abstract class ModelContract {
  private static final int FEW_SEEDS = 24;

  /**
   * A problem's data with its oracle.
   *
   * @param value the value of a plan, from the model's definition
   * @param sign 1 if the best plan has the highest value, and -1 if the lowest
   */
  record Trial(SmallNetwork data, Arguments arguments, IntToDoubleFunction value, int sign) {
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

  /** The name of the model. */
  abstract String name();

  /** The status of a finished solve whose optimum is infinite. */
  Status endless() {
    return Status.UNBOUNDED;
  }

  /** Checks the model's own parts of a result. */
  void checkDetails(Trial trial, Result result) {}

  /** Whether a solve that is stopped still values its plan exactly, and not just cautiously. */
  boolean valuesStoppedPlansExactly() {
    return true;
  }

  /** Whether an optimal plan has no action that could be left out. */
  boolean trimsPlans() {
    return true;
  }

  /** The number of seeds for the main test. */
  abstract int seeds();

  final ModelType model() {
    return Models.ALL.stream().filter(model -> model.name().equals(name())).findAny().orElseThrow();
  }

  final Problem problem(Trial trial) {
    return model().create(trial.data().network(), trial.arguments());
  }

  private List<Method> methods() {
    return model().methods();
  }

  @Test
  void optimumMatchesEnumeration() {
    for (int seed = 0; seed < seeds(); seed++) {
      checkOptimum(trial(seed));
    }
  }

  void checkOptimum(Trial trial) {
    double optimum = trial.optimum();
    for (Method method : methods()) {
      Result result = problem(trial).solve(Options.defaults().withMethod(method));
      String name = trial.name() + " by " + method;
      if (!method.isExact()) {
        checkHonest(trial, result, optimum);
        continue;
      }
      assertClose(result.objective(), problem(trial).evaluate(result.plan()).objective(), name);
      assertEquals(Double.isFinite(optimum) ? Status.OPTIMAL : endless(), result.status(), name);
      assertClose(optimum, result.objective(), name);
      assertClose(optimum, result.bound(), name);
      assertFalse(Double.isNaN(result.baseline()), name);
      checkHonest(trial, result, optimum);
      int plan = trial.data().mask(result.plan());
      for (int element : SmallNetwork.members(trimsPlans() ? plan : 0).toArray()) {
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
            problem(trial).solve(options.withCancellation(() -> left.getAndDecrement() <= 0));
        checkHonest(trial, result, optimum);
        if (result.status() != Status.INTERRUPTED) {
          if (options.method().isExact()) {
            assertClose(optimum, result.objective(), trial.name());
          }
          break;
        }
        stopped++;
      }
    }
    assertTrue(stopped > seeds() / 20, "too few solves were stopped: " + stopped);
  }

  @Test
  void gapIsKept() {
    for (int seed = 0; seed < seeds() / 4; seed++) {
      checkGap(trial(1_000_000L + seed));
    }
  }

  void checkGap(Trial trial) {
    double gap = trial.data().pick(0.05, 0.3, 2);
    Result result = problem(trial).solve(Options.defaults().withGap(gap));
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
        Result result = problem(trial).evaluate(plan, Options.defaults().withMethod(method));
        assertEquals(plan, result.plan());
        assertTrue(Double.isNaN(result.bound()));
        assertTrue(result.get(Field.INTERVAL_LOW).isEmpty());
        checkHonest(trial, result, trial.optimum());
      }
    }
  }

  @Test
  void timeLimitOfZeroGivesAPlanAndABound() {
    for (int seed = 0; seed < FEW_SEEDS; seed++) {
      Trial trial = trial(3_000_000L + seed);
      Options options = Options.defaults().withMethod(methods().get(seed % methods().size()));
      checkHonest(
          trial, problem(trial).solve(options.withTimeLimit(Duration.ZERO)), trial.optimum());
    }
  }

  @Test
  void planDoesNotDependOnThreadsOrOnOtherSolvesOfTheProblem() {
    for (int seed = 0; seed < FEW_SEEDS; seed++) {
      Problem problem = problem(trial(4_000_000L + seed));
      List<CompletableFuture<Result>> solves =
          IntStream.of(2, 3)
              .mapToObj(
                  threads ->
                      CompletableFuture.supplyAsync(
                          () -> problem.solve(Options.defaults().withThreads(threads)),
                          task -> new Thread(task).start()))
              .toList();
      Result alone = problem.solve(Options.defaults().withThreads(1));
      for (CompletableFuture<Result> solve : solves) {
        assertEquals(alone.plan(), solve.join().plan(), problem.network().name());
        assertEquals(alone.objective(), solve.join().objective(), problem.network().name());
      }
    }
  }

  @Test
  void warmSolverGivesTheOptimaOfSingleSolves() {
    for (int seed = 0; seed < FEW_SEEDS; seed++) {
      Trial trial = trial(5_000_000L + seed);
      Problem.WarmSolver solver = problem(trial).warmSolver();
      for (double budget : new double[] {2, 0, 3, 1}) {
        Problem problem =
            model()
                .create(trial.data().network(), trial.arguments().with(Map.of("budget", budget)));
        assertClose(
            problem.solve().objective(),
            solver.solve(problem, Options.defaults()).objective(),
            trial.name());
      }
    }
  }

  @Test
  void foreignMethodsAreRefused() {
    for (Method method : Method.values()) {
      if (!methods().contains(method)) {
        assertRefused(
            () -> problem(trial(1)).solve(Options.defaults().withMethod(method)),
            method.label(),
            name(),
            "--method auto");
      }
    }
  }

  @Test
  void negativeNumbersAreRefusedByName() {
    Trial trial = trial(1);
    for (Parameter parameter : model().parameters()) {
      if (parameter.kind().isNumber()) {
        Arguments bad = trial.arguments().with(Map.of(parameter.name(), -1.0));
        assertRefused(() -> model().create(trial.data().network(), bad).solve(), "-1");
      }
    }
  }

  @Test
  void badCellsAreRefusedWithTheirColumn() {
    Trial trial = trial(1);
    Network network = trial.data().network();
    for (ColumnSpec column : model().columns()) {
      if (!column.ofNodes() && column.isIn(network)) {
        for (double cell :
            column.absent() == null ? new double[] {-1, Double.NaN} : new double[] {-1}) {
          double[] cells =
              IntStream.range(0, network.arcCount())
                  .mapToDouble(network.column(column.name()).orElseThrow()::number)
                  .toArray();
          cells[1] = cell;
          Network bad = network.withColumn(column.name(), Column.of(column.name(), cells));
          assertRefused(
              () -> model().create(bad, trial.arguments()).solve(),
              network.place(1),
              column.name());
        }
      }
    }
  }

  @Test
  void missingRequiredColumnsAreRefusedByName() {
    Trial trial = trial(1);
    for (ColumnSpec column : model().columns()) {
      if (column.absent() == null) {
        Network lacking = trial.data().without(column.name());
        assertRefused(
            () -> model().create(lacking, trial.arguments()).solve(), "\"" + column.name() + "\"");
      }
    }
  }

  @Test
  void planBeyondTheNetworkIsRefused() {
    Trial trial = trial(1);
    assertRefused(() -> problem(trial).evaluate(Plan.ofArcs(trial.data().arcs + 50)), "arc");
  }

  private void checkHonest(Trial trial, Result result, double optimum) {
    String name = trial.name() + " by " + result.method() + ": " + result;
    assertEquals(name(), result.model());
    assertTrue(
        model().fields().containsAll(result.fields()), result.fields() + " are not declared");
    int plan = trial.data().mask(result.plan());
    assertTrue(trial.data().spent(plan) <= trial.data().budget + 1e-9, name);
    assertClose(trial.data().spent(plan), result.get(Field.RESOURCE_USED).orElseThrow(), name);
    double value = trial.value().applyAsDouble(plan);
    boolean stopped = result.status() == Status.INTERRUPTED || result.status() == Status.TIME_LIMIT;
    if (stopped && !valuesStoppedPlansExactly()) {
      assertFalse(trial.sign() * (result.objective() - value) > tolerance(value), name);
    } else if (result.get(Field.INTERVAL_LOW).isEmpty()) {
      assertClose(value, result.objective(), name);
      checkDetails(trial, result);
      if (!Double.isNaN(result.baseline())) {
        assertClose(trial.value().applyAsDouble(0), result.baseline(), name);
      }
    }
    if (result.status() == Status.OPTIMAL) {
      assertClose(optimum, value, name);
    }
    assertFalse(trial.sign() * (optimum - result.bound()) > tolerance(optimum), name);
    for (Progress step : result.history()) {
      assertFalse(trial.sign() * (optimum - step.bound()) > tolerance(optimum), name + ": " + step);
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
