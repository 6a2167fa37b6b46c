package dev.chokepoint.kernel.graph;

import java.util.BitSet;

/**
 * Arcs grouped by one of their ends: node v has the slots {@code first[v]} to {@code first[v + 1]}.
 * The arrays are shared and must not be changed.
 */
public final class Adjacency {
  private final int[] first;
  private final int[] arcs;

  /** Groups the first {@code arcCount} arcs by {@code ends}, keeping their order. */
  public Adjacency(int nodeCount, int[] ends, int arcCount) {
    first = new int[nodeCount + 2];
    arcs = new int[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      first[ends[arc] + 2]++;
    }
    for (int node = 2; node < first.length; node++) {
      first[node] += first[node - 1];
    }
    for (int arc = 0; arc < arcCount; arc++) {
      arcs[first[ends[arc] + 1]++] = arc;
    }
  }

  /** The number of nodes. */
  public int nodeCount() {
    return first.length - 2;
  }

  /** The first slot of a node. */
  public int begin(int node) {
    return first[node];
  }

  /** One past the last slot of a node. */
  public int end(int node) {
    return first[node + 1];
  }

  /** The nodes that a start reaches by arcs that are not barred; each leads to its far end. */
  public boolean[] reach(int start, int[] farEnds, BitSet barred) {
    boolean[] reached = new boolean[nodeCount()];
    int[] queue = new int[reached.length];
    queue[0] = start;
    reached[start] = true;
    int end = 1;
    for (int index = 0; index < end; index++) {
      for (int slot = begin(queue[index]); slot < end(queue[index]); slot++) {
        int arc = arcs[slot];
        if (!reached[farEnds[arc]] && !barred.get(arc)) {
          reached[farEnds[arc]] = true;
          queue[end++] = farEnds[arc];
        }
      }
    }
    return reached;
  }

  /** The arc in a slot. */
  public int arc(int slot) {
    return arcs[slot];
  }
}
