package dev.chokepoint.kernel.flow;

/**
 * Labels nodes by their exact distance to a deficit: a breadth-first search backwards through
 * residual edges.
 *
 * <p>On a large graph this search waits for memory, and a branch on each edge would be mispredicted
 * at every third. So it takes a layer in batches, and each batch in three loops with no such
 * branch: one loads the nodes' edges, one lists their unlabelled neighbours, and one labels those.
 */
final class LabelSearch {
  /** The edges of this many nodes stay in the first-level cache from one loop to the next. */
  private static final int BATCH = 128;

  /** Listed neighbours are labelled before there are more than this many, and one node's. */
  private static final int LISTED = 1024;

  /** The search goes on by this share past the excess wanted, which leaves room for detours. */
  private static final double MARGIN = 1.1;

  private final int[] firstEdge;
  private final int[] target;
  private final byte[] blocked;
  private final long[] excess;
  private final int[] label;
  private final int dead;
  private final int[] queue;
  private final int[] listed;
  private int count;
  private int depth;
  private long excessFound;
  private boolean complete;

  @SuppressWarnings("UnusedVariable") // storing the sum keeps the loads of prefetch alive
  private int prefetched;

  LabelSearch(ResidualNetwork network) {
    firstEdge = network.firstEdge;
    target = network.target;
    blocked = network.blocked;
    excess = network.excess;
    dead = network.dead;
    label = new int[dead];
    queue = new int[dead];
    listed = new int[Math.min(LISTED, target.length) + network.graph.largestDegree];
  }

  /** Labels every node. Those that reach no deficit are dead. */
  void labelAll() {
    labelNear(Long.MAX_VALUE, 0);
  }

  /**
   * Labels the nodes nearest to the deficits, and leaves all others dead: at least {@code
   * leastNodes}, and enough to hold {@code wantedExcess}, if there are as many.
   */
  void labelNear(long wantedExcess, int leastNodes) {
    startAtDeficits();
    long limit = Long.MAX_VALUE;
    int begin = 0;
    for (depth = 0; begin < count && count < limit; depth++) {
      int end = count;
      for (; begin < end; begin = Math.min(begin + BATCH, end)) {
        expand(begin, Math.min(begin + BATCH, end));
      }
      if (excessFound >= wantedExcess && limit == Long.MAX_VALUE) {
        limit = Math.max(leastNodes, (long) (MARGIN * count));
      }
    }
    complete = begin == count;
  }

  /** Each node's label. The algorithms go on to raise them in place. */
  int[] labels() {
    return label;
  }

  /** The labelled nodes, nearest first. Once read, the array is free to serve as a stack. */
  int[] nodes() {
    return queue;
  }

  /** The number of labelled nodes. */
  int count() {
    return count;
  }

  /** No label is above this, but those of dead nodes. */
  int depth() {
    return depth;
  }

  /** Whether every node that reaches a deficit is labelled. */
  boolean isComplete() {
    return complete;
  }

  /** Whether any labelled node holds excess. */
  boolean foundExcess() {
    return excessFound > 0;
  }

  private void startAtDeficits() {
    count = 0;
    excessFound = 0;
    for (int node = 0; node < dead; node++) {
      label[node] = dead;
      if (excess[node] < 0) {
        label[node] = 0;
        queue[count++] = node;
      }
    }
  }

  private void expand(int begin, int end) {
    prefetch(begin, end);
    int size = 0;
    for (int index = begin; index < end; index++) {
      size = listNeighbours(queue[index], size);
      if (size >= LISTED) {
        labelListed(size);
        size = 0;
      }
    }
    labelListed(size);
  }

  /** Loads that depend on nothing overlap, so the batch waits for memory once. */
  private void prefetch(int begin, int end) {
    int sum = 0;
    for (int index = begin; index < end; index++) {
      int edge = firstEdge[queue[index]];
      if (edge < target.length) {
        sum += target[edge] + blocked[edge];
      }
    }
    prefetched = sum;
  }

  private int listNeighbours(int node, int from) {
    int size = from;
    int end = firstEdge[node + 1];
    for (int edge = firstEdge[node]; edge < end; edge++) {
      int neighbour = target[edge];
      listed[size] = neighbour;
      size += isDead(neighbour) & ~blocked[edge];
    }
    return size;
  }

  /**
   * A node may be listed twice. The queue has room for the spare store: it never holds a terminal.
   */
  private void labelListed(int size) {
    int next = count;
    long found = excessFound;
    for (int index = 0; index < size; index++) {
      int node = listed[index];
      int fresh = isDead(node);
      queue[next] = node;
      next += fresh;
      found += excess[node] & -fresh;
      label[node] = depth + 1;
    }
    count = next;
    excessFound = found;
  }

  /** 1 if the node has no label yet, and otherwise 0. */
  private int isDead(int node) {
    return (dead - 1 - label[node]) >>> 31;
  }
}
