package dev.chokepoint.kernel.mip.model;

import java.util.Arrays;

/** A sparse linear form under construction: Σ value · x[index] + constant. */
public final class SparseSum {
  /** What is left of a sum, below this share of the last term, is rounding error. */
  private static final double CANCELLATION = Tolerances.ROUNDOFF;

  private final double[] values;
  private final boolean[] listed;
  private final int[] indices;
  private int size;
  public double constant;

  /** The size of what was summed, for callers that must allow for its rounding error. */
  public double magnitude;

  public SparseSum(int dimension) {
    values = new double[dimension];
    listed = new boolean[dimension];
    indices = new int[dimension];
  }

  /** The number of indices touched. The values of some may be zero. */
  public int size() {
    return size;
  }

  public int index(int place) {
    return indices[place];
  }

  public double get(int index) {
    return values[index];
  }

  public void add(int index, double value) {
    if (!listed[index]) {
      listed[index] = true;
      indices[size++] = index;
    }
    double sum = values[index] + value;
    values[index] = Math.abs(sum) <= CANCELLATION * Math.abs(value) ? 0 : sum;
  }

  public void add(Row row, double weight) {
    for (int k = 0; k < row.columns.length; k++) {
      add(row.columns[k], weight * row.values[k]);
    }
  }

  /** Removes a term and returns its value. */
  public double take(int index) {
    double value = values[index];
    values[index] = 0;
    return value;
  }

  public void clear() {
    for (int place = 0; place < size; place++) {
      values[indices[place]] = 0;
      listed[indices[place]] = false;
    }
    size = 0;
    constant = 0;
    magnitude = 0;
  }

  /** Returns the row lower ≤ form ≤ upper, with rising columns, and clears the form. */
  public Row drain(double lower, double upper) {
    int[] columns = new int[size];
    int count = 0;
    for (int place = 0; place < size; place++) {
      if (values[indices[place]] != 0) {
        columns[count++] = indices[place];
      }
    }
    columns = Arrays.copyOf(columns, count);
    Arrays.sort(columns);
    double[] kept = new double[count];
    for (int k = 0; k < count; k++) {
      kept[k] = values[columns[k]];
    }
    Row row = new Row(columns, kept, lower - constant, upper - constant);
    clear();
    return row;
  }
}
