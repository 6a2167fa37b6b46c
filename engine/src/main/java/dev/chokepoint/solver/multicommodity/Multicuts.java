package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds a plan from whole-number duals: one cut for each commodity, and a knapsack on their union.
 *
 * <p>At a price λ for the budget, an element weighs min(capacity, λ·cost). Each commodity in turn
 * takes a minimum cut, in which the elements that the others have cut are free. Bisection seeks the
 * λ at which the plan that this implies just fits the budget. Then the cuts met on the way are
 * swapped in one at a time, for as long as that helps.
 */
final class Multicuts {
  /** The weight of an element at the ceiling. A million of them still add up in a long. */
  private static final double FULL_WEIGHT = 0x1p40;

  private static final int PRICES = 8;

  private final CommodityInstance instance;
  private final Deadline deadline;
  private final List<MinCut> solvers = new ArrayList<>();
  private final List<Set<IntList>> pools = new ArrayList<>();
  private Choice best;

  /** A cut for each commodity, the best plan on them, and the capacity that it leaves of them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Choice(List<IntList> cuts, Tolls tolls, int[] plan, double capacity) {}

  private Multicuts(CommodityInstance instance, Deadline deadline) {
    this.instance = instance;
    this.deadline = deadline;
    List<IntList> atSources = new ArrayList<>();
    for (Wiring wiring : instance.wirings) {
      atSources.add(cut(wiring, node -> node == wiring.source()));
      pools.add(new LinkedHashSet<>());
    }
    best = choose(atSources, instance.unlimited);
  }

  /** Returns the best choice found by the deadline; there is always one. */
  static Choice find(CommodityInstance instance, Deadline deadline) {
    Multicuts search = new Multicuts(instance, deadline);
    search.bisect();
    search.swap();
    return search.best;
  }

  private void bisect() {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double price = ceiling() / (instance.budget + 1);
    for (int step = 0; step < PRICES && best.capacity() > 0; step++) {
      Choice choice = cutAll(price);
      if (deadline.expired() || instance.budget == 0) {
        return;
      }
      if (spending(choice, price) > instance.budget) {
        low = price;
      } else {
        high = price;
      }
      price =
          low == 0
              ? high / 4
              : high == Double.POSITIVE_INFINITY ? low * 4 : Math.sqrt(low) * Math.sqrt(high);
    }
  }

  /** The cost of the elements that are worth removing at a price. */
  private double spending(Choice choice, double price) {
    return IntStream.of(choice.tolls().elements())
        .filter(element -> weight(element, price) < instance.capacities[element])
        .mapToDouble(element -> instance.isTarget(element) ? instance.costs[element] : 0)
        .sum();
  }

  /** Cuts the commodities twice over, so that the first can make use of the cuts of the last. */
  private Choice cutAll(double price) {
    int count = instance.commodityCount();
    long[] weights = new long[instance.elementCount()];
    double ceiling = 2 * ceiling();
    Arrays.setAll(
        weights, e -> (long) Math.ceil(Math.min(1, weight(e, price) / ceiling) * FULL_WEIGHT));
    int[] timesCut = new int[weights.length];
    List<IntList> cuts = new ArrayList<>(best.cuts());
    for (int turn = 0; turn < 2 * count - 1 && !deadline.expired(); turn++) {
      int commodity = turn % count;
      if (turn >= count) {
        cuts.get(commodity).forEach(element -> timesCut[element]--);
      }
      Wiring wiring = instance.wirings.get(commodity);
      MinCut solver = solver(commodity);
      solver.setCapacities(
          IntStream.of(wiring.elements())
              .mapToLong(e -> timesCut[e] > 0 ? 0 : weights[e])
              .toArray());
      if (solver.solve(deadline) != MinCut.STOPPED) {
        cuts.set(commodity, cut(wiring, solver::onSourceSide));
        cuts.get(commodity).forEach(element -> timesCut[element]++);
        pools.get(commodity).add(cuts.get(commodity));
      }
    }
    return keepIfBest(cuts);
  }

  private void swap() {
    Choice before;
    do {
      before = best;
      for (int commodity = 0; commodity < pools.size(); commodity++) {
        for (IntList cut : pools.get(commodity)) {
          if (!cut.equals(best.cuts().get(commodity)) && !deadline.expired()) {
            List<IntList> cuts = new ArrayList<>(best.cuts());
            cuts.set(commodity, cut);
            keepIfBest(cuts);
          }
        }
      }
    } while (best.capacity() < before.capacity());
  }

  private Choice keepIfBest(List<IntList> cuts) {
    Choice choice = choose(cuts, ceiling());
    if (choice.capacity() < best.capacity()) {
      best = choice;
    }
    return choice;
  }

  private Choice choose(List<IntList> cuts, double ceiling) {
    Tolls tolls = Tolls.ofCut(cuts.stream().flatMapToInt(IntList::intStream));
    int[] plan = tolls.bestPlan(instance, ceiling, deadline);
    return new Choice(cuts, tolls, plan, tolls.flowUnder(instance, plan));
  }

  private double ceiling() {
    return best.capacity() > 0 ? Math.min(best.capacity(), instance.unlimited) : instance.unlimited;
  }

  private double weight(int element, double price) {
    double capacity = instance.capacities[element];
    return instance.isTarget(element)
        ? Math.min(capacity, price * instance.costs[element])
        : capacity;
  }

  private MinCut solver(int commodity) {
    if (commodity == solvers.size()) {
      Wiring wiring = instance.wirings.get(commodity);
      solvers.add(
          MinCut.on(
              FlowGraph.of(
                  wiring.nodeCount(),
                  wiring.tails(),
                  wiring.heads(),
                  wiring.source(),
                  wiring.sink())));
    }
    return solvers.get(commodity);
  }

  private static IntList cut(Wiring wiring, IntPredicate onSourceSide) {
    return IntList.of(
        IntStream.range(0, wiring.linkCount())
            .filter(link -> onSourceSide.test(wiring.tails()[link]))
            .filter(link -> !onSourceSide.test(wiring.heads()[link]))
            .map(link -> wiring.elements()[link])
            .toArray());
  }
}
