package dev.chokepoint.solver.rank;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Values each element alone, and sorts them. The elements are the arcs that can be acted on, or the
 * nodes where no arc can. One object serves one ranking.
 */
public final class Ranker {
  private final Network network;
  private final Monitor monitor;
  private final int[] elements;
  private Status status = Status.FEASIBLE;

  /** Prepares to rank the elements that a model can act on. */
  public Ranker(Network network, IntPredicate attackable, Monitor monitor) {
    if (monitor.options().method() != Method.AUTO) {
      throw Methods.refusal(monitor.options().method(), "a ranking", List.of(Method.AUTO));
    }
    this.network = network;
    this.monitor = monitor;
    int[] arcs = IntStream.range(0, network.arcCount()).filter(attackable).toArray();
    elements =
        arcs.length > 0
            ? arcs
            : IntStream.range(network.arcCount(), Inputs.elementCount(network))
                .filter(attackable)
                .toArray();
  }

  /** Prepares to rank the elements whose {@code resource} is finite. */
  public static Ranker of(Network network, Monitor monitor) {
    double[] resources = Inputs.resources(network, Columns.RESOURCE);
    return new Ranker(network, element -> Double.isFinite(resources[element]), monitor);
  }

  /** The elements to rank, in ascending order. Shared: must not be changed. */
  public int[] elements() {
    return elements;
  }

  /** Ranks by one evaluation for each element. */
  public Ranking byEvaluation(BiFunction<Plan, Options, Result> evaluator) {
    double baseline = value(evaluator.apply(Plan.empty(), monitor.inner()));
    return rank(baseline, element -> true, alone(evaluator));
  }

  /**
   * Ranks by one evaluation for each element that may matter.
   *
   * @param used from the result of the empty plan, the arcs of the follower's answer. Acting on
   *     other arcs, or on nodes that none of them touches, must leave that answer the best
   */
  public Ranking byEvaluation(
      BiFunction<Plan, Options, Result> evaluator, Function<Result, List<Integer>> used) {
    Result baseline = evaluator.apply(Plan.empty(), monitor.inner());
    BitSet matters = new BitSet();
    for (int arc : used.apply(baseline)) {
      matters.set(arc);
      matters.set(network.arcCount() + network.tail(arc));
      matters.set(network.arcCount() + network.head(arc));
    }
    return rank(value(baseline), matters::get, alone(evaluator));
  }

  private IntToDoubleFunction alone(BiFunction<Plan, Options, Result> evaluator) {
    return element ->
        value(evaluator.apply(Elements.toPlan(network, new int[] {element}), monitor.inner()));
  }

  /**
   * Ranks until the monitor expires.
   *
   * @param baseline NaN if it is not known
   * @param matters false for the elements that are known to change nothing
   * @param values the value with one element acted on; NaN if it is not known
   */
  public Ranking rank(double baseline, IntPredicate matters, IntToDoubleFunction values) {
    double[] objectives = new double[elements.length];
    Arrays.fill(objectives, baseline);
    for (int index = 0; index < elements.length && !Double.isNaN(baseline); index++) {
      if (matters.test(elements[index])) {
        objectives[index] = monitor.expired() ? Double.NaN : values.applyAsDouble(elements[index]);
      }
    }
    return sorted(baseline, objectives);
  }

  /** The ranking of values that are known, or NaN, in the order of {@link #elements}. */
  public Ranking sorted(double baseline, double[] objectives) {
    boolean ofNodes = elements.length > 0 && elements[0] >= network.arcCount();
    boolean complete = !Double.isNaN(baseline);
    List<Ranking.Entry> entries = new ArrayList<>();
    for (int index = 0; index < elements.length; index++) {
      double objective = objectives[index];
      complete &= !Double.isNaN(objective);
      int own = elements[index] - (ofNodes ? network.arcCount() : 0);
      entries.add(new Ranking.Entry(own, objective, change(baseline, objective)));
    }
    entries.sort(Comparator.comparingDouble(entry -> -Math.abs(entry.change())));
    return new Ranking(
        complete ? status : monitor.reasonForNoProof(),
        baseline,
        ofNodes,
        entries,
        Duration.ofNanos((long) (monitor.seconds() * 1e9)));
  }

  /** In decimals, so that 0.3 less 0.1 is 0.2. */
  private static double change(double baseline, double objective) {
    if (objective == baseline) {
      return 0;
    }
    double change = objective - baseline;
    return Double.isFinite(change) ? Decimals.sum(objective, -baseline) : change;
  }

  private double value(Result result) {
    return switch (result.status()) {
      case TIME_LIMIT, INTERRUPTED, NUMERICAL_TROUBLE -> Double.NaN;
      case ESTIMATED -> {
        status = Status.ESTIMATED;
        yield monitor.expired() ? Double.NaN : result.objective();
      }
      default -> result.objective();
    };
  }
}
