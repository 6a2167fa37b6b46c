package dev.chokepoint.solver.maxflow.program;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves {@link ModelTwo} by branch-and-bound: whole, or as a Benders master with {@link
 * ScenarioCuts}. Good for one use.
 *
 * <p>Branch-and-bound works within tolerances, so it runs again in two rare cases: its plan breaks
 * a budget by a hair, and is forbidden; or its optimum is so far below the scale of the objective
 * that the proof means little, and the objective is scaled anew.
 */
public final class ProgramSearch {
  /** An optimum below this share of the objective's scale is solved for again. */
  private static final double FAINT = 1e-3;

  /** The share of a bound that rounding in the simplex may have added. */
  private static final double BOUND_NOISE = 1e-9;

  /** A bound this far above a plan's value is beyond the tolerances of branch-and-bound. */
  private static final double REFUTED = 1e-5;

  private final MaxFlowInstance instance;
  private final Monitor monitor;
  private final ScaledInstance scaled;
  private final List<Solution> overspending = new ArrayList<>();
  private final Map<String, Long> counters = new LinkedHashMap<>();
  private final Map<Field<Double>, Double> figures = new LinkedHashMap<>();
  private Solution best;
  private double objective;
  private double bound;

  public ProgramSearch(StartingPoint start, Monitor monitor) {
    instance = start.instance();
    this.monitor = monitor;
    best = start.cut();
    objective = start.value();
    scaled = start.scaled();
  }

  public Answer run() {
    monitor.report(objective, bound);
    boolean settled = false;
    while (!settled && objective > 0 && !monitor.expired()) {
      settled = branchAndBound();
    }
    return new Answer(best, bound, figures, counters);
  }

  /** Returns false if it must run again. */
  private boolean branchAndBound() {
    double magnitude = Math.min(objective, scaled.toValue(scaled.ceiling() - 1));
    double scale = ModelTwo.scaleFor(magnitude);
    ModelTwo model = ModelTwo.forSearch(instance, scaled, (1 + BOUND_NOISE) * magnitude, scale);
    overspending.forEach(model::forbid);
    LinearSolution solved = finish(model).solve(options(scale, FAINT * magnitude));
    solved.counters().forEach((name, count) -> counters.merge(name, count, Long::sum));
    if (solved.hasValues() && !offer(model.solution(solved.values()))) {
      return false;
    }
    if (solved.status() == Status.INFEASIBLE) {
      // With a finite plan in hand this can only be numerical trouble, which proves nothing.
      bound = Double.isInfinite(objective) ? objective : bound;
      return true;
    }
    if (objective < FAINT * magnitude && objective * scale < 1) {
      return false;
    }
    // A bound that a known plan refutes comes of numerical trouble too.
    double proved = Math.max(0, roundedUp(solved.bound() / scale));
    bound = proved <= objective * (1 + REFUTED) ? Math.min(objective, proved) : bound;
    return true;
  }

  private LinearProgram finish(ModelTwo model) {
    if (monitor.options().method() == Method.MIP) {
      return model.withDeviationRows();
    }
    counters.putIfAbsent("optimality_cuts", 0L);
    return model.withScenarioCuts(() -> counters.merge("optimality_cuts", 1L, Long::sum));
  }

  private Options options(double scale, double faint) {
    return monitor
        .inner()
        .withGap(monitor.options().gap())
        .withListener(progress -> report(progress, scale, faint));
  }

  private void report(Progress progress, double scale, double faint) {
    if (Double.isFinite(progress.objective())) {
      figures.putIfAbsent(Field.FIRST_PLAN_SECONDS, monitor.seconds());
    }
    double upper = Math.min(objective, (1 + BOUND_NOISE) * progress.objective() / scale);
    double lower = (1 - BOUND_NOISE) * progress.bound() / scale;
    monitor.report(upper, lower > faint ? Math.min(lower, upper) : 0);
  }

  /** Keeps a solution if it is the best, and returns false if it breaks a budget. */
  private boolean offer(Solution solution) {
    if (!scaled.budgets().stream().allMatch(budget -> fits(solution, budget))) {
      overspending.add(solution);
      return false;
    }
    double value = solution.value(instance);
    if (value <= objective) {
      best = solution;
      objective = value;
    }
    return true;
  }

  private static boolean fits(Solution solution, ScaledInstance.Budget budget) {
    long[] amounts = byIndex(solution, budget.amounts());
    long[] deviations = byIndex(solution, budget.deviations());
    Arrays.sort(deviations);
    int counted = Math.max(0, deviations.length - budget.pi());
    return Arrays.stream(amounts).sum() + Arrays.stream(deviations).skip(counted).sum()
        <= budget.total();
  }

  private static long[] byIndex(Solution solution, List<long[]> byChoice) {
    return IntStream.range(0, solution.size())
        .mapToLong(index -> byChoice.get(solution.choice(index))[solution.link(index)])
        .toArray();
  }

  /** Every cut is worth a whole number of units, so a bound rises to the next one. */
  private double roundedUp(double lower) {
    double units = Math.ceil(lower / scaled.toValue(1) * (1 - BOUND_NOISE) - BOUND_NOISE);
    boolean countable = units > 0 && units < scaled.ceiling();
    return countable ? Math.max(lower, scaled.toValue((long) units)) : lower;
  }
}
