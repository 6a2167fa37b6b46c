package dev.chokepoint.certificate;

import static dev.chokepoint.certificate.Units.COUNT;
import static dev.chokepoint.certificate.Units.FIRST_RESOURCE;

import java.util.Arrays;

/**
 * What is undecided of the network. Each arc is an <i>item</i>: a link, with a bit for each choice
 * that it may take if it is cut. Links that are surely cut are <i>settled</i>.
 */
final class Graph extends Digraph {
  final Units units;
  int[] links = new int[tails.length];
  int[] choices = new int[tails.length];

  // By sum: the amount of the settled links; and of the items' counted attacks, the least amount
  // and the least deviation, or 0 if there are none.
  final long[] settled;
  final long[] leastAmount;
  final long[] leastDeviation;

  private boolean hasAttack;

  Graph(Units units, int nodeCount, int source, int sink, int expectedSize, long[] settled) {
    super(nodeCount, source, sink, expectedSize);
    this.units = units;
    this.settled = settled;
    leastAmount = new long[settled.length];
    leastDeviation = new long[settled.length];
  }

  void add(int tail, int head, int link, int allowed) {
    add(tail, head);
    if (size > links.length) {
      links = Arrays.copyOf(links, tails.length);
      choices = Arrays.copyOf(choices, tails.length);
    }
    links[size - 1] = link;
    choices[size - 1] = allowed;
    for (int choice = 1; choice < units.choiceCount; choice++) {
      if (allows(size - 1, choice) && units.amounts[COUNT][choice][link] > 0) {
        for (int sum = FIRST_RESOURCE; sum < settled.length; sum++) {
          long amount = units.amounts[sum][choice][link];
          long deviation = units.deviations[sum][choice][link];
          leastAmount[sum] = hasAttack ? Math.min(leastAmount[sum], amount) : amount;
          leastDeviation[sum] = hasAttack ? Math.min(leastDeviation[sum], deviation) : deviation;
        }
        hasAttack = true;
      }
    }
  }

  boolean allows(int item, int choice) {
    return (choices[item] >> choice & 1) != 0;
  }
}
