package dev.chokepoint.certificate;

import static dev.chokepoint.certificate.Digraph.SINK;
import static dev.chokepoint.certificate.Digraph.SOURCE;
import static dev.chokepoint.certificate.Flow.HEAVIEST;
import static dev.chokepoint.certificate.Units.COUNT;
import static dev.chokepoint.certificate.Units.VALUE;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks that a smaller graph holds all of a branch's solutions up to a value, and builds it.
 *
 * <p>Each reduced cost is paid if one node is on the source's side and another is not. Where the
 * costs between two groups of nodes pass the slack, the first <i>forces</i> the second. No solution
 * separates groups that force each other, so they merge.
 */
final class Contraction {
  private final Flow flow;
  private final Graph graph;
  private final Branch branch;
  private final Tokens in;

  /** The group of each node. */
  private final int[] groups;

  /** The costs by pair of groups, but for those that every solution pays. */
  private Long2LongOpenHashMap costs = new Long2LongOpenHashMap();

  /** The slack less what every solution pays; -1 if there is no solution. */
  private long rest;

  Contraction(Flow flow, long value, Branch branch, Tokens in) {
    this.flow = flow;
    this.branch = branch;
    this.in = in;
    graph = flow.part.graph;
    rest = flow.slack(value);
    groups = IntStream.range(0, graph.nodeCount).toArray();
    // Single costs merge most nodes, so that few are left to add up.
    Digraph forcing = new Digraph(graph.nodeCount, graph.source, graph.sink, 2 * graph.size);
    forcing.add(graph.source, branch.onSourceSide());
    forcing.add(branch.onSinkSide(), graph.sink);
    forEachCost((tail, head, cost) -> force(forcing, tail, head, cost));
    int[] first = merge(forcing);
    forEachCost(this::addUp);
    for (int count = groupCount(first), before = 0; count != before && rest >= 0; ) {
      Digraph next = new Digraph(count, SOURCE, SINK, 0);
      Long2LongOpenHashMap old = costs;
      old.forEach((pair, cost) -> force(next, (int) (pair >> Integer.SIZE), (int) pair, cost));
      int[] merged = merge(next);
      costs = new Long2LongOpenHashMap(old.size());
      old.forEach(
          (pair, cost) -> addUp(merged[(int) (pair >> Integer.SIZE)], merged[(int) pair], cost));
      before = count;
      count = groupCount(merged);
    }
  }

  /** The part that is left, if any is. */
  Optional<Part> read() {
    int groupCount = in.index(graph.nodeCount + 1, "the number of groups");
    if (groupCount == 0) {
      in.require(
          rest < 0 || IntStream.range(0, graph.size).anyMatch(this::isImpossible),
          "a branch that may hold a solution is dropped");
      return Optional.empty();
    }
    int[] given = readGroups(groupCount);
    Graph kept = new Graph(graph.units, groupCount, SOURCE, SINK, 0, graph.settled.clone());
    LongOpenHashSet uncuttable = new LongOpenHashSet();
    for (int item = 0; item < graph.size; item++) {
      int tail = given[graph.tails[item]];
      int head = given[graph.heads[item]];
      if (canBeCut(tail, head)) {
        readItem(item, tail, head, kept, uncuttable);
      }
    }
    long attacks = kept.settled[COUNT] - graph.settled[COUNT];
    long fewest = Math.max(0, flow.part.low[COUNT] - attacks);
    return Optional.of(
        flow.part.with(usable(kept), COUNT, fewest, flow.part.high[COUNT] - attacks));
  }

  /** Hands over the reduced costs between groups; of an item, that of its lightest choice. */
  private void forEachCost(Costs taker) {
    for (int item = 0; item < graph.size; item++) {
      int tail = groups[graph.tails[item]];
      int head = groups[graph.heads[item]];
      if (tail != head) {
        long enough = Math.min(HEAVIEST, flow.flows[item] + rest + 1);
        taker.take(tail, head, flow.lightest(item, enough) - flow.flows[item]);
        taker.take(head, tail, flow.flows[item]);
      }
    }
    for (int node = 0; node < groups.length; node++) {
      if (flow.excess[node] > 0) {
        taker.take(groups[graph.source], groups[node], flow.excess[node]);
      } else if (flow.excess[node] < 0) {
        taker.take(groups[node], groups[graph.sink], -flow.excess[node]);
      }
    }
  }

  private void force(Digraph forcing, int tail, int head, long cost) {
    if (cost > rest) {
      forcing.add(tail, head);
    }
  }

