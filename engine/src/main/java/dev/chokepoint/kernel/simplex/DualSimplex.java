package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.SplittableRandom;

/**
 * The bounded dual simplex method on a {@link Tableau}.
 *
 * <p>Invariant: the reduced costs are feasible, within the tolerance, for the working costs. Where
 * rounding breaks that, a boxed variable flips and any other has its cost shifted. Costs are also
 * perturbed against degeneracy, so "optimal" here means primal feasible: the caller restores the
 * costs and lets the primal method finish.
 */
final class DualSimplex extends PivotingMethod {
  private enum Step {
    PIVOTED,
    /** The factors are in doubt: rebuild and choose again. */
    REBUILD,
    /** The row has no pivot to trust: try the others. */
    SKIPPED,
    INFEASIBLE
  }

  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double LAST_RESORT_PIVOT = 1e-11;
  private static final double PERTURBATION = 5e-6;
  private static final int STALLS_BEFORE_PERTURBING = 30;

  /** The artificial range of a free variable in phase 1; wide, to bring it into the basis. */
  private static final double FREE_RANGE = 1000;

  private final DualPricing pricing;
  private final DualRatioTest ratioTest;
  private final SparseVector products;
  private final SparseVector flips;
  private final SplittableRandom random = new SplittableRandom(1);
  private boolean perturbed;
  private boolean inPhaseOne;
  private int stalls;
  private double objective;

  DualSimplex(Tableau tableau, PivotRow row, Tolerances tolerances, Effort effort, Rays rays) {
    super(tableau, row, tolerances, effort, rays);
    pricing = new DualPricing(tableau, tolerances);
    ratioTest = new DualRatioTest(tableau);
    products = new SparseVector(tableau.rows);
    flips = new SparseVector(tableau.rows);
  }

  /** Takes note that the working costs are the true ones. */
  void forgetPerturbation() {
    perturbed = false;
    stalls = 0;
  }

  /** Moves each nonbasic cost a small random way to its feasible side, which breaks ties. */
  void perturb() {
    double scale = PERTURBATION * tolerances.dual / 1e-7;
    for (int j = 0; j < tableau.variables; j++) {
      if (tableau.move[j] != 0 && tableau.state[j] != Tableau.FREE) {
        double size = scale * (1 + Math.abs(tableau.cost[j])) * (1 + random.nextDouble());
        tableau.shiftCost(j, tableau.move[j] * size);
      }
    }
    perturbed = true;
  }

  /** Flips the boxed variables that are dual infeasible; returns the worst among the others. */
  double flipToFeasibility() {
    double worst = 0;
    for (int j = 0; j < tableau.variables; j++) {
      double infeasibility = tableau.dualInfeasibility(j);
      if (infeasibility > tolerances.dual) {
        if (tableau.isBoxed(j)) {
          tableau.flip(j);
        } else {
          worst = Math.max(worst, infeasibility);
        }
      }
    }
    return worst;
  }

  /** Makes the reduced costs feasible, by flips where it can and shifts where it must. */
  void forceFeasibility() {
    if (flipToFeasibility() == 0) {
      return;
    }
    for (int j = 0; j < tableau.variables; j++) {
      if (tableau.dualInfeasibility(j) > tolerances.dual) {
        double margin =
            tableau.state[j] == Tableau.FREE ? 0 : tolerances.dual * (1 + random.nextDouble());
        tableau.shiftCost(j, tableau.move[j] * margin - tableau.reducedCost[j]);
      }
    }
  }

  /**
   * Phase 1: minimises the dual infeasibility. With every finite bound moved to 0 and every
   * infinite one to ±1, any basis is dual feasible, and the objective is minus that infeasibility.
   * Puts the true bounds back; the basic values are then stale.
   */
  LpStatus seekDualFeasibility() {
    for (int j = 0; j < tableau.variables; j++) {
      boolean noLower = tableau.lower[j] == Double.NEGATIVE_INFINITY;
      boolean noUpper = tableau.upper[j] == Double.POSITIVE_INFINITY;
      double range = noLower && noUpper ? FREE_RANGE : 1;
      tableau.lower[j] = noLower ? -range : 0;
      tableau.upper[j] = noUpper ? range : 0;
    }
    tableau.placeNonbasics();
    forceFeasibility();
    tableau.computeBasicValues();
    inPhaseOne = true;
    LpStatus status = run(Double.POSITIVE_INFINITY);
    inPhaseOne = false;
    tableau.loadBounds();
    tableau.placeNonbasics();
    tableau.computeDuals();
    return status;
  }

