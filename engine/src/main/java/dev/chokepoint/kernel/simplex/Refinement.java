package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * One step of iterative refinement, for an answer that failed its check.
 *
 * <p>A solve leaves errors in proportion to its largest result, which can be far too much for a row
 * of zeros beside rows of billions. A residual summed in twice the working precision brings each
 * result close to its own last digit.
 */
final class Refinement {
  /** Solves drop tiny entries, so a residual is magnified for its solve. */
  private static final double MAGNIFIER = 0x1p40;

  private final Tableau tableau;
  private final ScaledMatrix matrix;
  private final SparseVector residual;

  /** What rounding has taken from each entry of the residual. */
  private final double[] lost;

  Refinement(Tableau tableau) {
    this.tableau = tableau;
    matrix = tableau.matrix;
    residual = new SparseVector(tableau.rows);
    lost = new double[tableau.rows];
  }

  void improveBasicValues() {
    for (int j = 0; j < tableau.variables; j++) {
      subtractColumn(j, tableau.value[j]);
    }
    for (int p = 0; p < tableau.rows; p++) {
      subtractColumn(tableau.basic[p], tableau.basicValue[p]);
    }
    finishResidual();
    tableau.factors.solve(residual);
    correct(tableau.basicValue);
  }

  void improveDuals() {
    double[] duals = tableau.duals.value;
    for (int p = 0; p < tableau.rows; p++) {
      int j = tableau.basic[p];
      residual.value[p] = tableau.cost[j];
      if (j >= tableau.columns) {
        subtractProduct(p, 1, duals[j - tableau.columns]);
      } else {
        for (int e = matrix.columnStart[j]; e < matrix.columnStart[j + 1]; e++) {
          subtractProduct(p, matrix.columnValue[e], duals[matrix.rowOf[e]]);
        }
      }
    }
    finishResidual();
    tableau.factors.solveTransposed(residual);
    correct(duals);
    tableau.duals.relist();
  }

  private void subtractColumn(int variable, double multiple) {
    if (variable >= tableau.columns) {
      subtractProduct(variable - tableau.columns, 1, multiple);
    } else if (multiple != 0) {
      for (int e = matrix.columnStart[variable]; e < matrix.columnStart[variable + 1]; e++) {
        subtractProduct(matrix.rowOf[e], matrix.columnValue[e], multiple);
      }
    }
  }

  /** Keeps the exact errors of the product, by a fused multiply-add, and of the sum. */
  private void subtractProduct(int at, double a, double b) {
    double term = -a * b;
    double before = residual.value[at];
    double sum = before + term;
    double absorbed = sum - before;
    lost[at] += Math.fma(-a, b, -term) + (before - (sum - absorbed)) + (term - absorbed);
    residual.value[at] = sum;
  }

  private void finishResidual() {
    for (int i = 0; i < tableau.rows; i++) {
      residual.value[i] = (residual.value[i] + lost[i]) * MAGNIFIER;
    }
    Arrays.fill(lost, 0);
    residual.relist();
  }

  private void correct(double[] results) {
    for (int i = 0; i < tableau.rows; i++) {
      results[i] += residual.value[i] / MAGNIFIER;
    }
    residual.clear();
  }
}
