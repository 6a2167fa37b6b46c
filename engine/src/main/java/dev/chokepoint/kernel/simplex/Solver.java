package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.Certificate;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.model.Scaling;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * Runs the dual and primal methods in turn, on a program of one shape, until an answer passes its
 * {@link Certificate}.
 *
 * <p>A round starts from the true costs and bounds. The dual method reaches a feasible basis, after
 * its phase 1 if need be; then the primal method removes what perturbation and shifts have left. If
 * phase 1 finds no dual feasible basis, shifted costs stand in, and the same two steps end in a
 * Farkas ray or a primal ray. An answer that fails its check gets fresh factors and tighter
 * tolerances, and at last a start from nothing.
 */
final class Solver {
  private static final int ROUNDS = 12;

  /** By then the working tolerance is at its tightest, so a narrowed check is out of reach. */
  private static final int STRICT_ROUNDS = 6;

  /** A dual infeasibility this small is shifted away, which is cheaper than a phase 1. */
  private static final double SHIFTABLE = 1e-4;

  final Tableau tableau;
  final Certificate certificate;
  final Rays rays;

  private final Program program;
  private final Tolerances tolerances = new Tolerances();
  private final DualSimplex dual;
  private final PrimalSimplex primal;
  private final Probe probe;
  private final SparseVector inverseRow;

  Solver(Program program, Scaling scaling, Effort effort) {
    this.program = program;
    tableau = new Tableau(program, scaling, effort::isOverdue);
    certificate = new Certificate(program);
    rays = new Rays(tableau, certificate);
    inverseRow = new SparseVector(tableau.rows);
    PivotRow row = new PivotRow(tableau);
    dual = new DualSimplex(tableau, row, tolerances, effort, rays);
    primal = new PrimalSimplex(tableau, row, tolerances, effort, rays);
    probe = new Probe(program, tableau, dual, certificate);
    tableau.rescaleCosts();
  }

  void noteCosts() {
    tableau.rescaleCosts();
    certificate.noteCosts();
  }

  /**
   * Solves from the tableau's basis.
   *
   * @param cold whether that basis is far from optimal, so that perturbing at once pays
   * @param tryPrimal whether it is likely to be primal feasible and not dual feasible
   */
  LpStatus solve(double cutoff, boolean cold, boolean tryPrimal) {
    probe.forget();
    LpStatus status;
    if (program.hasCrossedBounds()) {
      Arrays.fill(rays.farkas, 0);
      certificate.farkasSurplus = Double.NEGATIVE_INFINITY;
      status = LpStatus.INFEASIBLE;
    } else {
      status = solveInRounds(cutoff, cold, tryPrimal);
      if (status == LpStatus.NUMERICAL_TROUBLE) {
        tableau.factors.pivotMoreCarefully();
        forgetBasis();
        status = solveInRounds(cutoff, true, false);
      }
      if (status == LpStatus.UNBOUNDED && !publishValues()) {
        status = findPointForRay();
      }
    }
    if (status == LpStatus.INFEASIBLE) {
      certificate.bound = Double.POSITIVE_INFINITY;
    } else if (status == LpStatus.UNBOUNDED) {
      certificate.bound = Double.NEGATIVE_INFINITY;
    } else if (status == LpStatus.OPTIMAL) {
      certificate.bound = Math.min(certificate.bound, certificate.objective);
    } else if (status != LpStatus.CUTOFF) {
      startRound();
      tableau.computeBasicValues();
      publishValues();
      publishDuals();
    }
    return status;
  }

  private LpStatus solveInRounds(double cutoff, boolean cold, boolean tryPrimal) {
    tolerances.reset();
    for (int round = 0; round < ROUNDS; round++) {
      if (round == STRICT_ROUNDS) {
        certificate.relaxRowTolerance();
      }
      startRound();
      LpStatus status = LpStatus.OPTIMAL;
      if (!((tryPrimal || round > 0) && startsFeasible(round > 0))) {
        status = runDual(cutoff, cold && round == 0);
      }
      if (status == LpStatus.OPTIMAL) {
        status = finish(round > 0);
      }
      if (status != LpStatus.NUMERICAL_TROUBLE) {
        return status;
      }
      tableau.factored = false;
      tableau.dualsAreExact = false;
    }
    return LpStatus.NUMERICAL_TROUBLE;
  }

  /** The way to a ray can lead through values too large to check, so start anew without costs. */
  private LpStatus findPointForRay() {
    forgetBasis();
    tolerances.reset();
    for (int round = 0; round < ROUNDS; round++) {
      startRound();
      tableau.dropCosts();
      LpStatus status = runDual(Double.POSITIVE_INFINITY, true);
      if (status == LpStatus.OPTIMAL) {
        new Refinement(tableau).improveBasicValues();
        if (publishValues()) {
          return LpStatus.UNBOUNDED;
        }
        if (!widenHorizonIfPassed()) {
          tolerances.tightenPrimal();
        }
      } else if (status != LpStatus.NUMERICAL_TROUBLE) {
        return status;
      }
      tableau.factored = false;
    }
    return LpStatus.NUMERICAL_TROUBLE;
  }

