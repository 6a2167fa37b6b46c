package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Monitor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The largest total flow under one plan.
 *
 * @param plan the removed elements, in ascending order
 * @param least a flow that is sure to get through
 * @param most a flow that cannot be passed; the same, unless the work was stopped
 * @param flows by commodity; NaN if the work was stopped
 * @param tolls the proof of {@code most}, if that is finite
 * @param proof the proof of {@code least}, if that is finite and the work was finished
 * @param routes some or all of the routes that carry the flow
 */
@SuppressWarnings("ArrayRecordComponent")
record Shipment(
    int[] plan,
    double least,
    double most,
    double[] flows,
    @Nullable Tolls tolls,
    @Nullable FlowBound proof,
    List<Route> routes) {

  Shipment {
    Bounds.checkBelow(least, most);
  }

  /** Whether {@link #most} is the flow, to the tolerance of optimality. */
  boolean isExact() {
    return least >= most * (1 - Monitor.OPTIMALITY_TOLERANCE);
  }
}
