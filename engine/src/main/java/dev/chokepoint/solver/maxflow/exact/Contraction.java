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
  /** Stands for no node. */
  static final int NO_NODE = -1;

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

  /** The smaller subgraph, or nothing if it has no better solution. */
  Optional<Subgraph> contract() {
    return contract(NO_NODE, SOURCE);
  }

  /** The same, with one inner node put on the side of {@link Merger#SOURCE} or the sink. */
  Optional<Subgraph> contract(int node, int side) {
    int[] groups = new int[shape.nodeCount];
    Arrays.setAll(groups, other -> other + 2);
    groups[shape.source] = SOURCE;
    groups[shape.sink] = SINK;
    if (node != NO_NODE) {
      groups[node] = side;
    }
    Merger merger = residualGraph(groups);
    return merger.merge() ? rebuild(merger) : Optional.empty();
  }

  private Merger residualGraph(int[] groups) {
    Merger merger = new Merger(groups, groups.length + 2, 2 * graph.size() + groups.length, slack);
    long[] excess = new long[groups.length];
    for (int item = 0; item < graph.size(); item++) {
      int tail = shape.tails[item];
      int head = shape.heads[item];
      long flow = bench.flow.pseudoflow(item);
      merger.addEdge(groups[tail], groups[head], bench.weights[item] - flow);
      merger.addEdge(groups[head], groups[tail], flow);
      excess[tail] -= flow;
      excess[head] += flow;
    }
    for (int node = 0; node < groups.length; node++) {
      if (shape.isInner(node)) {
        merger.addEdge(SOURCE, groups[node], Math.max(0, excess[node]));
        merger.addEdge(groups[node], SINK, Math.max(0, -excess[node]));
      }
    }
    return merger;
  }

  private Optional<Subgraph> rebuild(Merger merger) {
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
      return new Subgraph(
          graph.data,
          new Subgraph.Shape(nodeCount, tails.toIntArray(), heads.toIntArray(), SOURCE, SINK),
          links.toIntArray(),
          allowed.toIntArray(),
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
