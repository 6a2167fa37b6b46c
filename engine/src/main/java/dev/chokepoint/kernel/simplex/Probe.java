package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.Certificate;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.model.Program;

/**
 * Strong branching: a few dual iterations under other bounds on one column, which leave no trace.
 *
 * <p>The factors are frozen meanwhile, and the rest of the tableau is copied back from a snapshot
 * that all probes after one solve share.
 */
final class Probe {
  private final Program program;
  private final Tableau tableau;
  private final DualSimplex dual;
  private final Certificate certificate;
  private final double[][] live;
  private double[][] saved = {};
  private byte[] savedState = {};
  private int[] savedBasic = {};
  private double[] duals = {};
  private double[] rates = {};
  private boolean hasSnapshot;

  Probe(Program program, Tableau tableau, DualSimplex dual, Certificate certificate) {
    this.program = program;
    this.tableau = tableau;
    this.dual = dual;
    this.certificate = certificate;
    live =
        new double[][] {
          tableau.cost, tableau.move, tableau.value, tableau.reducedCost,
          tableau.basicValue, tableau.basicLower, tableau.basicUpper, tableau.weight
        };
  }

  /** Takes note that the tableau is about to change. */
  void forget() {
    hasSnapshot = false;
  }

  /** See {@link Simplex#probe}. */
  double run(int column, double lower, double upper, double cutoff) {
    if (lower > upper) {
      return Double.POSITIVE_INFINITY;
    }
    if (!hasSnapshot) {
      takeSnapshot();
    }
    double oldLower = program.columnLower[column];
    double oldUpper = program.columnUpper[column];
    double oldScaledLower = tableau.lower[column];
    double oldScaledUpper = tableau.upper[column];
    boolean hadFreeNonbasic = tableau.hasFreeNonbasic;
    program.setColumnBounds(column, lower, upper);
    tableau.factors.freeze();
    applyBounds(column);
    double bound = bound(dual.run(cutoff * tableau.costFactor));
    tableau.factors.thaw();
    program.setColumnBounds(column, oldLower, oldUpper);
    tableau.lower[column] = oldScaledLower;
    tableau.upper[column] = oldScaledUpper;
    tableau.hasFreeNonbasic = hadFreeNonbasic;
    restoreSnapshot();
    return bound;
  }

  private void applyBounds(int column) {
    tableau.lower[column] = program.columnLower[column] / tableau.columnScale(column);
    tableau.upper[column] = program.columnUpper[column] / tableau.columnScale(column);
    if (tableau.state[column] == Tableau.BASIC) {
      int position = tableau.positionOf(column);
      tableau.basicLower[position] = tableau.lower[column];
      tableau.basicUpper[position] = tableau.upper[column];
    } else {
      tableau.placeNonbasics();
      dual.forceFeasibility();
      tableau.computeBasicValues();
    }
  }

  private double bound(LpStatus status) {
    if (status == LpStatus.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    tableau.solveForTrueDuals();
    tableau.unscaleMultipliers(tableau.duals, 1 / tableau.costFactor, duals);
    return certificate.boundFrom(duals, rates);
  }

  private void takeSnapshot() {
    if (saved.length == 0) {
      saved = new double[live.length][];
      for (int k = 0; k < live.length; k++) {
        saved[k] = new double[live[k].length];
      }
      savedState = new byte[tableau.variables];
      savedBasic = new int[tableau.rows];
      duals = new double[tableau.rows];
      rates = new double[tableau.columns];
    }
    copy(live, saved);
    System.arraycopy(tableau.state, 0, savedState, 0, tableau.variables);
    System.arraycopy(tableau.basic, 0, savedBasic, 0, tableau.rows);
    hasSnapshot = true;
  }

  private void restoreSnapshot() {
    copy(saved, live);
    System.arraycopy(savedState, 0, tableau.state, 0, tableau.variables);
    System.arraycopy(savedBasic, 0, tableau.basic, 0, tableau.rows);
    tableau.dualsAreExact = false;
  }

  private static void copy(double[][] from, double[][] to) {
    for (int k = 0; k < from.length; k++) {
      System.arraycopy(from[k], 0, to[k], 0, from[k].length);
    }
  }
}
