package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.Certificate;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * Turns a row or a column of the tableau into a ray of the unscaled model, if the {@link
 * Certificate} accepts it as a proof.
 *
 * <p>An entry that should be zero spoils a proof if it alone meets an infinite bound. Nothing tells
 * such noise from a small true entry, so ever larger entries are dropped until a check passes.
 */
final class Rays {
  /** The sizes to drop, relative to the largest entry. */
  private static final double[] NOISE = {0, 1e-14, 1e-12, 1e-10, 1e-8};

  final double[] farkas;
  final double[] primal;

  private final Tableau tableau;
  private final Certificate certificate;

  Rays(Tableau tableau, Certificate certificate) {
    this.tableau = tableau;
    this.certificate = certificate;
    farkas = new double[tableau.rows];
    primal = new double[tableau.columns];
  }

  /** Whether a multiple of a row of B⁻¹ proves the program infeasible. */
  boolean provesInfeasible(SparseVector inverseRow, double sign) {
    double largest = inverseRow.largestSize();
    int lastDropped = -1;
    for (double noise : NOISE) {
      tableau.unscaleMultipliers(inverseRow, sign, farkas);
      int dropped = 0;
      for (int k = 0; k < inverseRow.count; k++) {
        if (Math.abs(inverseRow.value[inverseRow.index[k]]) < noise * largest) {
          farkas[inverseRow.index[k]] = 0;
          dropped++;
        }
      }
      if (dropped > lastDropped && certificate.provesInfeasible(farkas)) {
        return true;
      }
      lastDropped = dropped;
    }
    return false;
  }

  /** Whether moving a variable, whose solved column is given, lowers the cost without end. */
  boolean provesUnbounded(int variable, double direction, SparseVector column) {
    double largest = column.largestSize();
    int lastKept = -1;
    for (double noise : NOISE) {
      Arrays.fill(primal, 0);
      if (variable < tableau.columns) {
        primal[variable] = direction * tableau.columnScale(variable);
      }
      int kept = 0;
      for (int k = 0; k < column.count; k++) {
        int p = column.index[k];
        int j = tableau.basic[p];
        if (j < tableau.columns && Math.abs(column.value[p]) > noise * largest) {
          primal[j] = -direction * column.value[p] * tableau.columnScale(j);
          kept++;
        }
      }
      if (kept != lastKept && certificate.provesUnbounded(primal)) {
        return true;
      }
      lastKept = kept;
    }
    return false;
  }
}
