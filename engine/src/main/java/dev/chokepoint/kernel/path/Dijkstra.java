package dev.chokepoint.kernel.path;

import dev.chokepoint.kernel.graph.Adjacency;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Shortest paths in one digraph under lengths that change (Dijkstra 1959).
 *
 * <p>Lengths are 0 or more, and an infinite length closes its arc. Where lengths only grow, the
 * distances to the target under the least lengths steer each later search (A*), which then visits
 * only the nodes that lie on a path that was once shorter than the answer. A search takes time for
 * the nodes it visits, not for the graph. Not thread-safe.
 */
public final class Dijkstra {
  private static final int NONE = -1;

  private final int[] tails;
  private final int[] heads;
  private final Adjacency outgoing;
  private final double[] distance;
  private final int[] arrival;
  private final int[] visited;
  private final MinHeap queue = new MinHeap();
  private int visitedCount;

  /** Prepares searches in a digraph. Swap the tails and heads to search against the arcs. */
  public Dijkstra(int nodeCount, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    outgoing = new Adjacency(nodeCount, tails, tails.length);
    distance = new double[nodeCount];
    arrival = new int[nodeCount];
    visited = new int[nodeCount];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** The distance from the source to each node; infinite where there is no path. */
  public double[] distances(int source, IntToDoubleFunction lengths) {
    search(source, NONE, lengths, new double[distance.length]);
    return distance.clone();
  }

  /**
   * The distance from the source to the target; infinite if there is no path.
   *
   * @param remaining for each node, at most its distance to the target; 0 at the target
   */
  public double search(int source, int target, IntToDoubleFunction lengths, double[] remaining) {
    while (visitedCount > 0) {
      distance[visited[--visitedCount]] = Double.POSITIVE_INFINITY;
    }
    queue.clear();
    reach(source, 0, NONE, remaining[source]);
    while (!queue.isEmpty()) {
      double key = queue.leastKey();
      int node = queue.pop();
      if (node == target) {
        return distance[node];
      }
      if (key <= distance[node] + remaining[node]) {
        scan(node, lengths, remaining);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The length of the best path to a node that the last search saw, or infinity. It is the distance
   * if the node lies on a path to the target that could be shorter than the one found.
   */
  public double reached(int node) {
    return distance[node];
  }

  /** The arcs, in order, of the path by which the last search reached a node. */
  public int[] pathTo(int target) {
    int count = 0;
    for (int node = target; arrival[node] != NONE; node = tails[arrival[node]]) {
      count++;
    }
    int[] path = new int[count];
    for (int node = target; count > 0; node = tails[arrival[node]]) {
      path[--count] = arrival[node];
    }
    return path;
  }

  private void scan(int node, IntToDoubleFunction lengths, double[] remaining) {
    double here = distance[node];
    for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
      int arc = outgoing.arc(slot);
      int head = heads[arc];
      if (here < distance[head] && remaining[head] < Double.POSITIVE_INFINITY) {
        double there = here + lengths.applyAsDouble(arc);
        if (there < distance[head]) {
          reach(head, there, arc, remaining[head]);
        }
      }
    }
  }

  private void reach(int node, double length, int arc, double remaining) {
    if (distance[node] == Double.POSITIVE_INFINITY) {
      visited[visitedCount++] = node;
    }
    distance[node] = length;
    arrival[node] = arc;
    queue.push(length + remaining, node);
  }
}
