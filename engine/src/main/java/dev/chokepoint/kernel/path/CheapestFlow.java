package dev.chokepoint.kernel.path;

import dev.chokepoint.kernel.graph.Adjacency;
import java.util.Arrays;

/**
 * Flows of least cost from a source to a sink, by successive shortest paths. The caller pushes one
 * path at a time, and so sees the cost of each further unit before paying it.
 *
 * <p>Invariant: under the potentials, no arc of the residual network costs less than 0. Ties are
 * searched breadth-first, so with no costs at all this is the method of Edmonds and Karp, which
 * ends on real capacities too. Not thread-safe.
 */
public final class CheapestFlow {
  private final int source;
  private final int sink;

  /** By edge: 2 · arc runs along the arc, and 2 · arc + 1 against it. */
  private final int[] ends;

  private final double[] residual;
  private final double[] cost;
  private final Adjacency outgoing;
  private final double[] potential;
  private final double[] distance;
  private final int[] arrival;
  private final int[] tied;
  private final MinHeap queue = new MinHeap();
  private int tiedCount;

  /** Prepares flows in a digraph whose arcs all have a capacity of 0. */
  public CheapestFlow(int nodeCount, int[] tails, int[] heads, int source, int sink) {
    this.source = source;
    this.sink = sink;
    int[] starts = new int[2 * tails.length];
    Arrays.setAll(starts, edge -> edge % 2 == 0 ? tails[edge / 2] : heads[edge / 2]);
    ends = new int[starts.length];
    Arrays.setAll(ends, edge -> starts[edge ^ 1]);
    outgoing = new Adjacency(nodeCount, starts, starts.length);
    residual = new double[starts.length];
    cost = new double[starts.length];
    potential = new double[nodeCount];
    distance = new double[nodeCount];
    arrival = new int[nodeCount];
    tied = new int[nodeCount];
  }

  /** Starts from no flow. Capacities are finite, and costs for each unit are 0 or more. */
  public void reset(double[] capacities, double[] unitCosts) {
    for (int arc = 0; arc < capacities.length; arc++) {
      residual[2 * arc] = capacities[arc];
      residual[2 * arc + 1] = 0;
      cost[2 * arc] = unitCosts[arc];
      cost[2 * arc + 1] = -unitCosts[arc];
    }
    Arrays.fill(potential, 0);
  }

  /**
   * Finds the cheapest path for more flow, if a unit costs less than the limit on it. Raises the
   * {@link #price} to that cost, or else to a finite limit.
   */
  public boolean findPath(double limit) {
    double room = Math.max(0, limit - price());
    double rise = Math.min(room, search(room));
    if (rise < Double.POSITIVE_INFINITY) {
      for (int node = 0; node < potential.length; node++) {
        potential[node] += distance[node] < rise ? distance[node] : rise;
      }
    }
    return rise < room;
  }

  /** Sends up to so much along the path just found, and returns how much it took. */
  public double push(double most) {
    double amount = most;
    for (int node = sink; node != source; node = ends[arrival[node] ^ 1]) {
      amount = Math.min(amount, residual[arrival[node]]);
    }
    for (int node = sink; node != source; node = ends[arrival[node] ^ 1]) {
      residual[arrival[node]] -= amount;
      residual[arrival[node] ^ 1] += amount;
    }
    return amount;
  }

  /** No unit sent so far has cost more, and no further one costs less. */
  public double price() {
    return potential[sink];
  }

  /** What a unit gains in potential along an arc. An arc that costs less than this is full. */
  public double rise(int arc) {
    return potential[ends[2 * arc]] - potential[ends[2 * arc + 1]];
  }

  /** The flow on an arc. */
  public double flow(int arc) {
    return residual[2 * arc + 1];
  }

  /** Returns the sink's reduced distance, or infinity if that is not below the limit. */
  private double search(double limit) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    queue.clear();
    queue.push(0, source);
    while (!queue.isEmpty() && queue.leastKey() < limit) {
      double key = queue.leastKey();
      tied[0] = queue.pop();
      tiedCount = key == distance[tied[0]] ? 1 : 0;
      for (int next = 0; next < tiedCount; next++) {
        if (distance[sink] == key) {
          return key;
        }
        scan(tied[next], key);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void scan(int node, double here) {
    for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
      int edge = outgoing.arc(slot);
      int head = ends[edge];
      if (residual[edge] > 0 && here < distance[head]) {
        double there = here + (cost[edge] + potential[node] - potential[head]);
        if (there <= here) {
          distance[head] = here;
          arrival[head] = edge;
          tied[tiedCount++] = head;
        } else if (there < distance[head]) {
          distance[head] = there;
          arrival[head] = edge;
          queue.push(there, head);
        }
      }
    }
  }
}
