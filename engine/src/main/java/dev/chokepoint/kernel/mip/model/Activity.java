package dev.chokepoint.kernel.mip.model;

/**
 * The least value that sign · row takes within some bounds, and what follows from it for the
 * constraint sign · row ≤ limit. Reused from row to row.
 */
public final class Activity {
  private final double[] lower;
  private final double[] upper;
  private double finitePart;
  private double size;
  private int infiniteTerms;

  /** Reads the arrays as they stand at each call. */
  public Activity(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Measures a row and returns the least value, which may be minus infinity. */
  public double measure(Row row, int sign) {
    finitePart = 0;
    size = 0;
    infiniteTerms = 0;
    for (int k = 0; k < row.columns.length; k++) {
      double value = sign * row.values[k];
      double term = value * (value > 0 ? lower[row.columns[k]] : upper[row.columns[k]]);
      if (term == Double.NEGATIVE_INFINITY) {
        infiniteTerms++;
      } else {
        finitePart += term;
        size += Math.abs(term);
      }
    }
    return infiniteTerms > 0 ? Double.NEGATIVE_INFINITY : finitePart;
  }

  /** The most that rounding can have moved the last measure. */
  public double error() {
    return Tolerances.ROUNDOFF * size;
  }

  /** Whether the row last measured misses the limit everywhere. */
  public boolean exceeds(double limit) {
    return infiniteTerms == 0 && finitePart - limit > Tolerances.FEASIBILITY + error();
  }

  /**
   * The most that value · x[column] can be under the limit, or infinity. The value is the column's
   * entry times the sign.
   */
  public double room(int column, double value, double limit) {
    double term = value * (value > 0 ? lower[column] : upper[column]);
    boolean infinite = term == Double.NEGATIVE_INFINITY;
    if (infiniteTerms > (infinite ? 1 : 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return limit - finitePart + (infinite ? 0 : term);
  }

  /**
   * The bound that the limit puts on a column: from above if the value is positive, else from
   * below. It is infinite if there is none that can be trusted.
   */
  public double impliedBound(int column, double value, double limit, boolean integer) {
    double room = room(column, value, limit);
    double weight = Math.abs(value);
    double reach = room / weight;
    if (integer) {
      reach = Math.floor((room + Tolerances.FEASIBILITY + error()) / weight);
    } else if (error() > 1e-8 * weight) {
      reach += error() / weight;
    }
    if (Math.abs(reach) > Tolerances.LARGEST_BOUND) {
      reach = Double.POSITIVE_INFINITY;
    }
    return value > 0 ? reach : 0 - reach;
  }

  /**
   * Shrinks the integer entries of sign · row ≤ limit that are larger than they need be: one step
   * from its worst bound, such a column makes the row redundant. The integer points stay the same,
   * and the relaxation gets tighter. The row must have no other limit.
   */
  public Row withTightEntries(Row row, int sign, boolean[] integer) {
    double limit = row.limit(sign);
    double excess = -measure(row, -sign) - limit;
    if (!(excess > 1e3 * Tolerances.FEASIBILITY + 1e7 * error()) || Double.isInfinite(excess)) {
      return row;
    }
    double[] values = row.values;
    for (int k = 0; k < values.length; k++) {
      int column = row.columns[k];
      double value = sign * values[k];
      if (integer[column] && Math.abs(value) > excess * (1 + 1e-6)) {
        values = values == row.values ? values.clone() : values;
        double shrunk = Math.copySign(excess, value);
        limit -= (value - shrunk) * (value > 0 ? upper[column] : lower[column]);
        values[k] = sign * shrunk;
      }
    }
    if (values == row.values) {
      return row;
    }
    return sign > 0
        ? Row.atMost(row.columns, values, limit)
        : new Row(row.columns, values, -limit, Double.POSITIVE_INFINITY);
  }
}
