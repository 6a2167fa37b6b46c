package dev.chokepoint.kernel.simplex.factor;

import dev.chokepoint.kernel.simplex.sparse.Lines;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/**
 * A triangular matrix, stored so that a solve skips every line whose unknown is zero.
 *
 * <p>A hypersparse solve keeps the pivots still to visit as bits in pivot order, so it costs the
 * arithmetic it does plus one word for every 64 rows. A sweep visits every pivot and suits denser
 * results.
 */
final class Triangle {
  final Lines lines;
  private final PivotOrder order;
  private final double[] inversePivot;
  private final boolean forward;

  /** The pivots with a line that is not empty, in solving order; for {@link #sweepBusyLines}. */
  private final int[] busy;

  private int busyCount;

  Triangle(PivotOrder order, double[] inversePivot, boolean forward) {
    this.order = order;
    this.inversePivot = inversePivot;
    this.forward = forward;
    lines = new Lines(inversePivot.length);
    busy = new int[inversePivot.length];
  }

  void solveHypersparse(SparseVector vector) {
    long[] pending = order.pending;
    for (int k = 0; k < vector.count; k++) {
      int rank = order.rank[vector.index[k]];
      pending[rank >> 6] |= 1L << rank;
    }
    vector.count = 0;
    int lastWord = order.count >> 6;
    if (forward) {
      for (int w = 0; w <= lastWord; w++) {
        for (long word = pending[w]; word != 0; word = pending[w]) {
          pending[w] = word & (word - 1);
          visit(order.rowAt[(w << 6) + Long.numberOfTrailingZeros(word)], vector);
        }
      }
    } else {
      for (int w = lastWord; w >= 0; w--) {
        for (long word = pending[w]; word != 0; word = pending[w]) {
          int bit = 63 - Long.numberOfLeadingZeros(word);
          pending[w] = word ^ (1L << bit);
          visit(order.rowAt[(w << 6) + bit], vector);
        }
      }
    }
  }

  private void visit(int pivot, SparseVector vector) {
    double[] x = vector.value;
    double unknown = x[pivot];
    if (Math.abs(unknown) <= SparseVector.TINY) {
      x[pivot] = 0;
      return;
    }
    unknown *= inversePivot[pivot];
    x[pivot] = unknown;
    vector.index[vector.count++] = pivot;
    int[] index = lines.index;
    double[] value = lines.value;
    int[] ranks = order.rank;
    long[] pending = order.pending;
    for (int e = lines.begin[pivot], end = lines.end[pivot]; e < end; e++) {
      int i = index[e];
      x[i] -= unknown * value[e];
      int rank = ranks[i];
      pending[rank >> 6] |= 1L << rank;
    }
  }

  /**
   * Solves by visiting every pivot from a rank up. Ignores the vector's list and writes a new one.
   */
  void sweepUp(SparseVector vector, int firstRank) {
    vector.count = 0;
    for (int rank = firstRank; rank < order.count; rank++) {
      sweepPivot(order.rowAt[rank], vector);
    }
  }

  /** The same from the last rank down, for the columns of U. */
  void sweepDown(SparseVector vector) {
    vector.count = 0;
    for (int rank = order.count - 1; rank >= order.logicals; rank--) {
      sweepPivot(order.rowAt[rank], vector);
    }
    listLogicals(vector);
  }

  private void sweepPivot(int pivot, SparseVector vector) {
    double[] x = vector.value;
    double unknown = x[pivot];
    if (Math.abs(unknown) > SparseVector.TINY) {
      unknown *= inversePivot[pivot];
      x[pivot] = unknown;
      vector.index[vector.count++] = pivot;
      subtractLine(pivot, unknown, x);
    } else {
      x[pivot] = 0;
    }
  }

  /** Sweeps down two vectors in one pass over the lines. Only the first gets a list. */
  void sweepDown(SparseVector vector, double[] y) {
    double[] x = vector.value;
    int[] listed = vector.index;
    int count = 0;
    for (int rank = order.count - 1; rank >= order.logicals; rank--) {
      int pivot = order.rowAt[rank];
      int inFirst = SparseVector.oneIfAbove(Math.abs(x[pivot]), SparseVector.TINY);
      int inSecond = SparseVector.oneIfAbove(Math.abs(y[pivot]), SparseVector.TINY);
      if ((inFirst | inSecond) == 0) {
        x[pivot] = 0;
        continue;
      }
      x[pivot] *= inFirst * inversePivot[pivot];
      y[pivot] *= inversePivot[pivot];
      listed[count] = pivot;
      count += inFirst;
      subtractLine(pivot, x, y);
    }
    vector.count = count;
    listLogicals(vector);
  }

  /** Logicals need no arithmetic, and in a search tree they are most of the basis. */
  private void listLogicals(SparseVector vector) {
    double[] x = vector.value;
    int[] listed = vector.index;
    int[] rowAt = order.rowAt;
    int count = vector.count;
    for (int rank = order.logicals - 1; rank >= 0; rank--) {
      int pivot = rowAt[rank];
      int kept = SparseVector.oneIfAbove(Math.abs(x[pivot]), SparseVector.TINY);
      x[pivot] *= kept;
      listed[count] = pivot;
      count += kept;
    }
    vector.count = count;
  }

  void findBusyLines() {
    busyCount = 0;
    for (int k = 0; k < order.count; k++) {
      int pivot = order.rowAt[forward ? k : order.count - 1 - k];
      if (lines.length(pivot) > 0) {
        busy[busyCount++] = pivot;
      }
    }
  }

  /** Solves with a unit diagonal, in a plain array. */
  void sweepBusyLines(double[] x) {
    for (int k = 0; k < busyCount; k++) {
      int pivot = busy[k];
      double unknown = x[pivot];
      if (Math.abs(unknown) > SparseVector.TINY) {
        subtractLine(pivot, unknown, x);
      }
    }
  }

  /** The same for two arrays in one pass. */
  void sweepBusyLines(double[] x, double[] y) {
    for (int k = 0; k < busyCount; k++) {
      int pivot = busy[k];
      if (Math.abs(x[pivot]) + Math.abs(y[pivot]) > SparseVector.TINY) {
        subtractLine(pivot, x, y);
      }
    }
  }

  private void subtractLine(int pivot, double[] x, double[] y) {
    int[] index = lines.index;
    double[] value = lines.value;
    double ofX = x[pivot];
    double ofY = y[pivot];
    for (int e = lines.begin[pivot], end = lines.end[pivot]; e < end; e++) {
      int i = index[e];
      double entry = value[e];
      x[i] -= ofX * entry;
      y[i] -= ofY * entry;
    }
  }

  private void subtractLine(int pivot, double multiple, double[] x) {
    int[] index = lines.index;
    double[] value = lines.value;
    for (int e = lines.begin[pivot], end = lines.end[pivot]; e < end; e++) {
      x[index[e]] -= multiple * value[e];
    }
  }
}
