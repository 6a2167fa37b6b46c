package dev.chokepoint.cli.report;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The neighbours of each node, whatever the direction of the arcs, in flat arrays. */
final class Adjacency {
  private final int[] first;
  private final int[] neighbors;

  Adjacency(int nodeCount, int arcCount, IntUnaryOperator tail, IntUnaryOperator head) {
    first = new int[nodeCount + 1];
    for (int arc = 0; arc < arcCount; arc++) {
      first[tail.applyAsInt(arc) + 1]++;
      first[head.applyAsInt(arc) + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    neighbors = new int[first[nodeCount]];
    int[] next = Arrays.copyOf(first, nodeCount);
    for (int arc = 0; arc < arcCount; arc++) {
      neighbors[next[tail.applyAsInt(arc)]++] = head.applyAsInt(arc);
      neighbors[next[head.applyAsInt(arc)]++] = tail.applyAsInt(arc);
    }
  }

  int nodeCount() {
    return first.length - 1;
  }

  int degree(int node) {
    return first[node + 1] - first[node];
  }

  IntStream neighbors(int node) {
    return Arrays.stream(neighbors, first[node], first[node + 1]);
  }

  /** A node's neighbour of this rank, from 0 to below its degree. */
  int neighbor(int node, int rank) {
    return neighbors[first[node] + rank];
  }
}
