package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The groups of nodes that no solution within a slack separates, with reduced costs as arcs.
 *
 * <p>A cost is paid if its tail is on the source's side and its head is not. Where the costs from
 * one group to another pass the rest of the slack, the first <i>forces</i> the second. Groups that
 * force each other merge.
 */
final class Groups extends Digraph {
  /** Merging is given up if it is slower than this per round, as the solver gives it up sooner. */
  private static final double SLOWEST_SHRINKING = 0.99;

  private static final double HEAD_START = 1.1;

  int[] ofNode = {};

  /** The slack less what every solution pays; -1 if there is no solution. */
  long rest;

  /** By arc, cut off just above the rest. */
  private final long[] costs;

  private Long2IntOpenHashMap arcOfPair = new Long2IntOpenHashMap();

  /** Has room for every part of a graph, as fresh memory would take longer than the merging. */
  Groups(Graph whole) {
    super(0, 2 * whole.size + whole.nodeCount);
    costs = new long[tails.length];
  }

  /** Finds the groups of the solutions up to a value that have two nodes on these sides. */
  void find(Flow flow, long value, int onSourceSide, int onSinkSide) {
    Graph graph = flow.graph;
    rest = flow.slack(value);
    size = 0;
    nodeCount = graph.nodeCount + 2;
    ofNode = IntStream.range(2, nodeCount).toArray();
    ofNode[graph.source] = SOURCE;
    ofNode[graph.sink] = SINK;
    charge(SOURCE, ofNode[onSourceSide], Long.MAX_VALUE);
    charge(ofNode[onSinkSide], SINK, Long.MAX_VALUE);
    for (int item = 0; item < graph.size; item++) {
      int tail = ofNode[graph.tails[item]];
      int head = ofNode[graph.heads[item]];
      charge(tail, head, flow.weights[item] - flow.flows[item]);
      charge(head, tail, flow.flows[item]);
    }
    for (int node = 0; node < ofNode.length; node++) {
      charge(SOURCE, ofNode[node], flow.excess[node]);
      charge(ofNode[node], SINK, -flow.excess[node]);
    }
    // The first round sees single costs only, so a second follows even if it merges nothing.
    merge();
    double most = HEAD_START * (ofNode.length + 2);
    for (int before = 0; rest >= 0 && nodeCount != before && nodeCount <= most; merge()) {
      before = nodeCount;
      most *= SLOWEST_SHRINKING;
    }
  }

  /** What is left of the slack for a solution that cuts from one group to another; or below 0. */
  long room(int tail, int head) {
    int arc = arcOfPair.getOrDefault(pair(tail, head), -1);
    return canBeCut(tail, head) ? rest - (arc < 0 ? 0 : costs[arc]) : -1;
  }

  /** Takes a cost from the rest if every solution pays it. Returns whether it became an arc. */
  private boolean charge(int tail, int head, long cost) {
    if (cost <= 0 || !canBeCut(tail, head)) {
      return false;
    } else if (tail == SOURCE && head == SINK) {
      rest = Math.max(-1, rest - cost);
      return false;
    }
    costs[size] = Math.min(cost, rest + 1);
    add(tail, head);
    return true;
  }

  /** One round. It leaves one arc for each pair of groups, with the sum of their costs. */
  private void merge() {
    int[] merged = components();
    Arrays.setAll(ofNode, node -> merged[ofNode[node]]);
    rest = merged[SINK] == SINK ? rest : -1;
    arcOfPair = new Long2IntOpenHashMap();
    int oldSize = size;
    size = 0;
    for (int old = 0; old < oldSize; old++) {
      int tail = merged[tails[old]];
      int head = merged[heads[old]];
      int twin = canBeCut(tail, head) ? arcOfPair.getOrDefault(pair(tail, head), -1) : -1;
      if (twin >= 0) {
        costs[twin] = Math.min(costs[twin] + costs[old], rest + 1);
      } else if (charge(tail, head, costs[old])) {
        arcOfPair.put(pair(tail, head), size - 1);
      }
    }
  }

  /**
   * Numbers the merged groups: all that the source's forces, all that forces the sink's, and then
   * the strong components of forcing arcs (Kosaraju's method).
   */
  private int[] components() {
    Search forward = new Search(this, tails, heads);
    Search backward = new Search(this, heads, tails);
    int[] marks = new int[nodeCount];
    forward.mark(SOURCE, marks, 1 + SOURCE, forcesInSum(heads));
    backward.mark(SINK, marks, 1 + SINK, forcesInSum(tails));
    IntPredicate forces = arc -> costs[arc] > rest;
    int[] visited = marks.clone();
    for (int group = 0; group < nodeCount; group++) {
      forward.mark(group, visited, 1, forces);
    }
    nodeCount = 2;
    while (!forward.finished.isEmpty()) {
      int group = forward.finished.popInt();
      if (marks[group] == 0) {
        backward.mark(group, marks, ++nodeCount, forces);
      }
    }
    Arrays.setAll(marks, group -> marks[group] - 1);
    return marks;
  }

  /** All that a terminal's search finds joins its group, so the costs of their arcs add up. */
  private IntPredicate forcesInSum(int[] to) {
    long[] sums = new long[nodeCount];
    return arc -> {
      sums[to[arc]] += costs[arc];
      return sums[to[arc]] > rest;
    };
  }
}
