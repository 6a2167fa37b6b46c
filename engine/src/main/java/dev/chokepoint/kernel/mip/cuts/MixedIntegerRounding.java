package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;

/**
 * Turns an equation into a complemented mixed-integer rounding (MIR) cut.
 *
 * <p>Each variable is measured from a bound near the point, so that the equation implies Σ a·z - s
 * ≤ b with whole z ≥ 0 and real s ≥ 0. After division by some δ, and with f the fraction of b,
 *
 * <pre>Σ (⌊a⌋ + (a - ⌊a⌋ - f)⁺ / (1 - f))·z - s / (1 - f) ≤ ⌊b⌋</pre>
 *
 * <p>holds. Measuring flows from their variable bounds gives cuts like flow covers; a row of the
 * simplex tableau with δ = 1 gives Gomory's mixed-integer cut.
 */
final class MixedIntegerRounding {
  /** A fraction nearer than this to 0 or 1 gives a cut that is weak or unsafe. */
  private static final double LEAST_FRACTION = 0.01;

  private static final int MOST_DIVISORS = 8;
  private static final int MOST_FLIPS = 20;

  private final CutSpace space;
  private final SparseSum integerPart;

  /** The terms a·z: their variables, a, z at the point, and whether z counts down from above. */
  private final int[] variables;

  private final double[] weights;
  private final double[] levels;
  private final boolean[] flipped;
  private int count;

  /** The terms of -s: each is a negative weight on the distance from a bound. */
  private final Bound[] realBounds;

  private final double[] realWeights;
  private int realCount;
  private double realActivity;
  private double realSquares;
  private double limit;

  /** The size of the terms summed into the limit, which says how much of its fraction is real. */
  private double magnitude;

  private final double[] tried = new double[MOST_DIVISORS];

  MixedIntegerRounding(CutSpace space) {
    this.space = space;
    int size = space.size();
    integerPart = new SparseSum(size);
    variables = new int[size];
    weights = new double[size];
    levels = new double[size];
    flipped = new boolean[size];
    realBounds = new Bound[size];
    realWeights = new double[size];
  }

  /** Rounds sign · equation ≤ 0. If the point breaks the result, adds it to the sum cut ≤ 0. */
  boolean round(SparseSum equation, int sign, SparseSum cut) {
    if (!measureFromBounds(equation, sign)) {
      return false;
    }
    double divisor = bestDivisor();
    if (divisor == 0) {
      return false;
    }
    double efficacy = efficacy(divisor);
    for (int k = 0, flips = 0; k < count && flips < MOST_FLIPS; k++) {
      if (levels[k] > Tolerances.INTEGRALITY && range(k) < Tolerances.LARGEST_BOUND) {
        flips++;
        flip(k);
        double changed = efficacy(divisor);
        if (changed > efficacy * (1 + 1e-6)) {
          efficacy = changed;
        } else {
          flip(k);
        }
      }
    }
    write(divisor, cut);
    return true;
  }

  private boolean measureFromBounds(SparseSum equation, int sign) {
    integerPart.clear();
    count = 0;
    realCount = 0;
    realActivity = 0;
    realSquares = 0;
    limit = 0;
    magnitude = equation.magnitude;
    for (int place = 0; place < equation.size(); place++) {
      int variable = equation.index(place);
      double weight = sign * equation.get(variable);
      if (weight == 0) {
        continue;
      }
      if (space.lower[variable] == space.upper[variable]) {
        shiftLimit(weight * space.lower[variable]);
      } else if (space.integer[variable]) {
        integerPart.add(variable, weight);
      } else {
        measureReal(variable, weight);
      }
    }
    for (int place = 0; place < integerPart.size(); place++) {
      int variable = integerPart.index(place);
      if (integerPart.get(variable) != 0) {
        measureInteger(variable, integerPart.get(variable));
      }
    }
    return Double.isFinite(magnitude);
  }

