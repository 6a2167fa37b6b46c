package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.bound.Merger.SINK;
import static dev.chokepoint.solver.maxflow.bound.Merger.SOURCE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Shrinks a subgraph to what a better solution can still vary, using the flow of its last bound.
 *
 * <p>A cut weighs the flow's value plus its residual capacity, where a node's excess counts as an
 * edge from the source and a deficit as one to the sink. A better solution therefore has at most
 * the <i>slack</i> to spend on residual capacity and on choices other than each item's lightest.
 */
public final class Contraction {
  private static final int UNNUMBERED = -1;

  private final BoxRelaxation relaxation;
  private final Subgraph graph;
  private final Subgraph.Shape shape;
  private final Pricing pricing;
  private final FlowCache cache;
  private final long slack;
  private final boolean dominance;

  /**
   * The cache must hold the flow of this pricing, and keep it while this object is in use.
   *
   * @param dominance whether {@link Dominance} may forbid attacks, which a certificate cannot
   *     justify
   */
  public Contraction(Pricing pricing, FlowCache cache, long slack, boolean dominance) {
    this.dominance = dominance;
    relaxation = pricing.relaxation;
    this.pricing = pricing;
    this.cache = cache;
    this.slack = slack;
    graph = relaxation.graph;
    shape = graph.shape;
  }

  /** The smaller subgraph under a decision, or nothing if it has no better solution. */
  public Optional<Result> contract(Decision decision) {
    int[] groups = cache.flow.residualComponents(slack);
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
        long flow = cache.flow.pseudoflow(item);
        merger.addEdge(tail, head, cache.weights()[item] - flow);
        merger.addEdge(head, tail, flow);
      }
    }
    for (int node = 0; node < groups.length; node++) {
      long excess = shape.isInner(node) ? cache.flow.excess(node) : 0;
      if (excess > 0) {
        merger.addEdge(SOURCE, groups[node], excess);
      } else if (excess < 0) {
        merger.addEdge(groups[node], SINK, -excess);
      }
    }
    return merger;
  }

  private Optional<Result> rebuild(Merger merger, Decision decision) {
    int[] groups = merger.groups();
    IntArrayList crossing = new IntArrayList();
    // Parallel items are cut together, so each must bear the residual capacity of all of them.
    Long2LongOpenHashMap residuals = new Long2LongOpenHashMap(merger.edgeCount());
    for (int item = 0; item < graph.size(); item++) {
      int tail = groups[shape.tails[item]];
      int head = groups[shape.heads[item]];
      if (tail != head && tail != SINK && head != SOURCE) {
        crossing.add(item);
        residuals.addTo(pair(tail, head), cache.weights()[item] - cache.flow.pseudoflow(item));
      }
    }
    Remainder remainder = new Remainder(graph, relaxation.box, merger.groupCount());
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
    return Optional.of(remainder.finish(groups, dominance));
  }

  private int choicesWithin(int item, long room) {
    int choices = 0;
    for (int choice = 0; choice < graph.data.choiceCount() && room >= 0; choice++) {
      if (graph.allows(item, choice)
          && pricing.weight(graph.links[item], choice) - cache.weights()[item] <= room) {
        choices |= 1 << choice;
      }
    }
    return choices;
  }

  static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /**
   * A contracted subgraph.
   *
   * @param origins for each of its nodes, one of the nodes that merged into it
   * @param groups for each node of the larger subgraph, its group, from 0 to below {@code
   *     groupCount}
   * @param fates for each item between two groups, twice the bits of its choices, plus 1 if it is
   *     settled
   */
  public record Result(
      Subgraph graph, IntList origins, int groupCount, IntList groups, IntList fates) {
    /** A cut of the larger subgraph, carried over. */
    public Cut project(Cut cut, Subgraph.Shape larger) {
      BitSet sides = cut.sourceSide(larger);
      return Cut.around(
          graph.shape, node -> node == SOURCE || (node != SINK && sides.get(origins.getInt(node))));
    }
  }
}
