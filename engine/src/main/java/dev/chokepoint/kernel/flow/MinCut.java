package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.Deadline;

/**
 * Minimum s-t cuts of one graph under capacities that change. Each solve starts from the flow that
 * the last one left, finished or not, unless so many capacities have fallen below their flow that a
 * cold start is faster. It judges from the capacities set whether much flow is still to come. Not
 * thread-safe.
 *
 * <p>Capacities are 0 or more, and all are 0 at first. There is no unlimited capacity: use one
 * above the value of some cut. All capacities together must sum to less than 2⁶².
 */
public interface MinCut {
  /** What a solve returns when its deadline expires. */
  long STOPPED = -1;

  /** The implementation that is faster in our benchmarks. */
  static MinCut on(FlowGraph graph) {
    return new Pseudoflow(graph);
  }

  /**
   * The capacities by arc, which the caller changes in place. The flow follows at the next solve,
   * and what this object tells of its flow holds for the capacities of the last.
   */
  long[] capacities();

  /** Sets the capacities of all arcs. */
  default void setCapacities(long[] values) {
    System.arraycopy(values, 0, capacities(), 0, capacities().length);
  }

  /** Forgets the flow, so that the next solve is a cold one. */
  void clearFlow();

  /** A copy of the flow of the last solve. */
  SavedFlow saveFlow();

  /** Takes over a flow on the same graph, and keeps the capacities. */
  void restoreFlow(SavedFlow saved);

  /** The number of arcs whose flow is above their capacity. */
  int overfullArcs();

  /** Returns the value of a minimum cut, or {@link #STOPPED}. */
  default long solve(Deadline deadline) {
    return solveUpTo(Long.MAX_VALUE, deadline);
  }

  /**
   * Like {@link #solve}, but may end as soon as every cut is known to reach {@code enough}. A
   * result of at least {@code enough} is only a lower bound, and comes with no cut.
   */
  long solveUpTo(long enough, Deadline deadline);

  /** After any solve, stopped ones too: a value that no cut is below. May be negative. */
  long lowerBound();

  /**
   * After a stopped solve: makes {@link #onSourceSide} tell the full cut that is nearest to the
   * sink, which is often a good one. Takes linear time.
   */
  void findFullCut();

  /**
   * After a finished solve: whether a node is on the source's side. Of all minimum cuts, this is
   * the one with the fewest nodes on the sink's side.
   */
  boolean onSourceSide(int node);

  /**
   * The current flow on an arc. It keeps to the capacity, and fills the arcs at the source and the
   * sink, but is not conserved.
   */
  long pseudoflow(int arc);

  /** What the current flow brings to an inner node, less what it takes away. */
  long excess(int node);

  /**
   * For each node, a number below the node count. Nodes share one if they reach each other through
   * residual capacities above {@code narrow}. Allocates.
   */
  int[] residualComponents(long narrow);

  /** After a finished solve: a maximum flow by arc, conserved at every inner node. Allocates. */
  long[] maximumFlow();
}
