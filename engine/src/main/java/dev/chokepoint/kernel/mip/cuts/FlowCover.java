package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Turns a {@link BaseInequality} into a lifted flow cover cut, in the form that Marchand and Wolsey
 * (1999) give for a knapsack with one real variable.
 *
 * <p>A cover C is a set of binaries whose weights exceed b, by λ. With all of them at 1, s must be
 * at least λ, and each that drops out relieves s of its weight:
 *
 * <pre>Σ_C min(a, λ)·(z - 1) + Σ_rest φ(a)·z - s ≤ -λ</pre>
 *
 * <p>The lifting function φ is superadditive, so all other terms are lifted at once. Where the
 * binaries are the switches of flows, this is the flow cover of a node or a set of nodes.
 */
final class FlowCover {
  /** An excess below this share of the base's magnitude, or of 1, may be rounding error. */
  private static final double LEAST_EXCESS = 1e-7;

  private static final double LEAST_ABSOLUTE_EXCESS = 1e-4;

  /** A cover from more items gives a dense and shallow cut, after a long sort. */
  private static final int MOST_ITEMS = 150;

  private final BaseInequality base;
  private final double[] entries;
  private final IntArrayList items = new IntArrayList();

  /** The weights of the cover that exceed λ, rising. */
  private final DoubleArrayList heavy = new DoubleArrayList();

  private double excess;

  FlowCover(BaseInequality base) {
    this.base = base;
    entries = new double[base.weights.length];
  }

  /** If the point breaks a cover cut of the base, adds it to the sum cut ≤ 0. */
  boolean separate(SparseSum cut) {
    if (!findCover()) {
      return false;
    }
    for (int k = 0; k < base.count; k++) {
      // A general integer with a negative weight counts as part of s.
      entries[k] = base.weights[k] < 0 ? base.weights[k] : lifted(base.weights[k]);
    }
    double limit = -excess;
    for (int i = 0; i < items.size(); i++) {
      entries[items.getInt(i)] = Math.min(base.weights[items.getInt(i)], excess);
      limit += entries[items.getInt(i)];
    }
    double violation = base.realActivity - limit;
    double squares = base.realSquares;
    for (int k = 0; k < base.count; k++) {
      violation += entries[k] * base.levels[k];
      squares += entries[k] * entries[k];
    }
    if (violation <= CutPool.LEAST_EFFICACY * Math.sqrt(squares)) {
      return false;
    }
    // An error in λ enters the limit once for each heavy item.
    base.write(entries, 1, limit + heavy.size() * Tolerances.ROUNDOFF * base.magnitude(), cut);
    return true;
  }

  /** Takes the fullest binaries until they overflow. */
  private boolean findCover() {
    items.clear();
    for (int k = 0; k < base.count; k++) {
      if (base.range(k) == 1) {
        if (base.weights[k] < 0) {
          base.flip(k);
        }
        if (base.levels[k] > Tolerances.INTEGRALITY) {
          items.add(k);
        }
      }
    }
    if (items.size() > MOST_ITEMS) {
      return false;
    }
    IntArrays.quickSort(items.elements(), 0, items.size(), this::compareItems);
    double least = Math.max(LEAST_ABSOLUTE_EXCESS, LEAST_EXCESS * base.magnitude());
    excess = -base.limit;
    int taken = 0;
    while (taken < items.size() && excess <= least) {
      excess += base.weights[items.getInt(taken++)];
    }
    items.size(taken);
    heavy.clear();
    for (int i = 0; i < taken; i++) {
      if (base.weights[items.getInt(i)] > excess) {
        heavy.add(base.weights[items.getInt(i)]);
      }
    }
    Arrays.sort(heavy.elements(), 0, heavy.size());
    return excess > least && !heavy.isEmpty();
  }

  private int compareItems(int first, int second) {
    int order = Float.compare((float) base.levels[second], (float) base.levels[first]);
    return order != 0 ? order : Double.compare(base.weights[second], base.weights[first]);
  }

  /** φ rises by λ over the last λ of each heavy weight, heaviest first, and after them for ever. */
  private double lifted(double weight) {
    double left = weight;
    double value = 0;
    for (int i = heavy.size() - 1; i > 0 && left > 0; i--) {
      value += Math.max(0, Math.min(excess, left - (heavy.getDouble(i) - excess)));
      left -= heavy.getDouble(i);
    }
    return value + Math.max(0, left - (heavy.getDouble(0) - excess));
  }
}
