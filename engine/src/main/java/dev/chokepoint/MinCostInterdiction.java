package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.demand.DemandAttacker;
import dev.chokepoint.solver.mincost.SupplyProblem;
import java.util.List;

/**
 * Removes arcs so that meeting the demand costs as much as possible. An arc has a {@code cost} for
 * each unit, and may have a {@code capacity}. A node's {@code supply} is the most that it can send,
 * or if negative its demand, and each unit left unmet costs a penalty. Nodes that have a {@code
 * resource} can be removed too, with their supply and their demand.
 *
 * <p>A result has {@link Field#SHIPPING_COST}, {@link Field#UNMET}, {@link Field#SHORT_NODES} and
 * {@link Field#SHORTAGES}. Immutable: each setting returns a changed copy.
 */
public final class MinCostInterdiction extends DemandInterdiction {
  private final SupplyProblem data;

  private MinCostInterdiction(SupplyProblem data, double budget) {
    super(data, budget);
    this.data = data;
  }

  /** The problem on this network, with a budget of 0. */
  public static MinCostInterdiction on(Network network) {
    return new MinCostInterdiction(new SupplyProblem(network, Double.NaN, Double.NaN), 0);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public MinCostInterdiction budget(double amount) {
    return new MinCostInterdiction(data, Inputs.nonNegative("budget", amount));
  }

  /**
   * Sets the cost of a unit left unmet, for the nodes that have no {@code penalty} of their own.
   */
  public MinCostInterdiction penalty(double amount) {
    double penalty = Inputs.nonNegative("penalty", amount);
    return new MinCostInterdiction(
        new SupplyProblem(network(), penalty, data.confidence()), budget);
  }

  /** Sets the confidence α for uncertain capacities that have none in a column. */
  public MinCostInterdiction confidence(double alpha) {
    return new MinCostInterdiction(
        new SupplyProblem(network(), data.penalty(), Inputs.confidence(alpha)), budget);
  }

  /** Lets the owner first protect arcs and nodes whose {@code defence} sums to at most this. */
  public Defence defend(double amount) {
    return new Defence(
        this, List.of(data, budget), amount, threads -> new DemandAttacker(data, budget, threads));
  }
}
