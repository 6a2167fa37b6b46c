package dev.chokepoint.kernel.graph;

import java.util.Arrays;

/**
 * The strongly connected components of a digraph (Tarjan 1972), without recursion.
 *
 * <p>A large graph makes the search wait for memory, so each edge looks at one array by node, and
 * all else is kept by depth.
 */
public final class StrongComponents {
  private static final int UNVISITED = 0;
  private static final int NONE = -1;

  private final int[] firstEdge;
  private final int[] heads;
  private final byte[] absent;

  /**
   * A visited node's place in {@link #pending}, from 1. Once its component is found, the largest
   * int less that component's node, which is above every place.
   */
  private final int[] state;

  /** The visited nodes that have no component yet, in the order of their visits. */
  private final int[] pending;

  private int pendingCount;

  // By depth: the node, its next edge, and the lowest place that it is known to reach.
  private int[] path = new int[16];
  private int[] nextEdge = new int[16];
  private int[] lowLink = new int[16];

  private StrongComponents(int[] firstEdge, int[] heads, byte[] absent) {
    this.firstEdge = firstEdge;
    this.heads = heads;
    this.absent = absent;
    state = new int[firstEdge.length - 1];
    pending = new int[firstEdge.length];
  }

  /**
   * For each node, one node of its component: the same one for the whole component.
   *
   * @param firstEdge node v has the edges from {@code firstEdge[v]} to {@code firstEdge[v + 1]}
   * @param absent -1 for an edge that does not count, and 0 for the others
   */
  public static int[] representatives(int[] firstEdge, int[] heads, byte[] absent) {
    StrongComponents search = new StrongComponents(firstEdge, heads, absent);
    int[] state = search.state;
    for (int node = 0; node < state.length; node++) {
      if (state[node] == UNVISITED) {
        search.searchFrom(node);
      }
    }
    for (int node = 0; node < state.length; node++) {
      state[node] = Integer.MAX_VALUE - state[node];
    }
    return state;
  }

  private void searchFrom(int start) {
    int depth = 0;
    enter(start, depth);
    while (depth >= 0) {
      int head = nextUnvisited(depth);
      if (head == NONE) {
        leave(depth--);
      } else {
        enter(head, ++depth);
      }
    }
  }

  private int nextUnvisited(int depth) {
    int end = firstEdge[path[depth] + 1];
    int lowest = lowLink[depth];
    int unvisited = NONE;
    int edge = nextEdge[depth];
    for (; edge < end && unvisited == NONE; edge++) {
      // No branch on the edge, which a predictor cannot guess: an absent one leads to the top.
      int place = state[heads[edge]] | (absent[edge] >>> 1);
      if (place == UNVISITED) {
        unvisited = heads[edge];
      } else {
        lowest += (place - lowest) & ((place - lowest) >> 31);
      }
    }
    nextEdge[depth] = edge;
    lowLink[depth] = lowest;
    return unvisited;
  }

  private void enter(int node, int depth) {
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
      nextEdge = Arrays.copyOf(nextEdge, 2 * depth);
      lowLink = Arrays.copyOf(lowLink, 2 * depth);
    }
    pending[++pendingCount] = node;
    state[node] = pendingCount;
    path[depth] = node;
    nextEdge[depth] = firstEdge[node];
    lowLink[depth] = pendingCount;
  }

  private void leave(int depth) {
    int node = path[depth];
    int place = state[node];
    if (lowLink[depth] < place) {
      lowLink[depth - 1] = Math.min(lowLink[depth - 1], lowLink[depth]);
      return;
    }
    while (pendingCount >= place) {
      state[pending[pendingCount--]] = Integer.MAX_VALUE - node;
    }
  }
}
