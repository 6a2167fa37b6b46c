package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Depth-first searches along a graph's arcs, or against them. Each node is left once in all. */
final class Search {
  /** The nodes as they were finished. */
  final IntArrayList finished;

  private final int[] to;
  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] path;

  Search(Digraph graph, int[] from, int[] to) {
    this.to = to;
    finished = new IntArrayList(graph.nodeCount);
    path = new int[graph.nodeCount];
    firstArc = new int[graph.nodeCount];
    nextArc = new int[graph.size];
    Arrays.fill(firstArc, -1);
    for (int arc = 0; arc < graph.size; arc++) {
      nextArc[arc] = firstArc[from[arc]];
      firstArc[from[arc]] = arc;
    }
  }

  /** By node, 1 if a path leads there from the start, and otherwise 0. */
  int[] reach(int start) {
    int[] marks = new int[path.length];
    mark(start, marks, 1, arc -> true);
    return marks;
  }

  /** Marks what open arcs lead to from the start, through nodes whose mark is still 0. */
  void mark(int start, int[] marks, int mark, IntPredicate isOpen) {
    int depth = -1;
    if (marks[start] == 0) {
      marks[start] = mark;
      path[++depth] = start;
    }
    while (depth >= 0) {
      int node = path[depth];
      int arc = firstArc[node];
      while (arc >= 0 && (marks[to[arc]] != 0 || !isOpen.test(arc))) {
        arc = nextArc[arc];
      }
      if (arc < 0) {
        finished.add(node);
        depth--;
      } else {
        firstArc[node] = nextArc[arc];
        marks[to[arc]] = mark;
        path[++depth] = to[arc];
      }
    }
  }
}
