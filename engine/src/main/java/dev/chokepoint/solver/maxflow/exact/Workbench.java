package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flow and the cuts seen so far on one subgraph shape. Not thread-safe.
 *
 * <p>Raising capacities under a maximum flow is several times cheaper than a cold cut, while
 * lowering many is dearer. So on a large shape each cut starts from an {@link Anchor}: a maximum
 * flow under weights a little below all that have been asked for.
 */
final class Workbench {
  /** The pool keeps the newest cuts. */
  private static final int POOL_SIZE = 48;

  /** Smaller shapes fit the cache, and start each cut from the last one's flow. */
  private static final int LEAST_ANCHORED_ITEMS = 10_000;

  /** An anchor serves while at most one item in this many has a weight below the anchor's. */
  private static final int ITEMS_PER_LOWERED = 400;

  final List<Cut> pool = new ArrayList<>();
  final MinCut flow;

  /** The weights of the last cut. */
  final long[] weights;

  @Nullable Anchor anchor;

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

  /** A second bench on the same shape. */
  Workbench fork() {
    return new Workbench(shape, layout);
  }

  /** The weight of a minimum cut; or a lower bound above {@code heaviest}; or stopped. */
  long solve(Pricing pricing, long heaviest, Deadline deadline) {
    pricing.weigh(weights);
    if (weights.length < LEAST_ANCHORED_ITEMS || deadline.expired()) {
      flow.setCapacities(weights);
    } else {
      Anchor start =
          anchor != null && anchor.serves(weights) ? anchor : lowerAnchor(pricing, deadline);
      if (start == null) {
        return MinCut.STOPPED;
      }
      anchor = start;
      start.raise(flow, weights);
    }
    return flow.solveUpTo(heaviest + 1, deadline);
  }

  /** The minimum cut of the last solve. */
  Cut lastCut() {
    return Cut.around(shape, flow::onSourceSide);
  }

  /** After a stopped solve: the bottleneck that the flow has filled last. */
  Cut fullCut() {
    flow.findFullCut();
    return lastCut();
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

  /** Returns null if stopped, and then leaves the unfinished flow on the bench. */
  private @Nullable Anchor lowerAnchor(Pricing pricing, Deadline deadline) {
    long t0 = Debug.cpu();
    long[] floor = new long[weights.length];
    pricing.weighLow(floor);
    for (int item = 0; anchor != null && item < floor.length; item++) {
      floor[item] = Math.min(floor[item], anchor.weights[item]);
    }
    MinCut floorFlow = MinCut.on(layout);
    floorFlow.setCapacities(floor);
    if (floorFlow.solve(deadline) == MinCut.STOPPED) {
      flow.copyFrom(floorFlow);
      return null;
    }
    if (Debug.ON && floor.length > Debug.MIN) Debug.log("anchor", t0);
    return new Anchor(floorFlow, floor);
  }

  /** A flow and its weights. Immutable, so that benches may share one. */
  static final class Anchor {
    private final MinCut flow;
    private final long[] weights;

    private Anchor(MinCut flow, long[] weights) {
      this.flow = flow;
      this.weights = weights;
    }

    private boolean serves(long[] wanted) {
      int lowered = 0;
      for (int item = 0; item < weights.length; item++) {
        lowered += wanted[item] < weights[item] ? 1 : 0;
      }
      return lowered <= weights.length / ITEMS_PER_LOWERED;
    }

    private void raise(MinCut target, long[] wanted) {
      target.copyFrom(flow);
      for (int item = 0; item < weights.length; item++) {
        if (wanted[item] != weights[item]) {
          target.setCapacity(item, wanted[item]);
        }
      }
    }
  }
}
