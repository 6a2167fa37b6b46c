package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.graph.StrongComponents;
import java.util.Arrays;

/**
 * The state that both minimum-cut algorithms work on: a pseudoflow and distance labels.
 *
 * <p>A pseudoflow keeps to the capacities and fills every arc at the source and the sink, but may
 * leave a node with an excess or a deficit. Every cut is worth at least the capacity into the sink
 * less all deficits, and once no excess can reach a deficit through residual edges, the nodes that
 * can reach a deficit are the sink's side of a cut worth exactly that. Changing a capacity only
 * moves excess, which is why a solve can start from any earlier flow.
 *
 * <p>Capacities and flows are kept by arc, as callers have them, so that changing them all takes
 * one pass in the order of memory. The searches look only at one byte for each edge.
 */
abstract class ResidualNetwork implements MinCut {
  /** No node, or no edge. */
  static final int NONE = -1;

  /** Steps between two looks at the deadline. */
  static final int STEPS_PER_POLL = 1024;

  /** In {@link #blocked}: the edge's opposite has no residual capacity. The lowest bit. */
  static final int INWARD = 1;

  /** In {@link #blocked}: the edge itself has none. */
  static final int OUTWARD = 2;

  /** Past one overfull arc for this many nodes, mending the flow costs more than a cold start. */
  private static final int NODES_PER_OVERFULL = 40;

  /** A full arc has grown if it now has room for an eighth more: its flow, shifted by this. */
  private static final int GROWTH_SHIFT = 3;

  /** If one full arc in this many has grown, much flow is to come, and the cold order wins. */
  private static final int FULL_PER_GROWN = 4;

  final FlowGraph graph;
  final int[] firstEdge;
  final int[] target;
  final long[] flow;
  final long[] excess;

  /** The directions in which each edge is full, so that searches need not load the flows. */
  final byte[] blocked;

  /** At most the number of residual edges to a deficit; {@link #dead} if none can be reached. */
  final int[] label;

  final int dead;

  final LabelSearch search;

  /** The sum of all deficits. */
  long deficit;

  /** Whether the flow comes from an earlier solve, under capacities much like these. */
  boolean warm;

  long sinkCapacity;

  private final long[] capacity;
  private final int[] edgeOf;

  ResidualNetwork(FlowGraph graph) {
    this.graph = graph;
    firstEdge = graph.firstEdge;
    target = graph.target;
    edgeOf = graph.edgeOf;
    dead = graph.nodeCount;
    capacity = new long[graph.arcCount()];
    flow = new long[graph.arcCount()];
    blocked = new byte[target.length];
    excess = new long[graph.nodeCount];
    search = new LabelSearch(this);
    label = search.labels();
  }

  /**
   * Moves excess to deficits until the sum of deficits is at most {@code tolerated}, or no more can
   * be moved, in which case exactly the nodes that reach no deficit must be left dead. Returns
   * false if the deadline came first.
   */
  abstract boolean drain(long tolerated, Deadline deadline);

  @Override
  public final long solveUpTo(long enough, Deadline deadline) {
    if (fitFlow() > 1 + dead / NODES_PER_OVERFULL) {
      clearFlow();
      fitFlow();
    }
    deficit = sumOfDeficits();
    if (lowerBound() < enough && (deadline.expired() || !drain(sinkCapacity - enough, deadline))) {
      return STOPPED;
    }
    warm = true;
    return Math.max(0, lowerBound());
  }

  @Override
  public final long lowerBound() {
    return sinkCapacity - deficit;
  }

  @Override
  public final long[] capacities() {
    return capacity;
  }

  @Override
  public final void clearFlow() {
    Arrays.fill(flow, 0);
    Arrays.fill(excess, 0);
    sinkCapacity = 0;
    warm = false;
  }

  @Override
  public final SavedFlow saveFlow() {
    return new SavedFlow(this);
  }

  @Override
  public final void restoreFlow(SavedFlow saved) {
    System.arraycopy(saved.flow, 0, flow, 0, flow.length);
    System.arraycopy(saved.blocked, 0, blocked, 0, blocked.length);
    System.arraycopy(saved.excess, 0, excess, 0, excess.length);
    sinkCapacity = saved.sinkCapacity;
    warm = saved.warm;
  }

  @Override
  public final int overfullArcs() {
    return countAbove(flow, capacity);
  }

  @Override
  public final void findFullCut() {
    search.labelAll();
  }

  @Override
  public final boolean onSourceSide(int node) {
    int stored = graph.position[node];
    return label[stored] == dead && stored != graph.sink;
  }

