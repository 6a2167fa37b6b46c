package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.model.Scaling;
import dev.chokepoint.kernel.simplex.presolve.Presolve;

/**
 * A linear program that can be changed and solved again from its last basis.
 *
 * <p>It always minimises, and every number passed in or out is unscaled. A bound of 1e20 or more is
 * no bound. The solution stays readable until the next solve or change of rows, columns or basis.
 * Not thread-safe.
 */
public final class Simplex {
  /** A probe cannot refactorise, so its iterations get slower and less exact. */
  private static final int LONGEST_PROBE = 200;

  /** Presolve must leave less than this share of the rows and columns to pay for a second solve. */
  private static final double WORTH_REDUCING = 0.98;

  private final Program program;
  private final Scaling scaling = new Scaling();
  private final Effort effort = new Effort();
  private Solver solver;
  private Basis waitingBasis = Basis.EMPTY;
  private boolean basisWaits = true;
  private boolean reshaped;
  private boolean costsChanged;
  private boolean cold = true;
  private boolean solvedToOptimality;

  /** Copies a model and starts from the basis of all rows. */
  public Simplex(LpModel model) {
    program = new Program(model);
    scaling.cover(program);
    solver = new Solver(program, scaling, effort);
  }

  /** Solves a model once, from nothing, with presolve. */
  public static LpSolution solveOnce(LpModel model, Deadline deadline) {
    Simplex simplex = new Simplex(model);
    simplex.startFromPresolve(deadline);
    simplex.solver.certificate.scaleRowTolerance();
    return simplex.solution(simplex.solve(deadline));
  }

  /** Solves a reduced program and adopts its basis, unless there is little to reduce. */
  private void startFromPresolve(Deadline deadline) {
    if (program.hasCrossedBounds() || deadline.expired()) {
      return;
    }
    Presolve presolve = new Presolve(program, deadline);
    LpModel model = presolve.reduce();
    int left = model.rowCount() + model.columnCount();
    if (left >= WORTH_REDUCING * (rowCount() + columnCount()) || deadline.expired()) {
      return;
    }
    Simplex reduced = new Simplex(model);
    LpStatus status = reduced.solve(deadline);
    effort.iterations += reduced.iterations();
    if (status != LpStatus.NUMERICAL_TROUBLE) {
      program.horizon = reduced.program.horizon;
      setBasis(presolve.restore(model, reduced.solution(status), reduced.basis()));
      // As after new costs, the basis is more surely feasible than optimal.
      costsChanged = true;
    }
  }

  /** The number of columns. */
  public int columnCount() {
    return program.columnCount;
  }

  /** The number of rows. */
  public int rowCount() {
    return program.rowCount;
  }

  /** A column's lower bound. */
  public double columnLower(int column) {
    return program.columnLower[column];
  }

  /** A column's upper bound. */
  public double columnUpper(int column) {
    return program.columnUpper[column];
  }

  /** A row's lower bound. */
  public double rowLower(int row) {
    return program.rowLower[row];
  }

  /** A row's upper bound. */
  public double rowUpper(int row) {
    return program.rowUpper[row];
  }

  /** Changes a column's bounds, in constant time. */
  public void setColumnBounds(int column, double lower, double upper) {
    program.setColumnBounds(column, lower, upper);
  }

  /** Changes a row's bounds, in constant time. */
  public void setRowBounds(int row, double lower, double upper) {
    program.setRowBounds(row, lower, upper);
  }

  /** Changes a column's cost, in constant time. */
  public void setCost(int column, double cost) {
    costsChanged |= program.cost[column] != cost;
    program.cost[column] = cost;
  }

  /**
   * Appends a basic row made of the first {@code length} entries, and returns its index. The matrix
   * is rebuilt once, at the next solve, however many rows were added.
   */
  public int addRow(int[] columns, double[] values, int length, double lower, double upper) {
    reshaped = true;
    return program.addRow(columns, values, length, lower, upper);
  }

  /** Appends a nonbasic column made of the first {@code length} entries, and returns its index. */
  public int addColumn(
      int[] rows, double[] values, int length, double cost, double lower, double upper) {
    reshaped = true;
    costsChanged = true;
    return program.addColumn(rows, values, length, cost, lower, upper);
  }

  /**
   * Removes the rows marked true; the others keep their order. The basis survives whole if the
   * removed rows are basic. Bases saved earlier become mere hints.
   */
  public void removeRows(boolean[] removed) {
    Basis kept = basis().withoutRows(removed);
    program.removeRows(removed);
    scaling.removeRows(removed);
    reshaped = true;
    setBasis(kept);
  }

  /**
   * Lets a row be missed by what an error of 1e-9 in the marked columns explains. It suits a caller
   * that will round those columns and check the rows itself. Bounds are proved as strictly as ever.
   */
  public void forgiveErrorsIn(boolean[] columns) {
    program.inexact = columns;
  }

