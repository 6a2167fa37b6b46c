package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.Estimate;
import dev.chokepoint.solver.demand.Estimator;

/**
 * Bounds plans by {@link CuttingPlanes}, starting from the cuts of an earlier subproblem.
 *
 * @param unit the worth that counts as 1 in the linear program
 */
record CutEstimator(Parts parts, double unit, MasterProgram.Saved saved) implements Estimator {
  /** What a cut takes besides its terms, counted in terms. */
  private static final int TERMS_OF_OVERHEAD = 8;

  /**
   * The estimator that starts from nothing.
   *
   * @param distances the length of each pair's shortest path in the untouched network
   */
  static Estimator first(Journeys journeys, double[] distances, int threads) {
    return (choices, target, deadline) ->
        CuttingPlanes.fromNothing(
            new Parts(journeys, distances, threads, choices), choices, target, deadline);
  }

  @Override
  public Estimate estimate(Choices choices, double target, Deadline deadline) {
    return CuttingPlanes.from(this, choices, target, deadline);
  }

  @Override
  public long bytes() {
    long terms = 0;
    for (Cut cut : saved.cuts()) {
      terms += cut.elements().length + TERMS_OF_OVERHEAD;
    }
    return terms * (Integer.BYTES + Double.BYTES);
  }
}
