package dev.chokepoint.kernel.simplex.model;

import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/**
 * The scaled matrix [A I], with A stored both by column and by row.
 *
 * <p>Variable j below {@code columnCount} is a column. Variable {@code columnCount + i} is the
 * logical of row i, which equals minus the row's activity, so that [A I]·x = 0.
 */
public final class ScaledMatrix {
  public final int columnCount;
  public final int rowCount;
  public final int[] columnStart;
  public final int[] rowOf;
  public final double[] columnValue;
  public final int[] rowStart;
  public final int[] columnOf;
  final double[] rowValue;

  public ScaledMatrix(Program program, Scaling scaling) {
    columnCount = program.columnCount;
    rowCount = program.rowCount;
    columnStart = program.start;
    rowOf = program.row;
    int entries = columnStart[columnCount];
    columnValue = new double[entries];
    columnOf = new int[entries];
    rowValue = new double[entries];
    rowStart = new int[rowCount + 1];
    for (int e = 0; e < entries; e++) {
      rowStart[rowOf[e]]++;
    }
    for (int i = 0; i < rowCount; i++) {
      rowStart[i + 1] += rowStart[i];
    }
    for (int j = columnCount - 1; j >= 0; j--) {
      for (int e = columnStart[j]; e < columnStart[j + 1]; e++) {
        columnValue[e] = program.value[e] * scaling.row[rowOf[e]] * scaling.column[j];
        int at = --rowStart[rowOf[e]];
        columnOf[at] = j;
        rowValue[at] = columnValue[e];
      }
    }
  }

  public int entryCount() {
    return columnValue.length;
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  public void addColumn(int variable, double multiple, SparseVector into) {
    if (variable >= columnCount) {
      into.add(variable - columnCount, multiple);
      return;
    }
    for (int e = columnStart[variable], end = columnStart[variable + 1]; e < end; e++) {
      into.add(rowOf[e], multiple * columnValue[e]);
    }
  }

  /** Subtracts [A I]·x from an array over the rows. */
  public void subtractProduct(double[] x, double[] from) {
    for (int j = 0; j < columnCount; j++) {
      double multiple = x[j];
      if (multiple != 0) {
        for (int e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
          from[rowOf[e]] -= multiple * columnValue[e];
        }
      }
    }
    for (int i = 0; i < rowCount; i++) {
      from[i] -= x[columnCount + i];
    }
  }

  /** Adds {@code sign}·y·A to an array over the columns. */
  public void addRows(SparseVector y, double sign, double[] into) {
    for (int k = 0; k < y.count; k++) {
      int i = y.index[k];
      double multiple = sign * y.value[i];
      for (int e = rowStart[i], end = rowStart[i + 1]; e < end; e++) {
        into[columnOf[e]] += multiple * rowValue[e];
      }
    }
  }
}
