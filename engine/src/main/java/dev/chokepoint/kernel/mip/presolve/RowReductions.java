package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.Lattice;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** The presolve steps that look at rows. They keep every feasible point. */
final class RowReductions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A real column's bound is moved only by this share of its range, or it would creep for ever. */
  private static final double WORTHWHILE = 0.01;

  private final Presolve model;
  private final double[] lower;
  private final double[] upper;
  private final Activity activity;

  RowReductions(Presolve model) {
    this.model = model;
    lower = model.lower;
    upper = model.upper;
    activity = new Activity(lower, upper);
  }

  void sweep() {
    for (int index = 0; index < model.rows.length && !model.infeasible; index++) {
      Row row = model.rows[index];
      if (row != Row.EMPTY) {
        Row reduced = reduce(row);
        if (reduced != row) {
          model.replaceRow(index, reduced);
        }
      }
    }
  }

  private Row reduce(Row original) {
    activity.measure(original, 1);
    model.infeasible |= activity.exceeds(original.upper);
    activity.measure(original, -1);
    model.infeasible |= activity.exceeds(-original.lower);
    model.infeasible |= original.lower > original.upper + Tolerances.FEASIBILITY;
    Row row = withoutFixedColumns(original);
    if (model.infeasible || row.size() == 0) {
      return Row.EMPTY;
    }
    if (row.size() == 1) {
      return asBounds(row);
    }
    row = withoutIdleLimits(row.hasOnly(model.integer) ? inWholeNumbers(row) : row);
    if (row == Row.EMPTY || model.infeasible) {
      return Row.EMPTY;
    }
    tightenBounds(row, 1);
    tightenBounds(row, -1);
    if (row.isEquation()) {
      findImpliedInteger(row);
    } else if (row.lower == -INFINITY || row.upper == INFINITY) {
      row = activity.withTightEntries(row, row.upper < INFINITY ? 1 : -1, model.integer);
    }
    return row;
  }

  private Row withoutFixedColumns(Row row) {
    int size = 0;
    for (int column : row.columns) {
      size += model.isFixed(column) ? 0 : 1;
    }
    if (size == row.size()) {
      return row;
    }
    int[] columns = new int[size];
    double[] values = new double[size];
    double constant = 0;
    for (int k = 0, place = 0; k < row.size(); k++) {
      if (model.isFixed(row.columns[k])) {
        constant += row.values[k] * lower[row.columns[k]];
      } else {
        columns[place] = row.columns[k];
        values[place++] = row.values[k];
      }
    }
    return new Row(columns, values, row.lower - constant, row.upper - constant);
  }

  /** The row is known to be within the tolerance of the bounds, so it is clamped to them. */
  private Row asBounds(Row row) {
    int column = row.columns[0];
    double value = row.values[0];
    double least = (value > 0 ? row.lower : row.upper) / value;
    double most = (value > 0 ? row.upper : row.lower) / value;
    if (model.integer[column]) {
      least = Math.ceil(least - margin(least, value)) + 0.0;
      most = Math.floor(most + margin(most, value));
      model.infeasible |= least > most;
    }
    lower[column] = Math.min(Math.max(lower[column], least), upper[column]);
    upper[column] = Math.max(Math.min(upper[column], most), lower[column]);
    return Row.EMPTY;
  }

  /** The tolerance on a count of steps, each of which moves a row by the given amount. */
  private static double margin(double steps, double step) {
    return Double.isInfinite(steps)
        ? 0
        : Tolerances.FEASIBILITY / Math.abs(step) + Tolerances.ROUNDOFF * Math.abs(steps);
  }

  /** Divides a row of integer columns by its entries' common step, and rounds its limits. */
  private Row inWholeNumbers(Row row) {
    double step = Lattice.step(row.values, 1000, Tolerances.ROUNDOFF);
    if (step < 1e3 * Tolerances.FEASIBILITY) {
      return row;
    }
    double least = Math.ceil(row.lower / step - margin(row.lower / step, step)) + 0.0;
    double most = Math.floor(row.upper / step + margin(row.upper / step, step));
    model.infeasible |= least > most;
    if (step == 1 && least == row.lower && most == row.upper) {
      return row;
    }
    double[] values = new double[row.size()];
    Arrays.setAll(values, k -> Math.rint(row.values[k] / step));
    return new Row(row.columns, values, least, most);
  }

  private Row withoutIdleLimits(Row row) {
    boolean lowerIdle = activity.measure(row, 1) >= row.lower - 1e-9;
    boolean upperIdle = -activity.measure(row, -1) <= row.upper + 1e-9;
    if (lowerIdle && upperIdle) {
      return Row.EMPTY;
    }
    if (lowerIdle && row.lower > -INFINITY && !row.isEquation()) {
      return row.withLimits(-INFINITY, row.upper);
    }
    if (upperIdle && row.upper < INFINITY && !row.isEquation()) {
      return row.withLimits(row.lower, INFINITY);
    }
    return row;
  }

  private void tightenBounds(Row row, int sign) {
    double limit = row.limit(sign);
    if (limit == INFINITY) {
      return;
    }
    activity.measure(row, sign);
    if (activity.exceeds(limit)) {
      model.infeasible = true;
      return;
    }
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      double value = sign * row.values[k];
      double bound = activity.impliedBound(column, value, limit, model.integer[column]);
      double range = upper[column] - lower[column];
      double gain = value > 0 ? upper[column] - bound : bound - lower[column];
      if (!(gain > 0) || (!model.integer[column] && gain < WORTHWHILE * range)) {
        continue;
      }
      double left = value > 0 ? bound - lower[column] : upper[column] - bound;
      if (left * Math.max(1, Math.abs(value)) <= 1e-11) {
        model.fix(column, value > 0 ? lower[column] : upper[column]);
      } else if (left > 1e-3) { // a narrower range would be lost in the tolerances
        (value > 0 ? upper : lower)[column] = bound;
        model.changes++;
      }
    }
  }

  /** The one real column of an equation is whole if the others, and the limit, are multiples. */
  private void findImpliedInteger(Row row) {
    int real = -1;
    for (int k = 0; k < row.size(); k++) {
      if (!model.integer[row.columns[k]]) {
        if (real >= 0) {
          return;
        }
        real = k;
      }
    }
    if (real >= 0 && ColumnReductions.dividesAll(row.values[real], row)) {
      model.makeInteger(row.columns[real]);
      model.changes++;
    }
  }

  /** Of rows that are multiples of each other, keeps one, with the tightest limits. */
  void mergeParallelRows() {
    Long2IntOpenHashMap firstWithHash = new Long2IntOpenHashMap();
    firstWithHash.defaultReturnValue(-1);
    for (int index = 0; index < model.rows.length; index++) {
      Row row = model.rows[index];
      int first = row.size() == 0 ? -1 : firstWithHash.putIfAbsent(row.directionHash(), index);
      if (first >= 0 && areParallel(model.rows[first], row)) {
        // The larger of the two is kept, since the tolerance is stricter on it.
        boolean larger = Math.abs(row.values[0]) > Math.abs(model.rows[first].values[0]);
        model.rows[first] =
            larger ? merged(row, model.rows[first]) : merged(model.rows[first], row);
        model.replaceRow(index, Row.EMPTY);
      }
    }
  }

  private Row merged(Row kept, Row other) {
    double ratio = kept.values[0] / other.values[0];
    double least = Math.max(kept.lower, ratio * (ratio > 0 ? other.lower : other.upper));
    double most = Math.min(kept.upper, ratio * (ratio > 0 ? other.upper : other.lower));
    double tolerance = Tolerances.FEASIBILITY + Tolerances.ROUNDOFF * Math.abs(least);
    model.infeasible |= least - most > tolerance;
    return kept.withLimits(Math.min(least, most), most);
  }

  private static boolean areParallel(Row first, Row second) {
    if (!Arrays.equals(first.columns, second.columns)) {
      return false;
    }
    double ratio = first.values[0] / second.values[0];
    for (int k = 1; k < first.size(); k++) {
      double difference = Math.abs(first.values[k] - ratio * second.values[k]);
      if (difference > Tolerances.ROUNDOFF * Math.abs(first.values[k])) {
        return false;
      }
    }
    return true;
  }
}
