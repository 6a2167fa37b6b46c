package dev.chokepoint.kernel.simplex.presolve;

import static dev.chokepoint.kernel.simplex.model.BasisStatus.AT_LOWER;
import static dev.chokepoint.kernel.simplex.model.BasisStatus.AT_UPPER;
import static dev.chokepoint.kernel.simplex.model.BasisStatus.BASIC;

import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.presolve.LinkedMatrix.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hears of each reduction, and undoes them in reverse to turn an optimal basis of the reduced
 * program into one of the original.
 *
 * <p>It follows the duals, which decide who is basic, and not the values, which the basis gives. A
 * row that is merely dropped needs no step: it is basic, with a dual of zero.
 */
final class Postsolve {
  /** Which of a column's bounds a reduction replaced by tighter ones. */
  record Tightened(boolean lower, boolean upper) {
    boolean holds(BasisStatus status) {
      return (status == AT_LOWER && lower) || (status == AT_UPPER && upper);
    }
  }

  private final List<Runnable> steps = new ArrayList<>();
  private final BasisStatus[] columnStatus;
  private final BasisStatus[] rowStatus;
  private final double[] reducedCost;
  private final double[] dual;

  Postsolve(int columns, int rows) {
    columnStatus = new BasisStatus[columns];
    rowStatus = new BasisStatus[rows];
    reducedCost = new double[columns];
    dual = new double[rows];
    Arrays.fill(rowStatus, BASIC);
  }

  /** A column was removed at a value that is one of its bounds, or both. */
  void fixed(int column, BasisStatus side, boolean onBoth, double cost, Line entries) {
    steps.add(
        () -> {
          reducedCost[column] = cost - entries.times(dual);
          columnStatus[column] = onBoth ? sideFor(reducedCost[column]) : side;
        });
  }

  /** A row with one entry became bounds on its column. */
  void singletonRow(int row, int column, double entry, Tightened tightened) {
    steps.add(
        () -> {
          if (tightened.holds(columnStatus[column])) {
            rowStatus[row] = entry > 0 ? columnStatus[column] : opposite(columnStatus[column]);
            dual[row] = reducedCost[column] / entry;
            makeBasic(column);
          }
        });
  }

  /** A row can only just reach one side, which is about to fix all its columns. */
  void forcingRow(int row, BasisStatus side, Line entries) {
    steps.add(() -> undoForcingRow(row, side, entries));
  }

  /** The dual moves just far enough to give each column's reduced cost the sign of its bound. */
  private void undoForcingRow(int row, BasisStatus side, Line entries) {
    double sign = side == AT_LOWER ? 1 : -1;
    int entering = -1;
    for (int k = 0; k < entries.length(); k++) {
      double needed = reducedCost[entries.index()[k]] / entries.value()[k];
      if (sign * needed > sign * dual[row]) {
        dual[row] = needed;
        entering = entries.index()[k];
      }
    }
    if (entering >= 0) {
      for (int k = 0; k < entries.length(); k++) {
        reducedCost[entries.index()[k]] -= dual[row] * entries.value()[k];
      }
      rowStatus[row] = side;
      makeBasic(entering);
    }
  }

  /** An equation was solved for a column, whose entries in the other rows are given. */
  void substituted(int row, int column, double pivot, double cost, Line entries) {
    steps.add(
        () -> {
          setEquationDual(row, (cost - entries.times(dual)) / pivot);
          makeBasic(column);
        });
  }

  /** An equation in two columns passed the bounds of the one about to go to the one that stays. */
  void passedBounds(int row, int gone, double pivot, int kept, double entry, Tightened tightened) {
    steps.add(
        () -> {
          BasisStatus side = columnStatus[kept];
          if (tightened.holds(side)) {
            double change = reducedCost[kept] / entry;
            setEquationDual(row, dual[row] + change);
            reducedCost[gone] = -pivot * change;
            columnStatus[gone] = entry / pivot > 0 ? opposite(side) : side;
            makeBasic(kept);
          }
        });
  }

  /** A column with one entry, in an equation, became that row's range. */
  void slackColumn(int row, int column, double entry, double cost) {
    steps.add(
        () -> {
          BasisStatus side = rowStatus[row];
          columnStatus[column] = side == BASIC || entry < 0 ? side : opposite(side);
          reducedCost[column] = -entry * dual[row];
          setEquationDual(row, dual[row] + cost / entry);
        });
  }

  /** The basis for the original, given that of the reduced program and its lines' old numbers. */
  Basis restore(LpModel reduced, LpSolution solution, Basis basis, int[] rows, int[] columns) {
    for (int j = 0; j < columns.length; j++) {
      reducedCost[columns[j]] = solution.reducedCosts()[j];
      columnStatus[columns[j]] = basis.columnStatus(j);
    }
    for (int i = 0; i < rows.length; i++) {
      dual[rows[i]] = solution.duals()[i];
      rowStatus[rows[i]] = basis.rowStatus(i);
      if (rowStatus[rows[i]] != BASIC && reduced.rowLower()[i] == reduced.rowUpper()[i]) {
        setEquationDual(rows[i], solution.duals()[i]);
      }
    }
    for (int k = steps.size() - 1; k >= 0; k--) {
      steps.get(k).run();
    }
    return Basis.of(columnStatus, rowStatus);
  }

  /** An equation may have been an inequality, whose side the sign of the dual then tells. */
  private void setEquationDual(int row, double value) {
    dual[row] = value;
    rowStatus[row] = sideFor(value);
  }

  private void makeBasic(int column) {
    columnStatus[column] = BASIC;
    reducedCost[column] = 0;
  }

  private static BasisStatus sideFor(double rate) {
    return rate >= 0 ? AT_LOWER : AT_UPPER;
  }

  private static BasisStatus opposite(BasisStatus side) {
    return side == AT_LOWER ? AT_UPPER : AT_LOWER;
  }
}
