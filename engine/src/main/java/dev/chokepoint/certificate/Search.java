package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Depth-first search in a digraph. Each node is visited once, by the first search that reaches it.
 */
final class Search {
  /** By node, the start that reached it, or -1. */
  final int[] starts;

  private final IntArrayList finished = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private final int[] firstArc;
  private final int[] nextArc;
  private final IntArrayList heads;

  Search(int nodeCount, IntArrayList tails, IntArrayList heads) {
    this.heads = heads;
    starts = new int[nodeCount];
    Arrays.fill(starts, -1);
    firstArc = starts.clone();
    nextArc = new int[tails.size()];
    for (int arc = 0; arc < nextArc.length; arc++) {
      nextArc[arc] = firstArc[tails.getInt(arc)];
      firstArc[tails.getInt(arc)] = arc;
    }
  }

  /** For each node, one node of its strong component (Kosaraju's two searches). */
  static int[] components(int nodeCount, IntArrayList tails, IntArrayList heads) {
    Search forward = new Search(nodeCount, tails, heads);
    Search backward = new Search(nodeCount, heads, tails);
    for (int node = 0; node < nodeCount; node++) {
      forward.from(node);
    }
    while (!forward.finished.isEmpty()) {
      backward.from(forward.finished.popInt());
    }
    return backward.starts;
  }

  /** Visits all that a start reaches. */
  Search from(int start) {
    enter(start, start);
    while (!path.isEmpty()) {
      int arc = firstArc[path.topInt()];
      if (arc < 0) {
        finished.add(path.popInt());
      } else {
        firstArc[path.topInt()] = nextArc[arc];
        enter(heads.getInt(arc), start);
      }
    }
    return this;
  }

  private void enter(int node, int start) {
    if (starts[node] < 0) {
      starts[node] = start;
      path.add(node);
    }
  }
}
