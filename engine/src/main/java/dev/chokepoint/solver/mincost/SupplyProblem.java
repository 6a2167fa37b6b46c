package dev.chokepoint.solver.mincost;

import dev.chokepoint.network.Network;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.DemandProblem;

/**
 * The data of a least-cost supply problem.
 *
 * @param penalty for the nodes with none of their own, or NaN
 * @param confidence α for uncertain capacities, or NaN for none
 */
public record SupplyProblem(Network network, double penalty, double confidence)
    implements DemandProblem {
  /** The name of the model. */
  public static final String MODEL = "min-cost";

  @Override
  public String model() {
    return MODEL;
  }

  @Override
  public Contest open(int threads) {
    return new SupplyContest(new SupplyNetwork(new SupplyInstance(network, penalty, confidence)));
  }
}
