package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;

/**
 * A lower bound on the flow that a set of plans leaves, proved by one flow along routes.
 *
 * <p>Take any flows on routes, F in all. Dropping what an element carries beyond its capacity makes
 * them fit, and removing an element stops no more than its remaining load, its <i>gain</i>. So a
 * plan leaves at least F less the overloads and its gains. For any prices λ on the budget and ν on
 * the count, no plan gains more than λ·budget + ν·count + Σ max(0, gain - λ·cost - ν).
 *
 * <p>All this is worked out from the network's data, so it holds whatever rounding a method
 * suffered, and wherever it stopped.
 */
final class FlowBound {
  /** The share of the largest flow that the sums may be off by, which matters where they cancel. */
  private static final double ROUNDING = 1e-14;

  private final CommodityInstance instance;
  private final double ceiling;
  private final IntList used;
  private final double[] loads;
  private final double total;
  private final double budgetPrice;
  private final double countPrice;

  /**
   * Takes a flow over.
   *
   * @param used some elements, among them all that have a load
   * @param loads by element, at least the flow of the routes through it
   * @param total at most the flow of all routes
   */
  FlowBound(
      CommodityInstance instance,
      double ceiling,
      IntList used,
      double[] loads,
      double total,
      double budgetPrice,
      double countPrice) {
    this.instance = instance;
    this.ceiling = ceiling;
    this.used = used;
    this.loads = loads;
    this.total = total;
    this.budgetPrice = budgetPrice;
    this.countPrice = countPrice;
  }

  /** The open elements that the flow may use. */
  IntStream open(Fixings fixings) {
    return used.intStream().filter(element -> fixings.state(element) == State.OPEN);
  }

  /** The flow through each element. Shared: must not be changed. */
  double[] loads() {
    return loads;
  }

  /** The flow that is left if nothing more is removed. */
  private double untouched() {
    double overload = 0;
    double largest = total;
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      overload += loads[element] - gain(element);
      largest = Math.max(largest, loads[element]);
    }
    return total - overload - ROUNDING * largest;
  }

  /** The least flow that any of these plans leaves. */
  double under(Fixings fixings) {
    double stopped = budgetPrice * fixings.budgetLeft() + countPrice * fixings.mostRemovals();
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      State state = fixings.state(element);
      if (state != State.KEPT) {
        stopped += state == State.REMOVED ? gain(element) : Math.max(0, profit(element));
      }
    }
    return untouched() - stopped;
  }

  /** Like {@link #under} at prices of 0, which is better where no open element has a load. */
  double unpriced(Fixings fixings) {
    return new FlowBound(instance, ceiling, used, loads, total, 0, 0).under(fixings);
  }

  /**
   * What an open element gains beyond its price. The bound rises by this if the element is kept,
   * where it is positive, and by its negative if the element is removed.
   */
  double profit(int element) {
    return gain(element) - price(element);
  }

  /** The flow that an open element must stop to be worth its cost. */
  double price(int element) {
    long cost = instance.costs[element];
    return cost == 0 ? 0 : budgetPrice * cost + countPrice;
  }

  private double gain(int element) {
    return Math.min(loads[element], Math.min(instance.capacities[element], ceiling));
  }
}
