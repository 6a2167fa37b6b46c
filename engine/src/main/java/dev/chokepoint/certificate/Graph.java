package dev.chokepoint.certificate;

import java.util.Arrays;

/**
 * What is undecided of the network: merged nodes, and items between them. Links that are surely cut
 * are <i>settled</i>.
 */
final class Graph {
  final Units units;
  final int nodeCount;
  final int source;
  final int sink;
  final Item[] items;

  /** The capacity that the settled links keep, and then what their attacks leave of each budget. */
  final long[] settled;

  // By resource, the least amount and the least deviation of a counted attack; 0 if there is none.
  final long[] leastAmount;
  final long[] leastDeviation;

  Graph(Units units, int nodeCount, int source, int sink, Item[] items, long[] settled) {
    this.units = units;
    this.nodeCount = nodeCount;
    this.source = source;
    this.sink = sink;
    this.items = items;
    this.settled = settled;
    leastAmount = Arrays.stream(units.amounts).mapToLong(this::least).toArray();
    leastDeviation = Arrays.stream(units.amountDeviations).mapToLong(this::least).toArray();
  }

  private long least(long[][] byChoice) {
    long least = Long.MAX_VALUE;
    for (int choice = 1; choice < byChoice.length; choice++) {
      for (Item item : items) {
        long value = byChoice[choice][item.link()];
        if (value < least && item.allows(choice) && units.isCounted(item.link(), choice)) {
          least = value;
        }
      }
    }
    return least == Long.MAX_VALUE ? 0 : least;
  }
}
