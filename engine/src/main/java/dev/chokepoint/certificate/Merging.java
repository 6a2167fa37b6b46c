package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;

/**
 * Finds the nodes that no solution within a slack separates. An <i>edge</i> is a reduced cost that
 * a solution pays if its tail is on the source's side and its head is not. Where the edges between
 * two groups pass the slack, the first forces the second. Groups that force each other merge.
 */
final class Merging {
  /** The group of each node. */
  final int[] groups;

  private final Graph graph;
  private int groupCount;
  private Digraph forcing;

  /** The edges by pair of groups, but for those that every solution pays. */
  private Long2LongOpenHashMap costs = new Long2LongOpenHashMap();

  /** The slack less what every solution pays; -1 if there is no solution. */
  private long rest;

  /** Takes a node that a branching puts on each side; the source and the sink if there is none. */
  Merging(Flow flow, long slack, int onSourceSide, int onSinkSide) {
    rest = slack;
    graph = flow.part.graph;
    groupCount = graph.nodeCount;
    groups = new int[groupCount];
    Arrays.setAll(groups, node -> node);
    forcing = new Digraph(groupCount);
    forcing.add(graph.source, onSourceSide);
    forcing.add(onSinkSide, graph.sink);
    // Single edges merge most nodes, so that few are left to add up.
    flow.forEachEdge(this::force);
    merge();
    flow.forEachEdge((tail, head, cost) -> addUp(groups[tail], groups[head], cost));
    for (int before = 0; before != groupCount && !isEmpty(); ) {
      before = groupCount;
      Long2LongOpenHashMap old = costs;
      old.forEach((pair, cost) -> force((int) (pair >> Integer.SIZE), (int) pair, cost));
      int[] merged = merge();
      costs = new Long2LongOpenHashMap(old.size());
      old.forEach(
          (pair, cost) -> addUp(merged[(int) (pair >> Integer.SIZE)], merged[(int) pair], cost));
    }
  }

  static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  boolean isEmpty() {
    return rest < 0 || groups[graph.source] == groups[graph.sink];
  }

  boolean isAlwaysCut(Item item) {
    return isAlwaysCut(groups[item.tail()], groups[item.head()]);
  }

  private boolean isAlwaysCut(int tail, int head) {
    return tail == groups[graph.source] && head == groups[graph.sink];
  }

  /** What a solution that cuts an item has left for a heavier choice; negative if none cuts it. */
  long room(Item item) {
    int tail = groups[item.tail()];
    int head = groups[item.head()];
    return !isEmpty() && canBeCut(tail, head) ? rest - costs.get(pair(tail, head)) : -1;
  }

  private boolean canBeCut(int tail, int head) {
    return tail != head && tail != groups[graph.sink] && head != groups[graph.source];
  }

  private void force(int tail, int head, long cost) {
    if (cost > rest) {
      forcing.add(tail, head);
    }
  }

  private void addUp(int tail, int head, long cost) {
    if (isAlwaysCut(tail, head)) {
      rest = Math.max(-1, rest - cost);
    } else if (cost > 0 && canBeCut(tail, head)) {
      long sum = costs.get(pair(tail, head)) + Math.min(cost, rest + 1);
      costs.put(pair(tail, head), Math.min(sum, rest + 1));
    }
  }

  /** Merges the groups that force each other, and returns the new number of each old one. */
  private int[] merge() {
    for (int group = 0; group < groupCount; group++) {
      forcing.add(group, groups[graph.source]);
      forcing.add(groups[graph.sink], group);
    }
    int[] merged = forcing.components();
    Arrays.setAll(groups, node -> merged[groups[node]]);
    groupCount = Arrays.stream(merged).max().orElseThrow() + 1;
    forcing = new Digraph(groupCount);
    return merged;
  }
}
