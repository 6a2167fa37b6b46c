package dev.chokepoint.solver.mincost;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.mincost.MinCostFlow;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.LinearBound;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest flow that puts no more at stake on any open element than a price times its resource.
 *
 * <p>Any flow bounds all plans: an attack adds at most the element's flow times its {@link
 * SupplyNetwork#loss}. So this one bounds them by its cost plus the price times the budget. That is
 * the Lagrangian dual of the budget, a convex function of the price, whose least value equals the
 * linear relaxation of {@link SupplyProgram}. Not thread-safe.
 */
final class Rationing {
  /** The first price is at least this share of the largest gains, so that few arcs are rationed. */
  private static final double FIRST_PRICE_SHARE = 0.25;

  /**
   * The bound at one price.
   *
   * @param value the cost plus the price times the budget
   * @param slope the budget less what the shares take
   * @param shares by element: how far the leader would attack it at this price
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Point(double price, double value, double slope, double[] shares, LinearBound bound) {}

  private final SupplyNetwork network;
  private final IntegerCosts integers;
  private final Operator operator;

  /** By link: the loss on each of its units. */
  private final double[] losses;

  private final long[] rations;
  private @Nullable MinCostFlow flow;

  Rationing(SupplyNetwork network, IntegerCosts integers, Operator operator) {
    this.operator = operator;
    this.network = network;
    this.integers = integers;
    losses = new double[network.costs.length];
    for (int link = 0; link < losses.length; link++) {
      losses[link] = network.loss(link) * network.unit;
    }
    rations = new long[losses.length];
  }

  /** The bound that the operator's flow in the untouched network gives. */
  LinearBound unrationed(Choices choices) {
    double[] gains = gains(operator::shipped);
    double base =
        operator.value() + choices.plan().stream().mapToDouble(taken -> gains[taken]).sum();
    return new LinearBound(base, gains, choices);
  }

  /** A first guess at the best price: one at which the largest gains of that bound are rationed. */
  double firstPrice(LinearBound unrationed, Choices choices) {
    double average = (unrationed.value() - operator.value()) / choices.budgetLeft();
    return Math.max(unrationed.price(), FIRST_PRICE_SHARE * average);
  }

  int elementCount() {
    return network.links.elementCount();
  }

  /** Returns the bound at a price above 0, or null if the deadline expired. */
  @Nullable Point at(double price, Choices choices, Deadline deadline) {
    int[] elements = network.links.elements();
    for (int link = 0; link < rations.length; link++) {
      int element = elements[link];
      rations[link] = choices.isTaken(element) ? 0 : network.capacities[link];
      if (choices.isOpen(element) && price * choices.cost(element) < losses[link] * rations[link]) {
        rations[link] = (long) (price * choices.cost(element) / losses[link]);
      }
    }
    MinCostFlow rationed = flow == null ? integers.flow(rations) : flow;
    flow = rationed;
    for (int link = 0; link < rations.length; link++) {
      rationed.setCapacity(link, rations[link]);
    }
    return rationed.repair(deadline) ? point(rationed, price, choices) : null;
  }

  private Point point(MinCostFlow rationed, double price, Choices choices) {
    double cost = 0;
    double spent = 0;
    double[] shares = new double[network.links.elementCount()];
    for (int link = 0; link < rations.length; link++) {
      int element = network.links.elements()[link];
      cost += network.costs[link] * rationed.flow(link);
      if (rations[link] < network.capacities[link] && choices.isOpen(element)) {
        double share = integers.fromUnits(rationed.rent(link)) * network.unit / losses[link];
        shares[element] += share;
        spent += share * choices.cost(element);
      }
    }
    for (int node = 0; node < network.penalties.length; node++) {
      cost += network.penalties[node] * rationed.flow(rationed.hubArc(node));
    }
    cost *= network.unit;
    long budget = choices.budgetLeft();
    LinearBound bound = new LinearBound(cost, gains(rationed::flow), choices);
    return new Point(price, cost + price * budget, budget - spent, shares, bound);
  }

  /** What each element has at stake. Flow that goes both ways on an arc cancels. */
  private double[] gains(IntToLongFunction flows) {
    Adjacency links = network.links.byElement();
    double[] gains = new double[network.links.elementCount()];
    for (int element = 0; element < gains.length; element++) {
      int first = links.begin(element);
      int last = links.end(element) - 1;
      if (first <= last) {
        long net = flows.applyAsLong(links.arc(first));
        net -= first < last ? flows.applyAsLong(links.arc(last)) : 0;
        gains[element] = Math.abs(net) * losses[links.arc(net < 0 ? last : first)];
      }
    }
    return gains;
  }
}
