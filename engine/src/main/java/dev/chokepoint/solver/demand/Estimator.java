package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;

/** Bounds the plans of a subproblem, starting from the work done on an earlier one. */
public interface Estimator {
  /**
   * Bounds all plans that agree with some choices. The bound holds even if the deadline expires.
   *
   * @param target a bound at or below this needs no more work
   */
  Estimate estimate(Choices choices, double target, Deadline deadline);

  /** About how many bytes this keeps alive, if that is more than a few. */
  default long bytes() {
    return 0;
  }
}
