package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A lower bound on the flow that a set of plans leaves, proved by one flow along routes.
 *
 * <p>Take any flows on routes, F in all. Dropping what an element carries beyond its capacity makes
 * them fit, and removing an element stops no more than its remaining load, its <i>gain</i>. So a
 * plan leaves at least F less the overloads and its gains. For any prices λ on the budget and ν on
 * the count, no plan gains more than λ·budget + ν·count + Σ max(0, gain - λ·cost - ν).
 *
 * <p>All this is worked out from the network's data, so it holds whatever rounding the simplex
 * method suffered, and wherever it stopped.
 */
final class FlowBound {
  private final CommodityInstance instance;
  private final RouteProgram program;
  private final double[] loads;
  private final double budgetPrice;
  private final double countPrice;
  private double total;

  /** Reads the program's last flows. */
  FlowBound(CommodityInstance instance, RouteProgram program) {
    this.instance = instance;
    this.program = program;
    budgetPrice = program.budgetPrice();
    countPrice = program.countPrice();
    loads = new double[instance.elementCount()];
    for (int route = 0; route < program.routes().size(); route++) {
      double flow = program.flow(route);
      if (flow > 0) {
        total += flow;
        for (int element : program.routes().get(route).elements()) {
          loads[element] += flow;
        }
      }
    }
  }

  /** The flow through each element. Shared: must not be changed. */
  double[] loads() {
    return loads;
  }

  /** The flow that is left if nothing more is removed. */
  double untouched() {
    double overload = 0;
    IntList used = program.used();
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      overload += loads[element] - gain(element);
    }
    return total - overload;
  }

  /** The least flow that any of these plans leaves. */
  double under(Fixings fixings) {
    double stopped = budgetPrice * fixings.budgetLeft() + countPrice * fixings.mostRemovals();
    IntList used = program.used();
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      State state = fixings.state(element);
      if (state != State.KEPT) {
        stopped += state == State.REMOVED ? gain(element) : Math.max(0, profit(element));
      }
    }
    return untouched() - stopped;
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
    return Math.min(loads[element], program.capacity(element));
  }
}