  /** Saves the current basis. */
  public Basis basis() {
    Basis current = basisWaits ? waitingBasis : solver.tableau.saveBasis();
    return current.resized(columnCount(), rowCount());
  }

  /**
   * Restores a basis. Rows added since it was saved are basic, and columns nonbasic. Costs a
   * factorisation unless the basic set is the current one.
   */
  public void setBasis(Basis basis) {
    waitingBasis = basis;
    basisWaits = true;
    cold = false;
  }

  /** Solves to the end, from the current basis. */
  public LpStatus solve(Deadline deadline) {
    return solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, deadline);
  }

  /**
   * Solves from the current basis, stopping once the optimum is proved to be at least {@code
   * cutoff} (infinite for none) or after {@code iterationLimit} more iterations.
   */
  public LpStatus solve(double cutoff, long iterationLimit, Deadline deadline) {
    catchUp();
    boolean tryPrimal = costsChanged && !cold;
    if (costsChanged) {
      solver.noteCosts();
    }
    effort.allow(iterationLimit, deadline);
    LpStatus status = solver.solve(cutoff, cold, tryPrimal);
    cold = false;
    costsChanged = false;
    solvedToOptimality = status == LpStatus.OPTIMAL;
    return status;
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
    if (!solvedToOptimality || reshaped || basisWaits || costsChanged) {
      return Double.NEGATIVE_INFINITY;
    }
    effort.allow(Math.min(iterationLimit, LONGEST_PROBE), Deadline.NONE);
    return solver.probe(column, lower, upper, cutoff);
  }

  /** The cost of the current values. */
  public double objective() {
    return solver.certificate.objective;
  }

  /**
   * A lower bound on the optimum, proved by the current duals whatever the last status: the
   * objective if optimal, positive infinity if infeasible, negative infinity if they prove nothing.
   */
  public double bound() {
    return solver.certificate.bound;
  }

  /** A column's value. */
  public double value(int column) {
    return solver.certificate.values[column];
  }

  /** Copies the values of all columns. */
  public void values(double[] into) {
    double[] values = solver.certificate.values;
    System.arraycopy(values, 0, into, 0, values.length);
  }

  /** A row's activity. */
  public double activity(int row) {
    return solver.certificate.activities[row];
  }

  /** A row's dual: at least zero at its lower bound, at most zero at its upper. */
  public double dual(int row) {
    return solver.certificate.duals[row];
  }

  /** A column's cost less the duals times its entries. */
  public double reducedCost(int column) {
    return solver.certificate.reducedCosts[column];
  }

  /** Where a column stands in the basis. */
  public BasisStatus columnStatus(int column) {
    catchUp();
    return status(column);
  }

  /** Where a row's activity stands in the basis. */
  public BasisStatus rowStatus(int row) {
    catchUp();
    return status(columnCount() + row);
  }

  /**
   * The tableau row of a basic column, as an identity that holds for every x: Σ onColumns[j]·x[j] +
   * Σ onRows[i]·(Ax)[i] = 0. The column's own coefficient is 1 and those of the other basic columns
   * and rows are 0. Both arrays are overwritten. Call it after a solve.
   */
  public void tableauRow(int column, double[] onColumns, double[] onRows) {
    catchUp();
    solver.tableauRow(column, onColumns, onRows);
  }

  /**
   * After an infeasible solve, a column's entry in -y·A for the Farkas ray y: row multipliers such
   * that the least y·r over the row bounds exceeds the greatest y·Ax over the column bounds.
   */
  public double farkasRate(int column) {
    return solver.certificate.farkasRates[column];
  }

  /**
   * After an infeasible solve, how far the least of Σ {@link #farkasRate}·x could fall, by wider
   * column bounds, with the ray still a proof beyond the rows' tolerance. It may be negative.
   */
  public double farkasSurplus() {
    return solver.certificate.farkasSurplus;
  }

  /** The iterations of all solves and probes so far. */
  public long iterations() {
    return effort.iterations;
  }

  /** The outcome of the last solve. It shares this object's arrays. */
  LpSolution solution(LpStatus status) {
    double[] ray =
        switch (status) {
          case INFEASIBLE -> solver.rays.farkas;
          case UNBOUNDED -> solver.rays.primal;
          default -> new double[0];
        };
    return solver.certificate.toSolution(status, ray, effort.iterations);
  }

  /** Applies the changes of shape and of basis that have waited since the last solve. */
  private void catchUp() {
    if (reshaped) {
      waitingBasis = basis();
      basisWaits = true;
      program.settle();
      scaling.cover(program);
      solver = new Solver(program, scaling, effort);
      reshaped = false;
    }
    if (basisWaits) {
      solver.tableau.restoreBasis(basis());
      basisWaits = false;
      solvedToOptimality = false;
    }
  }

  private BasisStatus status(int variable) {
    return Basis.statusOf(solver.tableau.state[variable], variable < columnCount());
  }
}
