package dev.chokepoint.certificate;

import static dev.chokepoint.certificate.Units.COUNT;
import static dev.chokepoint.certificate.Units.FIRST_RESOURCE;

import java.util.stream.IntStream;

/**
 * What is undecided of the network. Each arc is an <i>item</i>: a link, with a bit for each choice
 * that it may take if it is cut. Links that are surely cut are <i>settled</i>.
 */
final class Graph extends Digraph {
  final Units units;
  final int source;
  final int sink;
  final int[] links = new int[tails.length];
  final int[] choices = new int[tails.length];

  // By sum: the amount of the settled links; and of the items' counted attacks, the least amount
  // and the least deviation, or 0 if there are none.
  final long[] settled;
  final long[] leastAmount;
  final long[] leastDeviation;

  private boolean hasAttack;

  Graph(Units units, int nodeCount, int source, int sink, int mostItems, long[] settled) {
    super(nodeCount, mostItems);
    this.units = units;
    this.source = source;
    this.sink = sink;
    this.settled = settled;
    leastAmount = new long[settled.length];
    leastDeviation = new long[settled.length];
  }

  void add(int tail, int head, int link, int allowed) {
    links[size] = link;
    choices[size] = allowed;
    for (int choice = 1; choice < units.choiceCount; choice++) {
      if (allows(size, choice) && units.amounts[COUNT][choice][link] > 0) {
        for (int sum = FIRST_RESOURCE; sum < settled.length; sum++) {
          long amount = units.amounts[sum][choice][link];
          long deviation = units.deviations[sum][choice][link];
          leastAmount[sum] = hasAttack ? Math.min(leastAmount[sum], amount) : amount;
          leastDeviation[sum] = hasAttack ? Math.min(leastDeviation[sum], deviation) : deviation;
        }
        hasAttack = true;
      }
    }
    add(tail, head);
  }

  boolean allows(int item, int choice) {
    return (choices[item] >> choice & 1) != 0;
  }

  /** The items on a walk from source to sink. Nodes are numbered as they first appear as a head. */
  Graph usable() {
    int[] reached = new Search(this, tails, heads).reach(SOURCE);
    int[] reaching = new Search(this, heads, tails).reach(SINK);
    int[] items =
        IntStream.range(0, size).filter(i -> reached[tails[i]] + reaching[heads[i]] == 2).toArray();
    Graph usable = new Graph(units, 2, SOURCE, SINK, items.length, settled);
    int[] numbers = new int[nodeCount];
    numbers[SINK] = SINK;
    for (int item : items) {
      if (numbers[heads[item]] == SOURCE) {
        numbers[heads[item]] = usable.nodeCount++;
      }
    }
    for (int item : items) {
      usable.add(numbers[tails[item]], numbers[heads[item]], links[item], choices[item]);
    }
    return usable;
  }
}
