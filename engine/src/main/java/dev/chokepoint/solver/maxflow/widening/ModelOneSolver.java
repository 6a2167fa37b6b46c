package dev.chokepoint.solver.maxflow.widening;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MinimalCut;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.exact.ExactSolver;
import dev.chokepoint.solver.maxflow.exact.WarmStart;
import dev.chokepoint.solver.maxflow.rank.FlowRanking;
import dev.chokepoint.solver.rank.Ranker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One solve, evaluation or ranking of Model 1. */
public final class ModelOneSolver {
  private static final List<Method> METHODS = List.of(Method.AUTO);

  /** Model 2 gives the first plan, and may take this share of a time limit. */
  private static final double FIRST_PLAN_SHARE = 0.5;

  /** The baseline is a search of its own, which gets this share before the plans have the rest. */
  private static final double BASELINE_SHARE = 0.1;

  private final MaxFlowInstance instance;
  private final Monitor monitor;
  private final Widener widener;

  /** Prepares one call, which the monitor times. */
  public ModelOneSolver(MaxFlowInstance instance, Monitor monitor) {
    if (!METHODS.contains(monitor.options().method())) {
      throw Methods.refusal(monitor.options().method(), "--deviations-first", METHODS);
    }
    this.instance = instance;
    this.monitor = monitor;
    widener = new Widener(instance, monitor);
  }

  /** Finds the best plan. */
  public Result solve() {
    Deadline early = monitor.within(FIRST_PLAN_SHARE);
    Monitor inner = new Monitor(monitor.inner().withCancellation(early::expired));
    Answer modelTwo = new ExactSolver(StartingPoint.of(instance), new WarmStart(), inner).solve();
    if (modelTwo.bound() == Double.POSITIVE_INFINITY) {
      return new Reports(instance, monitor).solved(modelTwo, Double.POSITIVE_INFINITY);
    }
    Solution cut = MinimalCut.of(instance, modelTwo.solution());
    int[] crossing =
        IntStream.range(0, cut.size())
            .map(k -> instance.wiring().elements()[cut.link(k)])
            .toArray();
    Widening known = new Widening(new BitSet(), crossing, 0, cut.value(instance));
    PlanTree tree =
        new PlanTree(instance, widener, Attacks.NONE.with(instance, cut), known, monitor);
    boolean limited = monitor.options().timeLimit().isPresent();
    double baseline = limited ? exact(Attacks.NONE, monitor.within(BASELINE_SHARE)) : Double.NaN;
    tree.run();
    tree.trim();
    baseline = Double.isNaN(baseline) ? exact(Attacks.NONE, monitor) : baseline;
    Attacks best = tree.best();
    Result.Builder result =
        describe(best.toPlan(instance), tree.bestAnswer(), tree.bound())
            .baseline(baseline)
            .counter("nodes", tree.nodes())
            .counter("plans_valued", tree.answers());
    if (!monitor.closeEnough(tree.bestAnswer().value(), tree.bound())) {
      result.status(monitor.reasonForNoProof());
    }
    return result.build();
  }

  /** Finds the follower's best answer to a plan. */
  public Result evaluate(Plan plan) {
    Widening answer = widener.answer(instance.choices(plan), Double.POSITIVE_INFINITY, monitor);
    double baseline =
        plan.equals(Plan.empty()) && answer.isExact()
            ? answer.value()
            : exact(Attacks.NONE, monitor);
    Status exact = Double.isFinite(answer.value()) ? Status.FEASIBLE : Status.UNBOUNDED;
    return describe(plan, answer, Double.NaN)
        .baseline(baseline)
        .status(answer.isExact() ? exact : monitor.reasonForNoProof())
        .build();
  }

  /**
   * Values each element alone. One that the baseline's own answer can do without is passed over.
   */
  public Ranking rank() {
    int[] choices = instance.strongestChoices();
    Ranker ranker = new Ranker(instance.network(), element -> choices[element] != OPEN, monitor);
    Widening answer =
        widener.answer(Attacks.NONE.byLink(instance), Double.POSITIVE_INFINITY, monitor);
    MaxFlowInstance widened = instance.withFixedCapacities(widener.capacities(answer.widened()));
    Ranking fixed = FlowRanking.of(widened, new Monitor(monitor.inner()));
    int first = fixed.ofNodes() ? instance.network().arcCount() : 0;
    BitSet matters = new BitSet();
    fixed.entries().forEach(entry -> matters.set(first + entry.index(), entry.change() != 0));
    return ranker.rank(
        answer.isExact() ? answer.value() : Double.NaN,
        matters::get,
        element -> exact(Attacks.NONE.with(element, choices[element]), monitor));
  }

  /** A plan's value, or NaN if the deadline comes first. */
  private double exact(Attacks plan, Deadline deadline) {
    Widening answer = widener.answer(plan.byLink(instance), Double.POSITIVE_INFINITY, deadline);
    return answer.isExact() ? answer.value() : Double.NaN;
  }

  private Result.Builder describe(Plan plan, Widening answer, double bound) {
    int arcCount = instance.network().arcCount();
    List<Integer> open =
        Arrays.stream(answer.cut())
            .filter(element -> element < arcCount && plan.level(element) < 1)
            .sorted()
            .boxed()
            .toList();
    Result.Builder result =
        monitor
            .result(Reports.MODEL, answer.value(), bound)
            .plan(plan)
            .put(Field.CUT, open)
            .put(Field.DEVIATING, answer.widened().stream().boxed().toList());
    new Reports(instance, monitor).describeUse(result, instance.use(plan));
    return answer.isExact()
        ? result
        : result.put(Field.INTERVAL_LOW, answer.least()).put(Field.INTERVAL_HIGH, answer.most());
  }
}
