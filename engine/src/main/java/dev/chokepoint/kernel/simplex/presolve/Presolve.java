package dev.chokepoint.kernel.simplex.presolve;

import static dev.chokepoint.kernel.simplex.model.BasisStatus.AT_LOWER;
import static dev.chokepoint.kernel.simplex.model.BasisStatus.AT_UPPER;
import static dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.NONE;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.Chains;
import dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.Line;
import dev.chokepoint.kernel.simplex.presolve.Postsolve.Tightened;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Shrinks a program by rules that keep an optimal basis recoverable.
 *
 * <p>Rows go if they are redundant, forcing or have one entry. Columns go if they are fixed or
 * dominated, are the slack of an equation, or can be solved for in one: where it has two entries,
 * or where the column's bounds are implied and little fills in.
 *
 * <p>It gives no verdict. A line that shows infeasibility or unboundedness stays for the simplex
 * method to find, and the only product is a starting basis for the original. So a rounding error
 * here costs iterations and never the answer.
 */
public final class Presolve {
  /** Two bounds this close, relative to their size, are the same. */
  private static final double SAME = 1e-11;

  /** A pivot may be this much smaller than the largest entry of its row. */
  private static final double PIVOT_SHARE = 0.01;

  private static final int LONGEST_SUBSTITUTED_COLUMN = 8;
  private static final int LONGEST_SUBSTITUTED_ROW = 50;

  /** How many more entries a substitution may create than it removes. */
  private static final int ALLOWED_FILL = 5;

  private static final int LINES_PER_LOOK = 1024;
  private static final int SWEEPS = 8;
  private static final int WORK_PER_ENTRY = 100;

  private final ShrinkingProgram program;
  private final LinkedMatrix matrix;
  private final Chains rows;
  private final Chains columns;
  private final Activities activities;
  private final Postsolve postsolve;
  private final long workLimit;
  private final Deadline deadline;
  private boolean substituting;
  private boolean expired;
  private int steps;

  public Presolve(Program original, Deadline deadline) {
    this.deadline = deadline;
    program = new ShrinkingProgram(original);
    matrix = program.matrix;
    rows = matrix.rows;
    columns = matrix.columns;
    activities = new Activities(program);
    postsolve = new Postsolve(original.columnCount, original.rowCount);
    workLimit = WORK_PER_ENTRY * (1000L + original.start[original.columnCount]);
  }

