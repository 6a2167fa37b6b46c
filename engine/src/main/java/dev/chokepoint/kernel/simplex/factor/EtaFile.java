package dev.chokepoint.kernel.simplex.factor;

import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/** A product of matrices that each differ from the identity in one row, or in one column. */
final class EtaFile {
  private int[] pivot = new int[16];
  private int[] start = new int[17];
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  int entryCount() {
    return start[count];
  }

  /** Appends a multiple of a vector, with {@code onPivot} in place of its entry at the pivot. */
  void append(int at, SparseVector vector, double multiple, double onPivot) {
    int next = start[count];
    reserve(next + vector.count + 1);
    for (int k = 0; k < vector.count; k++) {
      int i = vector.index[k];
      if (i != at) {
        index[next] = i;
        value[next++] = multiple * vector.value[i];
      }
    }
    if (onPivot != 0) {
      index[next] = at;
      value[next++] = onPivot;
    }
    pivot[count++] = at;
    start[count] = next;
  }

  /** Takes back the last eta if it is the identity. */
  void dropLastIfEmpty() {
    if (start[count] == start[count - 1]) {
      count--;
    }
  }

  /** Adds eta·x to x at each eta's pivot. */
  void gather(SparseVector vector, boolean oldestFirst) {
    double[] x = vector.value;
    for (int k = 0; k < count; k++) {
      int eta = oldestFirst ? k : count - 1 - k;
      double sum = 0;
      for (int e = start[eta], end = start[eta + 1]; e < end; e++) {
        sum += value[e] * x[index[e]];
      }
      if (sum != 0) {
        vector.add(pivot[eta], sum);
      }
    }
  }

  /** The same for two plain arrays in one pass, oldest first. */
  void gather(double[] x, double[] y) {
    for (int eta = 0; eta < count; eta++) {
      double toX = 0;
      double toY = 0;
      for (int e = start[eta], end = start[eta + 1]; e < end; e++) {
        toX += value[e] * x[index[e]];
        toY += value[e] * y[index[e]];
      }
      x[pivot[eta]] += toX;
      y[pivot[eta]] += toY;
    }
  }

  /** Adds to x each eta times x at its pivot: the transpose of {@link #gather}. */
  void scatter(SparseVector vector, boolean oldestFirst) {
    for (int k = 0; k < count; k++) {
      int eta = oldestFirst ? k : count - 1 - k;
      double multiple = vector.value[pivot[eta]];
      if (Math.abs(multiple) > SparseVector.TINY) {
        for (int e = start[eta], end = start[eta + 1]; e < end; e++) {
          vector.add(index[e], multiple * value[e]);
        }
      }
    }
  }

  /** The same in a plain array, which is faster where the result is dense. */
  void scatter(double[] x, boolean oldestFirst) {
    for (int k = 0; k < count; k++) {
      int eta = oldestFirst ? k : count - 1 - k;
      double multiple = x[pivot[eta]];
      if (Math.abs(multiple) > SparseVector.TINY) {
        for (int e = start[eta], end = start[eta + 1]; e < end; e++) {
          x[index[e]] += multiple * value[e];
        }
      }
    }
  }

  private void reserve(int entries) {
    if (count == pivot.length) {
      pivot = Arrays.copyOf(pivot, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    if (entries > index.length) {
      index = Arrays.copyOf(index, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
  }
}
