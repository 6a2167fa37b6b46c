package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Arcs between numbered nodes, and depth-first search along them. */
final class Digraph {
  private final int nodeCount;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();

  Digraph(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  void add(int tail, int head) {
    tails.add(tail);
    heads.add(head);
  }

  /** By node, 0 if a path leads there from the start, and -1 if none does. */
  int[] reachedFrom(int start) {
    return search(tails, heads, new int[] {start}, new IntArrayList());
  }

  /** By node, 0 if a path leads from there to the end, and -1 if none does. */
  int[] reaching(int end) {
    return search(heads, tails, new int[] {end}, new IntArrayList());
  }

  /** By node, its strong component, numbered from 0 (Kosaraju's two searches). */
  int[] components() {
    int[] starts = new int[nodeCount];
    Arrays.setAll(starts, node -> node);
    IntArrayList finished = new IntArrayList(nodeCount);
    search(tails, heads, starts, finished);
    Arrays.setAll(starts, index -> finished.popInt());
    return search(heads, tails, starts, finished);
  }

  /** Searches from each start that is still unvisited. Returns by node which search found it. */
  private int[] search(IntArrayList from, IntArrayList to, int[] starts, IntArrayList finished) {
    int[] foundBy = new int[nodeCount];
    Arrays.fill(foundBy, -1);
    int[] firstArc = foundBy.clone();
    int[] nextArc = new int[from.size()];
    for (int arc = 0; arc < nextArc.length; arc++) {
      nextArc[arc] = firstArc[from.getInt(arc)];
      firstArc[from.getInt(arc)] = arc;
    }
    IntArrayList path = new IntArrayList();
    int searchCount = 0;
    for (int start : starts) {
      if (foundBy[start] < 0) {
        foundBy[start] = searchCount++;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int arc = firstArc[path.topInt()];
        if (arc < 0) {
          finished.add(path.popInt());
          continue;
        }
        firstArc[path.topInt()] = nextArc[arc];
        if (foundBy[to.getInt(arc)] < 0) {
          foundBy[to.getInt(arc)] = foundBy[start];
          path.add(to.getInt(arc));
        }
      }
    }
    return foundBy;
  }
}
