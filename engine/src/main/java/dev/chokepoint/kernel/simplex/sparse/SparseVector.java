package dev.chokepoint.kernel.simplex.sparse;

import java.util.Arrays;

/**
 * A dense array with a list of where it is not zero.
 *
 * <p>Each vector serves one purpose, and remembers how dense its past results were: that decides
 * how the next solve treats it. One spare slot at the end always holds zero.
 */
public final class SparseVector {
  /** Below this, the result of a solve is taken for cancellation and dropped. */
  public static final double TINY = 1e-14;

  /** Stands for a zero that is already listed, so that it is not listed twice. */
  private static final double LISTED_ZERO = 1e-100;

  private static final double SPARSE_SHARE = 0.12;

  final int size;
  public final double[] value;
  public final int[] index;
  public int count;
  private double usualCount;

  public SparseVector(int size) {
    this.size = size;
    value = new double[size + 1];
    index = new int[size + 1];
  }

  /** 1 if {@code a > b}, else 0, without a branch for the processor to mispredict. */
  public static int oneIfAbove(double a, double b) {
    return (int) (Double.doubleToRawLongBits(b - a) >>> 63);
  }

  public void clear() {
    if (count > size >> 3) {
      Arrays.fill(value, 0);
    } else {
      for (int k = 0; k < count; k++) {
        value[index[k]] = 0;
      }
    }
    count = 0;
  }

  public void setUnit(int at) {
    clear();
    add(at, 1);
  }

  public void add(int at, double amount) {
    double old = value[at];
    if (old == 0) {
      index[count++] = at;
    }
    double sum = old + amount;
    value[at] = sum == 0 ? LISTED_ZERO : sum;
  }

  /** Gives up the list until the next {@link #clear}. */
  public void markDense() {
    count = size;
  }

  /** Becomes a copy of another vector. */
  public void copyFrom(SparseVector other) {
    clear();
    for (int k = 0; k < other.count; k++) {
      int i = other.index[k];
      index[k] = i;
      value[i] = other.value[i];
    }
    count = other.count;
  }

  /** Rebuilds the list from the array. */
  public void relist() {
    count = 0;
    listNonzeros(0, size);
  }

  private void listNonzeros(int from, int to) {
    int listed = count;
    for (int i = from; i < to; i++) {
      index[listed] = i;
      listed += oneIfAbove(Math.abs(value[i]), 0);
    }
    count = listed;
  }

  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double entry = value[index[k]];
      sum += entry * entry;
    }
    return sum;
  }

  public double largestSize() {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(value[index[k]]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  public boolean likelyToStaySparse() {
    double limit = SPARSE_SHARE * size;
    return usualCount < limit && count < limit;
  }

  public void recordDensity() {
    usualCount += 0.1 * (count - usualCount);
  }
}
