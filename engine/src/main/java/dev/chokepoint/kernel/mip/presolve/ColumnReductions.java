package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Postsolve.Substitution;
import java.util.Arrays;

/** The presolve steps that remove columns: by their cost, or by solving an equation for them. */
final class ColumnReductions {
  /** A column is solved for only if its entry is at least this share of the row's largest. */
  private static final double SMALLEST_PIVOT = 1e-3;

  /** Rows longer than this are not measured again for each of their columns. */
  private static final int LONG_ROW = 50;

  private final Presolve model;
  private final boolean complete;
  private final Activity activity;
  private final SparseSum sum;

  /** Columns whose entries have changed since the sweep listed them. */
  private final boolean[] stale;

  /** Entries that the sweep may still rewrite; one long row can take part in many substitutions. */
  private long allowance;

  ColumnReductions(Presolve model, boolean complete) {
    this.model = model;
    this.complete = complete;
    activity = new Activity(model.lower, model.upper);
    sum = new SparseSum(model.lower.length);
    stale = new boolean[model.lower.length];
  }

  void sweep() {
    Columns columns = new Columns(model.rows, stale.length);
    for (int column = 0; complete && column < stale.length; column++) {
      if (!model.isFixed(column)) {
        fixByCost(column, columns);
      }
    }
    Arrays.fill(stale, false);
    allowance = 100_000 + 10L * columns.row.length;
    for (int index = 0; index < model.rows.length && allowance > 0; index++) {
      if (model.rows[index].isEquation() && model.rows[index].size() > 1) {
        solveEquation(index, columns);
      }
    }
  }

  /** A column goes to a bound if no row and no cost speaks against it. */
  private void fixByCost(int column, Columns columns) {
    double cost = model.objective.get(column);
    boolean mayFall = cost >= 0 && columns.downLocks[column] == 0;
    boolean mayRise = cost <= 0 && columns.upLocks[column] == 0;
    if (mayFall && mayRise) {
      model.fix(column, Math.min(Math.max(0, model.lower[column]), model.upper[column]));
    } else if (mayFall && Math.abs(model.lower[column]) <= Tolerances.LARGEST_BOUND) {
      model.fix(column, model.lower[column]);
    } else if (mayRise && Math.abs(model.upper[column]) <= Tolerances.LARGEST_BOUND) {
      model.fix(column, model.upper[column]);
    }
  }

  private void solveEquation(int index, Columns columns) {
    Row row = model.rows[index];
    double smallestPivot = SMALLEST_PIVOT * row.largestValue();
    boolean allInteger = row.hasOnly(model.integer);
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      int others = columns.size(column) - 1;
      if (stale[column]
          || model.isFixed(column)
          || others >= fewest
          || Math.abs(row.values[k]) < smallestPivot
          || (long) others * (row.size() - 2) > row.size()) { // the matrix must not grow
        continue;
      }
      if (model.integer[column]
          ? allInteger && mayDropInteger(row, k, columns)
          : row.size() == 2 || others == 0 || hasImpliedBounds(column, columns)) {
        best = k;
        fewest = others;
      }
    }
    if (best >= 0) {
      substitute(index, best, columns);
    }
  }

  /** A binary slack stays: it is worth branching on, and its row is worth more as an equation. */
  private boolean mayDropInteger(Row row, int place, Columns columns) {
    int column = row.columns[place];
    boolean binary = model.upper[column] - model.lower[column] == 1;
    if (model.priority[column] != 0 || (row.size() > 2 && (binary || columns.size(column) > 1))) {
      return false;
    }
    allowance -= row.size();
    return allowance > 0 && dividesAll(row.values[place], row);
  }

  /** Whether a number divides each entry of an equation, and its limit. */
  static boolean dividesAll(double divisor, Row equation) {
    for (double value : equation.values) {
      if (!isWhole(value / divisor)) {
        return false;
      }
    }
    return isWhole(equation.upper / divisor);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= Math.min(1e-9, 1e-15 * Math.abs(value));
  }

  /** Whether the rows keep a column within its bounds, so that the bounds can be forgotten. */
  private boolean hasImpliedBounds(int column, Columns columns) {
    boolean below = model.lower[column] == Double.NEGATIVE_INFINITY;
    boolean above = model.upper[column] == Double.POSITIVE_INFINITY;
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      Row row = model.rows[columns.row[entry]];
      for (int sign = -1; sign <= 1 && row.size() <= LONG_ROW; sign += 2) {
        double value = sign * columns.value[entry];
        activity.measure(row, sign);
        double bound = activity.room(column, value, row.limit(sign)) / value;
        above |= value > 0 && bound <= model.upper[column];
        below |= value < 0 && bound >= model.lower[column];
      }
    }
    return below && above;
  }

  /** Replaces a column everywhere by what an equation says it is. Its bounds become that row. */
  private void substitute(int index, int place, Columns columns) {
    Row row = model.rows[index];
    int column = row.columns[place];
    double pivot = row.values[place];
    boolean implied = hasImpliedBounds(column, columns);
    sum.add(row, -1 / pivot);
    sum.take(column);
    Substitution step = new Substitution(column, sum.drain(0, 0), row.upper / pivot);
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      Row other = model.rows[columns.row[entry]];
      if (columns.row[entry] != index) {
        allowance -= other.size();
        sum.add(other, 1);
        step.applyTo(sum);
        model.rows[columns.row[entry]] = sum.drain(other.lower, other.upper);
      }
    }
    double first = row.upper - pivot * model.lower[column];
    double second = row.upper - pivot * model.upper[column];
    sum.add(row, 1);
    sum.take(column);
    Row bounds = sum.drain(Math.min(first, second), Math.max(first, second));
    model.replaceRow(index, implied ? Row.EMPTY : bounds);
    step.applyTo(model.objective);
    model.substitutions.add(step);
    model.fix(column, 0); // a mere place holder: the column is in no row now
    for (int other : row.columns) {
      stale[other] = true;
    }
  }
}
