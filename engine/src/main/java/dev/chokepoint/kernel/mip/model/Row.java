package dev.chokepoint.kernel.mip.model;

/** lower ≤ Σ value · x[column] ≤ upper, with no column twice. Nothing writes to the arrays. */
public final class Row {
  /** Holds the place of a row that was removed. */
  public static final Row EMPTY = atMost(new int[0], new double[0], Double.POSITIVE_INFINITY);

  public final int[] columns;
  public final double[] values;
  public final double lower;
  public final double upper;

  /** Takes over the arrays. */
  public Row(int[] columns, double[] values, double lower, double upper) {
    this.columns = columns;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  public static Row atMost(int[] columns, double[] values, double upper) {
    return new Row(columns, values, Double.NEGATIVE_INFINITY, upper);
  }

  public int size() {
    return columns.length;
  }

  public boolean isEquation() {
    return lower == upper;
  }

  /** The limit of sign · row ≤ limit, for a sign of 1 or -1. */
  public double limit(int sign) {
    return sign > 0 ? upper : -lower;
  }

  public Row withLimits(double newLower, double newUpper) {
    return new Row(columns, values, newLower, newUpper);
  }

  /** The same constraint, multiplied by a positive factor. */
  public Row times(double factor) {
    double[] scaled = new double[values.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = values[k] * factor;
    }
    return new Row(columns, scaled, lower * factor, upper * factor);
  }

  /** Scales a row of small values up, exactly, so that absolute tolerances mean something. */
  public Row normalized() {
    double largest = largestValue();
    if (largest == 0) { // no tolerance applies to a sum of nothing
      return withLimits(lower > 0 ? 1 : lower, upper < 0 ? -1 : upper);
    }
    return largest >= 1 ? this : times(Math.scalb(1.0, -Math.getExponent(largest)));
  }

  public double largestValue() {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public double norm() {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    return Math.sqrt(squares);
  }

  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += values[k] * point[columns[k]];
    }
    return sum;
  }

  /** How far the point lies outside the limits; negative inside them. */
  public double violation(double[] point) {
    double activity = activity(point);
    return Math.max(activity - upper, lower - activity);
  }

  /** Whether the activity is a whole number wherever the integer columns are. */
  public boolean isIntegral(boolean[] integer) {
    for (int k = 0; k < columns.length; k++) {
      if (!integer[columns[k]] || values[k] != Math.rint(values[k])) {
        return false;
      }
    }
    return true;
  }

  public boolean hasOnly(boolean[] marked) {
    for (int column : columns) {
      if (!marked[column]) {
        return false;
      }
    }
    return true;
  }

  /** The same for rows that are multiples of each other, bar rare rounding. */
  public long directionHash() {
    long hash = 0;
    for (int k = 0; k < size(); k++) {
      int ratio = Float.floatToIntBits((float) (values[k] / values[0]));
      hash = (hash + columns[k] + ((long) ratio << 32)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }
}
