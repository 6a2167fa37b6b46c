package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.path.MinHeap;
import java.util.Arrays;

/**
 * The routes from one root that trade length against a fractional plan's <i>toll</i>: the sum over
 * a route of each element's share times its delay.
 *
 * <p>Labels are settled by rising length, and a node keeps one only if its toll is lower than that
 * of all before it (Hansen 1980). To keep their number small it must also be much lower, or else
 * make the least length plus toll so far; so the route of the least such sum is always kept. Not
 * thread-safe.
 */
final class RouteLabels {
  static final int NONE = -1;

  /** A label is much better than the last if its toll is below this share of that one's. */
  private static final double MUCH_LOWER = 0.9;

  /** Tolls that differ by less than this share differ by the simplex's rounding alone. */
  private static final double LOWER = 1 - 1e-9;

  private final Journeys journeys;
  private final MinHeap queue = new MinHeap();

  /** By node: the label settled last, its toll, and the least length plus toll. */
  private final int[] latest;

  private final double[] leastToll;
  private final double[] leastSum;

  /** By node: a length that some settled route keeps even if all shares are rounded up. */
  private final double[] reach;

  /** By node: the length and toll of the shortest label that has been queued. */
  private final double[] queuedLength;

  private final double[] queuedToll;

  private int[] nodes = new int[0];
  private int[] elements = new int[0];
  private int[] earlierAttacks = new int[0];
  private int[] shorter = new int[0];
  private double[] lengths = new double[0];
  private double[] tolls = new double[0];
  private double[] worstLengths = new double[0];
  private int count;

  RouteLabels(Journeys journeys) {
    this.journeys = journeys;
    int nodeCount = journeys.links.nodeCount();
    latest = new int[nodeCount];
    leastToll = new double[nodeCount];
    leastSum = new double[nodeCount];
    reach = new double[nodeCount];
    queuedLength = new double[nodeCount];
    queuedToll = new double[nodeCount];
  }

  /** Finds the routes from a root. */
  void search(int root, Tolls plan) {
    Arrays.fill(latest, NONE);
    Arrays.fill(leastToll, Double.POSITIVE_INFINITY);
    Arrays.fill(leastSum, Double.POSITIVE_INFINITY);
    Arrays.fill(reach, journeys.valuation.horizon());
    Arrays.fill(queuedLength, Double.POSITIVE_INFINITY);
    count = 0;
    enqueue(root, 0, 0, 0, NONE, NONE);
    while (!queue.isEmpty()) {
      int label = queue.pop();
      int node = nodes[label];
      if (isWanted(node, lengths[label], tolls[label])) {
        shorter[label] = latest[node];
        latest[node] = label;
        leastToll[node] = tolls[label];
        leastSum[node] = lesser(leastSum[node], lengths[label] + tolls[label]);
        reach[node] = lesser(reach[node], worstLengths[label]);
        extend(label, plan);
      }
    }
  }

  /** The longest route kept to a node, or {@link #NONE}. */
  int longest(int node) {
    return latest[node];
  }

  /** The next shorter route to the same node, or {@link #NONE}. */
  int shorter(int label) {
    return shorter[label];
  }

  double length(int label) {
    return lengths[label];
  }

  /** The label of a route's last link that is left to attack, or {@link #NONE}. */
  int lastAttack(int label) {
    return elements[label] == NONE ? earlierAttacks[label] : label;
  }

  /** The same for the route before such a link. */
  int earlierAttack(int label) {
    return earlierAttacks[label];
  }

  /** The element of such a link. */
  int element(int label) {
    return elements[label];
  }

  private boolean isWanted(int node, double length, double toll) {
    return toll < LOWER * leastToll[node]
        && length < reach[node]
        && (toll < MUCH_LOWER * leastToll[node] || length + toll < leastSum[node]);
  }

  private void extend(int label, Tolls plan) {
    Adjacency outgoing = journeys.links.outgoing();
    int[] heads = journeys.links.heads();
    int node = nodes[label];
    int attack = lastAttack(label);
    for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
      int link = outgoing.arc(slot);
      int head = heads[link];
      double length = lengths[label] + plan.lengths[link];
      double toll = tolls[label] + plan.tolls[link];
      if (isWanted(head, length, toll)
          && (length < queuedLength[head] || toll < queuedToll[head])) {
        double worst = worstLengths[label] + plan.worstLengths[link];
        enqueue(head, length, toll, worst, plan.elements[link], attack);
      }
    }
  }

  private void enqueue(
      int node, double length, double toll, double worst, int element, int earlierAttack) {
    if (count == nodes.length) {
      grow();
    }
    if (length <= queuedLength[node]) {
      queuedLength[node] = length;
      queuedToll[node] = toll;
    }
    nodes[count] = node;
    lengths[count] = length;
    tolls[count] = toll;
    worstLengths[count] = worst;
    elements[count] = element;
    earlierAttacks[count] = earlierAttack;
    queue.push(length, count++);
  }

  private void grow() {
    int size = 2 * Math.max(count, latest.length);
    nodes = Arrays.copyOf(nodes, size);
    elements = Arrays.copyOf(elements, size);
    earlierAttacks = Arrays.copyOf(earlierAttacks, size);
    shorter = Arrays.copyOf(shorter, size);
    lengths = Arrays.copyOf(lengths, size);
    tolls = Arrays.copyOf(tolls, size);
    worstLengths = Arrays.copyOf(worstLengths, size);
  }

  /** Faster than {@link Math#min}, which must mind NaN and -0. */
  private static double lesser(double left, double right) {
    return left < right ? left : right;
  }
}
