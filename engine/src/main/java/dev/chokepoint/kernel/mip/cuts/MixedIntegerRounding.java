package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;

/**
 * Turns a {@link BaseInequality} into a complemented mixed-integer rounding (MIR) cut (Marchand and
 * Wolsey 2001). After division by some δ, and with f the fraction of b,
 *
 * <pre>Σ (⌊a⌋ + (a - ⌊a⌋ - f)⁺ / (1 - f))·z - s / (1 - f) ≤ ⌊b⌋</pre>
 *
 * <p>holds. A row of the simplex tableau with δ = 1 gives Gomory's mixed-integer cut.
 */
final class MixedIntegerRounding {
  /** A fraction nearer than this to 0 or 1 gives a cut that is weak or unsafe. */
  private static final double LEAST_FRACTION = 0.01;

  /** Beyond these, too few digits of the fraction are true. */
  private static final double LARGEST_LIMIT = 1e7;

  private static final double SMALLEST_DIVISOR = 1e-5;

  /** Each divisor or flip that is tried costs a pass over the terms. */
  private static final int MOST_DIVISORS = 8;

  private static final int MOST_FLIPS = 20;

  private final BaseInequality base;
  private final double[] tried = new double[MOST_DIVISORS];
  private final double[] entries;

  MixedIntegerRounding(BaseInequality base) {
    this.base = base;
    entries = new double[base.weights.length];
  }

  /** If the point breaks a rounding of the base, adds it to the sum cut ≤ 0. */
  boolean separate(SparseSum cut) {
    double divisor = bestDivisor();
    if (divisor == 0) {
      return false;
    }
    double efficacy = efficacy(divisor);
    for (int k = 0, flips = 0; k < base.count && flips < MOST_FLIPS; k++) {
      if (base.levels[k] > Tolerances.INTEGRALITY && base.range(k) < Tolerances.LARGEST_BOUND) {
        flips++;
        base.flip(k);
        double changed = efficacy(divisor);
        if (changed > efficacy * (1 + 1e-6)) {
          efficacy = changed;
        } else {
          base.flip(k);
        }
      }
    }
    write(divisor, cut);
    return true;
  }

  /** Tries the weights of integers that lie between their bounds, then halves; 0 if none cuts. */
  private double bestDivisor() {
    double best = 0;
    double bestEfficacy = CutPool.LEAST_EFFICACY;
    int triedCount = 0;
    for (int k = 0; k < base.count && triedCount < MOST_DIVISORS; k++) {
      double divisor = Math.abs(base.weights[k]);
      if (base.levels[k] > Tolerances.INTEGRALITY
          && divisor > SMALLEST_DIVISOR
          && isNew(divisor, triedCount)) {
        tried[triedCount++] = divisor;
        double efficacy = efficacy(divisor);
        if (efficacy > bestEfficacy) {
          bestEfficacy = efficacy;
          best = divisor;
        }
      }
    }
    double whole = best;
    for (int parts = 2; parts <= 8 && whole > 0; parts *= 2) {
      double efficacy = efficacy(whole / parts);
      if (efficacy > bestEfficacy * (1 + 1e-6)) {
        bestEfficacy = efficacy;
        best = whole / parts;
      }
    }
    return best;
  }

  private boolean isNew(double divisor, int triedCount) {
    for (int i = 0; i < triedCount; i++) {
      if (Math.abs(tried[i] - divisor) <= 1e-9 * divisor) {
        return false;
      }
    }
    return true;
  }

  /** The distance by which the cut for a divisor separates the point, in the shifted variables. */
  private double efficacy(double divisor) {
    double inverse = 1 / divisor;
    double floor = Math.floor(base.limit * inverse);
    double fraction = base.limit * inverse - floor;
    if (fraction < LEAST_FRACTION
        || fraction > 1 - LEAST_FRACTION
        || base.magnitude() * inverse > LARGEST_LIMIT) {
      return 0;
    }
    double stretch = 1 / (1 - fraction);
    double violation = base.realActivity * inverse * stretch - floor;
    double squares = base.realSquares * inverse * stretch * inverse * stretch;
    for (int k = 0; k < base.count; k++) {
      double rounded = rounded(base.weights[k] * inverse, stretch);
      violation += rounded * base.levels[k];
      squares += rounded * rounded;
    }
    return squares > 0 ? violation / Math.sqrt(squares) : 0;
  }

  /**
   * Measured from the ceiling, so that a tiny negative weight on a huge variable keeps its digits.
   */
  private static double rounded(double weight, double stretch) {
    double ceiling = Math.ceil(weight);
    return ceiling + Math.max(-1, (weight - ceiling) * stretch);
  }

  private void write(double divisor, SparseSum cut) {
    double inverse = 1 / divisor;
    double floor = Math.floor(base.limit * inverse);
    double stretch = 1 / (1 - (base.limit * inverse - floor));
    for (int k = 0; k < base.count; k++) {
      entries[k] = rounded(base.weights[k] * inverse, stretch);
    }
    base.write(entries, inverse * stretch, floor, cut);
  }
}
