package dev.chokepoint.kernel.graph;

import java.util.Arrays;

/** The strongly connected components of a digraph (Tarjan 1972), without recursion. */
public final class StrongComponents {
  private static final int UNASSIGNED = -1;

  private final int[] firstEdge;
  private final int[] heads;
  private final long[] widths;
  private final long narrow;
  private final int[] component;
  private final int[] visitTime;
  private final int[] lowLink;
  private final int[] slot;
  private final int[] path;
  private final int[] pending;
  private int pendingCount;
  private int time;

  private StrongComponents(int[] firstEdge, int[] heads, long[] widths, long narrow) {
    this.firstEdge = firstEdge;
    this.heads = heads;
    this.widths = widths;
    this.narrow = narrow;
    int nodeCount = firstEdge.length - 1;
    component = new int[nodeCount];
    visitTime = new int[nodeCount];
    lowLink = new int[nodeCount];
    slot = new int[nodeCount];
    path = new int[nodeCount];
    pending = new int[nodeCount];
    Arrays.fill(component, UNASSIGNED);
  }

  /**
   * For each node, one node of its component: the same one for the whole component.
   *
   * @param firstEdge node v has the edges from {@code firstEdge[v]} to {@code firstEdge[v + 1]}
   * @param narrow edges of at most this width do not count
   */
  public static int[] representatives(int[] firstEdge, int[] heads, long[] widths, long narrow) {
    StrongComponents search = new StrongComponents(firstEdge, heads, widths, narrow);
    for (int node = 0; node < search.component.length; node++) {
      if (search.visitTime[node] == 0) {
        search.searchFrom(node);
      }
    }
    return search.component;
  }

  private void searchFrom(int start) {
    int depth = 0;
    enter(start, depth);
    while (depth >= 0) {
      int node = path[depth];
      int head = nextUnvisited(node);
      if (head != UNASSIGNED) {
        enter(head, ++depth);
        continue;
      }
      depth--;
      if (lowLink[node] == visitTime[node]) {
        while (component[node] == UNASSIGNED) {
          component[pending[--pendingCount]] = node;
        }
      } else {
        lowLink[path[depth]] = Math.min(lowLink[path[depth]], lowLink[node]);
      }
    }
  }

  private int nextUnvisited(int node) {
    for (int edge = slot[node]; edge < firstEdge[node + 1]; edge++) {
      int head = heads[edge];
      if (widths[edge] > narrow && component[head] == UNASSIGNED) {
        if (visitTime[head] == 0) {
          slot[node] = edge + 1;
          return head;
        }
        lowLink[node] = Math.min(lowLink[node], visitTime[head]);
      }
    }
    return UNASSIGNED;
  }

  private void enter(int node, int depth) {
    path[depth] = node;
    visitTime[node] = ++time;
    lowLink[node] = time;
    slot[node] = firstEdge[node];
    pending[pendingCount++] = node;
  }
}
