package dev.chokepoint.solver.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route into the cut that a fractional plan violates most.
 *
 * <p>A route that lacks δ to reach the target needs Σ gain · x ≥ δ. A small share of a large gain
 * meets that, so it is weak, and three steps tighten it. The elements with the largest shares are
 * granted, which lowers δ. No gain counts for more than δ; this gives a knapsack cover inequality.
 * Mixed-integer rounding by one of the gains then says, for example, that gains of 5 make up 6 only
 * in pairs.
 */
final class Separator {
  /** Shallower cuts cost more pivots than they save nodes. */
  private static final double LEAST_VIOLATION = 0.02;

  private final double[] gains;
  private final Choices choices;

  /** The route's open elements: those with a share, largest first, and the others. */
  private final IntArrayList shared = new IntArrayList();

  private final IntArrayList unshared = new IntArrayList();

  Separator(double[] gains, Choices choices) {
    this.gains = gains;
    this.choices = choices;
  }

  /** The deepest cut, or null if none is violated. A cut with no elements cannot be met. */
  @Nullable Cut separate(Route route, double[] shares, double target) {
    double deficit = target - gather(route, shares);
    Rounding best = null;
    double bestDepth = 0;
    for (int granted = 0; granted <= shared.size() && deficit > 0; granted++) {
      double lastDivisor = 0;
      for (int index = granted - 1; index <= shared.size(); index++) {
        double divisor = divisor(index, granted, deficit);
        if (divisor != lastDivisor && (index < granted || divisor < deficit)) {
          lastDivisor = divisor;
          Rounding rounding = new Rounding(granted, deficit, divisor);
          double depth = depth(rounding, shares);
          if (depth > bestDepth) {
            bestDepth = depth;
            best = rounding;
          }
        }
      }
      deficit -= granted < shared.size() ? gains[shared.getInt(granted)] : 0;
    }
    return best == null ? null : cut(route, best, bestDepth);
  }

  /** Lists the route's open elements, and returns its cost under the taken ones. */
  private double gather(Route route, double[] shares) {
    shared.clear();
    unshared.clear();
    double cost = route.base();
    for (int element : route.elements()) {
      if (!choices.isOpen(element)) {
        cost += choices.isTaken(element) ? gains[element] : 0;
      } else if (shares[element] == 0) {
        unshared.add(element);
      } else {
        int place = shared.size();
        while (place > 0 && shares[shared.getInt(place - 1)] < shares[element]) {
          place--;
        }
        shared.add(place, element);
      }
    }
    return cost;
  }

  /** The divisors worth a try: the deficit, each gain with a share, and one gain without. */
  private double divisor(int index, int granted, double deficit) {
    if (index < granted) {
      return deficit;
    }
    if (index < shared.size()) {
      return gains[shared.getInt(index)];
    }
    return unshared.isEmpty() ? deficit : gains[unshared.getInt(0)];
  }

  private double depth(Rounding rounding, double[] shares) {
    if (!rounding.isSound()) {
      return 0;
    }
    double violation = 1;
    double squares = 0;
    for (int index = rounding.granted; index < shared.size(); index++) {
      int element = shared.getInt(index);
      double weight = rounding.weight(gains[element]);
      violation -= weight * shares[element];
      squares += weight * weight;
    }
    if (violation < LEAST_VIOLATION) {
      return 0;
    }
    for (int index = 0; index < unshared.size(); index++) {
      double weight = rounding.weight(gains[unshared.getInt(index)]);
      squares += weight * weight;
    }
    return violation / Math.sqrt(squares);
  }

  private Cut cut(Route route, Rounding rounding, double depth) {
    IntArrayList elements = new IntArrayList(unshared);
    elements.addElements(0, shared.elements(), rounding.granted, shared.size() - rounding.granted);
    double[] weights = new double[elements.size()];
    for (int index = 0; index < weights.length; index++) {
      weights[index] = rounding.weight(gains[elements.getInt(index)]);
    }
    return new Cut(route, elements.toIntArray(), weights, depth);
  }

  /**
   * The mixed-integer rounding of Σ min(gain, deficit) · x ≥ deficit, scaled to a right side of 1.
   */
  private static final class Rounding {
    /** With more steps than this, rounding changes next to nothing. */
    private static final int MOST_STEPS = 1000;

    /** A larger weight only weakens a cut, and a tiny one troubles the simplex method. */
    private static final double LEAST_WEIGHT = 1e-6;

    final int granted;
    final double deficit;
    final double divisor;
    final double steps;
    final double lastStep;

    Rounding(int granted, double deficit, double divisor) {
      this.granted = granted;
      this.deficit = deficit;
      this.divisor = divisor;
      steps = Math.ceil(deficit / divisor);
      lastStep = deficit - (steps - 1) * divisor;
    }

    boolean isSound() {
      return lastStep > 0 && steps <= MOST_STEPS;
    }

    double weight(double gain) {
      if (gain >= deficit) {
        return 1;
      }
      double whole = Math.floor(gain / divisor);
      double rest = gain - whole * divisor;
      double part = rest >= lastStep ? 1 : rest > 0 ? rest / lastStep : 0;
      return Math.max(LEAST_WEIGHT, (whole + part) / steps);
    }
  }
}
