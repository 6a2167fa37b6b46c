package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.BasisStatus;
import dev.chokepoint.kernel.simplex.Simplex;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One round's search for rows, and sums of rows, that give cuts. */
final class RowCuts {
  /** The most rows that are summed to get rid of real columns. */
  private static final int LONGEST_PATH = 6;

  private static final int MOST_TABLEAU_ROWS = 100;

  /** A row or a real column this near to a bound counts as being at it. */
  private static final double TIGHT = 1e-6;

  private final Subproblem problem;
  private final CutSpace space;
  private final CutPool pool;
  private final MixedIntegerRounding rounding;
  private final SparseSum equation;
  private final SparseSum cut;
  private final Row[] rows;
  private final Columns columns;
  private final IntArrayList path = new IntArrayList();

  RowCuts(Subproblem problem, CutSpace space, CutPool pool) {
    this.problem = problem;
    this.space = space;
    this.pool = pool;
    rounding = new MixedIntegerRounding(space);
    equation = new SparseSum(space.size());
    cut = new SparseSum(space.columnCount);
    rows = problem.model.rows();
    columns = problem.columns;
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
  void separateAggregations() {
    long allowance = 100_000 + 30L * columns.row.length;
    int first = problem.job.random.nextInt(Math.max(1, rows.length));
    for (int i = 0; i < rows.length && allowance > 0; i++) {
      int start = (first + i) % rows.length;
      if (space.slack(start) > TIGHT || (i % 256 == 0 && problem.job.expired())) {
        allowance = i % 256 == 0 && problem.job.expired() ? 0 : allowance;
        continue;
      }
      equation.clear();
      path.clear();
      path.add(start);
      space.addEquation(equation, start, 1);
      do {
        allowance -= equation.size();
      } while (!roundBothWays() && path.size() < LONGEST_PATH && cancelRealColumn());
    }
  }

  private boolean roundBothWays() {
    boolean found = false;
    for (int sign = -1; sign <= 1; sign += 2) {
      found |= rounding.round(equation, sign, cut) && pool.offer(cut);
    }
    return found;
  }

  /** Adds the row that cancels the real column farthest from its bounds, if there is one. */
  private boolean cancelRealColumn() {
    int bestEntry = -1;
    int bestColumn = -1;
    double farthest = TIGHT;
    for (int place = 0; place < equation.size(); place++) {
      int column = equation.index(place);
      if (column < space.columnCount
          && !space.integer[column]
          && equation.get(column) != 0
          && space.distance(column) > farthest) {
        int entry = cancellingEntry(column);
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
    path.add(columns.row[bestEntry]);
    space.addEquation(
        equation, path.topInt(), -equation.get(bestColumn) / columns.value[bestEntry]);
    equation.take(bestColumn);
    return true;
  }

  /** A column's entry in a short tight row off the path, or -1. Chance varies it by round. */
  private int cancellingEntry(int column) {
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      int row = columns.row[entry];
      double weight = Math.abs(equation.get(column) / columns.value[entry]);
      if (space.slack(row) <= TIGHT && weight > 1e-4 && weight < 1e4 && !path.contains(row)) {
        double cost = rows[row].size() * (1 + problem.job.random.nextDouble());
        if (cost < lowest) {
          lowest = cost;
          best = entry;
        }
      }
    }
    return best;
  }

  /**
   * Gomory cuts. Only the tableau's weights on the rows are used, and the rows are summed here, so
   * an error in the factors makes a cut weaker but not wrong.
   */
  void separateTableau() {
    Simplex simplex = problem.relaxation.simplex();
    IntArrayList fractional = problem.fractional;
    double[] onColumns = new double[space.columnCount];
    double[] onRows = new double[problem.relaxation.rowCount()];
    int[] order =
        Sorting.descending(
            fractional.size(),
            i -> fraction(fractional.getInt(i)) * (1 + 0.2 * problem.job.random.nextDouble()));
    for (int rank = 0; rank < Math.min(order.length, MOST_TABLEAU_ROWS); rank++) {
      int column = fractional.getInt(order[rank]);
      if (fraction(column) < 0.005 || problem.job.expired()) {
        break;
      }
      if (simplex.columnStatus(column) == BasisStatus.BASIC) {
        simplex.tableauRow(column, onColumns, onRows);
        sumRows(onRows);
        roundBothWays();
      }
    }
  }

  private double fraction(int column) {
    return Math.abs(space.point[column] - Math.rint(space.point[column]));
  }

  private void sumRows(double[] weights) {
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
      }
    }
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
