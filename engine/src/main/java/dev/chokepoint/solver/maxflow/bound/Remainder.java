package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;
import static dev.chokepoint.solver.maxflow.bound.Merger.SINK;
import static dev.chokepoint.solver.maxflow.bound.Merger.SOURCE;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.maxflow.Largest;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Makes a subgraph of the items that a contraction leaves. It drops those that no flow can use, and
 * settles those whose fate is sure.
 */
final class Remainder {
  private final Subgraph graph;
  private final ScaledInstance data;
  private final Box box;
  private final int groupCount;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList links = new IntArrayList();
  private final IntArrayList allowed = new IntArrayList();
  private final IntArrayList settledLinks = new IntArrayList();
  private final IntArrayList settledChoices = new IntArrayList();
  private final LongOpenHashSet uncuttable = new LongOpenHashSet();

  /** The items that run from the source to the sink with one choice. */
  private final IntArrayList sure = new IntArrayList();

  /** See {@link Contraction.Result}; and the index there of each sure item. */
  private final IntArrayList fates = new IntArrayList();

  private final IntArrayList sureFates = new IntArrayList();

  Remainder(Subgraph graph, Box box, int groupCount) {
    this.graph = graph;
    this.box = box;
    this.groupCount = groupCount;
    data = graph.data;
  }

  /** Adds an item between two groups. */
  void add(int tail, int head, int link, int choices) {
    fates.add(2 * choices);
    if (data.capacities(OPEN)[link] == 0 && data.deviations(OPEN)[link] == 0) {
      settle(link, OPEN); // it may as well be in every cut
    } else if (choices != 0 || uncuttable.add(Contraction.pair(tail, head))) {
      if (tail == SOURCE && head == SINK && Integer.bitCount(choices) == 1) {
        sure.add(links.size());
        sureFates.add(fates.size() - 1);
      }
      tails.add(tail);
      heads.add(head);
      links.add(link);
      allowed.add(choices);
    }
  }

  /** The subgraph, given the group of each node of the larger one. */
  Contraction.Result finish(int[] groups, boolean dominance) {
    BitSet kept = usable();
    settleSure(kept);
    int[] nodeOfGroup = new int[groupCount];
    nodeOfGroup[SINK] = SINK;
    int nodeCount = 2;
    for (int item = kept.nextSetBit(0); item >= 0; item = kept.nextSetBit(item + 1)) {
      int head = heads.getInt(item);
      nodeOfGroup[head] = nodeOfGroup[head] == SOURCE ? nodeCount++ : nodeOfGroup[head];
    }
    int[] origins = new int[nodeCount];
    for (int node = 0; node < groups.length; node++) {
      origins[nodeOfGroup[groups[node]]] = node;
    }
    int[] restTails = select(tails, kept);
    int[] restHeads = select(heads, kept);
    for (int item = 0; item < restTails.length; item++) {
      restTails[item] = nodeOfGroup[restTails[item]];
      restHeads[item] = nodeOfGroup[restHeads[item]];
    }
    Subgraph.Shape rest = new Subgraph.Shape(nodeCount, restTails, restHeads, SOURCE, SINK);
    int[] restLinks = select(links, kept);
    int[] choices = select(allowed, kept);
    if (dominance) {
      Dominance.apply(data, rest, restLinks, choices);
    }
    Solution more = new Solution(settledLinks.toIntArray(), settledChoices.toIntArray());
    return new Contraction.Result(
        new Subgraph(data, rest, restLinks, choices, graph.settled.plus(data, more)),
        IntArrayList.wrap(origins),
        groupCount,
        IntArrayList.wrap(groups),
        fates);
  }

  /** The items on some walk from the source to the sink. */
  private BitSet usable() {
    int count = links.size();
    boolean[] reached =
        new Adjacency(groupCount, tails.elements(), count)
            .reach(SOURCE, heads.elements(), new BitSet());
    boolean[] reaching =
        new Adjacency(groupCount, heads.elements(), count)
            .reach(SINK, tails.elements(), new BitSet());
    BitSet usable = new BitSet(count);
    for (int item = 0; item < count; item++) {
      if (reached[tails.getInt(item)] && reaching[heads.getInt(item)]) {
        usable.set(item);
      }
    }
    return usable;
  }

  /** Settles the sure items, but for those whose deviation may be among the largest. */
  private void settleSure(BitSet kept) {
    BitSet counting = new BitSet();
    markLargest(data::deviations, box.capacity(), counting);
    for (int resource = 0; resource < data.budgets().size(); resource++) {
      ScaledInstance.Budget budget = data.budgets().get(resource);
      markLargest(budget.deviations()::get, box.resources().get(resource), counting);
    }
    for (int index = 0; index < sure.size(); index++) {
      int item = sure.getInt(index);
      if (!counting.get(item)) {
        settle(links.getInt(item), choice(item));
        kept.clear(item);
        fates.elements()[sureFates.getInt(index)]++;
      }
    }
  }

  private void markLargest(IntFunction<long[]> deviations, Threshold range, BitSet marks) {
    Largest largest = new Largest(range.count());
    for (int index = 0; index < sure.size() && range.count() > 0; index++) {
      largest.offer(deviations.apply(choice(sure.getInt(index)))[links.getInt(sure.getInt(index))]);
    }
    long[] top = largest.ascending();
    int ties = 0;
    while (ties < top.length && top[ties] == top[0]) {
      ties++;
    }
    for (int index = 0; index < sure.size() && top.length > 0; index++) {
      int item = sure.getInt(index);
      long deviation = deviations.apply(choice(item))[links.getInt(item)];
      if (deviation > range.low() && (deviation > top[0] || (deviation == top[0] && ties-- > 0))) {
        marks.set(item);
      }
    }
  }

  private int choice(int item) {
    return Integer.numberOfTrailingZeros(allowed.getInt(item));
  }

  private void settle(int link, int choice) {
    settledLinks.add(link);
    settledChoices.add(choice);
  }

  private static int[] select(IntArrayList values, BitSet kept) {
    int[] selected = new int[kept.cardinality()];
    int count = 0;
    for (int item = kept.nextSetBit(0); item >= 0; item = kept.nextSetBit(item + 1)) {
      selected[count++] = values.getInt(item);
    }
    return selected;
  }
}
