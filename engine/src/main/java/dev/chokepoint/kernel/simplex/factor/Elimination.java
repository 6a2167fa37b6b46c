package dev.chokepoint.kernel.simplex.factor;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.sparse.Entries;
import java.util.Arrays;

/**
 * Gaussian elimination of a basis into the entries of L and U.
 *
 * <p>Logicals, column singletons and row singletons are pivoted first, with no arithmetic and no
 * fill. What is left goes to {@link Nucleus}. Columns are known by their slot in the list given; in
 * the result, by the row they were pivoted on.
 */
final class Elimination {
  /** A smaller pivot means that its column depends on the others. */
  static final double SMALLEST_PIVOT = 1e-11;

  private static final int NONE = -1;

  final PivotOrder order;
  final double[] inversePivot;
  final Entries lower = new Entries();
  final Entries upper = new Entries();

  private final ScaledMatrix matrix;
  private final int rows;
  private final Nucleus nucleus;
  private final int[] variableIn;
  private final int[] pivotRowOf;
  private final boolean[] rowDone;
  private final int[] rowLength;
  private final int[] columnLength;
  private final int[] patternStart;
  private int[] pattern = new int[0];
  private final int[] singletons;
  private int singletonCount;
  private int slots;

  Elimination(ScaledMatrix matrix) {
    this.matrix = matrix;
    rows = matrix.rowCount;
    order = new PivotOrder(rows, 0);
    inversePivot = new double[rows];
    variableIn = new int[rows];
    pivotRowOf = new int[rows];
    rowDone = new boolean[rows];
    rowLength = new int[rows];
    columnLength = new int[rows];
    patternStart = new int[rows + 1];
    singletons = new int[2 * rows];
    nucleus = new Nucleus(rows, lower, upper, this::recordPivot);
  }

  /** See {@link Factorization#factorize}. */
  boolean run(int[] basic, int count, Deadline deadline) {
    order.count = 0;
    lower.count = 0;
    upper.count = 0;
    Arrays.fill(rowDone, false);
    pivotLogicals(basic, count);
    order.logicals = order.count;
    buildRowPattern();
    pivotSingletons();
    nucleus.clear();
    if (order.count < count) {
      loadNucleus();
      nucleus.eliminate(deadline);
    }
    boolean regular = order.count == rows;
    for (int row = 0; row < rows; row++) {
      basic[row] = matrix.columnCount + row;
      if (!rowDone[row]) {
        pivotLogical(row);
      }
    }
    for (int slot = 0; slot < slots; slot++) {
      if (pivotRowOf[slot] != NONE) {
        basic[pivotRowOf[slot]] = variableIn[slot];
      }
    }
    nameUpperColumnsByPivot();
    return regular;
  }

  void raiseThreshold() {
    nucleus.raiseThreshold();
  }

  /** The cost of the last run and of recomputing the solution, in entries visited by a solve. */
  double work() {
    return 3000
        + 40.0 * rows
        + 20.0 * (lower.count + upper.count)
        + nucleus.work()
        + 6.0 * matrix.columnCount
        + 2.0 * matrix.entryCount();
  }

  private void pivotLogicals(int[] basic, int count) {
    slots = 0;
    for (int k = 0; k < count; k++) {
      if (basic[k] >= matrix.columnCount) {
        pivotLogical(basic[k] - matrix.columnCount);
      } else {
        pivotRowOf[slots] = NONE;
        variableIn[slots++] = basic[k];
      }
    }
  }

  private void pivotLogical(int row) {
    rowDone[row] = true;
    inversePivot[row] = 1;
    order.append(row);
  }

  private void recordPivot(int row, int slot, double pivot) {
    pivotLogical(row);
    inversePivot[row] = 1 / pivot;
    pivotRowOf[slot] = row;
  }

