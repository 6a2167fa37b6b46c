package dev.chokepoint.solver.maxflow.widening;

import dev.chokepoint.solver.Monitor;
import java.util.BitSet;

/**
 * The follower's answer to one plan.
 *
 * @param widened the elements that widen; must not be changed
 * @param cut the elements of a minimum cut once they have
 * @param least the flow that then gets through
 * @param most no choice of Γ arcs lets more through
 */
@SuppressWarnings("ArrayRecordComponent")
record Widening(BitSet widened, int[] cut, double least, double most) {
  /** Whether the flow is the plan's value, to the tolerance of optimality. */
  boolean isExact() {
    return most <= least * (1 + Monitor.OPTIMALITY_TOLERANCE);
  }

  /** The plan's value if that is exact, and else what it is proved not to pass. */
  double value() {
    return isExact() ? least : most;
  }
}
