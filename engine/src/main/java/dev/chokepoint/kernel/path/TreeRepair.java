package dev.chokepoint.kernel.path;

import dev.chokepoint.kernel.graph.Adjacency;
import java.util.Arrays;

/**
 * Builds shortest-path trees, and works out how one changes when some arcs grow longer.
 *
 * <p>Only the nodes below such an arc can change. Each of them first takes its best arc from the
 * rest of the tree, and Dijkstra's method among them does the remainder (Ramalingam and Reps 1996).
 * A tree is two arrays of the caller's, which a repair only reads, so threads can share trees while
 * each has a repair of its own. Not thread-safe.
 */
public final class TreeRepair {
  /** The arrival of a root, and of a node that is not reached. */
  public static final int NONE = -1;

  private final int[] tails;
  private final int[] heads;
  private final Adjacency outgoing;
  private final Adjacency incoming;
  private final double horizon;
  private final double[] distance;
  private final int[] arrival;
  private final boolean[] loose;
  private final int[] looseNodes;
  private final MinHeap queue = new MinHeap();
  private int looseCount;

  /** Prepares trees in a digraph. A node at the horizon or beyond counts as not reached. */
  public TreeRepair(
      int nodeCount,
      int[] tails,
      int[] heads,
      Adjacency outgoing,
      Adjacency incoming,
      double horizon) {
    this.tails = tails;
    this.heads = heads;
    this.outgoing = outgoing;
    this.incoming = incoming;
    this.horizon = horizon;
    distance = new double[nodeCount];
    arrival = new int[nodeCount];
    loose = new boolean[nodeCount];
    looseNodes = new int[nodeCount];
  }

  /** Fills in a root's tree: each node's distance, and the arc by which it is reached. */
  public void build(int root, double[] lengths, double[] distances, int[] arrivals) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(arrivals, NONE);
    distances[root] = 0;
    queue.push(0, root);
    settle(lengths, distances, arrivals, true);
  }

  /** Forgets the last repair. */
  public void clear() {
    while (looseCount > 0) {
      loose[looseNodes[--looseCount]] = false;
    }
  }

  /** Notes that an arc has grown longer. If the tree uses it, the nodes below it come loose. */
  public void loosen(int arc, int[] arrivals) {
    int next = looseCount;
    loosenHead(arc, arrivals);
    for (; next < looseCount; next++) {
      int node = looseNodes[next];
      for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
        loosenHead(outgoing.arc(slot), arrivals);
      }
    }
  }

  /** Finds the new {@link #distance} and {@link #arrival} of the loose nodes. */
  public void reattach(double[] lengths, double[] distances) {
    for (int index = 0; index < looseCount; index++) {
      int node = looseNodes[index];
      double least = horizon;
      int best = NONE;
      for (int slot = incoming.begin(node), end = incoming.end(node); slot < end; slot++) {
        int arc = incoming.arc(slot);
        double length = distances[tails[arc]] + lengths[arc];
        if (length < least && !loose[tails[arc]]) {
          least = length;
          best = arc;
        }
      }
      arrival[node] = best;
      distance[node] = best == NONE ? Double.POSITIVE_INFINITY : least;
      if (best != NONE) {
        queue.push(least, node);
      }
    }
    settle(lengths, distance, arrival, false);
  }

  /** The number of loose nodes. */
  public int looseCount() {
    return looseCount;
  }

  /** One of the loose nodes. */
  public int looseNode(int index) {
    return looseNodes[index];
  }

  /** A loose node's new distance. */
  public double distance(int node) {
    return distance[node];
  }

  /** The arc by which a loose node is now reached. */
  public int arrival(int node) {
    return arrival[node];
  }

  private void loosenHead(int arc, int[] arrivals) {
    int head = heads[arc];
    if (arrivals[head] == arc && !loose[head]) {
      loose[head] = true;
      looseNodes[looseCount++] = head;
    }
  }

  private void settle(double[] lengths, double[] distances, int[] arrivals, boolean everywhere) {
    while (!queue.isEmpty()) {
      double here = queue.leastKey();
      int node = queue.pop();
      if (here > distances[node]) {
        continue;
      }
      for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
        int arc = outgoing.arc(slot);
        int head = heads[arc];
        double there = here + lengths[arc];
        if ((everywhere || loose[head]) && there < distances[head] && there < horizon) {
          distances[head] = there;
          arrivals[head] = arc;
          queue.push(there, head);
        }
      }
    }
  }
}
