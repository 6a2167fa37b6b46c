package dev.chokepoint.certificate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is undecided of the network: merged nodes and <i>items</i> between them. An item is a link
 * with a bit for each choice that it may take if it is cut. Links that are surely cut are
 * <i>settled</i>.
 */
final class Graph {
  final Units units;
  final int nodeCount;
  final int source;
  final int sink;
  final int[] tails;
  final int[] heads;
  final int[] links;
  final int[] choices;

  /** The capacity that the settled links keep, and then what their attacks leave of each budget. */
  final long[] settled;

  /**
   * By resource, the least amount and the least deviation of a counted attack; 0 if there is none.
   */
  final long[] leastAmount;

  final long[] leastDeviation;

  /** The whole network. */
  Graph(Statement problem, Units units) {
    this(
        units,
        new int[] {problem.nodeCount, problem.source, problem.sink},
        new int[][] {
          problem.tails.toIntArray(),
          problem.heads.toIntArray(),
          IntStream.range(0, problem.tails.size()).toArray(),
          units.affordable
        },
        new long[1 + units.budgets.length]);
    System.arraycopy(units.budgets, 0, settled, 1, units.budgets.length);
  }

  /** Takes the node count, source and sink; and the items' tails, heads, links and choices. */
  Graph(Units units, int[] nodes, int[][] items, long[] settled) {
    this.units = units;
    this.settled = settled;
    nodeCount = nodes[0];
    source = nodes[1];
    sink = nodes[2];
    tails = items[0];
    heads = items[1];
    links = items[2];
    choices = items[3];
    leastAmount = new long[units.budgets.length];
    leastDeviation = new long[units.budgets.length];
    Arrays.setAll(leastAmount, resource -> least(units.amounts[resource]));
    Arrays.setAll(leastDeviation, resource -> least(units.amountDeviations[resource]));
  }

  boolean allows(int item, int choice) {
    return (choices[item] >> choice & 1) != 0;
  }

  private long least(long[][] byChoice) {
    long least = Long.MAX_VALUE;
    for (int choice = 1; choice < byChoice.length; choice++) {
      for (int item = 0; item < links.length; item++) {
        long value = byChoice[choice][links[item]];
        least =
            value < least && allows(item, choice) && units.isCounted(links[item], choice)
                ? value
                : least;
      }
    }
    return least == Long.MAX_VALUE ? 0 : least;
  }
}
