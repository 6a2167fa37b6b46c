package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.exact.MixtureProgram.Share;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the node to put on either side, or the item whose choices to split. */
final class Brancher {
  private static final int NONE = -1;

  private final Subgraph graph;
  private final List<Share> shares;
  private final long[] weights;

  /** Each item's share of the mixture's cuts. */
  private final Int2DoubleMap crossing = new Int2DoubleLinkedOpenHashMap();

  Brancher(Subgraph graph, List<Share> shares, long[] weights) {
    this.graph = graph;
    this.shares = shares;
    this.weights = weights;
    for (Share share : shares) {
      for (int item : share.candidate().cut.items) {
        crossing.put(item, crossing.get(item) + share.share());
      }
    }
  }

  /** A cut of the mixture whose items are in every cut, and which is thus as good as any. */
  Optional<Candidate> unavoidable() {
    return shares.stream()
        .map(Share::candidate)
        .filter(candidate -> Arrays.stream(candidate.cut.items).allMatch(graph::isDirect))
        .findFirst();
  }

  /** Whether the mixture has more than one cut. */
  boolean cutsDiffer() {
    return shares.stream().map(share -> share.candidate().cut).distinct().count() > 1;
  }

  /** The inner node with the most weight on which the cuts differ; failing that, on the cut. */
  int node() {
    double[] score = new double[graph.shape.nodeCount];
    for (Int2DoubleMap.Entry entry : crossing.int2DoubleEntrySet()) {
      int item = entry.getIntKey();
      double doubt = Math.max(0, Math.min(entry.getDoubleValue(), 1 - entry.getDoubleValue()));
      double weight = (weights[item] + 1.0) * (doubt + 1e-6);
      score[graph.shape.tails[item]] += weight;
      score[graph.shape.heads[item]] += weight;
    }
    int best = NONE;
    for (int node = 0; node < score.length; node++) {
      if (graph.shape.isInner(node) && (best == NONE || score[node] > score[best])) {
        best = node;
      }
    }
    return best;
  }

  /** The two subgraphs that split the choices of one item of a cut; none if all are fixed. */
  List<Subgraph> splitChoices(Candidate candidate) {
    int bestItem = NONE;
    int bestMask = 0;
    double bestScore = 0;
    for (int item : candidate.cut.items) {
      int highest = Integer.highestOneBit(graph.allowed[item]);
      for (int bit = Integer.lowestOneBit(graph.allowed[item]); bit < highest; bit <<= 1) {
        int mask = 2 * bit - 1;
        double score = (weights[item] + 1.0) * (doubt(item, mask) + 1e-6);
        if (score > bestScore) {
          bestScore = score;
          bestItem = item;
          bestMask = mask;
        }
      }
    }
    int item = bestItem;
    return item == NONE
        ? List.of()
        : Stream.of(bestMask, ~bestMask).map(mask -> graph.withChoices(item, mask)).toList();
  }

  /** The smaller of the mixture's shares for an item's choices inside and outside a mask. */
  private double doubt(int item, int mask) {
    double inside = 0;
    double outside = 0;
    for (Share share : shares) {
      int index = Arrays.binarySearch(share.candidate().cut.items, item);
      if (index >= 0 && (mask & 1 << share.candidate().choices[index]) != 0) {
        inside += share.share();
      } else if (index >= 0) {
        outside += share.share();
      }
    }
    return Math.min(inside, outside);
  }
}
