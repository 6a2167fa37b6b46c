package dev.chokepoint.kernel.simplex;

/** One row of B⁻¹·[A I], packed, over the nonbasic variables that can move. */
final class PivotRow {
  private static final double NEGLIGIBLE = 1e-13;

  final int[] variable;
  final double[] alpha;
  int count;

  private final Tableau tableau;
  private final ScaledMatrix matrix;

  /** All zero between calls. */
  private final double[] sums;

  PivotRow(Tableau tableau) {
    this.tableau = tableau;
    matrix = tableau.matrix;
    variable = new int[tableau.variables + 1];
    alpha = new double[tableau.variables + 1];
    sums = new double[tableau.columns];
  }

  /** Multiplies a row of B⁻¹ by the matrix. */
  void compute(SparseVector inverseRow) {
    matrix.addRows(inverseRow, 1, sums);
    int touched = packLogicals(inverseRow);
    if (2 * touched < tableau.columns) {
      for (int k = 0; k < inverseRow.count; k++) {
        packColumnsOfRow(inverseRow.index[k]);
      }
    } else {
      packAllColumns();
    }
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

  private void packAllColumns() {
    int packed = count;
    for (int j = 0; j < sums.length; j++) {
      packed = pack(j, packed);
    }
    count = packed;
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