  private void addUp(int tail, int head, long cost) {
    if (tail == SOURCE && head == SINK) {
      rest = Math.max(-1, rest - cost);
    } else if (cost > 0 && canBeCut(tail, head)) {
      long sum = costs.get(pair(tail, head)) + Math.min(cost, rest + 1);
      costs.put(pair(tail, head), Math.min(sum, rest + 1));
    }
  }

  /** Merges the groups that force each other, and returns the new number of each old one. */
  private int[] merge(Digraph forcing) {
    int[] merged = forcing.components();
    Arrays.setAll(groups, node -> merged[groups[node]]);
    rest = groups[graph.sink] == SINK ? rest : -1;
    return merged;
  }

  private static int groupCount(int[] merged) {
    return Arrays.stream(merged).max().orElseThrow() + 1;
  }

  private int[] readGroups(int groupCount) {
    int[] given = new int[graph.nodeCount];
    int[] merged = new int[groupCount];
    Arrays.fill(merged, -1);
    for (int node = 0; node < given.length; node++) {
      int group = in.index(groupCount, "a group");
      in.require(
          merged[group] < 0 || merged[group] == groups[node] || rest < 0,
          "it merges nodes that a solution may separate");
      given[node] = group;
      merged[group] = groups[node];
    }
    in.require(given[graph.source] == SOURCE && given[graph.sink] == SINK, "it moves a terminal");
    return given;
  }

  private void readItem(int item, int tail, int head, Graph kept, LongOpenHashSet uncuttable) {
    Units units = graph.units;
    int link = graph.links[item];
    int code = in.index(Integer.MAX_VALUE, "an item's choices");
    int choices = code / 2;
    in.require(
        (choices & ~graph.choices[item]) == 0 && (survivors(item) & ~choices) == 0,
        "it drops a choice that a solution may take, or adds one");
    if (units.amounts[VALUE][0][link] == 0 && units.deviations[VALUE][0][link] == 0) {
      return;
    }
    if (code % 2 == 1) {
      in.require(
          tail == SOURCE && head == SINK && Integer.bitCount(choices) == 1,
          "it settles an undecided item");
      for (int sum = 0; sum < kept.settled.length; sum++) {
        long amount = units.amounts[sum][Integer.numberOfTrailingZeros(choices)][link];
        kept.settled[sum] = Math.min(Units.MOST, kept.settled[sum] + amount);
      }
    } else if (choices != 0 || uncuttable.add(pair(tail, head))) {
      kept.add(tail, head, link, choices);
    }
  }

  /** Whether every solution must cut an item, and none can. */
  private boolean isImpossible(int item) {
    return groups[graph.tails[item]] == SOURCE
        && groups[graph.heads[item]] == SINK
        && survivors(item) == 0;
  }

  /** The choices with which a solution of the branch can still cut an item. */
  private int survivors(int item) {
    int tail = groups[graph.tails[item]];
    int head = groups[graph.heads[item]];
    long room = canBeCut(tail, head) ? rest - costs.get(pair(tail, head)) : -1;
    long heaviest = flow.lightest(item, HEAVIEST) + room;
    int found = 0;
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (graph.allows(item, choice)
          && flow.weight(graph.links[item], choice, HEAVIEST) <= heaviest) {
        found |= 1 << choice;
      }
    }
    return item == branch.item() ? found & branch.choices() : found;
  }

  /** The items on a walk from source to sink. Nodes are numbered as they first appear as a head. */
  private static Graph usable(Graph kept) {
    int[] reached = kept.search(kept.tails, kept.heads, SOURCE);
    int[] reaching = kept.search(kept.heads, kept.tails, SINK);
    int[] items =
        IntStream.range(0, kept.size)
            .filter(item -> reached[kept.tails[item]] > 0 && reaching[kept.heads[item]] > 0)
            .toArray();
    Graph usable = new Graph(kept.units, 2, SOURCE, SINK, items.length, kept.settled);
    int[] numbers = new int[kept.nodeCount];
    numbers[SINK] = SINK;
    for (int item : items) {
      if (numbers[kept.heads[item]] == SOURCE) {
        numbers[kept.heads[item]] = usable.nodeCount++;
      }
    }
    for (int item : items) {
      usable.add(
          numbers[kept.tails[item]],
          numbers[kept.heads[item]],
          kept.links[item],
          kept.choices[item]);
    }
    return usable;
  }

  private static boolean canBeCut(int tail, int head) {
    return tail != head && tail != SINK && head != SOURCE;
  }

  private static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /** A node on each side, and the choices that one item keeps; the item may be -1. */
  record Branch(int onSourceSide, int onSinkSide, int item, int choices) {}

  private interface Costs {
    void take(int tail, int head, long cost);
  }
}
