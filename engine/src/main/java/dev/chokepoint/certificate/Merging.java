package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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
  private final long slack;
  private final IntArrayList forcing = new IntArrayList();
  private final IntArrayList forced = new IntArrayList();
  private Long2LongOpenHashMap costs = new Long2LongOpenHashMap();
  private int groupCount;

  /** Takes a node that a branching puts on each side; the source and the sink if there is none. */
  Merging(Flow flow, long slack, int onSourceSide, int onSinkSide) {
    this.slack = slack;
    graph = flow.part.graph;
    groupCount = graph.nodeCount;
    groups = new int[groupCount];
    Arrays.setAll(groups, node -> node);
    force(graph.source, onSourceSide, Flow.HEAVIEST);
    force(onSinkSide, graph.sink, Flow.HEAVIEST);
    // Single edges merge most nodes, so that few are left to add up.
    flow.forEachEdge(this::force);
    merge();
    flow.forEachEdge((tail, head, cost) -> addUp(groups[tail], groups[head], cost));
    for (int before = 0; before != groupCount; ) {
      before = groupCount;
      Long2LongOpenHashMap old = costs;
      long certain = pair(groups[graph.source], groups[graph.sink]);
      long paid = old.get(certain);
      old.forEach(
          (pair, cost) ->
              force(
                  (int) (pair >> Integer.SIZE), (int) pair, pair == certain ? cost : cost + paid));
      int[] merged = merge();
      costs = new Long2LongOpenHashMap(old.size());
      old.forEach(
          (pair, cost) -> addUp(merged[(int) (pair >> Integer.SIZE)], merged[(int) pair], cost));
    }
  }

  static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /** The slack less what every solution pays; negative if there is no solution. */
  long rest() {
    int source = groups[graph.source];
    int sink = groups[graph.sink];
    return source == sink ? -1 : slack - costs.get(pair(source, sink));
  }

  boolean isAlwaysCut(int item) {
    return groups[graph.tails[item]] == groups[graph.source]
        && groups[graph.heads[item]] == groups[graph.sink];
  }

  /** What a solution that cuts an item has left for a heavier choice; negative if none cuts it. */
  long room(int item) {
    int tail = groups[graph.tails[item]];
    int head = groups[graph.heads[item]];
    if (tail == head || tail == groups[graph.sink] || head == groups[graph.source]) {
      return -1;
    }
    return rest() - (isAlwaysCut(item) ? 0 : costs.get(pair(tail, head)));
  }

  private void force(int tail, int head, long cost) {
    if (cost > slack) {
      forcing.add(tail);
      forced.add(head);
    }
  }

  private void addUp(int tail, int head, long cost) {
    if (cost > 0 && tail != head) {
      long sum = costs.get(pair(tail, head)) + Math.min(cost, slack + 1);
      costs.put(pair(tail, head), Math.min(sum, slack + 1));
    }
  }

  /** Merges the groups that force each other, and returns the new number of each old one. */
  private int[] merge() {
    for (int group = 0; group < groupCount; group++) {
      force(group, groups[graph.source], Flow.HEAVIEST);
      force(groups[graph.sink], group, Flow.HEAVIEST);
    }
    int[] components = Search.components(groupCount, forcing, forced);
    int[] numbers = new int[groupCount];
    groupCount = 0;
    for (int group = 0; group < numbers.length; group++) {
      numbers[group] = components[group] == group ? groupCount++ : 0;
    }
    Arrays.setAll(components, group -> numbers[components[group]]);
    Arrays.setAll(groups, node -> components[groups[node]]);
    forcing.clear();
    forced.clear();
    return components;
  }
}