  /** Lists the slots of each open row, and stacks the singletons: rows as their complement. */
  private void buildRowPattern() {
    int[] start = matrix.columnStart;
    int[] rowOf = matrix.rowOf;
    Arrays.fill(rowLength, 0);
    for (int slot = 0; slot < slots; slot++) {
      for (int e = start[variableIn[slot]], end = start[variableIn[slot] + 1]; e < end; e++) {
        rowLength[rowOf[e]]++;
      }
    }
    singletonCount = 0;
    int total = 0;
    for (int row = 0; row < rows; row++) {
      if (!rowDone[row]) {
        total += rowLength[row];
        if (rowLength[row] == 1) {
          singletons[singletonCount++] = ~row;
        }
      }
      patternStart[row] = total;
    }
    patternStart[rows] = total;
    if (total > pattern.length) {
      pattern = new int[2 * total];
    }
    for (int slot = 0; slot < slots; slot++) {
      int length = 0;
      for (int e = start[variableIn[slot]], end = start[variableIn[slot] + 1]; e < end; e++) {
        if (!rowDone[rowOf[e]]) {
          pattern[--patternStart[rowOf[e]]] = slot;
          length++;
        }
      }
      columnLength[slot] = length;
      if (length == 1) {
        singletons[singletonCount++] = slot;
      }
    }
  }

  private void pivotSingletons() {
    while (singletonCount > 0) {
      int next = singletons[--singletonCount];
      if (next >= 0) {
        if (pivotRowOf[next] == NONE && columnLength[next] == 1) {
          int e = matrix.columnStart[variableIn[next]];
          while (rowDone[matrix.rowOf[e]]) {
            e++;
          }
          pivotSingleton(next, e);
        }
      } else if (!rowDone[~next] && rowLength[~next] == 1) {
        pivotRowSingleton(~next);
      }
    }
  }

  private void pivotRowSingleton(int row) {
    int k = patternStart[row];
    while (pivotRowOf[pattern[k]] != NONE) {
      k++;
    }
    int e = matrix.columnStart[variableIn[pattern[k]]];
    while (matrix.rowOf[e] != row) {
      e++;
    }
    pivotSingleton(pattern[k], e);
  }

  private void pivotSingleton(int slot, int pivotEntry) {
    double pivot = matrix.columnValue[pivotEntry];
    if (Math.abs(pivot) < SMALLEST_PIVOT) {
      return;
    }
    int pivotRow = matrix.rowOf[pivotEntry];
    int variable = variableIn[slot];
    for (int e = matrix.columnStart[variable]; e < matrix.columnStart[variable + 1]; e++) {
      int row = matrix.rowOf[e];
      if (rowDone[row]) {
        upper.add(row, slot, matrix.columnValue[e]);
      } else if (row != pivotRow) {
        lower.add(row, pivotRow, matrix.columnValue[e] / pivot);
        if (--rowLength[row] == 1) {
          singletons[singletonCount++] = ~row;
        }
      }
    }
    recordPivot(pivotRow, slot, pivot);
    for (int k = patternStart[pivotRow]; k < patternStart[pivotRow + 1]; k++) {
      int other = pattern[k];
      if (--columnLength[other] == 1 && pivotRowOf[other] == NONE) {
        singletons[singletonCount++] = other;
      }
    }
  }

  private void loadNucleus() {
    for (int row = 0; row < rows; row++) {
      if (!rowDone[row]) {
        nucleus.openRow(row, rowLength[row]);
      }
    }
    for (int slot = 0; slot < slots; slot++) {
      if (pivotRowOf[slot] != NONE) {
        continue;
      }
      nucleus.openColumn(slot, columnLength[slot]);
      int variable = variableIn[slot];
      for (int e = matrix.columnStart[variable]; e < matrix.columnStart[variable + 1]; e++) {
        if (rowDone[matrix.rowOf[e]]) {
          upper.add(matrix.rowOf[e], slot, matrix.columnValue[e]);
        } else {
          nucleus.add(matrix.rowOf[e], slot, matrix.columnValue[e]);
        }
      }
    }
  }

  /** Also drops the entries of columns that found no pivot. */
  private void nameUpperColumnsByPivot() {
    int kept = 0;
    for (int e = 0; e < upper.count; e++) {
      int pivotRow = pivotRowOf[upper.column[e]];
      if (pivotRow != NONE) {
        upper.row[kept] = upper.row[e];
        upper.column[kept] = pivotRow;
        upper.value[kept++] = upper.value[e];
      }
    }
    upper.count = kept;
  }
}
