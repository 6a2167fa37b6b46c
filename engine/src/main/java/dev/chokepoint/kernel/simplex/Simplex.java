package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.Deadline;

/**
 * A linear program that can be changed and solved again from its last basis.
 *
 * <p>It always minimises, and every number passed in or out is unscaled. The solution stays
 * readable until the next solve or change of rows, columns or basis. Not thread-safe.
 */
public final class Simplex {
  /** Copies a model and starts from the basis of all rows. */
  public Simplex(LpModel model) {}

  /** Solves a model once, from nothing, with presolve. */
  public static LpSolution solveOnce(LpModel model, Deadline deadline) {
    throw new UnsupportedOperationException();
  }

  /** The number of columns. */
  public int columnCount() {
    throw new UnsupportedOperationException();
  }

  /** The number of rows. */
  public int rowCount() {
    throw new UnsupportedOperationException();
  }

  /** A column's lower bound. */
  public double columnLower(int column) {
    throw new UnsupportedOperationException();
  }

  /** A column's upper bound. */
  public double columnUpper(int column) {
    throw new UnsupportedOperationException();
  }

  /** A row's lower bound. */
  public double rowLower(int row) {
    throw new UnsupportedOperationException();
  }

  /** A row's upper bound. */
  public double rowUpper(int row) {
    throw new UnsupportedOperationException();
  }

  /** Changes a column's bounds, in constant time. */
  public void setColumnBounds(int column, double lower, double upper) {
    throw new UnsupportedOperationException();
  }

  /** Changes a row's bounds, in constant time. */
  public void setRowBounds(int row, double lower, double upper) {
    throw new UnsupportedOperationException();
  }

  /** Changes a column's cost, in constant time. */
  public void setCost(int column, double cost) {
    throw new UnsupportedOperationException();
  }

  /**
   * Appends a basic row made of the first {@code length} entries, and returns its index. The matrix
   * is rebuilt once, at the next solve, however many rows were added.
   */
  public int addRow(int[] columns, double[] values, int length, double lower, double upper) {
    throw new UnsupportedOperationException();
  }

  /** Appends a nonbasic column made of the first {@code length} entries, and returns its index. */
  public int addColumn(
      int[] rows, double[] values, int length, double cost, double lower, double upper) {
    throw new UnsupportedOperationException();
  }

  /**
   * Removes the rows marked true; the others keep their order. The basis survives whole if the
   * removed rows are basic. Bases saved earlier become mere hints.
   */
  public void removeRows(boolean[] removed) {
    throw new UnsupportedOperationException();
  }

  /** Saves the current basis. */
  public Basis basis() {
    throw new UnsupportedOperationException();
  }

  /**
   * Restores a basis. Rows added since it was saved are basic, and columns nonbasic. Costs a
   * factorisation unless the basic set is the current one.
   */
  public void setBasis(Basis basis) {
    throw new UnsupportedOperationException();
  }

  /** Solves to the end, from the current basis. */
  public LpStatus solve(Deadline deadline) {
    throw new UnsupportedOperationException();
  }

  /**
   * Solves from the current basis, stopping once the optimum is proved to be at least {@code
   * cutoff} (infinite for none) or after {@code iterationLimit} more iterations.
   */
  public LpStatus solve(double cutoff, long iterationLimit, Deadline deadline) {
    throw new UnsupportedOperationException();
  }

  /**
   * Strong branching: runs at most {@code iterationLimit} dual iterations with other bounds on one
   * column, then puts everything back, solution and factors included. Call it after an optimal
   * solve, with no change since.
   *
   * @return a proved lower bound on the changed program's optimum: positive infinity if it is
   *     infeasible, negative infinity if nothing was proved
   */
  public double probe(int column, double lower, double upper, double cutoff, int iterationLimit) {
    throw new UnsupportedOperationException();
  }

  /** The cost of the current values. */
  public double objective() {
    throw new UnsupportedOperationException();
  }

  /**
   * A lower bound on the optimum, proved by the current duals whatever the last status: the
   * objective if optimal, positive infinity if infeasible, negative infinity if they prove nothing.
   */
  public double bound() {
    throw new UnsupportedOperationException();
  }

  /** A column's value. */
  public double value(int column) {
    throw new UnsupportedOperationException();
  }

  /** Copies the values of all columns. */
  public void values(double[] into) {
    throw new UnsupportedOperationException();
  }

  /** A row's activity. */
  public double activity(int row) {
    throw new UnsupportedOperationException();
  }

  /** A row's dual: at least zero at its lower bound, at most zero at its upper. */
  public double dual(int row) {
    throw new UnsupportedOperationException();
  }

  /** A column's cost less the duals times its entries. */
  public double reducedCost(int column) {
    throw new UnsupportedOperationException();
  }

  /** Where a column stands in the basis. */
  public BasisStatus columnStatus(int column) {
    throw new UnsupportedOperationException();
  }

  /** Where a row's activity stands in the basis. */
  public BasisStatus rowStatus(int row) {
    throw new UnsupportedOperationException();
  }

  /**
   * The tableau row of a basic column, as an identity that holds for every x: Σ onColumns[j]·x[j] +
   * Σ onRows[i]·(Ax)[i] = 0. The column's own coefficient is 1 and those of the other basic columns
   * and rows are 0. Both arrays are overwritten. Call it after a solve.
   */
  public void tableauRow(int column, double[] onColumns, double[] onRows) {
    throw new UnsupportedOperationException();
  }

  /**
   * After an infeasible solve, row multipliers y such that the least y·r over the row bounds
   * exceeds the greatest y·Ax over the column bounds. All zero if a pair of bounds is crossed.
   */
  public double[] farkasRay() {
    throw new UnsupportedOperationException();
  }

  /**
   * After an unbounded solve, a direction over the columns that stays feasible and lowers the cost.
   */
  public double[] primalRay() {
    throw new UnsupportedOperationException();
  }

  /** The iterations of all solves and probes so far. */
  public long iterations() {
    throw new UnsupportedOperationException();
  }
}
