package dev.chokepoint.solver.demand;

import dev.chokepoint.network.Network;

/** A model's data but for the budget, not yet checked. Two that are equal have the same plans. */
public interface DemandProblem {
  /** The network that is attacked. */
  Network network();

  /** The name of the model. */
  String model();

  /**
   * Checks the data, for work on at most so many threads.
   *
   * @throws dev.chokepoint.network.InputException if they do not suit the model
   */
  Contest open(int threads);
}
