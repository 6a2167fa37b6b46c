package dev.chokepoint.solver.maxflow;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns solutions into results, with every number recomputed from the input. */
public final class Reports {
  /** The name of the model. */
  public static final String MODEL = "max-flow";

  /** The methods that serve it. */
  public static final List<Method> METHODS =
      List.of(
          Method.AUTO,
          Method.MIP,
          Method.EXACT_BENDERS,
          Method.LAGRANGIAN,
          Method.BENDERS,
          Method.ENHANCED_BENDERS);

  private final MaxFlowInstance instance;
  private final Monitor monitor;

  /** Reports on an instance. */
  public Reports(MaxFlowInstance instance, Monitor monitor) {
    this.instance = instance;
    this.monitor = monitor;
  }

  /** The result of a solve. */
  public Result solved(Answer answer, double baseline) {
    return solved(answer, baseline, solution -> {});
  }

  /**
   * The result of a solve.
   *
   * @param reported hears of the solution as the result has it
   * @throws IllegalStateException if the solution is not a cut, passes a budget or beats its bound
   */
  public Result solved(Answer answer, double baseline, Consumer<Solution> reported) {
    Solution solution = MinimalCut.of(instance, answer.solution());
    double objective = solution.value(instance);
    checkBudgets(solution);
    Result.Builder result =
        monitor.result(MODEL, objective, checkedBound(answer.bound(), objective));
    if (answer.bound() == Double.POSITIVE_INFINITY) {
      solution = new Solution(new int[0], new int[0]);
      result.status(Status.UNBOUNDED);
    }
    reported.accept(solution);
    result.baseline(baseline).plan(plan(solution));
    describeCut(result, solution);
    double[] use = new double[instance.resources().size()];
    for (int index = 0; index < use.length; index++) {
      use[index] = solution.use(instance.resources().get(index));
    }
    describeUse(result, use);
    answer.figures().forEach(result::put);
    answer.counters().forEach(result::counter);
    return result.build();
  }

  /** The result of evaluating a plan, from the answer to the problem that the plan leaves. */
  public Result evaluated(Plan plan, int[] choices, Answer answer, double baseline) {
    Solution cut = MinimalCut.of(instance, answer.solution().withChoices(choices));
    cut = cut.withChoices(choices);
    double objective = cut.value(instance);
    Status status = monitor.status(objective, checkedBound(answer.bound(), objective));
    Result.Builder result = monitor.result(MODEL, objective, Double.NaN);
    result
        .status(status == Status.OPTIMAL ? Status.FEASIBLE : status)
        .baseline(baseline)
        .plan(plan);
    if (answer.bound() == Double.POSITIVE_INFINITY) {
      cut = new Solution(new int[0], new int[0]);
      result.status(Status.UNBOUNDED);
    }
    describeCut(result, cut);
    describeUse(result, instance.use(plan));
    return result.build();
  }

  /**
   * A bound, less what rounding has put above the value of a solution.
   *
   * @throws IllegalStateException if it is further above, and so is wrong
   */
  public static double checkedBound(double bound, double value) {
    Bounds.checkBelow(bound, value);
    return Math.min(bound, value);
  }

  private void checkBudgets(Solution solution) {
    double tolerance = 1 + Monitor.OPTIMALITY_TOLERANCE;
    for (Resource resource : instance.resources()) {
      double used = solution.use(resource);
      if (used > resource.budget() * tolerance || Double.isInfinite(used)) {
        throw new IllegalStateException("the plan takes " + used + " of " + resource.budget());
      }
    }
  }

  private Plan plan(Solution solution) {
    Map<Integer, Double> levels = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    int arcCount = instance.network().arcCount();
    for (int index = 0; index < solution.size(); index++) {
      int element = element(solution, index);
      if (solution.choice(index) != OPEN && element < arcCount) {
        levels.put(element, instance.levels()[solution.choice(index) - 1]);
      } else if (solution.choice(index) != OPEN) {
        nodes.add(element - arcCount);
      }
    }
    return Plan.ofLevels(levels).withNodes(nodes);
  }

  private void describeCut(Result.Builder result, Solution solution) {
    List<Integer> open = new ArrayList<>();
    List<Integer> arcs = new ArrayList<>();
    for (int index = 0; index < solution.size(); index++) {
      int choice = solution.choice(index);
      if ((choice == OPEN || instance.levels()[choice - 1] < 1)
          && element(solution, index) < instance.network().arcCount()) {
        open.add(index);
        arcs.add(element(solution, index));
      }
    }
    Collections.sort(arcs);
    result.put(Field.CUT, List.copyOf(arcs));
    if (instance.gamma() > 0) {
      result.put(Field.DEVIATING, deviating(solution, open));
    }
  }

  /**
   * The Γ arcs with the largest deviations among these places of a solution; of equal ones, the
   * first.
   */
  private List<Integer> deviating(Solution solution, List<Integer> places) {
    places.sort(
        (a, b) -> {
          int order = Double.compare(deviation(solution, b), deviation(solution, a));
          return order != 0 ? order : Integer.compare(element(solution, a), element(solution, b));
        });
    List<Integer> arcs = new ArrayList<>();
    for (int place : places) {
      if (arcs.size() < instance.gamma() && deviation(solution, place) > 0) {
        arcs.add(element(solution, place));
      }
    }
    Collections.sort(arcs);
    return List.copyOf(arcs);
  }

  /** Adds what a plan takes of each resource to a result. */
  public void describeUse(Result.Builder result, double[] use) {
    for (int index = 0; index < use.length; index++) {
      String name = instance.resources().get(index).name();
      if (name.isEmpty() || use.length == 1) {
        result.put(Field.RESOURCE_USED, use[index]);
      }
      if (!name.isEmpty()) {
        result.put(Field.resourceUsed(name), use[index]);
      }
    }
  }

  private double deviation(Solution solution, int index) {
    return instance.deviation(solution.link(index), solution.choice(index));
  }

  private int element(Solution solution, int index) {
    return instance.wiring().elements()[solution.link(index)];
  }
}
