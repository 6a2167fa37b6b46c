package dev.chokepoint.solver.maxflow.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest mixture of responses that keeps to the rows on average: a linear program with a
 * handful of rows, whose duals are the next multipliers to try.
 *
 * <p>A row may be passed at a penalty, which caps its multiplier. The program is solved by a dense
 * primal simplex that inverts its basis anew at each step. Its accuracy decides how good a bound
 * is, never whether it is valid.
 */
final class MixtureProgram {
  private static final int MOST_PIVOTS = 200;
  private static final double SMALLEST_PIVOT = 1e-10;
  private static final double RELATIVE_TOLERANCE = 1e-14;

  private final int rows;

  /** Each row is divided by its limit, so that the entries are near 1. */
  private final double[] rowScale;

  /** Slack and penalty for each row, then the responses. The last entry is the mixture's row. */
  private final List<double[]> columns = new ArrayList<>();

  private final List<PricedCut.Response> responses = new ArrayList<>();
  private final double penalty;
  private final int[] basis;
  private final double[] duals;
  private double[][] inverse;

  MixtureProgram(long[] limits, double penalty, PricedCut.Response first) {
    this.penalty = penalty;
    rows = limits.length;
    rowScale = new double[rows];
    basis = new int[rows + 1];
    duals = new double[rows + 1];
    for (int row = 0; row < rows; row++) {
      rowScale[row] = 1.0 / Math.max(1, limits[row]);
      for (int sign = 1; sign >= -1; sign -= 2) {
        double[] unit = new double[rows + 1];
        unit[row] = sign;
        columns.add(unit);
      }
      basis[row] = 2 * row + (first.surplus[row] > 0 ? 1 : 0);
    }
    basis[rows] = columns.size();
    add(first);
    inverse = invertBasis();
  }

  void add(PricedCut.Response response) {
    double[] column = new double[rows + 1];
    Arrays.setAll(column, row -> row == rows ? 1 : response.surplus[row] * rowScale[row]);
    columns.add(column);
    responses.add(response);
  }

  /** Returns the least cost: no multipliers give a better bound than this. */
  double solve() {
    int entering = price();
    for (int pivots = 0; entering >= 0 && pivots < MOST_PIVOTS; pivots++) {
      int leaving = leavingRow(columns.get(entering));
      if (leaving < 0) {
        break;
      }
      basis[leaving] = entering;
      inverse = invertBasis();
      entering = price();
    }
    return duals[rows];
  }

  double[] multipliers() {
    double[] multipliers = new double[rows];
    Arrays.setAll(multipliers, r -> duals[r] < 0 ? Math.min(-duals[r], penalty) * rowScale[r] : 0);
    return multipliers;
  }

  /** The responses in the mixture, largest share first. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int row = 0; row <= rows; row++) {
      if (basis[row] >= 2 * rows && inverse[row][rows] > SMALLEST_PIVOT) {
        shares.add(
            new Share(responses.get(basis[row] - 2 * rows).toCandidate(), inverse[row][rows]));
      }
    }
    if (shares.isEmpty()) {
      shares.add(new Share(responses.get(responses.size() - 1).toCandidate(), 1));
    }
    shares.sort((a, b) -> Double.compare(b.share(), a.share()));
    return shares;
  }

  private double cost(int column) {
    if (column >= 2 * rows) {
      return responses.get(column - 2 * rows).value;
    }
    return column % 2 == 0 ? 0 : penalty;
  }

  /** Updates the duals and returns the column with the most negative reduced cost, or -1. */
  private int price() {
    Arrays.fill(duals, 0);
    for (int position = 0; position <= rows; position++) {
      double cost = cost(basis[position]);
      for (int row = 0; row <= rows; row++) {
        duals[row] += cost * inverse[position][row];
      }
    }
    int entering = -1;
    double steepest = 0;
    for (int column = 0; column < columns.size(); column++) {
      double[] entries = columns.get(column);
      double reduced = cost(column);
      double size = Math.abs(reduced) + Math.abs(duals[rows]);
      for (int row = 0; row <= rows; row++) {
        double term = duals[row] * entries[row];
        reduced -= term;
        size += Math.abs(term);
      }
      if (reduced < steepest && reduced < -RELATIVE_TOLERANCE * size && !isBasic(column)) {
        steepest = reduced;
        entering = column;
      }
    }
    return entering;
  }

  private boolean isBasic(int column) {
    for (int basic : basis) {
      if (basic == column) {
        return true;
      }
    }
    return false;
  }

  private int leavingRow(double[] column) {
    int leaving = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int position = 0; position <= rows; position++) {
      double pivot = 0;
      double size = 1;
      for (int row = 0; row <= rows; row++) {
        pivot += inverse[position][row] * column[row];
        size += Math.abs(inverse[position][row] * column[row]);
      }
      // The small constant breaks degenerate ties in favour of large pivots.
      double ratio = (Math.max(0, inverse[position][rows]) + 1e-14) / pivot;
      if (pivot > SMALLEST_PIVOT * size && ratio < shortest) {
        shortest = ratio;
        leaving = position;
      }
    }
    return leaving;
  }

  /** Gauss-Jordan elimination with partial pivoting. */
  private double[][] invertBasis() {
    int size = rows + 1;
    double[][] work = new double[size][];
    for (int row = 0; row < size; row++) {
      work[row] = new double[2 * size];
      for (int position = 0; position < size; position++) {
        work[row][size + position] = columns.get(basis[position])[row];
      }
      work[row][row] = 1;
    }
    for (int position = 0; position < size; position++) {
      int best = position;
      for (int row = position + 1; row < size; row++) {
        if (Math.abs(work[row][size + position]) > Math.abs(work[best][size + position])) {
          best = row;
        }
      }
      double[] pivotRow = work[best];
      work[best] = work[position];
      work[position] = pivotRow;
      eliminate(work, pivotRow, size + position);
    }
    return work;
  }

  private static void eliminate(double[][] work, double[] pivotRow, int column) {
    double scale = 1 / pivotRow[column];
    for (int index = 0; index < pivotRow.length; index++) {
      pivotRow[index] *= scale;
    }
    for (double[] row : work) {
      double factor = row == pivotRow ? 0 : row[column];
      for (int index = 0; factor != 0 && index < row.length; index++) {
        row[index] -= factor * pivotRow[index];
      }
    }
  }
}
