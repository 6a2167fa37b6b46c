package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.flow.PushRelabel;
import dev.chokepoint.kernel.flow.SavedFlow;
import dev.chokepoint.result.CutAlgorithm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flow and the cuts seen so far on one subgraph shape. Not thread-safe.
 *
 * <p>Raising capacities under a maximum flow is several times cheaper than a cold cut, while
 * lowering many is more expensive. So on a large shape a cut starts from the last flow only if
 * weights have risen, and otherwise from an {@link Anchor}: a maximum flow under weights a little
 * below all that have been asked for.
 */
public final class FlowCache {
  /** The pool keeps the newest cuts. */
  private static final int POOL_SIZE = 48;

  /** Smaller shapes fit the cache, and start each cut from the last one's flow. */
  private static final int LEAST_ANCHORED_ITEMS = 10_000;

  /** A flow is a good start while it is above the weight of at most one item in this many. */
  private static final int ITEMS_PER_OVERFULL = 1000;

  public final List<Cut> pool = new ArrayList<>();
  public final MinCut flow;

  /** The capacities of the flow: the weights of the last cut. */
  private final long[] weights;

  private @Nullable Anchor anchor;
  private final Subgraph.Shape shape;
  private final CutAlgorithm algorithm;
  private final FlowGraph layout;
  private boolean hasFlow;

  public FlowCache(Subgraph.Shape shape, CutAlgorithm algorithm) {
    this(
        shape,
        algorithm,
        FlowGraph.of(shape.leaving(), shape.tails, shape.heads, shape.source, shape.sink));
  }

  private FlowCache(Subgraph.Shape shape, CutAlgorithm algorithm, FlowGraph layout) {
    this.shape = shape;
    this.algorithm = algorithm;
    this.layout = layout;
    flow = algorithm == CutAlgorithm.PUSH_RELABEL ? new PushRelabel(layout) : MinCut.on(layout);
    weights = flow.capacities();
  }

  /** A second cache on the same shape. Any thread may call this. */
  public FlowCache fork() {
    return new FlowCache(shape, algorithm, layout);
  }

  /** An empty cache for another shape. */
  public FlowCache on(Subgraph.Shape other) {
    return new FlowCache(other, algorithm);
  }

  /** The capacities of the flow. Shared: must not be changed. */
  public long[] weights() {
    return weights;
  }

  public @Nullable Anchor anchor() {
    return anchor;
  }

  /** Starts from these cuts and this anchor, in place of its own. */
  public void startFrom(List<Cut> cuts, @Nullable Anchor shared) {
    pool.clear();
    pool.addAll(cuts);
    anchor = shared;
  }

  public boolean isLarge() {
    return weights.length >= LEAST_ANCHORED_ITEMS;
  }

  /** Whether the next cut of a subgraph on this shape has to wait for an anchor. */
  public boolean lacksAnchor(Subgraph graph) {
    return anchor == null && isLarge() && !graph.hasFixedWeights();
  }

  /** The weight of a minimum cut; or a lower bound above {@code heaviest}; or stopped. */
  public long solve(Pricing pricing, long heaviest, Deadline deadline) {
    pricing.weigh(weights);
    if (isLarge() && !(hasFlow && isFew(flow.overfullArcs()))) {
      if (anchor != null && isFew(anchor.flow.overfullArcs(weights))) {
        flow.restoreFlow(anchor.flow);
      } else if (!pricing.relaxation.graph.hasFixedWeights()) {
        boolean same = anchor == null && pricing.isLowered();
        Pricing low = pricing.lowered();
        if (!same) {
          low.weigh(weights);
        }
        long weight = lowerAnchor(low.multipliers, deadline);
        if (same || weight == MinCut.STOPPED) {
          return weight;
        }
        pricing.weigh(weights);
      }
    }
    long weight = flow.solveUpTo(heaviest + 1, deadline);
    hasFlow = true;
    return weight;
  }

  /**
   * The minimum cut of the last solve, which must have finished.
   *
   * @throws IllegalStateException if it does not weigh what the flow proves
   */
  public Cut lastCut() {
    Cut cut = Cut.around(shape, flow::onSourceSide);
    long weight = 0;
    for (int item : cut.items) {
      weight += weights[item];
    }
    if (weight != flow.lowerBound()) {
      throw new IllegalStateException(
          "a cut of " + weight + " against a flow of " + flow.lowerBound());
    }
    return cut;
  }

  /** After a stopped solve: the bottleneck that the flow has filled last. */
  public Cut fullCut() {
    flow.findFullCut();
    return Cut.around(shape, flow::onSourceSide);
  }

  /** Adds a cut to a pool, and tells whether it is new there. */
  public static boolean remember(List<Cut> pool, Cut cut) {
    boolean known = pool.remove(cut);
    pool.add(cut);
    if (pool.size() > POOL_SIZE) {
      pool.remove(0);
    }
    return !known;
  }

  private boolean isFew(int overfull) {
    return overfull <= weights.length / ITEMS_PER_OVERFULL;
  }

  /** Solves a new anchor, under no more than the cache's weights and the old anchor's. */
  private long lowerAnchor(double[] multipliers, Deadline deadline) {
    for (int item = 0; anchor != null && item < weights.length; item++) {
      weights[item] = Math.min(weights[item], anchor.weights[item]);
    }
    flow.clearFlow();
    long weight = flow.solve(deadline);
    hasFlow = weight != MinCut.STOPPED;
    if (hasFlow) {
      anchor = new Anchor(flow.saveFlow(), weights.clone(), multipliers);
    }
    return weight;
  }

  /** A flow and its weights. Never changed, so that caches may share one. */
  public static final class Anchor {
    private final SavedFlow flow;
    private final long[] weights;

    /** Those that it was last lowered to. */
    public final double[] multipliers;

    private Anchor(SavedFlow flow, long[] weights, double[] multipliers) {
      this.multipliers = multipliers;
      this.flow = flow;
      this.weights = weights;
    }
  }
}
