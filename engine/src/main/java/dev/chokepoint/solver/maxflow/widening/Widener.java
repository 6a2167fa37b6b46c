package dev.chokepoint.solver.maxflow.widening;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.CoverSearch;
import dev.chokepoint.solver.cover.Route;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.exact.ExactSolver;
import dev.chokepoint.solver.maxflow.exact.WarmStart;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The follower of Model 1, who widens the Γ arcs that let most flow through. That is NP-hard. The
 * plan's value in Model 2 bounds it from above, and the arcs that deviate there are the first try
 * of a {@link CoverSearch} against the {@link Bottleneck}. Not thread-safe.
 */
final class Widener {
  private final MaxFlowInstance instance;
  private final Monitor monitor;
  private final WarmStart warmStart = new WarmStart();
  private final MinCut cut;
  private final Costs count;

  /** By element: one of its links, which all have the same data. */
  private final int[] links;

  Widener(MaxFlowInstance instance, Monitor monitor) {
    this.instance = instance;
    this.monitor = monitor;
    cut = MinCut.on(instance.wiring().flowGraph());
    links = new int[Inputs.elementCount(instance.network())];
    for (int link = 0; link < instance.wiring().linkCount(); link++) {
      links[instance.wiring().elements()[link]] = link;
    }
    double[] ones = new double[links.length];
    Arrays.fill(ones, 1);
    count = Costs.of(ones, instance.gamma());
  }

  /** A link of an element that has one. */
  int link(int element) {
    return links[element];
  }

  /** The capacities by link once some elements have widened. */
  double[] capacities(BitSet widened) {
    double[] capacities = instance.capacities().clone();
    for (int link = 0; link < capacities.length; link++) {
      if (widened.get(instance.wiring().elements()[link])) {
        capacities[link] = Decimals.sum(capacities[link], instance.deviations()[link]);
      }
    }
    return capacities;
  }

  /**
   * The best answer to a plan, or any that lets enough through, or the best until the deadline.
   *
   * @param enough infinity asks for the best
   */
  Widening answer(int[] choiceByLink, double enough, Deadline deadline) {
    MaxFlowInstance left = instance.after(choiceByLink);
    Monitor inner = new Monitor(monitor.inner().withCancellation(deadline::expired));
    Solution modelTwo =
        new ExactSolver(StartingPoint.of(left), warmStart, inner).solveWithoutAttacks().solution();
    double most = modelTwo.value(left);
    if (most == Double.POSITIVE_INFINITY) {
      return new Widening(new BitSet(), new int[0], most, most);
    }
    int[] crossing =
        IntStream.range(0, modelTwo.size())
            .map(index -> instance.wiring().elements()[modelTwo.link(index)])
            .toArray();
    Bottleneck follower =
        new Bottleneck(instance.wiring(), links.length, ScaledInstance.of(left, most), cut);
    BitSet first = largestDeviations(crossing, follower.gains());
    Route route = follower.respond(first, 0, deadline);
    if (route == null) {
      return new Widening(first, crossing, 0, most);
    }
    boolean[] reached = {false};
    CoverSearch search =
        new CoverSearch(
            follower,
            count,
            follower,
            new AnsweredPlan(first, route, route.cost(first, follower.gains())),
            () -> reached[0] || deadline.expired(),
            (value, bound) -> reached[0] = value >= enough);
    search.run(follower.cost(most));
    AnsweredPlan best = search.best();
    double least = flow(left, best);
    double bound = search.isProved() ? least : Math.min(most, follower.value(search.bound()));
    return new Widening(best.plan(), best.route().elements(), least, Math.max(least, bound));
  }

  private BitSet largestDeviations(int[] elements, double[] deviations) {
    BitSet largest = new BitSet();
    Arrays.stream(elements)
        .filter(element -> deviations[element] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(element -> -deviations[element]))
        .limit(instance.gamma())
        .forEach(largest::set);
    return largest;
  }

  /** The capacity of an answer's cut, summed in decimals. */
  private double flow(MaxFlowInstance left, AnsweredPlan answer) {
    int[] crossing = answer.route().elements();
    DoubleStream nominal = Arrays.stream(crossing).mapToDouble(e -> left.capacities()[links[e]]);
    DoubleStream extra =
        Arrays.stream(crossing)
            .filter(answer.plan()::get)
            .mapToDouble(element -> left.deviations()[links[element]]);
    return Decimals.sum(DoubleStream.concat(nominal, extra).toArray());
  }
}
