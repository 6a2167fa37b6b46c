package dev.chokepoint.kernel.mincost;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.path.MinHeap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The flow of least cost from many supplies to many demands, kept optimal while capacities change.
 *
 * <p>A node sends at most its supply, and pays a penalty for each unit of demand left unmet. Both
 * are arcs from one more node, the <i>hub</i>, so a flow always exists. {@link NetworkSimplex}
 * finds the first one. A new capacity then leaves an excess at one end of its arc and a deficit at
 * the other, which {@link #repair} moves along shortest paths. A search ends at the hub and never
 * passes through it, so a repair takes time only for the nodes nearer than the detour.
 *
 * <p>Invariant: no edge with room left has a negative reduced cost under the prices. Costs and
 * penalties are integers of 0 or more, and the highest penalty plus the cost of any path is below
 * 2⁵¹, so all arithmetic is exact. Not thread-safe.
 */
public final class MinCostFlow {
  private static final int NONE = -1;
  private static final int ALONG = 0;
  private static final int AGAINST = 1;

  /** Most searches take no longer than a few readings of the clock. */
  private static final int SEARCHES_PER_CHECK = 16;

  /** Hears of an arc whose flow has changed. */
  public interface Change {
    /** Takes the arc, and the flow that it has gained. */
    void accept(int arc, long gained);
  }

  private final int hub;
  private final int firstHubArc;
  private final double highestPenalty;

  /** The node that each edge enters. Edge 2 · arc runs along the arc, and 2 · arc + 1 against. */
  private final int[] ends;

  private final long[] residual;
  private final double[] costs;
  private final double[] prices;
  private final long[] excess;
  private final IntArrayList unbalanced = new IntArrayList();
  private @Nullable Adjacency outgoing;

  private final double[] distance;
  private final int[] arrival;
  private final int[] settled;
  private final IntArrayList reached = new IntArrayList();
  private final IntArrayList repriced = new IntArrayList();
  private final MinHeap queue = new MinHeap();
  private int settledCount;
  private long searches;

  /** For each open {@link #save}, the lengths of the two logs. */
  private final IntArrayList saves = new IntArrayList();

  private final IntArrayList loggedArcs = new IntArrayList();
  private final LongArrayList loggedResiduals = new LongArrayList();
  private final IntArrayList loggedNodes = new IntArrayList();
  private final DoubleArrayList loggedPrices = new DoubleArrayList();
  private final boolean[] told;

  /**
   * Finds the flow of least cost. None of the arrays is kept.
   *
   * @param supplies by node; a demand is negative
   * @param penalties by node; those of nodes with no demand are ignored
   */
  public MinCostFlow(
      int[] tails,
      int[] heads,
      long[] capacities,
      double[] unitCosts,
      long[] supplies,
      double[] penalties) {
    hub = supplies.length;
    firstHubArc = tails.length;
    ends = new int[2 * (firstHubArc + hub)];
    residual = new long[ends.length];
    costs = Arrays.copyOf(unitCosts, firstHubArc + hub);
    for (int arc = 0; arc < firstHubArc; arc++) {
      define(arc, tails[arc], heads[arc], capacities[arc]);
    }
    double highest = 0;
    for (int node = 0; node < hub; node++) {
      define(hubArc(node), hub, node, Math.abs(supplies[node]));
      costs[hubArc(node)] = supplies[node] < 0 ? penalties[node] : 0;
      highest = Math.max(highest, costs[hubArc(node)]);
    }
    highestPenalty = highest;
    prices = new double[hub + 1];
    excess = new long[hub + 1];
    distance = new double[hub + 1];
    arrival = new int[hub + 1];
    settled = new int[hub + 1];
    told = new boolean[costs.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    adopt(new NetworkSimplex(ends, costs, residual, supplies, highest));
  }

  /** The arc whose flow is what a node sends of its supply, or lacks of its demand. */
  public int hubArc(int node) {
    return firstHubArc + node;
  }

  /** The flow on an arc. */
  public long flow(int arc) {
    return residual[2 * arc + 1];
  }

  /** A node's dual: what one more unit there is worth, from 0 to the highest penalty. */
  public double price(int node) {
    return prices[node];
  }

  /** An arc's dual: what one more unit of its capacity would save. */
  public double rent(int arc) {
    return Math.max(0, -reducedCost(2 * arc));
  }

  /** Changes an arc's capacity. Flows and prices mean nothing until the next {@link #repair}. */
  public void setCapacity(int arc, long capacity) {
    long flow = flow(arc);
    if (capacity != flow + residual[2 * arc]) {
      long kept = reducedCost(2 * arc) < 0 ? capacity : Math.min(flow, capacity);
      log(arc);
      residual[2 * arc] = capacity - kept;
      residual[2 * arc + 1] = kept;
      unbalance(ends[2 * arc + 1], flow - kept);
      unbalance(ends[2 * arc], kept - flow);
    }
  }

  /** Makes the flow the cheapest again. If the deadline stops it, the next call goes on. */
  public boolean repair(Deadline deadline) {
    for (int index = 0; index < unbalanced.size(); index++) {
      int node = unbalanced.getInt(index);
      while (excess[node] != 0) {
        if (++searches % SEARCHES_PER_CHECK == 0 && deadline.expired()) {
          return false;
        }
        int side = excess[node] > 0 ? ALONG : AGAINST;
        int end = search(node, side);
        reprice(distance[end], side);
        augment(node, end, side);
      }
    }
    unbalanced.clear();
    // Only nodes with no flow lie outside the range, so clamping keeps the invariant.
    for (int index = 0; index < repriced.size(); index++) {
      int node = repriced.getInt(index);
      prices[node] = clamped(prices[node]);
    }
    repriced.clear();
    return true;
  }

  /** Marks the state that {@link #restore} returns to. Saves nest. */
  public void save() {
    saves.add(loggedArcs.size());
    saves.add(loggedNodes.size());
  }

  /** Tells the net change of each arc, hub arcs too, that was touched since the last save. */
  public void changesSinceSave(Change change) {
    int first = saves.getInt(saves.size() - 2);
    for (int index = first; index < loggedArcs.size(); index++) {
      int arc = loggedArcs.getInt(index);
      if (!told[arc]) {
        told[arc] = true;
        change.accept(arc, flow(arc) - loggedResiduals.getLong(2 * index + 1));
      }
    }
    for (int index = first; index < loggedArcs.size(); index++) {
      told[loggedArcs.getInt(index)] = false;
    }
  }

  /** Returns to the capacities, flows and prices of the last save. Call it after a repair. */
  public void restore() {
    for (int kept = saves.popInt(); loggedNodes.size() > kept; ) {
      prices[loggedNodes.popInt()] = loggedPrices.popDouble();
    }
    for (int kept = saves.popInt(); loggedArcs.size() > kept; ) {
      int arc = loggedArcs.popInt();
      residual[2 * arc + 1] = loggedResiduals.popLong();
      residual[2 * arc] = loggedResiduals.popLong();
    }
  }

  private void define(int arc, int tail, int head, long capacity) {
    ends[2 * arc] = head;
    ends[2 * arc + 1] = tail;
    residual[2 * arc] = capacity;
  }

  private void adopt(NetworkSimplex simplex) {
    simplex.solve();
    for (int arc = 0; arc < costs.length; arc++) {
      residual[2 * arc + 1] = simplex.flow(arc);
      residual[2 * arc] -= residual[2 * arc + 1];
    }
    for (int node = 0; node < hub; node++) {
      prices[node] = clamped(simplex.potential(node));
    }
  }

  private double clamped(double price) {
    return price < 0 ? 0 : Math.min(price, highestPenalty);
  }

  private double reducedCost(int edge) {
    double cost = (edge & 1) == 0 ? costs[edge >> 1] : -costs[edge >> 1];
    return cost + prices[ends[edge ^ 1]] - prices[ends[edge]];
  }

  private void unbalance(int node, long amount) {
    if (amount != 0) {
      excess[node] += amount;
      unbalanced.add(node);
    }
  }

  /** Built when first needed, since a single solve does without. */
  private Adjacency outgoing() {
    if (outgoing == null) {
      int[] starts = new int[ends.length];
      Arrays.setAll(starts, edge -> ends[edge ^ 1]);
      outgoing = new Adjacency(hub + 1, starts, starts.length);
    }
    return outgoing;
  }

  /**
   * Returns the nearest node that takes an excess, or that has what a deficit lacks. Ties are
   * searched breadth-first, which bounds the number of paths where costs are equal.
   */
  private int search(int start, int side) {
    for (int index = 0; index < reached.size(); index++) {
      distance[reached.getInt(index)] = Double.POSITIVE_INFINITY;
    }
    reached.clear();
    queue.clear();
    reach(start, 0, NONE);
    queue.push(0, start);
    settledCount = 0;
    while (true) {
      double key = queue.leastKey();
      int node = queue.pop();
      if (key == distance[node]) {
        int end = isEnd(node, side) ? node : scanTies(node, side);
        if (end != NONE) {
          return end;
        }
      }
    }
  }

  private boolean isEnd(int node, int side) {
    return node == hub || (side == ALONG ? excess[node] < 0 : excess[node] > 0);
  }

  /** Settles a node and all that it reaches at no further cost, unless one of those is an end. */
  private int scanTies(int first, int side) {
    Adjacency edges = outgoing();
    double here = distance[first];
    int next = settledCount;
    settled[settledCount++] = first;
    for (; next < settledCount; next++) {
      int node = settled[next];
      for (int slot = edges.begin(node), end = edges.end(node); slot < end; slot++) {
        int other = ends[edges.arc(slot)];
        int edge = edges.arc(slot) ^ side;
        if (residual[edge] == 0 || distance[other] <= here) {
          continue;
        }
        double there = here + reducedCost(edge);
        if (there < distance[other]) {
          reach(other, there, edge);
          if (there > here) {
            queue.push(there, other);
          } else if (isEnd(other, side)) {
            return other;
          } else {
            settled[settledCount++] = other;
          }
        }
      }
    }
    return NONE;
  }

  private void reach(int node, double length, int edge) {
    if (distance[node] == Double.POSITIVE_INFINITY) {
      reached.add(node);
    }
    distance[node] = length;
    arrival[node] = edge;
  }

  /** Makes the path found cost nothing, and leaves the prices beyond the search as they are. */
  private void reprice(double length, int side) {
    for (int index = 0; index < settledCount && distance[settled[index]] < length; index++) {
      int node = settled[index];
      if (!saves.isEmpty()) {
        loggedNodes.add(node);
        loggedPrices.add(prices[node]);
      }
      prices[node] += side == ALONG ? distance[node] - length : length - distance[node];
      if (prices[node] < 0 || prices[node] > highestPenalty) {
        repriced.add(node);
      }
    }
  }

  private void augment(int start, int end, int side) {
    long amount = Math.abs(excess[start]);
    if (end != hub) {
      amount = Math.min(amount, Math.abs(excess[end]));
    }
    for (int node = end; node != start; node = ends[arrival[node] ^ side ^ 1]) {
      amount = Math.min(amount, residual[arrival[node]]);
    }
    for (int node = end; node != start; node = ends[arrival[node] ^ side ^ 1]) {
      log(arrival[node] >> 1);
      residual[arrival[node]] -= amount;
      residual[arrival[node] ^ 1] += amount;
    }
    excess[start] -= side == ALONG ? amount : -amount;
    excess[end] += side == ALONG ? amount : -amount;
  }

  private void log(int arc) {
    if (!saves.isEmpty()) {
      loggedArcs.add(arc);
      loggedResiduals.add(residual[2 * arc]);
      loggedResiduals.add(residual[2 * arc + 1]);
    }
  }
}
