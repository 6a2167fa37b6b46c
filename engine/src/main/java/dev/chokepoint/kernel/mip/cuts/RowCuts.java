package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One round's search for rows, and sums of rows, that give cuts. */
final class RowCuts {
  /** The most rows that are summed to get rid of real columns. */
  private static final int LONGEST_PATH = 6;

  /** A value nearer than this to an integer gives a Gomory cut that is unsafe. */
  private static final double LEAST_FRACTION = 0.005;

  /** Tableau rows are ranked with this much noise, so that each round takes others. */
  private static final double NOISE = 0.2;

  /** A row this near to the point may still give a cut, as earlier cuts have pushed it away. */
  private static final double NEARLY_TIGHT = 0.1;

  /** Rounding cancels few terms, so a sum this many times longer than a cut may be gives none. */
  private static final double DENSEST_SUM = 2;

  /** After so many such sums, the rest of the tableau is taken to be as dense. */
  private static final int MOST_TOO_DENSE = 10;

  private static final int ROWS_PER_LOOK = 256;

  private final Subproblem problem;
  private final CutSpace space;
  private final CutPool pool;
  private final Aggregation sum;
  private final SparseSum equation;
  private final SparseSum cut;
  private final Row[] rows;

  RowCuts(Subproblem problem, CutSpace space, CutPool pool, Aggregation sum) {
    this.problem = problem;
    this.space = space;
    this.pool = pool;
    this.sum = sum;
    equation = sum.equation;
    cut = new SparseSum(space.columnCount);
    rows = problem.model.rows();
  }

  void separateCovers() {
    LiftedCover cover = new LiftedCover(space);
    for (Row row : rows) {
      for (int sign = -1; sign <= 1 && row.size() > 2; sign += 2) {
        if (Double.isFinite(row.limit(sign)) && cover.separate(row, sign, cut)) {
          pool.offer(cut);
        }
      }
    }
  }

  /**
   * Rounds each tight row. Where that fails, a real column strictly between its bounds is to blame,
   * so another tight row is added to cancel it.
   */
  void separateAggregations(long allowance) {
    long left = allowance;
    int first = problem.job.random.nextInt(Math.max(1, rows.length));
    for (int i = 0; i < rows.length && left > 0; i++) {
      if (i % ROWS_PER_LOOK == 0 && problem.job.expired()) {
        return;
      }
      int start = (first + i) % rows.length;
      if (space.slack(start) <= NEARLY_TIGHT * rows[start].norm()) {
        sum.start(start, 1);
        do {
          left -= equation.size();
        } while (!sum.separateBothWays() && sum.length() < LONGEST_PATH && cancelRealColumn());
      }
    }
  }

  /** Adds the row that cancels the real column farthest from its bounds, if there is one. */
  private boolean cancelRealColumn() {
    int bestEntry = -1;
    int bestColumn = -1;
    double farthest = Aggregation.TIGHT;
    for (int place = 0; place < equation.size(); place++) {
      int column = equation.index(place);
      if (column < space.columnCount
          && !space.integer[column]
          && equation.get(column) != 0
          && space.distance(column) > farthest) {
        int entry = sum.cancellingEntry(column, false);
        if (entry >= 0) {
          bestEntry = entry;
          bestColumn = column;
          farthest = space.distance(column);
        }
      }
    }
    if (bestEntry < 0) {
      return false;
    }
    sum.cancel(bestColumn, bestEntry);
    return true;
  }

  /**
   * Gomory cuts. Only the tableau's weights on the rows are used, and the rows are summed here, so
   * an error in the factors makes a cut weaker but not wrong.
   */
  void separateTableau(int mostRows) {
    Simplex simplex = problem.relaxation.simplex();
    IntArrayList fractional = problem.fractional;
    double[] onColumns = new double[space.columnCount];
    double[] onRows = new double[problem.relaxation.rowCount()];
    int[] order =
        Sorting.descending(
            fractional.size(),
            i -> fraction(fractional.getInt(i)) * (1 + NOISE * problem.job.random.nextDouble()));
    int tooDense = 0;
    for (int rank = 0; rank < Math.min(order.length, mostRows); rank++) {
      int column = fractional.getInt(order[rank]);
      if (fraction(column) < LEAST_FRACTION || problem.job.expired()) {
        break;
      }
      if (simplex.columnStatus(column) == BasisStatus.BASIC) {
        simplex.tableauRow(column, onColumns, onRows);
        if (sumRows(onRows) <= DENSEST_SUM * pool.longest) {
          separateTableauRow();
        } else if (++tooDense > MOST_TOO_DENSE) {
          break;
        }
      }
    }
  }

  private void separateTableauRow() {
    if (problem.job.cutsThoroughly) {
      sum.separateBothWays();
    } else {
      sum.round(problem.job.random.nextBoolean() ? 1 : -1);
    }
  }

  private double fraction(int column) {
    return Math.abs(space.point[column] - Math.rint(space.point[column]));
  }

  /** Returns the number of columns in the sum that are not fixed. */
  private int sumRows(double[] weights) {
    int size = 0;
    equation.clear();
    for (int row = 0; row < weights.length; row++) {
      if (Math.abs(weights[row]) > 1e-11) {
        space.addEquation(equation, row, weights[row]);
      }
    }
    for (int place = 0; place < equation.size(); place++) {
      int variable = equation.index(place);
      if (variable < space.columnCount && Math.abs(equation.get(variable)) < 1e-12) {
        double error = Math.abs(equation.take(variable)) * (1 + Math.abs(space.point[variable]));
        equation.magnitude += error / Tolerances.ROUNDOFF;
      } else if (variable < space.columnCount && space.lower[variable] < space.upper[variable]) {
        size++;
      }
    }
    return size;
  }

  /** The variable bounds that probing found are cuts themselves. */
  void separateVariableBounds(VariableBounds bounds) {
    for (Bound bound : bounds.all()) {
      if (bound.distance(space.point) < -CutPool.LEAST_EFFICACY) {
        double sign = bound.isUpper() ? 1 : -1;
        cut.add(bound.column(), sign);
        cut.add(bound.control(), -sign * bound.slope());
        cut.constant -= sign * bound.constant();
        pool.offer(cut);
      }
    }
  }
}
