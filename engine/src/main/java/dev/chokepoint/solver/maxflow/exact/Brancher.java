package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.bound.Decision;
import dev.chokepoint.solver.maxflow.bound.PoolDual;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import dev.chokepoint.solver.maxflow.bound.Share;
import dev.chokepoint.solver.maxflow.bound.SideScores;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a subgraph so that neither part keeps the relaxed optimum: on the side of a node where the
 * mixture's cuts differ, and on an attack where only its choices do.
 */
final class Brancher {
  private static final int NONE = -1;

  private static final double LEAST_DOUBT = 1e-6;

  private final Subgraph graph;
  private final List<Share> shares;
  private final long[] weights;

  /** Each item's share of the mixture's cuts. */
  private final Int2DoubleMap crossing = new Int2DoubleLinkedOpenHashMap();

  private final Pricing pricing;
  private final PoolDual dual;

  Brancher(Pricing pricing, PoolDual dual, List<Share> shares, long[] weights) {
    this.pricing = pricing;
    this.dual = dual;
    graph = pricing.relaxation.graph;
    this.shares = shares;
    this.weights = weights;
    for (Share share : shares) {
      for (int item : share.candidate().cut.items) {
        crossing.put(item, crossing.get(item) + share.share());
      }
    }
  }

  /** The parts. There are none if the subgraph is decided. */
  List<Decision> decisions() {
    if (graph.shape.nodeCount == 2) {
      return onAttack(IntStream.range(0, graph.size()).toArray(), 0);
    }
    boolean cutsDiffer = crossing.size() > shares.get(0).candidate().cut.items.length;
    List<Decision> onAttack =
        cutsDiffer ? List.of() : onAttack(crossing.keySet().toIntArray(), LEAST_DOUBT);
    return onAttack.isEmpty() ? onNode() : onAttack;
  }

  /**
   * Takes the inner node that promises most, or else has the most weight in doubt; failing that,
   * any.
   */
  private List<Decision> onNode() {
    double[] score = new double[graph.shape.nodeCount];
    for (Int2DoubleMap.Entry entry : crossing.int2DoubleEntrySet()) {
      int item = entry.getIntKey();
      double doubt = Math.max(0, Math.min(entry.getDoubleValue(), 1 - entry.getDoubleValue()));
      double weight = (weights[item] + 1.0) * (doubt + LEAST_DOUBT);
      score[graph.shape.tails[item]] += weight;
      score[graph.shape.heads[item]] += weight;
    }
    new SideScores(pricing, weights, dual.known(shares)).addTo(score, shares);
    int best = NONE;
    for (int node = 0; node < score.length; node++) {
      if (graph.shape.isInner(node) && (best == NONE || score[node] > score[best])) {
        best = node;
      }
    }
    return List.of(Decision.onSourceSide(best), Decision.onSinkSide(best));
  }

  /** Takes the item and the level with the most weight in doubt, if that is at least so much. */
  private List<Decision> onAttack(int[] items, double leastDoubt) {
    List<Decision> best = List.of();
    double bestScore = 0;
    for (int item : items) {
      for (int level = OPEN + 1; level < graph.data.choiceCount(); level++) {
        int below = (1 << level) - 1;
        boolean open = !graph.isDirect(item) || (graph.allowed[item] & below) != 0;
        double doubt = open && graph.allows(item, level) ? doubt(item, level) : -1;
        double score = (weights[item] + 1.0) * (doubt + LEAST_DOUBT);
        if (doubt >= leastDoubt && score > bestScore) {
          bestScore = score;
          best = List.of(Decision.limit(item, below), Decision.cut(graph.shape, item, ~below));
        }
      }
    }
    return best;
  }

  /** How far from 0 and 1 the share is in which an item is attacked at this level or above. */
  private double doubt(int item, int level) {
    double attacked = 0;
    for (Share share : shares) {
      int index = Arrays.binarySearch(share.candidate().cut.items, item);
      attacked += index >= 0 && share.candidate().choices[index] >= level ? share.share() : 0;
    }
    return Math.max(0, Math.min(attacked, 1 - attacked));
  }
}
