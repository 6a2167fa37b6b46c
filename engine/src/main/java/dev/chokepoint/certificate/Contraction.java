package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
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
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList links = new IntArrayList();
  private final IntArrayList choices = new IntArrayList();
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
  Optional<Part> read() throws IOException {
    int groupCount = in.index(graph.nodeCount + 1, "the number of groups");
    if (groupCount == 0) {
      in.require(
          merging.rest() < 0
              || IntStream.range(0, graph.links.length)
                  .anyMatch(item -> merging.isAlwaysCut(item) && survivors(item) == 0),
          "a branch that may hold a solution is dropped");
      return Optional.empty();
    }
    int[] groups = readGroups(groupCount);
    for (int item = 0; item < graph.links.length; item++) {
      int tail = groups[graph.tails[item]];
      int head = groups[graph.heads[item]];
      if (tail != head && tail != SINK && head != SOURCE) {
        readItem(item, tail, head);
      }
    }
    Part part = flow.part;
    long fewest = Math.max(0, part.low[Part.COUNT] - settledAttacks);
    return Optional.of(
        part.with(usable(groupCount), Part.COUNT, fewest, part.high[Part.COUNT] - settledAttacks));
  }

  private int[] readGroups(int groupCount) throws IOException {
    int[] groups = new int[graph.nodeCount];
    int[] merged = new int[groupCount];
    Arrays.fill(merged, -1);
    boolean separable = merging.rest() >= 0;
    for (int node = 0; node < groups.length; node++) {
      int group = in.index(groupCount, "a group");
      groups[node] = group;
      merged[group] = merged[group] < 0 ? merging.groups[node] : merged[group];
      in.require(
          merged[group] == merging.groups[node] || !separable,
          "it merges nodes that a solution may separate");
    }
    in.require(groups[graph.source] == SOURCE && groups[graph.sink] == SINK, "it moves a terminal");
    return groups;
  }

  private void readItem(int item, int tail, int head) throws IOException {
    Units units = graph.units;
    int link = graph.links[item];
    int code = in.index(Integer.MAX_VALUE, "an item's choices");
    int kept = code / 2;
    in.require(
        (kept & ~graph.choices[item]) == 0 && (survivors(item) & ~kept) == 0,
        "it drops a choice that a solution may take, or adds one");
    if (units.capacities[0][link] == 0 && units.deviations[0][link] == 0) {
      return;
    }
    if (code % 2 == 1) {
      in.require(
          tail == SOURCE && head == SINK && Integer.bitCount(kept) == 1,
          "it settles an undecided item");
      int choice = Integer.numberOfTrailingZeros(kept);
      settled[0] = Math.addExact(settled[0], units.capacities[choice][link]);
      for (int resource = 0; resource < units.budgets.length; resource++) {
        settled[1 + resource] =
            Math.max(-1, settled[1 + resource] - units.amounts[resource][choice][link]);
      }
      settledAttacks += units.isCounted(link, choice) ? 1 : 0;
    } else if (kept != 0 || uncuttable.add(Merging.pair(tail, head))) {
      tails.add(tail);
      heads.add(head);
      links.add(link);
      choices.add(kept);
    }
  }

  /** The choices with which a solution of the branch can still cut an item. */
  private int survivors(int item) {
    long room = merging.room(item);
    int found = 0;
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (graph.allows(item, choice)
          && flow.reducedCost(item, choice) - flow.residuals[item] <= room) {
        found |= 1 << choice;
      }
    }
    return item == branch.item() ? found & branch.choices() : found;
  }

  /**
   * The items on a walk from source to sink, with nodes numbered as they first appear as a head.
   */
  private Graph usable(int groupCount) {
    int[] reached = new Search(groupCount, tails, heads).from(SOURCE).starts;
    int[] reaching = new Search(groupCount, heads, tails).from(SINK).starts;
    int[] kept =
        IntStream.range(0, links.size())
            .filter(item -> reached[tails.getInt(item)] >= 0 && reaching[heads.getInt(item)] >= 0)
            .toArray();
    int[] numbers = new int[groupCount];
    numbers[SINK] = SINK;
    int nodeCount = 2;
    for (int item : kept) {
      int head = heads.getInt(item);
      numbers[head] = numbers[head] == SOURCE ? nodeCount++ : numbers[head];
    }
    int[][] items = {
      Arrays.stream(kept).map(item -> numbers[tails.getInt(item)]).toArray(),
      Arrays.stream(kept).map(item -> numbers[heads.getInt(item)]).toArray(),
      Arrays.stream(kept).map(links::getInt).toArray(),
      Arrays.stream(kept).map(choices::getInt).toArray()
    };
    return new Graph(graph.units, new int[] {nodeCount, SOURCE, SINK}, items, settled);
  }

  /** A node on each side, and the choices that one item keeps; the item may be -1. */
  record Branch(int onSourceSide, int onSinkSide, int item, int choices) {}
}
