package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.path.CheapestFlow;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;

/**
 * The evader's problem where an arc charges only the share of its risk that it is filled to.
 *
 * <p>That is a flow of least cost, whose cost is convex in the amount while the reward is concave:
 * the best amount is where the price of one more unit meets its reward. The smaller the capacities,
 * the tighter the bound, so each is first cut down to what can reach the arc, what can leave it,
 * and the largest amount. Not thread-safe.
 */
final class SharedRiskFlow {
  private final DetectionInstance instance;
  private final Wiring wiring;
  private final Payoffs payoffs;
  private final CheapestFlow flow;
  private final double[] capacities;
  private final double[] unitCosts;
  private final double[] inflow;
  private final double[] outflow;
  private double amount;

  SharedRiskFlow(DetectionInstance instance, Payoffs payoffs) {
    this.instance = instance;
    this.payoffs = payoffs;
    wiring = instance.wiring;
    flow = Passages.flowOn(wiring);
    capacities = new double[wiring.linkCount()];
    unitCosts = new double[wiring.linkCount()];
    inflow = new double[wiring.nodeCount()];
    outflow = new double[wiring.nodeCount()];
  }

  /**
   * Returns the least cost of an amount within a range: infinite if there is none, and NaN if the
   * deadline expired.
   *
   * @param charges by arc, the cost of filling it; infinite if it is closed
   */
  double solve(double[] charges, double least, double most, Deadline deadline) {
    limitCapacities(charges, most);
    flow.reset(capacities, unitCosts);
    amount = 0;
    double cost = 0;
    for (int paths = 1; ; paths++) {
      double worth = amount < least ? Double.POSITIVE_INFINITY : 1 / (amount + instance.penalty);
      if (!flow.findPath(worth)) {
        return amount < least ? Double.POSITIVE_INFINITY : cost - payoffs.reward(amount);
      }
      double best = Math.max(least, Math.min(most, 1 / flow.price() - instance.penalty));
      double wanted = Math.max(0, best - amount);
      double pushed = flow.push(wanted);
      amount += pushed;
      cost += pushed * flow.price();
      if (pushed == wanted) {
        return cost - payoffs.reward(amount);
      }
      if (paths % Passages.PATHS_PER_POLL == 0 && deadline.expired()) {
        return Double.NaN;
      }
    }
  }

  /** The amount that the last solve sent. */
  double amount() {
    return amount;
  }

  double flow(int link) {
    return flow.flow(link);
  }

  /** A link's capacity, as it was cut down. */
  double capacity(int link) {
    return capacities[link];
  }

  /** What a full link is worth at the last solve's prices, before its charge. */
  double worth(int link) {
    return capacities[link] * Math.max(0, flow.rise(link));
  }

  private void limitCapacities(double[] charges, double most) {
    int[] arcs = wiring.elements();
    int[] tails = wiring.tails();
    int[] heads = wiring.heads();
    Arrays.fill(inflow, 0);
    Arrays.fill(outflow, 0);
    inflow[wiring.source()] = most;
    outflow[wiring.sink()] = most;
    for (int link = 0; link < arcs.length; link++) {
      boolean open = charges[arcs[link]] < Double.POSITIVE_INFINITY;
      capacities[link] = open ? lesser(instance.capacities[arcs[link]], most) : 0;
      inflow[heads[link]] += capacities[link];
      outflow[tails[link]] += capacities[link];
    }
    for (int link = 0; link < arcs.length; link++) {
      double capacity = lesser(capacities[link], lesser(inflow[tails[link]], outflow[heads[link]]));
      capacities[link] = capacity;
      unitCosts[link] = capacity > 0 ? charges[arcs[link]] / capacity : 0;
    }
  }

  /** Faster than {@link Math#min}, which must mind NaN and -0. */
  private static double lesser(double left, double right) {
    return left < right ? left : right;
  }
}