  /** Iterates from a dual feasible basis, at most until the working objective passes a cutoff. */
  LpStatus run(double cutoff) {
    row.noteBounds();
    pricing.listAll();
    objective = tableau.objective();
    for (long left = Effort.patience(tableau.variables); left > 0; left--) {
      if (objective > cutoff) {
        return LpStatus.CUTOFF;
      }
      int position = chooseLeaving();
      if (position == DualPricing.NONE) {
        return LpStatus.OPTIMAL;
      }
      if (effort.isSpent(tableau.variables)) {
        return effort.reason();
      }
      Step step = iterate(position);
      if (step == Step.INFEASIBLE) {
        return LpStatus.INFEASIBLE;
      }
      if (step == Step.SKIPPED) {
        pricing.setAside(position);
      } else if (step == Step.REBUILD || factors.isWornOut()) {
        if (factors.isFrozen()) {
          break;
        }
        rebuild();
      }
      if (stalls > STALLS_BEFORE_PERTURBING && !perturbed && !factors.isFrozen()) {
        perturb();
        objective = tableau.objective();
      }
    }
    return LpStatus.NUMERICAL_TROUBLE;
  }

  private void rebuild() {
    if (!tableau.factorize()) {
      factors.pivotMoreCarefully();
      tableau.placeNonbasics();
    }
    tableau.computeDuals();
    forceFeasibility();
    tableau.computeBasicValues();
    pricing.listAll();
    objective = tableau.objective();
  }

  /** Also computes the position's row of B⁻¹, whose norm may show that it was overrated. */
  private int chooseLeaving() {
    while (true) {
      int position = pricing.choose();
      if (position == DualPricing.NONE) {
        return position;
      }
      factors.solveLeaving(position, inverseRow);
      double estimate = tableau.weight[position];
      tableau.weight[position] = inverseRow.squaredNorm();
      if (!(estimate < 0.25 * tableau.weight[position])) {
        return position;
      }
    }
  }

  private Step iterate(int position) {
    boolean below = tableau.basicValue[position] < tableau.basicLower[position];
    double bound = below ? tableau.basicLower[position] : tableau.basicUpper[position];
    double violation = tableau.basicValue[position] - bound;
    row.compute(inverseRow);
    int entering = ratioTest.choose(row, violation, SMALLEST_PIVOT, tolerances);
    if (entering == DualRatioTest.NONE) {
      if (!inPhaseOne && rays.provesInfeasible(inverseRow, Math.signum(violation))) {
        return Step.INFEASIBLE;
      }
      if (!factors.isFresh()) {
        return Step.REBUILD;
      }
      entering = ratioTest.choose(row, violation, LAST_RESORT_PIVOT, tolerances);
      if (entering == DualRatioTest.NONE) {
        return Step.SKIPPED;
      }
    }
    loadColumn(entering);
    products.copyFrom(inverseRow);
    factors.solveEntering(column, products);
    // The pivot is known both from its row and from its column; they drift apart with the factors.
    double error = Math.abs(column.value[position] / ratioTest.pivot - 1);
    if (!(error < (factors.isFresh() ? 1e-3 : 1e-7))) {
      return factors.isFresh() ? Step.SKIPPED : Step.REBUILD;
    }
    pivot(position, entering, bound, below ? Tableau.AT_LOWER : Tableau.AT_UPPER);
    return Step.PIVOTED;
  }

  private void pivot(int position, int entering, double bound, byte side) {
    if (tableau.move[entering] * tableau.reducedCost[entering] < 0) {
      // Harris's test let this one stray; a step backwards would undo the progress of others.
      tableau.shiftCost(entering, -tableau.reducedCost[entering]);
    }
    double rate = tableau.reducedCost[entering];
    stalls += Math.abs(rate) <= tolerances.dual ? 1 : 0;
    flipPassedBreakpoints();
    double step = (tableau.basicValue[position] - bound) / column.value[position];
    objective += rate * step;
    row.updateReducedCosts(rate / ratioTest.pivot, tableau.basic[position]);
    pricing.updateWeights(position, column, products);
    pricing.moveBasics(column, step);
    tableau.exchange(position, entering, step, side, column);
    pricing.notice(position);
    effort.iterations++;
  }

  private void flipPassedBreakpoints() {
    if (ratioTest.flipCount == 0) {
      return;
    }
    flips.clear();
    for (int k = 0; k < ratioTest.flipCount; k++) {
      int j = ratioTest.variable[k];
      double change = tableau.move[j] * (tableau.upper[j] - tableau.lower[j]);
      objective += change * tableau.reducedCost[j];
      tableau.flip(j);
      tableau.matrix.addColumn(j, change, flips);
    }
    factors.solve(flips);
    pricing.moveBasics(flips, 1);
  }
}
