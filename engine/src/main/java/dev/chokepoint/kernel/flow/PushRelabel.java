package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.Deadline;
import java.util.Arrays;

/**
 * Minimum s-t cuts by push-relabel (Goldberg and Tarjan 1988), highest label first, with global
 * relabelling and the gap rule.
 *
 * <p>A node with excess pushes it over residual edges that descend by one label, and rises when it
 * has none. Invariant: no residual edge descends by more than one label. Takes O(n²√m) time.
 * Allocates nothing after construction. Not thread-safe.
 */
public final class PushRelabel extends ResidualNetwork {
  private final int[] currentEdge;
  private final int[] labelCount;
  private final int[] firstActive;
  private final int[] nextActive;
  private int highest;

  /** The edges that relabelling has scanned since all labels were last exact. */
  private long scanned;

  /** Prepares cuts of this graph. */
  public PushRelabel(FlowGraph graph) {
    super(graph);
    currentEdge = new int[dead];
    labelCount = new int[dead + 1];
    firstActive = new int[dead + 1];
    nextActive = new int[dead];
  }

  @Override
  boolean drain(long tolerated, Deadline deadline) {
    relabelGlobally();
    int steps = 0;
    for (int node = nextActiveNode(); node != NONE; node = nextActiveNode()) {
      discharge(node);
      if (deficit <= tolerated) {
        return true;
      }
      if (scanned > (long) target.length + dead) {
        relabelGlobally();
      }
      if (++steps % STEPS_PER_POLL == 0 && deadline.expired()) {
        return false;
      }
    }
    search.labelAll();
    return true;
  }

  private void relabelGlobally() {
    search.labelAll();
    Arrays.fill(firstActive, NONE);
    Arrays.fill(labelCount, 0);
    System.arraycopy(firstEdge, 0, currentEdge, 0, dead);
    highest = 0;
    scanned = 0;
    for (int index = 0; index < search.count(); index++) {
      int node = search.nodes()[index];
      labelCount[label[node]]++;
      if (excess[node] > 0) {
        activate(node);
      }
    }
  }

  private void activate(int node) {
    nextActive[node] = firstActive[label[node]];
    firstActive[label[node]] = node;
    highest = Math.max(highest, label[node]);
  }

  private int nextActiveNode() {
    while (highest >= 0 && firstActive[highest] == NONE) {
      highest--;
    }
    if (highest < 0) {
      return NONE;
    }
    int node = firstActive[highest];
    firstActive[highest] = nextActive[node];
    return node;
  }

  private void discharge(int node) {
    int end = firstEdge[node + 1];
    for (int edge = currentEdge[node]; edge < end; edge++) {
      if (isOpen(edge) && label[target[edge]] == label[node] - 1) {
        push(node, edge);
        if (excess[node] == 0) {
          currentEdge[node] = edge;
          return;
        }
      }
    }
    relabel(node);
  }

  private boolean isOpen(int edge) {
    return (blocked[edge] & OUTWARD) == 0;
  }

  private void push(int node, int edge) {
    long amount = Math.min(excess[node], residual(graph.halfOf[edge]));
    int receiver = target[edge];
    long before = excess[receiver];
    send(graph.halfOf[edge], amount);
    excess[node] -= amount;
    excess[receiver] = before + amount;
    if (before <= 0) {
      deficit -= Math.min(-before, amount);
      if (before + amount > 0) {
        activate(receiver);
      }
    }
  }

  private void relabel(int node) {
    int level = label[node];
    int lowest = dead - 1;
    for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (isOpen(edge)) {
        lowest = Math.min(lowest, label[target[edge]]);
      }
    }
    scanned += firstEdge[node + 1] - firstEdge[node] + 1;
    // The gap rule: a path to a deficit needs a node on every lower label.
    boolean gap = --labelCount[level] == 0;
    label[node] = gap ? dead : lowest + 1;
    currentEdge[node] = firstEdge[node];
    if (label[node] < dead) {
      labelCount[label[node]]++;
      activate(node);
    }
  }
}
