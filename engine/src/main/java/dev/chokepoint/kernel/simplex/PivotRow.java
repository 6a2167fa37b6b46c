package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/** One row of B⁻¹·[A I], packed, over the nonbasic variables that can move. */
final class PivotRow {
  private static final double NEGLIGIBLE = 1e-13;

  /** What a product by columns costs for each entry and each column; one by rows costs 1. */
  private static final double COLUMN_ENTRY_COST = 0.7;

  private static final double COLUMN_COST = 3;

  final int[] variable;
  final double[] alpha;
  int count;

  private final Tableau tableau;
  private final ScaledMatrix matrix;

  /** All zero between calls. */
  private final double[] sums;

  /** The columns that are not fixed. Deep in a search tree, they are few. */
  private final int[] open;

  private int openCount;
  private int openEntries;

  PivotRow(Tableau tableau) {
    this.tableau = tableau;
    matrix = tableau.matrix;
    variable = new int[tableau.variables + 1];
    alpha = new double[tableau.variables + 1];
    sums = new double[tableau.columns];
    open = new int[tableau.columns + 1];
  }

  /** Lists the columns that are not fixed. Call it whenever the working bounds have changed. */
  void noteBounds() {
    int listed = 0;
    int entries = 0;
    for (int j = 0; j < sums.length; j++) {
      int isOpen = SparseVector.oneIfAbove(tableau.upper[j], tableau.lower[j]);
      open[listed] = j;
      listed += isOpen;
      entries += isOpen * (matrix.columnStart[j + 1] - matrix.columnStart[j]);
    }
    openCount = listed;
    openEntries = entries;
  }

  /** Multiplies a row of B⁻¹ by the matrix, by rows or by columns, whichever visits less. */
  void compute(SparseVector inverseRow) {
    int touched = packLogicals(inverseRow);
    if (COLUMN_ENTRY_COST * openEntries + COLUMN_COST * openCount < touched) {
      multiplyOpenColumns(inverseRow.value);
      return;
    }
    matrix.addRows(inverseRow, 1, sums);
    if (2 * touched < openCount + sums.length / 8) {
      for (int k = 0; k < inverseRow.count; k++) {
        packColumnsOfRow(inverseRow.index[k]);
      }
    } else {
      packOpenColumns();
    }
  }

  private void multiplyOpenColumns(double[] multipliers) {
    int[] start = matrix.columnStart;
    int[] rowOf = matrix.rowOf;
    double[] value = matrix.columnValue;
    double[] move = tableau.move;
    int packed = count;
    for (int k = 0; k < openCount; k++) {
      int j = open[k];
      if (move[j] != 0) {
        double entry = 0;
        for (int e = start[j], end = start[j + 1]; e < end; e++) {
          entry += value[e] * multipliers[rowOf[e]];
        }
        variable[packed] = j;
        alpha[packed] = entry;
        packed += SparseVector.oneIfAbove(Math.abs(entry), NEGLIGIBLE);
      }
    }
    count = packed;
  }

  /** Returns the number of entries in the rows involved. */
  private int packLogicals(SparseVector inverseRow) {
    double[] move = tableau.move;
    int packed = 0;
    int touched = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      int i = inverseRow.index[k];
      int j = tableau.columns + i;
      double entry = inverseRow.value[i];
      variable[packed] = j;
      alpha[packed] = entry;
      packed += SparseVector.oneIfAbove(Math.abs(entry * move[j]), NEGLIGIBLE);
      touched += matrix.rowStart[i + 1] - matrix.rowStart[i];
    }
    count = packed;
    return touched;
  }

  private void packColumnsOfRow(int row) {
    int packed = count;
    for (int e = matrix.rowStart[row], end = matrix.rowStart[row + 1]; e < end; e++) {
      packed = pack(matrix.columnOf[e], packed);
    }
    count = packed;
  }

  private void packOpenColumns() {
    int packed = count;
    for (int k = 0; k < openCount; k++) {
      packed = pack(open[k], packed);
    }
    count = packed;
    if (openCount < sums.length) {
      Arrays.fill(sums, 0);
    }
  }

  private int pack(int column, int packed) {
    double entry = sums[column];
    sums[column] = 0;
    variable[packed] = column;
    alpha[packed] = entry;
    return packed + SparseVector.oneIfAbove(Math.abs(entry * tableau.move[column]), NEGLIGIBLE);
  }

  double entryOf(int wanted) {
    for (int k = 0; k < count; k++) {
      if (variable[k] == wanted) {
        return alpha[k];
      }
    }
    return 0;
  }

  /** Takes a dual step: the leaving variable's reduced cost becomes {@code -step}. */
  void updateReducedCosts(double step, int leaving) {
    double[] reducedCost = tableau.reducedCost;
    if (step != 0) {
      for (int k = 0; k < count; k++) {
        reducedCost[variable[k]] -= step * alpha[k];
      }
    }
    reducedCost[leaving] = -step;
  }
}
