package dev.chokepoint.kernel.elimination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Orders the inner nodes by least degree first. Eliminating a node joins its neighbours, which are
 * its <i>scope</i>; the largest scope is the order's width.
 */
final class EliminationOrder {
  /** One in this many of the nodes left is set aside when all have too many neighbours. */
  private static final int LEFT_PER_SET_ASIDE = 16;

  /** The nodes eliminated so far. */
  final IntArrayList order = new IntArrayList();

  /** By node, its neighbours when it was eliminated; they may have been set aside since. */
  final int[][] scopes;

  private final int mostWidth;
  private final boolean[] gone;
  private final int[] degree;
  private final int[] firstEdge;
  private final IntArrayList nextEdge = new IntArrayList();
  private final IntArrayList target = new IntArrayList();
  private final LongOpenHashSet joined;

  /** By degree, the nodes that have had it. */
  private final IntArrayList[] waiting;

  private int left;
  private int lowest;

  EliminationOrder(CutProblem problem, int mostWidth) {
    this.mostWidth = mostWidth;
    int nodeCount = problem.nodeCount();
    scopes = new int[nodeCount][];
    gone = new boolean[nodeCount];
    degree = new int[nodeCount];
    firstEdge = new int[nodeCount];
    Arrays.fill(firstEdge, -1);
    gone[problem.source()] = true;
    gone[problem.sink()] = true;
    left = nodeCount - 2;
    int[] tails = problem.tails();
    int[] heads = problem.heads();
    joined = new LongOpenHashSet(tails.length);
    for (int arc = 0; arc < tails.length; arc++) {
      if (!gone[tails[arc]] && !gone[heads[arc]]) {
        join(tails[arc], heads[arc]);
      }
    }
    waiting = new IntArrayList[mostWidth + 1];
    Arrays.setAll(waiting, any -> new IntArrayList());
    for (int node = 0; node < nodeCount; node++) {
      enqueue(node);
    }
  }

  /** Eliminates all that the width allows, and tells whether no node is left. */
  boolean eliminate() {
    while (lowest <= mostWidth) {
      if (waiting[lowest].isEmpty()) {
        lowest++;
        continue;
      }
      int node = waiting[lowest].popInt();
      if (!gone[node] && degree[node] == lowest) {
        eliminate(node);
      }
    }
    return left == 0;
  }

  /** Takes the nodes with the most neighbours out of the graph, and returns them. */
  int[] setAside() {
    IntArrayList rest = new IntArrayList(left);
    for (int node = 0; node < gone.length; node++) {
      if (!gone[node]) {
        rest.add(node);
      }
    }
    int[] nodes = rest.toIntArray();
    IntArrays.mergeSort(nodes, (a, b) -> Integer.compare(degree[b], degree[a]));
    nodes = Arrays.copyOf(nodes, 1 + nodes.length / LEFT_PER_SET_ASIDE);
    for (int node : nodes) {
      for (int neighbour : remove(node)) {
        enqueue(neighbour);
      }
    }
    return nodes;
  }

  private void eliminate(int node) {
    int[] scope = remove(node);
    scopes[node] = scope;
    order.add(node);
    for (int first = 0; first < scope.length; first++) {
      for (int second = 0; second < first; second++) {
        join(scope[first], scope[second]);
      }
    }
    for (int neighbour : scope) {
      enqueue(neighbour);
    }
  }

  private int[] remove(int node) {
    gone[node] = true;
    left--;
    int[] neighbours = new int[degree[node]];
    int count = 0;
    for (int edge = firstEdge[node]; edge >= 0; edge = nextEdge.getInt(edge)) {
      int neighbour = target.getInt(edge);
      if (!gone[neighbour]) {
        neighbours[count++] = neighbour;
        degree[neighbour]--;
      }
    }
    return neighbours;
  }

  private void join(int one, int other) {
    if (one != other
        && joined.add((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other))) {
      addEdge(one, other);
      addEdge(other, one);
    }
  }

  private void addEdge(int from, int to) {
    nextEdge.add(firstEdge[from]);
    firstEdge[from] = target.size();
    target.add(to);
    degree[from]++;
  }

  private void enqueue(int node) {
    if (!gone[node] && degree[node] <= mostWidth) {
      waiting[degree[node]].add(node);
      lowest = Math.min(lowest, degree[node]);
    }
  }
}
