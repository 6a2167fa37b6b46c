package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.flow.PushRelabel;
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

  /** A flow is a good start while at most one item in this many has lost weight. */
  private static final int ITEMS_PER_LOWERED = 400;

  public final List<Cut> pool = new ArrayList<>();
  public final MinCut flow;

  /** The capacities of the flow: the weights of the last cut. */
  private long[] weights;

  private @Nullable Anchor anchor;
  private final Subgraph.Shape shape;
  private final CutAlgorithm algorithm;
  private final FlowGraph layout;
  private long[] nextWeights;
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
    flow = newFlow();
    weights = new long[layout.arcCount()];
    nextWeights = new long[layout.arcCount()];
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

  /** Whether the next cut has to wait for an anchor. */
  public boolean lacksAnchor() {
    return anchor == null && isLarge();
  }

  /** The weight of a minimum cut; or a lower bound above {@code heaviest}; or stopped. */
  public long solve(Pricing pricing, long heaviest, Deadline deadline) {
    pricing.weigh(nextWeights);
    if (isLarge() && !(hasFlow && mostlyAbove(weights))) {
      if (anchor != null && mostlyAbove(anchor.weights)) {
        flow.copyFrom(anchor.flow);
        System.arraycopy(anchor.weights, 0, weights, 0, weights.length);
      } else if (!lowerAnchor(pricing.lowered(), deadline)) {
        return MinCut.STOPPED;
      }
    }
    for (int item = 0; item < weights.length; item++) {
      if (nextWeights[item] != weights[item]) {
        flow.setCapacity(item, nextWeights[item]);
      }
    }
    long[] spare = weights;
    weights = nextWeights;
    nextWeights = spare;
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

  private MinCut newFlow() {
    return algorithm == CutAlgorithm.PUSH_RELABEL ? new PushRelabel(layout) : MinCut.on(layout);
  }

  private boolean mostlyAbove(long[] old) {
    long lowered = 0;
    for (int item = 0; item < old.length; item++) {
      lowered += (nextWeights[item] - old[item]) >>> 63;
    }
    return lowered <= old.length / ITEMS_PER_LOWERED;
  }

  /** Leaves the new anchor's flow on the cache. Returns false if the deadline came first. */
  private boolean lowerAnchor(Pricing low, Deadline deadline) {
    low.weigh(weights);
    for (int item = 0; anchor != null && item < weights.length; item++) {
      weights[item] = Math.min(weights[item], anchor.weights[item]);
    }
    flow.clearFlow();
    flow.setCapacities(weights);
    hasFlow = flow.solve(deadline) != MinCut.STOPPED;
    if (hasFlow) {
      anchor = new Anchor(newFlow(), weights.clone());
      anchor.flow.copyFrom(flow);
    }
    return hasFlow;
  }

  /** A flow and its weights. Never changed, so that caches may share one. */
  public static final class Anchor {
    private final MinCut flow;
    private final long[] weights;

    private Anchor(MinCut flow, long[] weights) {
      this.flow = flow;
      this.weights = weights;
    }
  }
}
