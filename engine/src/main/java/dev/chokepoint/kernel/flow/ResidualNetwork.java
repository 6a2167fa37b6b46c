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
 */
abstract class ResidualNetwork implements MinCut {
  /** No node, or no edge. */
  static final int NONE = -1;

  /** Steps between two looks at the deadline. */
  static final int STEPS_PER_POLL = 1024;

  /** In {@link #blocked}: the edge's mate has no residual capacity. The lowest bit. */
  static final int INWARD = 1;

  /** In {@link #blocked}: the edge itself has none. */
  static final int OUTWARD = 2;

  /** Past one overfull arc for this many nodes, mending the flow costs more than a cold start. */
  private static final int NODES_PER_OVERFULL = 40;

  /** A capacity has grown if it has risen by more than an eighth: itself, shifted by this. */
  private static final int GROWTH_SHIFT = 3;

  /** Past one grown arc in this many, much flow is to come, and the order of a cold solve wins. */
  private static final int ARCS_PER_GROWN = 4;

  final FlowGraph graph;
  final int[] firstEdge;
  final int[] target;
  final int[] mate;
  final long[] residual;
  final long[] excess;

  /** The directions in which each edge is full, so that searches need not load the residuals. */
  final byte[] blocked;

  /** At most the number of residual edges to a deficit; {@link #dead} if none can be reached. */
  final int[] label;

  final int dead;

  final LabelSearch search;

  /** The sum of all deficits. */
  long deficit;

  /** Whether the flow comes from an earlier solve, under capacities much like these. */
  boolean warm;

  private final long[] terminalCapacity;
  private long sinkCapacity;

  /** How many capacities have been set below their flow since the last solve. */
  private int overfull;

  /** How many have grown since the last solve. */
  private long grown;

  /** False only if no edge carries flow. */
  private boolean flowing;

  ResidualNetwork(FlowGraph graph) {
    this.graph = graph;
    firstEdge = graph.firstEdge;
    target = graph.target;
    mate = graph.mate;
    dead = graph.nodeCount;
    residual = new long[target.length];
    blocked = new byte[target.length];
    Arrays.fill(blocked, (byte) (INWARD | OUTWARD));
    excess = new long[graph.nodeCount];
    terminalCapacity = new long[graph.terminalTail.length];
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
    if (overfull > 1 + dead / NODES_PER_OVERFULL) {
      clearFlow();
    }
    warm &= grown <= graph.arcCount() / ARCS_PER_GROWN;
    overfull = 0;
    grown = 0;
    flowing = true;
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
  public final void setCapacity(int arc, long capacity) {
    int edge = graph.edgeOf[arc];
    if (edge >= 0) {
      int back = mate[edge];
      long old = residual[edge] + residual[back];
      grown += (old + (old >> GROWTH_SHIFT) - capacity) >>> 63;
      long spare = capacity - residual[back];
      setResiduals(edge, Math.max(spare, 0), Math.min(residual[back], capacity));
      if (spare < 0) {
        overfull++;
        excess[target[back]] -= spare;
        excess[target[edge]] += spare;
      }
    } else if (edge != FlowGraph.IDLE) {
      long change = capacity - terminalCapacity[-2 - edge];
      terminalCapacity[-2 - edge] = capacity;
      fillTerminalArc(-2 - edge, change);
    }
  }

  @Override
  public final void setCapacities(long[] capacities) {
    if (!flowing) {
      setEmptyCapacities(capacities);
      markBlocked();
      return;
    }
    for (int arc = 0; arc < graph.edgeOf.length; arc++) {
      setCapacity(arc, capacities[arc]);
    }
  }

  @Override
  public final void clearFlow() {
    if (flowing) {
      emptyEdges();
    }
    flowing = false;
    Arrays.fill(excess, 0);
    warm = false;
    overfull = 0;
    sinkCapacity = 0;
    for (int terminal = 0; terminal < terminalCapacity.length; terminal++) {
      fillTerminalArc(terminal, terminalCapacity[terminal]);
    }
  }

  @Override
  public final void copyFrom(MinCut other) {
    ResidualNetwork from = (ResidualNetwork) other;
    System.arraycopy(from.residual, 0, residual, 0, residual.length);
    System.arraycopy(from.blocked, 0, blocked, 0, blocked.length);
    System.arraycopy(from.excess, 0, excess, 0, excess.length);
    System.arraycopy(from.terminalCapacity, 0, terminalCapacity, 0, terminalCapacity.length);
    sinkCapacity = from.sinkCapacity;
    warm = from.warm;
    overfull = from.overfull;
    grown = from.grown;
    flowing = from.flowing;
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
    int edge = graph.edgeOf[arc];
    if (edge >= 0) {
      return residual[mate[edge]];
    }
    return edge == FlowGraph.IDLE ? 0 : terminalCapacity[-2 - edge];
  }

  @Override
  public final long excess(int node) {
    return excess[graph.position[node]];
  }

  @Override
  public final int[] residualComponents(long narrow) {
    int[] stored = StrongComponents.representatives(firstEdge, target, residual, narrow);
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

  /** Sends flow over an edge, and leaves the excesses to the caller. */
  final void send(int edge, long amount) {
    setResiduals(edge, residual[edge] - amount, residual[mate[edge]] + amount);
  }

  private void setResiduals(int edge, long forward, long backward) {
    int back = mate[edge];
    residual[edge] = forward;
    residual[back] = backward;
    blocked[edge] = blocking(forward, backward);
    blocked[back] = blocking(backward, forward);
  }

  /** With no flow there is nothing to load from the edges, which are far apart in memory. */
  private void setEmptyCapacities(long[] capacities) {
    int[] edgeOf = graph.edgeOf;
    for (int arc = 0; arc < edgeOf.length; arc++) {
      if (edgeOf[arc] >= 0) {
        residual[edgeOf[arc]] = capacities[arc];
      } else {
        setCapacity(arc, capacities[arc]);
      }
    }
  }

  private void markBlocked() {
    for (int edge = 0; edge < blocked.length; edge++) {
      blocked[edge] = blocking(residual[edge], residual[mate[edge]]);
    }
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

  private void emptyEdges() {
    for (int edge : graph.edgeOf) {
      if (edge >= 0) {
        send(edge, -residual[mate[edge]]);
      }
    }
  }

  private void fillTerminalArc(int terminal, long amount) {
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
