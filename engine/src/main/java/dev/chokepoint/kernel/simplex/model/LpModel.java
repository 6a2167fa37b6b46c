package dev.chokepoint.kernel.simplex.model;

/**
 * A linear program: minimise cost·x subject to rowLower ≤ Ax ≤ rowUpper and columnLower ≤ x ≤
 * columnUpper.
 *
 * <p>A is stored by column: column j holds the entries {@code start[j]} to {@code start[j + 1] - 1}
 * of {@code row} and {@code value}, in any order, with no row twice. A missing bound is an
 * infinity; all else is finite. The solver neither changes nor keeps the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LpModel(
    int[] start,
    int[] row,
    double[] value,
    double[] cost,
    double[] columnLower,
    double[] columnUpper,
    double[] rowLower,
    double[] rowUpper) {

  /** A program with these rows and no columns yet. */
  public static LpModel ofRows(double[] rowLower, double[] rowUpper) {
    double[] none = {};
    return new LpModel(new int[1], new int[0], none, none, none, none, rowLower, rowUpper);
  }

  /** The number of variables. */
  public int columnCount() {
    return cost.length;
  }

  /** The number of constraints. */
  public int rowCount() {
    return rowLower.length;
  }
}
