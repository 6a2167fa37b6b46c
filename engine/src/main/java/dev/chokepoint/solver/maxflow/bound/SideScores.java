package dev.chokepoint.solver.maxflow.bound;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Estimates what fixing a node on each side adds to the bound, from known cuts alone.
 *
 * <p>A cut that has the node on the wrong side must flip it, and gets heavier. The bound is that of
 * the best mixture of two cuts, one within the budgets and one beyond them. A node that some light
 * cut of each kind already has on the wanted side therefore scores nothing.
 */
public final class SideScores {
  /** In steps of the objective: stands in for a gain of nothing, so that the other side counts. */
  private static final double LEAST_GAIN = 1e-3;

  private final List<Known> within = new ArrayList<>();
  private final List<Known> beyond = new ArrayList<>();
  private final Subgraph.Shape shape;
  private final double leastGain;

  /** The weights must be those of the pricing. */
  public SideScores(Pricing pricing, long[] weights, List<Candidate> candidates) {
    shape = pricing.relaxation.graph.shape;
    leastGain = 1 + pricing.toWeight(LEAST_GAIN * pricing.relaxation.step);
    for (Candidate candidate : candidates) {
      BitSet sourceSide = candidate.cut.sourceSide(shape);
      double[] flips = new double[shape.nodeCount];
      for (int item = 0; item < weights.length; item++) {
        boolean tail = sourceSide.get(shape.tails[item]);
        boolean head = sourceSide.get(shape.heads[item]);
        double weight = (double) weights[item];
        flips[shape.tails[item]] += head ? 0 : tail ? -weight : weight;
        flips[shape.heads[item]] += !tail ? 0 : head ? weight : -weight;
      }
      double excess = pricing.excessPrice(candidate);
      Known known =
          new Known(
              sourceSide, DoubleArrayList.wrap(flips), (double) pricing.weight(candidate), excess);
      (excess > 0 ? beyond : within).add(known);
    }
  }

  /** Adds the product of its two gains to the score of each node on which the mixture differs. */
  public void addTo(double[] scores, List<Share> shares) {
    BitSet some = new BitSet();
    BitSet all = (BitSet) shares.get(0).candidate().cut.sourceSide(shape).clone();
    for (Share share : shares) {
      some.or(share.candidate().cut.sourceSide(shape));
      all.and(share.candidate().cut.sourceSide(shape));
    }
    some.andNot(all);
    double base = bound(shape.source, true);
    for (int node = some.nextSetBit(0);
        node >= 0 && !within.isEmpty();
        node = some.nextSetBit(node + 1)) {
      double up = Math.max(0, bound(node, true) - base);
      double down = Math.max(0, bound(node, false) - base);
      scores[node] += (up + leastGain) * (down + leastGain);
    }
  }

  private double bound(int node, boolean sourceSide) {
    double least = Double.POSITIVE_INFINITY;
    for (Known cheap : within) {
      double weight = cheap.weightWith(node, sourceSide);
      least = Math.min(least, weight - cheap.excess);
      for (Known expensive : beyond) {
        double share = cheap.excess / (cheap.excess - expensive.excess);
        least = Math.min(least, weight + share * (expensive.weightWith(node, sourceSide) - weight));
      }
    }
    return least;
  }

  private record Known(BitSet sourceSide, DoubleList flips, double weight, double excess) {
    double weightWith(int node, boolean onSourceSide) {
      return weight
          + (sourceSide.get(node) == onSourceSide ? 0 : Math.max(0, flips.getDouble(node)));
    }
  }
}