  @Override
  public final long pseudoflow(int arc) {
    return flow[arc];
  }

  @Override
  public final long excess(int node) {
    return excess[graph.position[node]];
  }

  @Override
  public final int[] residualComponents(long narrow) {
    int[] stored = StrongComponents.representatives(firstEdge, target, edgesUpTo(narrow));
    int[] components = new int[stored.length];
    for (int node = 0; node < components.length; node++) {
      components[node] = stored[graph.position[node]];
    }
    return components;
  }

  @Override
  public final long[] maximumFlow() {
    return new FlowRecovery(this).recover();
  }

  /** The room for more flow over a half of an arc. */
  final long residual(int half) {
    return (half & 1) == 0 ? capacity[half >> 1] - flow[half >> 1] : flow[half >> 1];
  }

  /** Sends flow over a half of an arc, and leaves the excesses to the caller. */
  final void send(int half, long amount) {
    int arc = half >> 1;
    long before = flow[arc];
    long after = (half & 1) == 0 ? before + amount : before - amount;
    long limit = capacity[arc];
    flow[arc] = after;
    if (before == 0 || after == limit || after == 0 || before == limit) {
      blocked[edgeOf[2 * arc]] = blocking(limit - after, after);
      blocked[edgeOf[2 * arc + 1]] = blocking(after, limit - after);
    }
  }

  static int countAbove(long[] flow, long[] capacity) {
    long count = 0;
    for (int arc = 0; arc < flow.length; arc++) {
      count += (capacity[arc] - flow[arc]) >>> 63;
    }
    return (int) count;
  }

  /** Makes the flow a pseudoflow under the capacities, and returns how many edges carried more. */
  private int fitFlow() {
    int overfull = 0;
    int full = 0;
    int grown = 0;
    for (int arc = 0; arc < flow.length; arc++) {
      int edge = edgeOf[2 * arc];
      long carried = flow[arc];
      long room = capacity[arc] - carried;
      if (edge < 0) {
        fillTerminalArc(arc, room);
        continue;
      }
      if (room < 0) {
        shed(arc, -room);
        overfull++;
        carried += room;
        room = 0;
      }
      // No branch on the state of an arc, which a predictor cannot guess.
      int old = blocked[edge];
      int wasFull = (old >> 1) & ~old;
      full += wasFull;
      grown += wasFull & (int) (((carried >> GROWTH_SHIFT) - room) >>> 63);
      int outward = (int) ((room - 1) >>> 63);
      int inward = (int) ((carried - 1) >>> 63);
      blocked[edge] = (byte) (outward * OUTWARD + inward);
      blocked[edgeOf[2 * arc + 1]] = (byte) (inward * OUTWARD + outward);
    }
    warm &= grown <= full / FULL_PER_GROWN;
    return overfull;
  }

  private void shed(int arc, long amount) {
    flow[arc] -= amount;
    excess[target[edgeOf[2 * arc + 1]]] += amount;
    excess[target[edgeOf[2 * arc]]] -= amount;
  }

  /** For each edge, -1 if its residual capacity is at most this width, and otherwise 0. */
  private byte[] edgesUpTo(long width) {
    byte[] narrow = new byte[target.length];
    for (int arc = 0; arc < flow.length; arc++) {
      if (edgeOf[2 * arc] >= 0) {
        narrow[edgeOf[2 * arc]] = (byte) ((capacity[arc] - flow[arc] - width - 1) >> 63);
        narrow[edgeOf[2 * arc + 1]] = (byte) ((flow[arc] - width - 1) >> 63);
      }
    }
    return narrow;
  }

  private static byte blocking(long outward, long inward) {
    return (byte) ((int) ((outward - 1) >>> 63) * OUTWARD + (int) ((inward - 1) >>> 63) * INWARD);
  }

  private long sumOfDeficits() {
    long sum = 0;
    for (long amount : excess) {
      sum -= Math.min(amount, 0);
    }
    return sum;
  }

  private void fillTerminalArc(int arc, long amount) {
    if (edgeOf[2 * arc] == FlowGraph.IDLE) {
      return;
    }
    flow[arc] += amount;
    int terminal = -2 - edgeOf[2 * arc];
    int tail = graph.terminalTail[terminal];
    int head = graph.terminalHead[terminal];
    if (head != graph.sink) {
      excess[head] += amount;
      return;
    }
    sinkCapacity += amount;
    if (tail != graph.source) {
      excess[tail] -= amount;
    }
  }
}
