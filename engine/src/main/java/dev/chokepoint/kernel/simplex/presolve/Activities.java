package dev.chokepoint.kernel.simplex.presolve;

import static dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.NONE;

/** How low and how high each row of a {@link ShrinkingProgram} can go within the column bounds. */
final class Activities {
  /** A longer row is not summed again for the sake of one of its columns. */
  private static final int LONGEST_TO_REFRESH = 200;

  private final ShrinkingProgram program;
  private final LinkedMatrix matrix;

  /** Two sums for each row, least then greatest, of the finite terms alone. */
  private final double[] finite;

  private final int[] infiniteTerms;

  Activities(ShrinkingProgram program) {
    this.program = program;
    matrix = program.matrix;
    finite = new double[2 * program.rowLower.length];
    infiniteTerms = new int[finite.length];
  }

  double least(int row) {
    refresh(row);
    return infiniteTerms[2 * row] > 0 ? Double.NEGATIVE_INFINITY : finite[2 * row];
  }

  double greatest(int row) {
    refresh(row);
    return infiniteTerms[2 * row + 1] > 0 ? Double.POSITIVE_INFINITY : finite[2 * row + 1];
  }

  /** Whether the rows and the other columns' bounds keep a column at or below its upper bound. */
  boolean implyUpper(int column) {
    return imply(column, 1, program.columnUpper[column]);
  }

  boolean implyLower(int column) {
    return imply(column, -1, program.columnLower[column]);
  }

  private boolean imply(int column, int direction, double bound) {
    boolean implied = Double.isInfinite(bound);
    for (int e = matrix.columns.first[column]; e != NONE && !implied; e = matrix.columns.next[e]) {
      implied = direction * (limit(e, direction) - bound) <= 1e-12 * Math.abs(bound);
      matrix.work++;
    }
    return implied;
  }

  /** How far an entry's row lets its column go in a direction. */
  private double limit(int entry, int direction) {
    int row = matrix.rows.line[entry];
    int column = matrix.columns.line[entry];
    double coefficient = matrix.value[entry];
    boolean rises = coefficient * direction > 0;
    double side = rises ? program.rowUpper[row] : program.rowLower[row];
    if (Double.isInfinite(side)
        || (program.activityIsStale[row] && matrix.rows.length[row] > LONGEST_TO_REFRESH)) {
      return direction * Double.POSITIVE_INFINITY;
    }
    refresh(row);
    int slot = rises ? 2 * row : 2 * row + 1;
    double own = direction > 0 ? program.columnLower[column] : program.columnUpper[column];
    if (infiniteTerms[slot] > (Double.isInfinite(own) ? 1 : 0)) {
      return direction * Double.POSITIVE_INFINITY;
    }
    double others = Double.isInfinite(own) ? finite[slot] : finite[slot] - coefficient * own;
    return (side - others) / coefficient;
  }

  private void refresh(int row) {
    if (!program.activityIsStale[row]) {
      return;
    }
    program.activityIsStale[row] = false;
    for (int slot = 2 * row; slot <= 2 * row + 1; slot++) {
      finite[slot] = 0;
      infiniteTerms[slot] = 0;
    }
    for (int e = matrix.rows.first[row]; e != NONE; e = matrix.rows.next[e]) {
      int column = matrix.columns.line[e];
      double coefficient = matrix.value[e];
      int lowerSlot = coefficient > 0 ? 2 * row : 2 * row + 1;
      add(lowerSlot, coefficient * program.columnLower[column]);
      add(lowerSlot ^ 1, coefficient * program.columnUpper[column]);
    }
    matrix.work += matrix.rows.length[row];
  }

  private void add(int slot, double term) {
    if (Double.isInfinite(term)) {
      infiniteTerms[slot]++;
    } else {
      finite[slot] += term;
    }
  }
}
