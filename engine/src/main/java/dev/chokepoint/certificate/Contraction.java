package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a smaller graph holds all of a branch's solutions up to a value, and builds it. */
final class Contraction {
  private static final int SOURCE = 0;
  private static final int SINK = 1;

  private final Flow flow;
  private final Graph graph;
  private final Branch branch;
  private final Merging merging;
  private final Tokens in;
  private final long[] settled;
  private final List<Item> kept = new ArrayList<>();
  private final LongOpenHashSet uncuttable = new LongOpenHashSet();
  private int settledAttacks;

  Contraction(Flow flow, long value, Branch branch, Tokens in) {
    this.flow = flow;
    this.branch = branch;
    this.in = in;
    graph = flow.part.graph;
    settled = graph.settled.clone();
    merging = new Merging(flow, flow.slack(value), branch.onSourceSide(), branch.onSinkSide());
  }

  /** The part that is left, if any is. */
  Optional<Part> read() {
    int groupCount = in.index(graph.nodeCount + 1, "the number of groups");
    if (groupCount == 0) {
      in.require(
          merging.isEmpty()
              || IntStream.range(0, graph.items.length)
                  .anyMatch(item -> merging.isAlwaysCut(graph.items[item]) && survivors(item) == 0),
          "a branch that may hold a solution is dropped");
      return Optional.empty();
    }
    int[] groups = readGroups(groupCount);
    for (int item = 0; item < graph.items.length; item++) {
      int tail = groups[graph.items[item].tail()];
      int head = groups[graph.items[item].head()];
      if (tail != head && tail != SINK && head != SOURCE) {
        readItem(item, tail, head);
      }
    }
    long fewest = Math.max(0, flow.part.low[Part.COUNT] - settledAttacks);
    long most = flow.part.high[Part.COUNT] - settledAttacks;
    return Optional.of(flow.part.with(usable(groupCount), Part.COUNT, fewest, most));
  }

  private int[] readGroups(int groupCount) {
    int[] groups = new int[graph.nodeCount];
    int[] merged = new int[groupCount];
    Arrays.fill(merged, -1);
    for (int node = 0; node < groups.length; node++) {
      int group = in.index(groupCount, "a group");
      in.require(
          merged[group] < 0 || merged[group] == merging.groups[node] || merging.isEmpty(),
          "it merges nodes that a solution may separate");
      groups[node] = group;
      merged[group] = merging.groups[node];
    }
    in.require(groups[graph.source] == SOURCE && groups[graph.sink] == SINK, "it moves a terminal");
    return groups;
  }

  private void readItem(int item, int tail, int head) {
    Units units = graph.units;
    int link = graph.items[item].link();
    int code = in.index(Integer.MAX_VALUE, "an item's choices");
    int choices = code / 2;
    in.require(
        (choices & ~graph.items[item].choices()) == 0 && (survivors(item) & ~choices) == 0,
        "it drops a choice that a solution may take, or adds one");
    if (units.capacities[0][link] == 0 && units.deviations[0][link] == 0) {
      return;
    }
    if (code % 2 == 1) {
      in.require(
          tail == SOURCE && head == SINK && Integer.bitCount(choices) == 1,
          "it settles an undecided item");
      int choice = Integer.numberOfTrailingZeros(choices);
      settled[0] = Math.addExact(settled[0], units.capacities[choice][link]);
      for (int resource = 0; resource < units.budgets.length; resource++) {
        settled[1 + resource] =
            Math.max(-1, settled[1 + resource] - units.amounts[resource][choice][link]);
      }
      settledAttacks += units.isCounted(link, choice) ? 1 : 0;
    } else if (choices != 0 || uncuttable.add(Merging.pair(tail, head))) {
      kept.add(new Item(tail, head, link, choices));
    }
  }

  /** The choices with which a solution of the branch can still cut an item. */
  private int survivors(int item) {
    long room = merging.room(graph.items[item]);
    int found = 0;
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (graph.items[item].allows(choice)
          && flow.reducedCost(item, choice) - flow.residuals[item] <= room) {
        found |= 1 << choice;
      }
    }
    return item == branch.item() ? found & branch.choices() : found;
  }

  /** The items on a walk from source to sink. Nodes are numbered as they first appear as a head. */
  private Graph usable(int groupCount) {
    Digraph walks = new Digraph(groupCount);
    kept.forEach(item -> walks.add(item.tail(), item.head()));
    int[] reached = walks.reachedFrom(SOURCE);
    int[] reaching = walks.reaching(SINK);
    kept.removeIf(item -> reached[item.tail()] < 0 || reaching[item.head()] < 0);
    int[] numbers = new int[groupCount];
    numbers[SINK] = SINK;
    int nodeCount = 2;
    for (Item item : kept) {
      if (numbers[item.head()] == SOURCE) {
        numbers[item.head()] = nodeCount++;
      }
    }
    kept.replaceAll(
        item -> new Item(numbers[item.tail()], numbers[item.head()], item.link(), item.choices()));
    return new Graph(graph.units, nodeCount, SOURCE, SINK, kept.toArray(new Item[0]), settled);
  }

  /** A node on each side, and the choices that one item keeps; the item may be -1. */
  record Branch(int onSourceSide, int onSinkSide, int item, int choices) {}
}