  private void forgetBasis() {
    tableau.restoreBasis(Basis.EMPTY.resized(tableau.columns, tableau.rows));
  }

  private boolean widenHorizonIfPassed() {
    boolean passed =
        program.hasBoundsBeyondHorizon() && certificate.largestValue() >= program.horizon;
    if (passed) {
      program.widenHorizon();
    }
    return passed;
  }

  private void startRound() {
    tableau.loadBounds();
    if (!tableau.factored) {
      tableau.factorize();
    }
    tableau.placeNonbasics();
    tableau.computeExactDuals();
    dual.forgetPerturbation();
  }

  private boolean startsFeasible(boolean refine) {
    tableau.computeBasicValues();
    if (refine) {
      new Refinement(tableau).improveBasicValues();
    }
    return tableau.isPrimalFeasible(tolerances.primal);
  }

  private LpStatus runDual(double cutoff, boolean cold) {
    double infeasibility = dual.flipToFeasibility();
    if (cold) {
      dual.perturb();
    }
    if (infeasibility > SHIFTABLE) {
      LpStatus status = dual.seekDualFeasibility();
      if (status != LpStatus.OPTIMAL) {
        return status;
      }
    }
    if (infeasibility > 0) {
      dual.forceFeasibility();
    }
    tableau.computeBasicValues();
    LpStatus status = dual.run(cutoff * tableau.costFactor);
    if (status != LpStatus.CUTOFF) {
      return status;
    }
    publishValues();
    tableau.solveForTrueDuals();
    publishDuals();
    // Changed costs may have overstated the objective; then only the optimum can tell.
    return certificate.bound >= cutoff ? status : dual.run(Double.POSITIVE_INFINITY);
  }

  /** Takes a feasible basis to a checked answer. Trouble asks for another round. */
  private LpStatus finish(boolean secondThoughts) {
    tableau.computeExactDuals();
    if (!tableau.isDualFeasible(tolerances.optimality(tableau.largestCost))) {
      LpStatus status = primal.run();
      if (status == LpStatus.NUMERICAL_TROUBLE && program.hasBoundsBeyondHorizon()) {
        program.widenHorizon();
      }
      if (status != LpStatus.OPTIMAL) {
        return status;
      }
      tableau.computeExactDuals();
      tableau.loadBounds();
      tableau.placeNonbasics();
      if (!startsFeasible(secondThoughts) && !secondThoughts) {
        return LpStatus.NUMERICAL_TROUBLE;
      }
    } else if (secondThoughts) {
      new Refinement(tableau).improveBasicValues();
    }
    if (secondThoughts) {
      new Refinement(tableau).improveDuals();
    }
    boolean feasible = publishValues();
    publishDuals();
    if (feasible && certificate.isGapClosed()) {
      return LpStatus.OPTIMAL;
    }
    if (!widenHorizonIfPassed() && secondThoughts) {
      tolerances.tightenPrimal();
      if (feasible) {
        tolerances.tightenDual();
      }
    }
    return LpStatus.NUMERICAL_TROUBLE;
  }

  private boolean publishValues() {
    tableau.unscaleValues(certificate.values);
    return certificate.checkValues();
  }

  private void publishDuals() {
    tableau.unscaleMultipliers(tableau.duals, 1 / tableau.costFactor, certificate.duals);
    certificate.computeBound();
  }

  double probe(int column, double lower, double upper, double cutoff) {
    return probe.run(column, lower, upper, cutoff);
  }

  /** See {@link Simplex#tableauRow}. */
  void tableauRow(int column, double[] onColumns, double[] onRows) {
    if (!tableau.factored) {
      startRound();
    }
    inverseRow.setUnit(tableau.positionOf(column));
    tableau.factors.solveTransposed(inverseRow);
    double unit = tableau.columnScale(column);
    Arrays.fill(onColumns, 0, tableau.columns, 0);
    tableau.matrix.addRows(inverseRow, unit, onColumns);
    for (int j = 0; j < tableau.columns; j++) {
      onColumns[j] /= tableau.columnScale(j);
    }
    tableau.unscaleMultipliers(inverseRow, -unit, onRows);
    for (int variable : tableau.basic) {
      if (variable < tableau.columns) {
        onColumns[variable] = variable == column ? 1 : 0;
      } else {
        onRows[variable - tableau.columns] = 0;
      }
    }
  }
}
