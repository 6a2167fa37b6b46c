package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * The variables over which one round derives cuts: the columns, then the activity of each row of
 * the relaxation. Every row is then an equation, and any sum of rows is one too.
 */
final class CutSpace {
  final int columnCount;
  final double[] point;
  final double[] lower;
  final double[] upper;
  final boolean[] integer;

  /** The bounds of each real variable, plain or variable, that lie nearest to the point. */
  final Bound[] below;

  final Bound[] above;

  /** For each flow, the variable bound that closes it and is least open at the point, if any. */
  final @Nullable Bound[] switches;

  private final LpRelaxation relaxation;

  /** The size of each row's terms near the point. */
  private final double[] rowSizes;

  CutSpace(Subproblem problem, VariableBounds variableBounds) {
    relaxation = problem.relaxation;
    columnCount = problem.model.columnCount();
    int size = columnCount + relaxation.rowCount();
    point = new double[size];
    lower = new double[size];
    upper = new double[size];
    integer = new boolean[size];
    rowSizes = new double[relaxation.rowCount()];
    below = new Bound[size];
    above = new Bound[size];
    switches = new Bound[size];
    for (int column = 0; column < columnCount; column++) {
      integer[column] = problem.model.integer()[column];
      point[column] = relaxation.values[column];
      lower[column] = (integer[column] ? problem.domain.rootLower : problem.model.lower())[column];
      upper[column] = (integer[column] ? problem.domain.rootUpper : problem.model.upper())[column];
    }
    for (int variable = columnCount; variable < size; variable++) {
      Row row = relaxation.row(variable - columnCount);
      point[variable] = row.activity(point);
      for (int k = 0; k < row.size(); k++) {
        rowSizes[variable - columnCount] +=
            Math.abs(row.values[k]) * (1 + Math.abs(point[row.columns[k]]));
      }
      lower[variable] = row.lower;
      upper[variable] = row.upper;
      integer[variable] =
          row.lower == Math.rint(row.lower)
              && row.upper == Math.rint(row.upper)
              && row.isIntegral(integer);
    }
    for (int variable = 0; variable < size; variable++) {
      if (!integer[variable]) {
        below[variable] = new Bound(variable, false, -1, 0, lower[variable]);
        above[variable] = new Bound(variable, true, -1, 0, upper[variable]);
      }
    }
    for (Bound bound : variableBounds.all()) {
      consider(bound);
      considerAsSwitch(bound);
    }
  }

  private void considerAsSwitch(Bound bound) {
    int column = bound.column();
    double off = bound.slope() > 0 ? lower[bound.control()] : upper[bound.control()];
    Bound best = switches[column];
    if (bound.isUpper()
        && Double.isFinite(off)
        && bound.constant() + bound.slope() * off <= lower[column]
        && (best == null || switchLevel(bound) < switchLevel(best))) {
      switches[column] = bound;
    }
  }

  /** How far the control of a switch lies from the bound at which it closes its flow. */
  double switchLevel(Bound bound) {
    int control = bound.control();
    return bound.slope() > 0 ? point[control] - lower[control] : upper[control] - point[control];
  }

  /** Whether a column may be an amount that moves along an arc: any but a binary. */
  boolean isFlow(int column) {
    return !integer[column] || upper[column] - lower[column] > 1;
  }

  private void consider(Bound bound) {
    int column = bound.column();
    if (!integer[column] && lower[bound.control()] < upper[bound.control()]) {
      Bound[] best = bound.isUpper() ? above : below;
      double gain = Math.max(0, best[column].distance(point)) - Math.max(0, bound.distance(point));
      // At equal distance a fractional control is the one that rounding can work on.
      boolean better =
          best[column].control() < 0
              || (!isFractional(best[column].control()) && isFractional(bound.control()));
      if (gain > 1e-9 || (gain > -1e-9 && better)) {
        best[column] = bound;
      }
    }
  }

  private boolean isFractional(int variable) {
    return Tolerances.isFractional(point[variable]);
  }

  int size() {
    return point.length;
  }

  /** How far a real variable lies from its nearest bound. */
  double distance(int variable) {
    return Math.min(below[variable].distance(point), above[variable].distance(point));
  }

  /** How far a row's activity lies from its nearest limit. */
  double slack(int row) {
    int variable = columnCount + row;
    return Math.min(point[variable] - lower[variable], upper[variable] - point[variable]);
  }

  /** Adds weight · (row - its activity), which is zero. */
  void addEquation(SparseSum sum, int row, double weight) {
    sum.add(relaxation.row(row), weight);
    sum.add(columnCount + row, -weight);
    sum.magnitude += Math.abs(weight) * rowSizes[row];
  }

  /** Adds weight · variable to a sum over the columns alone. */
  void addInColumns(SparseSum sum, int variable, double weight) {
    if (variable < columnCount) {
      sum.add(variable, weight);
    } else if (weight != 0) {
      sum.add(relaxation.row(variable - columnCount), weight);
    }
  }
}
