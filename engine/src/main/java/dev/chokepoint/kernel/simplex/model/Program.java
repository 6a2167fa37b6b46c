package dev.chokepoint.kernel.simplex.model;

import dev.chokepoint.kernel.simplex.sparse.Entries;
import dev.chokepoint.kernel.simplex.sparse.Lines;
import java.util.Arrays;

/**
 * The unscaled model, as the caller has edited it. Arrays may be longer than the counts.
 *
 * <p>New entries wait in a list until {@link #settle} merges them into the columns.
 */
public final class Program {
  /** A bound this far out is no bound: a double has no digits left for a solution beside it. */
  static final double HUGE = 1e20;

  /**
   * The methods first leave out bounds this far out. They mostly stand for "no limit", and a
   * variable resting on one would drown the digits of the others.
   */
  private static final double FIRST_HORIZON = 1e8;

  private static final double HORIZON_GROWTH = 1e4;

  public double horizon = FIRST_HORIZON;

  /** The farthest finite bound that there has been: the largest upper, or negated lower. */
  private double farthest;

  public int columnCount;
  public int rowCount;
  public int[] start;
  public int[] row;
  public double[] value;
  public double[] cost;
  public double[] columnLower;
  public double[] columnUpper;
  public double[] rowLower;
  public double[] rowUpper;

  /** See {@code Simplex.forgiveErrorsIn}. */
  public boolean[] inexact = {};

  private final Entries waiting = new Entries();

  public Program(LpModel model) {
    columnCount = model.columnCount();
    rowCount = model.rowCount();
    start = model.start();
    row = model.row();
    value = model.value();
    cost = model.cost().clone();
    columnLower = new double[columnCount];
    columnUpper = new double[columnCount];
    rowLower = new double[rowCount];
    rowUpper = new double[rowCount];
    for (int j = 0; j < columnCount; j++) {
      setColumnBounds(j, model.columnLower()[j], model.columnUpper()[j]);
    }
    for (int i = 0; i < rowCount; i++) {
      setRowBounds(i, model.rowLower()[i], model.rowUpper()[i]);
    }
    rewriteColumns(columnCount, identity(rowCount));
  }

  public void setColumnBounds(int column, double lower, double upper) {
    columnLower[column] = lower <= -HUGE ? Double.NEGATIVE_INFINITY : lower;
    columnUpper[column] = upper >= HUGE ? Double.POSITIVE_INFINITY : upper;
    noteBounds(lower, upper);
  }

  public void setRowBounds(int at, double lower, double upper) {
    rowLower[at] = lower <= -HUGE ? Double.NEGATIVE_INFINITY : lower;
    rowUpper[at] = upper >= HUGE ? Double.POSITIVE_INFINITY : upper;
    noteBounds(lower, upper);
  }

  private void noteBounds(double lower, double upper) {
    if (-lower > farthest && -lower < HUGE) {
      farthest = -lower;
    }
    if (upper > farthest && upper < HUGE) {
      farthest = upper;
    }
  }

  public boolean hasBoundsBeyondHorizon() {
    return farthest >= horizon;
  }

  public void widenHorizon() {
    horizon *= HORIZON_GROWTH;
  }

  /** A lower bound as the methods see it. One of a fixed variable is never left out. */
  public double visibleLower(double lower, double upper) {
    return lower <= -horizon && lower < upper ? Double.NEGATIVE_INFINITY : lower;
  }

  public double visibleUpper(double lower, double upper) {
    return -visibleLower(-upper, -lower);
  }

  public int addRow(int[] columns, double[] values, int length, double lower, double upper) {
    if (rowCount == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * rowCount + 8);
      rowUpper = Arrays.copyOf(rowUpper, rowLower.length);
    }
    setRowBounds(rowCount, lower, upper);
    for (int k = 0; k < length; k++) {
      waiting.add(rowCount, columns[k], values[k]);
    }
    return rowCount++;
  }

  public int addColumn(
      int[] rows, double[] values, int length, double price, double lower, double upper) {
    if (columnCount == cost.length) {
      cost = Arrays.copyOf(cost, 2 * columnCount + 8);
      columnLower = Arrays.copyOf(columnLower, cost.length);
      columnUpper = Arrays.copyOf(columnUpper, cost.length);
    }
    cost[columnCount] = price;
    setColumnBounds(columnCount, lower, upper);
    for (int k = 0; k < length; k++) {
      waiting.add(rows[k], columnCount, values[k]);
    }
    return columnCount++;
  }

  public void settle() {
    if (waiting.count > 0 || start.length - 1 != columnCount) {
      rewriteColumns(start.length - 1, identity(rowCount));
    }
  }

  public void removeRows(boolean[] removed) {
    int[] renamed = new int[rowCount];
    int kept = 0;
    for (int i = 0; i < rowCount; i++) {
      renamed[i] = removed[i] ? -1 : kept;
      if (!removed[i]) {
        rowLower[kept] = rowLower[i];
        rowUpper[kept++] = rowUpper[i];
      }
    }
    rowCount = kept;
    rewriteColumns(start.length - 1, renamed);
  }

  /** Whether some pair of bounds leaves no value. */
  public boolean hasCrossedBounds() {
    return crossed(columnLower, columnUpper, columnCount) || crossed(rowLower, rowUpper, rowCount);
  }

  private static boolean crossed(double[] lower, double[] upper, int count) {
    for (int k = 0; k < count; k++) {
      // Two infinities of one sign differ by NaN.
      if (!(upper[k] - lower[k] >= -1e-9)) {
        return true;
      }
    }
    return false;
  }

  /** Copies stored and waiting entries to new arrays, without zeros and rows renamed to -1. */
  private void rewriteColumns(int storedColumns, int[] renamed) {
    Lines added = new Lines(columnCount);
    added.load(waiting.column, waiting.row, waiting.value, waiting.count, 0);
    int[] newStart = new int[columnCount + 1];
    int[] newRow = new int[start[storedColumns] + waiting.count];
    double[] newValue = new double[newRow.length];
    int next = 0;
    for (int j = 0; j < columnCount; j++) {
      if (j < storedColumns) {
        next = copy(row, value, start[j], start[j + 1], renamed, newRow, newValue, next);
      }
      next =
          copy(
              added.index,
              added.value,
              added.begin[j],
              added.end[j],
              renamed,
              newRow,
              newValue,
              next);
      newStart[j + 1] = next;
    }
    start = newStart;
    row = newRow;
    value = newValue;
    waiting.count = 0;
  }

  private static int copy(
      int[] rows,
      double[] values,
      int from,
      int to,
      int[] renamed,
      int[] toRows,
      double[] toValues,
      int at) {
    int next = at;
    for (int e = from; e < to; e++) {
      if (values[e] != 0 && renamed[rows[e]] >= 0) {
        toRows[next] = renamed[rows[e]];
        toValues[next++] = values[e];
      }
    }
    return next;
  }

  private static int[] identity(int size) {
    int[] same = new int[size];
    for (int i = 0; i < size; i++) {
      same[i] = i;
    }
    return same;
  }
}
