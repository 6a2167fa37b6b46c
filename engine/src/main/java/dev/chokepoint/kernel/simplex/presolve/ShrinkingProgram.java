package dev.chokepoint.kernel.simplex.presolve;

import static dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.NONE;

import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.Line;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The program that {@link Presolve} works on: the edits it needs, and which lines they touched.
 * Rows and columns keep their original numbers, and the objective's constant is not tracked.
 */
final class ShrinkingProgram {
  /** A sum this small beside one of its two terms is taken for an exact zero. */
  private static final double CANCELLED = 1e-12;

  final LinkedMatrix matrix;
  final double[] cost;
  final double[] columnLower;
  final double[] columnUpper;
  final double[] rowLower;
  final double[] rowUpper;
  final BitSet liveRows = new BitSet();
  final BitSet liveColumns = new BitSet();
  final BitSet touchedRows = new BitSet();
  final BitSet touchedColumns = new BitSet();

  /** For each row, whether its entries or their bounds changed since someone cleared the mark. */
  final boolean[] activityIsStale;

  ShrinkingProgram(Program program) {
    matrix = new LinkedMatrix(program);
    cost = Arrays.copyOf(program.cost, program.columnCount);
    columnLower = new double[program.columnCount];
    columnUpper = new double[program.columnCount];
    rowLower = new double[program.rowCount];
    rowUpper = new double[program.rowCount];
    for (int j = 0; j < program.columnCount; j++) {
      columnLower[j] = program.visibleLower(program.columnLower[j], program.columnUpper[j]);
      columnUpper[j] = program.visibleUpper(program.columnLower[j], program.columnUpper[j]);
    }
    for (int i = 0; i < program.rowCount; i++) {
      rowLower[i] = program.visibleLower(program.rowLower[i], program.rowUpper[i]);
      rowUpper[i] = program.visibleUpper(program.rowLower[i], program.rowUpper[i]);
    }
    liveRows.set(0, program.rowCount);
    liveColumns.set(0, program.columnCount);
    activityIsStale = new boolean[program.rowCount];
    Arrays.fill(activityIsStale, true);
  }

  boolean isEquation(int row) {
    return rowLower[row] == rowUpper[row];
  }

  Line removeRow(int row) {
    liveRows.clear(row);
    Line entries = matrix.takeRow(row);
    for (int column : entries.index()) {
      touchedColumns.set(column);
    }
    return entries;
  }

  /** Removes a column, whose value moves into the bounds of its rows. */
  Line removeColumn(int column, double value) {
    liveColumns.clear(column);
    Line entries = matrix.takeColumn(column);
    for (int k = 0; k < entries.length(); k++) {
      shiftRow(entries.index()[k], -entries.value()[k] * value);
    }
    return entries;
  }

  void setColumnBounds(int column, double lower, double upper) {
    columnLower[column] = lower;
    columnUpper[column] = upper;
    touchedColumns.set(column);
    for (int e = matrix.columns.first[column]; e != NONE; e = matrix.columns.next[e]) {
      touchRow(matrix.rows.line[e]);
    }
    matrix.work += matrix.columns.length[column];
  }

  void setRowBounds(int row, double lower, double upper) {
    rowLower[row] = lower;
    rowUpper[row] = upper;
    touchRow(row);
  }

  /** Adds a multiple of the equation "entries·x = side" to a row. */
  void addToRow(int row, double multiple, Line entries, double side) {
    for (int k = 0; k < entries.length(); k++) {
      int column = entries.index()[k];
      double change = multiple * entries.value()[k];
      int e = matrix.find(row, column);
      if (e == NONE) {
        matrix.add(row, column, change);
      } else {
        matrix.value[e] = sum(matrix.value[e], change);
        if (matrix.value[e] == 0) {
          matrix.remove(e);
        }
      }
    }
    shiftRow(row, multiple * side);
  }

  void addToCosts(double multiple, Line entries) {
    for (int k = 0; k < entries.length(); k++) {
      int column = entries.index()[k];
      cost[column] = sum(cost[column], multiple * entries.value()[k]);
    }
  }

  private void shiftRow(int row, double amount) {
    setRowBounds(row, sum(rowLower[row], amount), sum(rowUpper[row], amount));
  }

  private void touchRow(int row) {
    touchedRows.set(row);
    activityIsStale[row] = true;
  }

  static double sum(double a, double b) {
    return Math.abs(a + b) < CANCELLED * Math.abs(b) ? 0 : a + b;
  }

  /** What is left, with the given live rows and columns numbered in order. */
  LpModel toModel(int[] rows, int[] columns) {
    int[] renamed = new int[rowLower.length];
    for (int i = 0; i < rows.length; i++) {
      renamed[rows[i]] = i;
    }
    int[] start = new int[columns.length + 1];
    for (int j = 0; j < columns.length; j++) {
      start[j + 1] = start[j] + matrix.columns.length[columns[j]];
    }
    int[] row = new int[start[columns.length]];
    double[] value = new double[row.length];
    for (int j = 0; j < columns.length; j++) {
      int at = start[j + 1];
      for (int e = matrix.columns.first[columns[j]]; e != NONE; e = matrix.columns.next[e]) {
        row[--at] = renamed[matrix.rows.line[e]];
        value[at] = matrix.value[e];
      }
    }
    return new LpModel(
        start,
        row,
        value,
        select(cost, columns),
        select(columnLower, columns),
        select(columnUpper, columns),
        select(rowLower, rows),
        select(rowUpper, rows));
  }

  private static double[] select(double[] values, int[] wanted) {
    double[] selected = new double[wanted.length];
    for (int k = 0; k < wanted.length; k++) {
      selected[k] = values[wanted[k]];
    }
    return selected;
  }
}
