package dev.chokepoint.kernel.mincost;

/**
 * Solves a {@link MinCostFlow} from nothing by the primal network simplex, with block pricing.
 *
 * <p>The first tree is a star at the hub: a node with a supply hangs by its own hub arc, and any
 * other by an artificial arc that costs more than any penalty. Invariant: the hub can send more
 * flow down the tree to every node. Taking the first arc that blocks a cycle, counted from its
 * apex, keeps that true and rules out cycling (Cunningham 1976). Not thread-safe.
 */
final class NetworkSimplex {
  /** Pricing looks at this many arcs at least before it pivots. */
  private static final int LEAST_BLOCK = 10;

  /** Even in a sparse network, the arcs of one node go to different blocks. */
  private static final int LEAST_STRIDE = 3;

  private static final int NONE = SpanningTree.NONE;

  private final int hub;

  /** Arcs are stored interleaved, so that a block holds arcs from all over the network. */
  private final int[] slots;

  private final int[] tails;
  private final int[] heads;
  private final double[] costs;

  /** 1 for an arc that may gain flow, -1 for one that may lose it, 0 for one in the tree. */
  private final byte[] directions;

  /** By edge: 2 · slot runs along the arc, and 2 · slot + 1 against it. */
  private final long[] residual;

  private final double[] potentials;
  private final SpanningTree tree;
  private final int block;
  private int cursor;

  /** The last arcs lead from the hub, which is the last node, to each of the others in order. */
  NetworkSimplex(int[] ends, double[] arcCosts, long[] arcResidual, long[] supplies, double most) {
    hub = supplies.length;
    int arcCount = arcCosts.length;
    block = Math.max(LEAST_BLOCK, (int) Math.sqrt(arcCount));
    slots = interleaved(arcCount, Math.max(LEAST_STRIDE, arcCount / (hub + 1)));
    tails = new int[arcCount];
    heads = new int[arcCount];
    costs = new double[arcCount];
    directions = new byte[arcCount];
    residual = new long[2 * (arcCount + hub)];
    for (int arc = 0; arc < arcCount; arc++) {
      int slot = slots[arc];
      tails[slot] = ends[2 * arc + 1];
      heads[slot] = ends[2 * arc];
      costs[slot] = arcCosts[arc];
      residual[2 * slot] = arcResidual[2 * arc] + arcResidual[2 * arc + 1];
      directions[slot] = (byte) (residual[2 * slot] > 0 ? 1 : 0);
    }
    potentials = new double[hub + 1];
    int[] edgeDown = new int[hub + 1];
    for (int node = 0; node < hub; node++) {
      if (supplies[node] > 0) {
        int slot = slots[arcCount - hub + node];
        edgeDown[node] = 2 * slot;
        directions[slot] = 0;
      } else {
        edgeDown[node] = 2 * (arcCount + node);
        residual[edgeDown[node]] = Long.MAX_VALUE / 2;
        residual[edgeDown[node] + 1] = -supplies[node];
        potentials[node] = most + 1;
      }
    }
    tree = new SpanningTree(edgeDown);
  }

  /** Pivots until no arc is worth it. */
  void solve() {
    for (int slot = entering(); slot != NONE; slot = entering()) {
      pivot(slot);
    }
  }

  long flow(int arc) {
    return residual[2 * slots[arc] + 1];
  }

  double potential(int node) {
    return potentials[node];
  }

  private static int[] interleaved(int count, int stride) {
    int[] slots = new int[count];
    int arc = 0;
    for (int start = 0; start < stride; start++) {
      for (int slot = start; slot < count; slot += stride) {
        slots[arc++] = slot;
      }
    }
    return slots;
  }

  /** The best arc of the next block that has one that lowers the cost. */
  private int entering() {
    for (int seen = 0; seen < costs.length; ) {
      int begin = cursor;
      int end = Math.min(costs.length, begin + block);
      cursor = end == costs.length ? 0 : end;
      seen += end - begin;
      int best = bestOf(begin, end);
      if (best != NONE) {
        return best;
      }
    }
    return NONE;
  }

  private int bestOf(int begin, int end) {
    int best = NONE;
    double least = 0;
    for (int slot = begin; slot < end; slot++) {
      double slope = directions[slot] * reducedCost(slot);
      if (slope < least) {
        least = slope;
        best = slot;
      }
    }
    return best;
  }

  private double reducedCost(int slot) {
    return costs[slot] + potentials[tails[slot]] - potentials[heads[slot]];
  }

  /** Sends flow from the apex down to one end of the arc, over it, and up from its other end. */
  private void pivot(int slot) {
    boolean along = directions[slot] > 0;
    int edge = along ? 2 * slot : 2 * slot + 1;
    int from = along ? tails[slot] : heads[slot];
    int to = along ? heads[slot] : tails[slot];
    int apex = tree.apex(from, to);
    long amount = residual[edge];
    int top = NONE;
    for (int node = from; node != apex; node = tree.parent[node]) {
      if (residual[tree.edgeDown[node]] <= amount) {
        amount = residual[tree.edgeDown[node]];
        top = node;
      }
    }
    boolean onWayUp = false;
    for (int node = to; node != apex && amount > 0; node = tree.parent[node]) {
      if (residual[tree.edgeDown[node] ^ 1] < amount) {
        amount = residual[tree.edgeDown[node] ^ 1];
        top = node;
        onWayUp = true;
      }
    }
    if (amount > 0) {
      send(edge, amount);
      sendDown(apex, from, amount);
      sendDown(apex, to, -amount);
    }
    if (top == NONE) {
      directions[slot] = (byte) -directions[slot];
    } else if (onWayUp) {
      exchange(top, to, from, edge, apex);
    } else {
      exchange(top, from, to, edge ^ 1, apex);
    }
  }

  private void exchange(int top, int inside, int outside, int edge, int apex) {
    int leaving = tree.edgeDown[top] >> 1;
    if (leaving < directions.length) {
      directions[leaving] = (byte) (residual[2 * leaving] > 0 ? 1 : -1);
    }
    int slot = edge >> 1;
    directions[slot] = 0;
    double shift = (edge & 1) == 0 ? reducedCost(slot) : -reducedCost(slot);
    tree.move(top, inside, outside, edge, apex);
    int node = inside;
    for (int left = tree.size[inside]; left > 0; left--) {
      potentials[node] += shift;
      node = tree.next[node];
    }
  }

  private void sendDown(int apex, int bottom, long amount) {
    for (int node = bottom; node != apex; node = tree.parent[node]) {
      send(tree.edgeDown[node], amount);
    }
  }

  private void send(int edge, long amount) {
    residual[edge] -= amount;
    residual[edge ^ 1] += amount;
  }
}
