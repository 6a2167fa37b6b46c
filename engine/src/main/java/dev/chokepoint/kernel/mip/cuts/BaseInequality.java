package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;

/**
 * An equation relaxed to Σ a·z - s ≤ b, with integer z ≥ 0 and real s ≥ 0: the form from which
 * rounding and covers derive their cuts.
 *
 * <p>Each variable is measured from a bound near the point. A flow is measured from its variable
 * bound, which puts its switch among the z. Reused from equation to equation.
 */
final class BaseInequality {
  /** Of each term: a, and z at the point. */
  final double[] weights;

  final double[] levels;
  int count;
  double limit;

  /** The value of -s at the point, and the sum of its squared weights. */
  double realActivity;

  double realSquares;

  private final CutSpace space;
  private final SparseSum integerPart;

  /** Of each term: its variable, and whether z counts down from the upper bound. */
  private final int[] variables;

  private final boolean[] flipped;

  /** The terms of -s: each is a negative weight on the distance from a bound. */
  private final Bound[] realBounds;

  private final double[] realWeights;
  private int realCount;
  private double magnitude;

  BaseInequality(CutSpace space) {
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

  /** Reads sign · equation ≤ 0. False if a variable has no bound to be measured from. */
  boolean read(SparseSum equation, int sign) {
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

  double range(int term) {
    return space.upper[variables[term]] - space.lower[variables[term]];
  }

  /** Measures an integer from its other bound. */
  void flip(int term) {
    limit -= weights[term] * range(term);
    weights[term] = -weights[term];
    levels[term] = range(term) - levels[term];
    flipped[term] = !flipped[term];
  }

  /** Whether some z lies strictly between two integers; if none does, no cut can be found. */
  boolean isFractional() {
    for (int k = 0; k < count; k++) {
      if (Tolerances.isFractional(levels[k])) {
        return true;
      }
    }
    return false;
  }

  /** The size of the terms summed into the limit, which says how many of its digits are true. */
  double magnitude() {
    return magnitude + Math.abs(limit);
  }

  /** Adds Σ entries·z - realFactor·s - cutLimit to a sum over the columns. */
  void write(double[] entries, double realFactor, double cutLimit, SparseSum cut) {
    // Without this margin, rounding errors could cut off a solution that lies on the cut.
    cut.constant -= cutLimit + Tolerances.ROUNDOFF * magnitude() * realFactor;
    for (int k = 0; k < count; k++) {
      int variable = variables[k];
      double weight = flipped[k] ? -entries[k] : entries[k];
      space.addInColumns(cut, variable, weight);
      cut.constant -= weight * (flipped[k] ? space.upper[variable] : space.lower[variable]);
    }
    for (int k = 0; k < realCount; k++) {
      Bound bound = realBounds[k];
      double weight = realWeights[k] * realFactor * (bound.isUpper() ? -1 : 1);
      space.addInColumns(cut, bound.column(), weight);
      cut.constant -= weight * bound.constant();
      if (bound.control() >= 0) {
        cut.add(bound.control(), -weight * bound.slope());
      }
    }
  }
}
