package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;
import static dev.chokepoint.solver.maxflow.exact.Merger.SINK;
import static dev.chokepoint.solver.maxflow.exact.Merger.SOURCE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;

/**
 * Shrinks a subgraph to what a better solution can still vary, using the flow of its last bound.
 *
 * <p>A cut weighs the flow's value plus its residual capacity, where a node's excess counts as an
 * edge from the source and a deficit as one to the sink. A better solution therefore has at most
 * the <i>slack</i> to spend on residual capacity and on choices other than each item's lightest.
 */
final class Contraction {
  private static final int UNNUMBERED = -1;

  private final Relaxation relaxation;
  private final Subgraph graph;
  private final Subgraph.Shape shape;
  private final Pricing pricing;
  private final Workbench bench;
  private final long slack;

  /** The bench must hold the flow of this pricing, and keep it while this object is in use. */
  Contraction(Relaxation relaxation, Pricing pricing, Workbench bench, long slack) {
    this.relaxation = relaxation;
    this.pricing = pricing;
    this.bench = bench;
    this.slack = slack;
    graph = relaxation.graph;
    shape = graph.shape;
  }

  /** The smaller subgraph under a decision, or nothing if it has no better solution. */
  Optional<Subgraph> contract(Decision decision) {
    int[] groups = bench.flow.residualComponents(slack);
    int[] number = new int[groups.length];
    Arrays.fill(number, UNNUMBERED);
    number[groups[shape.source]] = SOURCE;
    number[groups[shape.sink]] = SINK;
    if (!place(decision.sourceNode(), SOURCE, groups, number)
        || !place(decision.sinkNode(), SINK, groups, number)) {
      return Optional.empty();
    }
    int groupCount = 2;
    for (int other = 0; other < groups.length; other++) {
      if (number[groups[other]] == UNNUMBERED) {
        number[groups[other]] = groupCount++;
      }
      groups[other] = number[groups[other]];
    }
    Merger merger = residualGraph(groups, groupCount);
    return merger.merge() ? rebuild(merger, decision) : Optional.empty();
  }

  /** Puts a node's component on a side, and tells whether it was not on the other. */
  private static boolean place(int node, int side, int[] components, int[] number) {
    if (node != Decision.NONE && number[components[node]] == UNNUMBERED) {
      number[components[node]] = side;
    }
    return node == Decision.NONE || number[components[node]] == side;
  }

  private Merger residualGraph(int[] groups, int groupCount) {
    Merger merger = new Merger(groups, groupCount, slack);
    for (int item = 0; item < graph.size(); item++) {
      int tail = groups[shape.tails[item]];
      int head = groups[shape.heads[item]];
      if (tail != head) {
        long flow = bench.flow.pseudoflow(item);
        merger.addEdge(tail, head, bench.weights[item] - flow);
        merger.addEdge(head, tail, flow);
      }
    }
    for (int node = 0; node < groups.length; node++) {
      long excess = shape.isInner(node) ? bench.flow.excess(node) : 0;
      if (excess > 0) {
        merger.addEdge(SOURCE, groups[node], excess);
      } else if (excess < 0) {
        merger.addEdge(groups[node], SINK, -excess);
      }
    }
    return merger;
  }

  private Optional<Subgraph> rebuild(Merger merger, Decision decision) {
    int[] groups = merger.groups();
    IntArrayList crossing = new IntArrayList();
    // Parallel items are cut together, so each must bear the residual capacity of all of them.
    Long2LongOpenHashMap residuals = new Long2LongOpenHashMap();
    for (int item = 0; item < graph.size(); item++) {
      int tail = groups[shape.tails[item]];
      int head = groups[shape.heads[item]];
      if (tail != head && tail != SINK && head != SOURCE) {
        crossing.add(item);
        residuals.addTo(pair(tail, head), bench.weights[item] - bench.flow.pseudoflow(item));
      }
    }
    Remainder remainder = new Remainder(merger.groupCount());
    for (int index = 0; index < crossing.size(); index++) {
      int item = crossing.getInt(index);
      int tail = groups[shape.tails[item]];
      int head = groups[shape.heads[item]];
      int choices = choicesWithin(item, slack - residuals.get(pair(tail, head)));
      choices &= item == decision.item() ? decision.choices() : choices;
      if (choices == 0 && tail == SOURCE && head == SINK) {
        return Optional.empty();
      }
      remainder.add(tail, head, graph.links[item], choices);
    }
    return Optional.of(remainder.toSubgraph());
  }

  private int choicesWithin(int item, long room) {
    int choices = 0;
    for (int choice = 0; choice < graph.data.choiceCount() && room >= 0; choice++) {
      if (graph.allows(item, choice)
          && pricing.weight(graph.links[item], choice) - bench.weights[item] <= room) {
        choices |= 1 << choice;
      }
    }
    return choices;
  }

  private static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /** Collects the items that are left, and numbers the groups that they touch. */
  private final class Remainder {
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final IntArrayList links = new IntArrayList();
    private final IntArrayList allowed = new IntArrayList();
    private final IntArrayList settled = new IntArrayList();
    private final LongOpenHashSet uncuttable = new LongOpenHashSet();
    private final int[] nodeOfGroup;
    private int nodeCount = 2;
    private long settledCapacity;

    Remainder(int groupCount) {
      nodeOfGroup = new int[groupCount];
    }

    void add(int tail, int head, int link, int choices) {
      boolean certain = tail == SOURCE && head == SINK && choices == 1 << OPEN;
      boolean deviates =
          relaxation.box.capacity().count() > 0
              && graph.data.deviations(OPEN)[link] > relaxation.box.capacity().low();
      if (certain && !deviates) {
        settled.add(link);
        settledCapacity += graph.data.capacities(OPEN)[link];
      } else if (choices != 0 || uncuttable.add(pair(tail, head))) {
        tails.add(node(tail));
        heads.add(node(head));
        links.add(link);
        allowed.add(choices);
      }
    }

    Subgraph toSubgraph() {
      Subgraph.Shape rest =
          new Subgraph.Shape(nodeCount, tails.toIntArray(), heads.toIntArray(), SOURCE, SINK);
      int[] restLinks = links.toIntArray();
      int[] choices = allowed.toIntArray();
      Dominance.apply(graph.data, rest, restLinks, choices);
      return new Subgraph(
          graph.data,
          rest,
          restLinks,
          choices,
          graph.settled.plus(settled.toIntArray(), settledCapacity));
    }

    private int node(int group) {
      if (group > SINK && nodeOfGroup[group] == 0) {
        nodeOfGroup[group] = nodeCount++;
      }
      return group > SINK ? nodeOfGroup[group] : group;
    }
  }
}
