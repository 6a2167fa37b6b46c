package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.factor.Factorization;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/** What the dual and the primal method both work with. */
abstract class PivotingMethod {
  final Tableau tableau;
  final Factorization factors;
  final Tolerances tolerances;
  final Effort effort;
  final Rays rays;
  final PivotRow row;

  /** The leaving position's row of B⁻¹. */
  final SparseVector inverseRow;

  /** The entering variable's column, times B⁻¹. */
  final SparseVector column;

  PivotingMethod(Tableau tableau, PivotRow row, Tolerances tolerances, Effort effort, Rays rays) {
    this.tableau = tableau;
    this.row = row;
    this.tolerances = tolerances;
    this.effort = effort;
    this.rays = rays;
    factors = tableau.factors;
    inverseRow = new SparseVector(tableau.rows);
    column = new SparseVector(tableau.rows);
  }

  final void loadColumn(int entering) {
    column.clear();
    tableau.matrix.addColumn(entering, 1, column);
  }
}
