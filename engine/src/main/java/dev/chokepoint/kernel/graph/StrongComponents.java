package dev.chokepoint.kernel.graph;

import java.util.Arrays;

/** The strongly connected components of a digraph (Tarjan 1972), without recursion. */
public final class StrongComponents {
  private static final int UNASSIGNED = -1;

  private final Adjacency leaving;
  private final int[] heads;
  private final int[] component;
  private final int[] visitTime;
  private final int[] lowLink;
  private final int[] slot;
  private final int[] path;
  private final int[] pending;
  private int pendingCount;
  private int time;

  private StrongComponents(int nodeCount, int[] tails, int[] heads, int arcCount) {
    leaving = new Adjacency(nodeCount, tails, arcCount);
    this.heads = heads;
    component = new int[nodeCount];
    visitTime = new int[nodeCount];
    lowLink = new int[nodeCount];
    slot = new int[nodeCount];
    path = new int[nodeCount];
    pending = new int[nodeCount];
    Arrays.fill(component, UNASSIGNED);
  }

  /** For each node, one node of its component: the same one for the whole component. */
  public static int[] representatives(int nodeCount, int[] tails, int[] heads, int arcCount) {
    StrongComponents search = new StrongComponents(nodeCount, tails, heads, arcCount);
    for (int node = 0; node < nodeCount; node++) {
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
      if (slot[node] < leaving.end(node)) {
        int head = heads[leaving.arc(slot[node]++)];
        if (visitTime[head] == 0) {
          enter(head, ++depth);
        } else if (component[head] == UNASSIGNED) {
          lowLink[node] = Math.min(lowLink[node], visitTime[head]);
        }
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

  private void enter(int node, int depth) {
    path[depth] = node;
    visitTime[node] = ++time;
    lowLink[node] = time;
    slot[node] = leaving.begin(node);
    pending[pendingCount++] = node;
  }
}