  /** Applies the rules until they find little more, and returns what is left. */
  public LpModel reduce() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      int before = size();
      // The rules that cause no fill go first, as a substitution can hide their chances.
      substituting = sweep > 0;
      program.touchedRows.or(program.liveRows);
      program.touchedColumns.or(program.liveColumns);
      while (!(program.touchedRows.isEmpty() && program.touchedColumns.isEmpty()) && mayGoOn()) {
        visit(program.touchedRows, program.liveRows, this::reduceRow);
        visit(program.touchedColumns, program.liveColumns, this::reduceColumn);
      }
      if (substituting && size() >= 0.99 * before) {
        break;
      }
    }
    return program.toModel(list(program.liveRows), list(program.liveColumns));
  }

  /** The basis of the original that matches that of the reduced program. */
  public Basis restore(LpModel reduced, LpSolution solution, Basis basis) {
    return postsolve.restore(
        reduced, solution, basis, list(program.liveRows), list(program.liveColumns));
  }

  private boolean mayGoOn() {
    if (steps++ % LINES_PER_LOOK == 0) {
      expired = deadline.expired();
    }
    return !expired && matrix.work < workLimit;
  }

  private int size() {
    return program.liveRows.cardinality() + program.liveColumns.cardinality();
  }

  private static int[] list(BitSet lines) {
    int[] list = new int[lines.cardinality()];
    for (int k = 0, line = -1; k < list.length; k++) {
      line = lines.nextSetBit(line + 1);
      list[k] = line;
    }
    return list;
  }

  private void visit(BitSet touched, BitSet live, IntConsumer rules) {
    matrix.work += touched.length() / Long.SIZE;
    int line = touched.nextSetBit(0);
    for (; line >= 0 && mayGoOn(); line = touched.nextSetBit(line + 1)) {
      touched.clear(line);
      if (live.get(line)) {
        rules.accept(line);
      }
    }
  }

  private void reduceRow(int row) {
    double lower = program.rowLower[row];
    double upper = program.rowUpper[row];
    double least = activities.least(row);
    double greatest = activities.greatest(row);
    if (atMost(lower, least) && atMost(greatest, upper)) {
      program.removeRow(row);
    } else if (rows.length[row] == 1) {
      removeSingletonRow(row);
    } else if (same(least, upper)) {
      removeForcingRow(row, AT_UPPER);
    } else if (same(greatest, lower)) {
      removeForcingRow(row, AT_LOWER);
    } else if (rows.length[row] == 2 && lower == upper) {
      removeDoubleton(row);
    }
  }

  private void removeSingletonRow(int row) {
    int column = columns.line[rows.first[row]];
    double entry = matrix.value[rows.first[row]];
    double one = program.rowLower[row] / entry;
    double other = program.rowUpper[row] / entry;
    if (overlaps(column, one, other)) {
      program.removeRow(row);
      postsolve.singletonRow(row, column, entry, tighten(column, one, other));
    }
  }

  private void removeForcingRow(int row, BasisStatus side) {
    Line entries = program.removeRow(row);
    postsolve.forcingRow(row, side, entries);
    for (int k = 0; k < entries.length(); k++) {
      boolean lowest = (entries.value()[k] > 0) == (side == AT_UPPER);
      fix(entries.index()[k], lowest ? AT_LOWER : AT_UPPER, false);
    }
  }

  private void removeDoubleton(int row) {
    int one = rows.first[row];
    int other = rows.next[one];
    boolean shorter = columns.length[columns.line[one]] <= columns.length[columns.line[other]];
    int pivotEntry = isStablePivot(one) && (shorter || !isStablePivot(other)) ? one : other;
    int keptEntry = one + other - pivotEntry;
    int gone = columns.line[pivotEntry];
    int kept = columns.line[keptEntry];
    double pivot = matrix.value[pivotEntry];
    double entry = matrix.value[keptEntry];
    double side = program.rowLower[row];
    double from = ShrinkingProgram.sum(side, -pivot * program.columnLower[gone]) / entry;
    double to = ShrinkingProgram.sum(side, -pivot * program.columnUpper[gone]) / entry;
    if (overlaps(kept, from, to)) {
      postsolve.passedBounds(row, gone, pivot, kept, entry, tighten(kept, from, to));
      substitute(pivotEntry);
    }
  }

  /** Whether a column's bounds meet the interval between two values. */
  private boolean overlaps(int column, double one, double other) {
    return atMost(Math.min(one, other), program.columnUpper[column])
        && atMost(program.columnLower[column], Math.max(one, other));
  }

  private Tightened tighten(int column, double one, double other) {
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    double from = Math.min(Math.min(one, other), upper);
    double to = Math.max(Math.max(one, other), lower);
    Tightened tightened = new Tightened(!atMost(from, lower), !atMost(upper, to));
    if (tightened.lower() || tightened.upper()) {
      program.setColumnBounds(
          column, tightened.lower() ? from : lower, tightened.upper() ? to : upper);
    }
    return tightened;
  }

  private void reduceColumn(int column) {
    if (same(program.columnLower[column], program.columnUpper[column])) {
      fix(column, AT_LOWER, true);
    } else if (isDominated(column, 1) && Double.isFinite(program.columnLower[column])) {
      fix(column, AT_LOWER, false);
    } else if (isDominated(column, -1) && Double.isFinite(program.columnUpper[column])) {
      fix(column, AT_UPPER, false);
    } else if (columns.length[column] == 1) {
      reduceSingletonColumn(column);
    } else if (substituting && columns.length[column] <= LONGEST_SUBSTITUTED_COLUMN) {
      int pivotEntry = cheapestPivot(column);
      if (pivotEntry != NONE && isImpliedFree(column)) {
        substitute(pivotEntry);
      }
    }
  }

  /** Whether moving a column in a direction helps neither the objective nor any row. */
  private boolean isDominated(int column, int direction) {
    boolean dominated = direction * program.cost[column] >= 0;
    for (int e = columns.first[column]; e != NONE && dominated; e = columns.next[e]) {
      double[] helped = direction * matrix.value[e] > 0 ? program.rowLower : program.rowUpper;
      dominated = Double.isInfinite(helped[rows.line[e]]);
      matrix.work++;
    }
    return dominated;
  }

  private void fix(int column, BasisStatus side, boolean onBoth) {
    double value = side == AT_LOWER ? program.columnLower[column] : program.columnUpper[column];
    postsolve.fixed(
        column, side, onBoth, program.cost[column], program.removeColumn(column, value));
  }

  private void reduceSingletonColumn(int column) {
    int e = columns.first[column];
    int row = rows.line[e];
    double cost = program.cost[column];
    if (program.isEquation(row) && cost == 0) {
      removeSlack(row, column, matrix.value[e]);
    } else if (program.isEquation(row)) {
      if (isImpliedFree(column) && isStablePivot(e)) {
        substitute(e);
      }
    } else if (cost != 0
        && (cost > 0 ? activities.implyLower(column) : activities.implyUpper(column))) {
      // Only the row stops this column from lowering the cost further, so the row is tight.
      double side = cost * matrix.value[e] > 0 ? program.rowLower[row] : program.rowUpper[row];
      if (Double.isFinite(side)) {
        program.setRowBounds(row, side, side);
        // With the implied bound gone, the row's dual must take the sign of that side.
        program.setColumnBounds(
            column,
            cost > 0 ? Double.NEGATIVE_INFINITY : program.columnLower[column],
            cost > 0 ? program.columnUpper[column] : Double.POSITIVE_INFINITY);
      }
    }
  }

  private void removeSlack(int row, int column, double entry) {
    double one = ShrinkingProgram.sum(program.rowLower[row], -entry * program.columnLower[column]);
    double other =
        ShrinkingProgram.sum(program.rowLower[row], -entry * program.columnUpper[column]);
    program.removeColumn(column, 0);
    program.setRowBounds(row, Math.min(one, other), Math.max(one, other));
    postsolve.slackColumn(row, column, entry, 0);
  }

  private boolean isImpliedFree(int column) {
    return activities.implyLower(column) && activities.implyUpper(column);
  }

  /** A column's entry in the shortest equation that it can be solved from with little fill. */
  private int cheapestPivot(int column) {
    int height = columns.length[column];
    int best = NONE;
    for (int e = columns.first[column]; e != NONE; e = columns.next[e]) {
      long width = rows.length[rows.line[e]];
      if (program.isEquation(rows.line[e])
          && (width - 1) * (height - 1) <= width + height - 1 + ALLOWED_FILL
          && width <= LONGEST_SUBSTITUTED_ROW
          && (best == NONE || width < rows.length[rows.line[best]])
          && isStablePivot(e)) {
        best = e;
      }
    }
    return best;
  }

  private boolean isStablePivot(int entry) {
    double largestAllowed = Math.abs(matrix.value[entry]) / PIVOT_SHARE;
    for (int e = rows.first[rows.line[entry]]; e != NONE; e = rows.next[e]) {
      matrix.work++;
      if (Math.abs(matrix.value[e]) > largestAllowed) {
        return false;
      }
    }
    return true;
  }

  /** Solves an entry's equation for its column, and puts the result in the rows and the costs. */
  private void substitute(int entry) {
    int row = rows.line[entry];
    int column = columns.line[entry];
    double pivot = matrix.value[entry];
    matrix.remove(entry);
    Line equation = program.removeRow(row);
    Line others = program.removeColumn(column, 0);
    for (int k = 0; k < others.length(); k++) {
      double multiple = -others.value()[k] / pivot;
      program.addToRow(others.index()[k], multiple, equation, program.rowLower[row]);
    }
    program.addToCosts(-program.cost[column] / pivot, equation);
    postsolve.substituted(row, column, pivot, program.cost[column], others);
  }

  private static boolean atMost(double a, double b) {
    return a <= b || same(a, b);
  }

  private static boolean same(double a, double b) {
    return Double.isFinite(a) && Math.abs(a - b) <= SAME * Math.abs(a);
  }
}
