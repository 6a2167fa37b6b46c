package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Arcs between numbered nodes, two of which are the source and the sink. */
class Digraph {
  // The numbers of the two in every graph that is made by merging nodes.
  static final int SOURCE = 0;
  static final int SINK = 1;

  final int source;
  final int sink;
  int nodeCount;
  int size;
  int[] tails;
  int[] heads;

  /** The nodes as the last search has finished them. */
  private IntArrayList finished = new IntArrayList();

  Digraph(int nodeCount, int source, int sink, int expectedSize) {
    this.nodeCount = nodeCount;
    this.source = source;
    this.sink = sink;
    tails = new int[expectedSize + 1];
    heads = new int[expectedSize + 1];
  }

  void add(int tail, int head) {
    if (size == tails.length) {
      tails = Arrays.copyOf(tails, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size);
    }
    tails[size] = tail;
    heads[size++] = head;
  }

  /**
   * By node: {@link #SOURCE} if a path leads there from the source, or else {@link #SINK} if one
   * leads from there to the sink, or else a number for its strong component (Kosaraju's method).
   */
  int[] components() {
    int[] starts = new int[1 + nodeCount];
    Arrays.setAll(starts, index -> index == 0 ? source : index - 1);
    int[] forward = search(tails, heads, starts);
    Arrays.setAll(starts, index -> index == 0 ? sink : finished.popInt());
    int[] found = search(heads, tails, starts);
    Arrays.setAll(found, node -> forward[node] == 1 ? SOURCE : found[node]);
    return found;
  }

  /**
   * Searches depth first from each start that is still unvisited, along arcs with these ends.
   * Returns by node which search found it, counted from 1; 0 if none did.
   */
  int[] search(int[] from, int[] to, int... starts) {
    finished = new IntArrayList(nodeCount);
    int[] firstArc = new int[nodeCount];
    Arrays.fill(firstArc, -1);
    int[] nextArc = new int[size];
    for (int arc = 0; arc < size; arc++) {
      nextArc[arc] = firstArc[from[arc]];
      firstArc[from[arc]] = arc;
    }
    int[] foundBy = new int[nodeCount];
    int[] path = new int[nodeCount];
    int searchCount = 0;
    for (int start : starts) {
      int depth = -1;
      if (foundBy[start] == 0) {
        foundBy[start] = ++searchCount;
        path[++depth] = start;
      }
      while (depth >= 0) {
        int arc = firstArc[path[depth]];
        if (arc < 0) {
          finished.add(path[depth--]);
          continue;
        }
        firstArc[path[depth]] = nextArc[arc];
        if (foundBy[to[arc]] == 0) {
          foundBy[to[arc]] = searchCount;
          path[++depth] = to[arc];
        }
      }
    }
    return foundBy;
  }
}
