package dev.chokepoint.certificate;

import static dev.chokepoint.certificate.Digraph.SINK;
import static dev.chokepoint.certificate.Digraph.SOURCE;
import static dev.chokepoint.certificate.Flow.HEAVIEST;
import static dev.chokepoint.certificate.Units.COUNT;
import static dev.chokepoint.certificate.Units.VALUE;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a smaller graph holds all of a branch's solutions up to a value, and builds it. */
final class Contraction {
  private final Flow flow;
  private final Graph graph;
  private final Branch branch;
  private final Groups groups;
  private final Tokens in;

  Contraction(Flow flow, long value, Branch branch, Groups groups, Tokens in) {
    this.flow = flow;
    this.branch = branch;
    this.groups = groups;
    this.in = in;
    graph = flow.graph;
    groups.find(flow, value, branch.onSourceSide(), branch.onSinkSide());
  }

  /** The part that is left, if any is. */
  Optional<Part> read() {
    int groupCount = in.index(graph.nodeCount + 1, "the number of groups");
    if (groupCount == 0) {
      in.require(
          groups.rest < 0 || IntStream.range(0, graph.size).anyMatch(this::isImpossible),
          "a branch that may hold a solution is dropped");
      return Optional.empty();
    }
    int[] given = readGroups(groupCount);
    int[] crossing =
        IntStream.range(0, graph.size)
            .filter(item -> Digraph.canBeCut(given[graph.tails[item]], given[graph.heads[item]]))
            .toArray();
    Graph kept =
        new Graph(graph.units, groupCount, SOURCE, SINK, crossing.length, graph.settled.clone());
    LongOpenHashSet uncuttable = new LongOpenHashSet();
    for (int item : crossing) {
      readItem(item, given[graph.tails[item]], given[graph.heads[item]], kept, uncuttable);
    }
    long attacks = kept.settled[COUNT] - graph.settled[COUNT];
    long fewest = Math.max(0, flow.part.low[COUNT] - attacks);
    return Optional.of(
        flow.part.with(kept.usable(), COUNT, fewest, flow.part.high[COUNT] - attacks));
  }

  private int[] readGroups(int groupCount) {
    int[] given = new int[graph.nodeCount];
    int[] merged = new int[groupCount];
    Arrays.fill(merged, -1);
    for (int node = 0; node < given.length; node++) {
      int group = in.index(groupCount, "a group");
      in.require(
          merged[group] < 0 || merged[group] == groups.ofNode[node] || groups.rest < 0,
          "it merges nodes that a solution may separate");
      given[node] = group;
      merged[group] = groups.ofNode[node];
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
    } else if (choices != 0 || uncuttable.add(Digraph.pair(tail, head))) {
      kept.add(tail, head, link, choices);
    }
  }

  /** Whether every solution must cut an item, and none can. */
  private boolean isImpossible(int item) {
    return groups.ofNode[graph.tails[item]] == SOURCE
        && groups.ofNode[graph.heads[item]] == SINK
        && survivors(item) == 0;
  }

  /** The choices with which a solution of the branch can still cut an item. */
  private int survivors(int item) {
    long room = groups.room(groups.ofNode[graph.tails[item]], groups.ofNode[graph.heads[item]]);
    long heaviest = flow.weights[item] + room;
    int found = 0;
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (graph.allows(item, choice)
          && flow.weight(graph.links[item], choice, HEAVIEST) <= heaviest) {
        found |= 1 << choice;
      }
    }
    return item == branch.item() ? found & branch.choices() : found;
  }

  /** A node on each side, and the choices that one item keeps; the item may be -1. */
  record Branch(int onSourceSide, int onSinkSide, int item, int choices) {}
}
