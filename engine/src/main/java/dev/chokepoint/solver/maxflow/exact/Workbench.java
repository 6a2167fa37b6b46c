package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import java.util.ArrayList;
import java.util.List;

/** The flow and the cuts seen so far on one subgraph shape. Each cut starts from the last flow. */
final class Workbench {
  /** The pool keeps the newest cuts. */
  private static final int POOL_SIZE = 48;

  final List<Cut> pool = new ArrayList<>();
  final MinCut flow;

  /** The weights of the last cut. */
  final long[] weights;

  private final Subgraph.Shape shape;
  private final FlowGraph layout;

  Workbench(Subgraph.Shape shape) {
    this(shape, FlowGraph.of(shape.nodeCount, shape.tails, shape.heads, shape.source, shape.sink));
  }

  private Workbench(Subgraph.Shape shape, FlowGraph layout) {
    this.shape = shape;
    this.layout = layout;
    flow = MinCut.on(layout);
    weights = new long[layout.arcCount()];
  }

  /** A second bench that starts from this one's flow. */
  Workbench fork() {
    Workbench copy = new Workbench(shape, layout);
    copy.flow.copyFrom(flow);
    return copy;
  }

  /** The weight of a minimum cut; or a lower bound above {@code heaviest}; or stopped. */
  long solve(Pricing pricing, long heaviest, Deadline deadline) {
    pricing.weigh(weights);
    flow.setCapacities(weights);
    return flow.solveUpTo(heaviest + 1, deadline);
  }

  /** The minimum cut of the last solve. */
  Cut lastCut() {
    return Cut.around(shape, flow::onSourceSide);
  }

  /** Adds a cut to a pool, and tells whether it is new there. */
  static boolean remember(List<Cut> pool, Cut cut) {
    boolean known = pool.remove(cut);
    pool.add(cut);
    if (pool.size() > POOL_SIZE) {
      pool.remove(0);
    }
    return !known;
  }
}