  private void measureReal(int variable, double weight) {
    double down = space.below[variable].distance(space.point);
    double up = space.above[variable].distance(space.point);
    // In a tie, take the side on which the term is positive and can be dropped.
    boolean fromAbove = Math.abs(up - down) <= 1e-9 ? weight < 0 : up < down;
    Bound bound = fromAbove ? space.above[variable] : space.below[variable];
    shiftLimit(weight * bound.constant());
    if (bound.control() >= 0) {
      integerPart.add(bound.control(), weight * bound.slope());
    }
    double onDistance = fromAbove ? -weight : weight;
    if (onDistance < 0) {
      realBounds[realCount] = bound;
      realWeights[realCount++] = onDistance;
      realActivity += onDistance * (fromAbove ? up : down);
      realSquares += onDistance * onDistance;
    }
  }

  private void measureInteger(int variable, double weight) {
    double down = space.point[variable] - space.lower[variable];
    double up = space.upper[variable] - space.point[variable];
    variables[count] = variable;
    flipped[count] = up < down;
    weights[count] = up < down ? -weight : weight;
    levels[count++] = Math.min(up, down);
    shiftLimit(weight * (up < down ? space.upper[variable] : space.lower[variable]));
  }

  private void shiftLimit(double term) {
    limit -= term;
    magnitude += Math.abs(term);
  }

  private double range(int term) {
    return space.upper[variables[term]] - space.lower[variables[term]];
  }

  /** Measures an integer from its other bound. */
  private void flip(int term) {
    limit -= weights[term] * range(term);
    weights[term] = -weights[term];
    levels[term] = range(term) - levels[term];
    flipped[term] = !flipped[term];
  }

  /** Tries the weights of integers that lie between their bounds, then halves; 0 if none cuts. */
  private double bestDivisor() {
    double best = 0;
    double bestEfficacy = CutPool.LEAST_EFFICACY;
    int triedCount = 0;
    for (int k = 0; k < count && triedCount < MOST_DIVISORS; k++) {
      double divisor = Math.abs(weights[k]);
      if (levels[k] > Tolerances.INTEGRALITY && divisor > 1e-5 && isNew(divisor, triedCount)) {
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
    double floor = Math.floor(limit * inverse);
    double fraction = limit * inverse - floor;
    if (fraction < LEAST_FRACTION
        || fraction > 1 - LEAST_FRACTION
        || (magnitude + Math.abs(limit)) * inverse > 1e7) {
      return 0;
    }
    double stretch = 1 / (1 - fraction);
    double violation = realActivity * inverse * stretch - floor;
    double squares = realSquares * inverse * stretch * inverse * stretch;
    for (int k = 0; k < count; k++) {
      double rounded = rounded(weights[k] * inverse, stretch);
      violation += rounded * levels[k];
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
    double floor = Math.floor(limit * inverse);
    double fraction = limit * inverse - floor;
    double stretch = 1 / (1 - fraction);
    // Without this margin, rounding errors could cut off a solution that lies on the cut.
    cut.constant -= floor + Tolerances.ROUNDOFF * (magnitude + Math.abs(limit)) * inverse * stretch;
    for (int k = 0; k < count; k++) {
      int variable = variables[k];
      double rounded = rounded(weights[k] * inverse, stretch);
      double weight = flipped[k] ? -rounded : rounded;
      space.addInColumns(cut, variable, weight);
      cut.constant -= weight * (flipped[k] ? space.upper[variable] : space.lower[variable]);
    }
    for (int k = 0; k < realCount; k++) {
      Bound bound = realBounds[k];
      double weight = realWeights[k] * inverse * stretch * (bound.isUpper() ? -1 : 1);
      space.addInColumns(cut, bound.column(), weight);
      cut.constant -= weight * bound.constant();
      if (bound.control() >= 0) {
        cut.add(bound.control(), -weight * bound.slope());
      }
    }
  }
}
