package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The primal simplex method from a feasible basis, with Devex pricing and Harris's ratio test.
 *
 * <p>It removes the dual infeasibilities left by perturbation, new columns or new costs, and it
 * finds the ray of an unbounded program. It has no phase 1. A variable may leave the basis slightly
 * beyond its bound, and a stall widens the bounds at random; the caller restores them and lets the
 * dual method repair what that breaks.
 */
final class PrimalSimplex extends PivotingMethod {
  private enum Step {
    DONE,
    REBUILD,
    UNBOUNDED,
    /** Nothing blocks the move, yet it gives no proof. */
    STUCK
  }

  private static final int NONE = -1;
  private static final double SMALLEST_PIVOT = 1e-9;

  /** A smaller pivot may leave the basis singular, so all other candidates go first. */
  private static final double SAFE_PIVOT = 1e-6;

  private static final int STALLS_BEFORE_WIDENING = 50;

  private final SplittableRandom random = new SplittableRandom(2);
  private final double[] weight;
  private final boolean[] inReference;
  private final int[] candidates;
  private final boolean[] listed;
  private int candidateCount;
  private double optimality;
  private int stalls;
  private boolean hasPostponed;
  private int entering;

  /** The way that the entering variable moves: 1 or -1. */
  private double direction;

  PrimalSimplex(Tableau tableau, PivotRow row, Tolerances tolerances, Effort effort, Rays rays) {
    super(tableau, row, tolerances, effort, rays);
    weight = new double[tableau.variables];
    inReference = new boolean[tableau.variables];
    candidates = new int[tableau.variables];
    listed = new boolean[tableau.variables];
  }

  /** Iterates until no reduced cost is infeasible, or a ray is proved. */
  LpStatus run() {
    optimality = tolerances.optimality(tableau.largestCost);
    stalls = 0;
    row.noteBounds();
    resetReference();
    listCandidates();
    for (long left = Effort.patience(tableau.variables); left > 0; left--) {
      entering = chooseEntering();
      boolean lastResort = entering == NONE && hasPostponed;
      if (lastResort) {
        listCandidates();
        entering = chooseEntering();
      }
      if (entering == NONE) {
        return LpStatus.OPTIMAL;
      }
      if (effort.isSpent(tableau.variables)) {
        return effort.reason();
      }
      Step step = iterate(lastResort);
      if (step == Step.UNBOUNDED) {
        return LpStatus.UNBOUNDED;
      }
      if (step == Step.STUCK || ((step == Step.REBUILD || factors.isWornOut()) && !rebuild())) {
        break;
      }
    }
    return LpStatus.NUMERICAL_TROUBLE;
  }

  private Step iterate(boolean lastResort) {
    direction = -Math.signum(tableau.reducedCost[entering]);
    loadColumn(entering);
    factors.solveEntering(column);
    double limit = harrisStep();
    double range = tableau.upper[entering] - tableau.lower[entering];
    if (range <= limit && range < Double.POSITIVE_INFINITY) {
      flipEntering();
      return Step.DONE;
    }
    int position = limit < range ? chooseLeaving(limit) : NONE;
    if (position == NONE || Math.abs(column.value[position]) < SAFE_PIVOT) {
      // What stands in the way, if anything, may be rounding error.
      if (range == Double.POSITIVE_INFINITY && rays.provesUnbounded(entering, direction, column)) {
        return Step.UNBOUNDED;
      }
      if (position == NONE && tableau.hidesBounds()) {
        return Step.STUCK;
      }
      if (!lastResort) {
        postponeEntering();
        return Step.DONE;
      }
      if (!factors.isFresh()) {
        return Step.REBUILD;
      }
      if (position == NONE) {
        return Step.STUCK;
      }
    }
    return pivot(position) ? Step.DONE : Step.REBUILD;
  }

  /** Ignores the entering variable until the candidates are listed afresh. */
  private void postponeEntering() {
    int k = 0;
    while (candidates[k] != entering) {
      k++;
    }
    candidates[k] = candidates[--candidateCount];
    hasPostponed = true;
  }

  private boolean rebuild() {
    if (!tableau.factorize()) {
      factors.pivotMoreCarefully();
      return false;
    }
    tableau.computeBasicValues();
    tableau.computeDuals();
    listCandidates();
    return true;
  }

  private void resetReference() {
    Arrays.fill(weight, 1);
    for (int j = 0; j < tableau.variables; j++) {
      inReference[j] = tableau.state[j] != Tableau.BASIC;
    }
  }

  private void listCandidates() {
    Arrays.fill(listed, false);
    candidateCount = 0;
    hasPostponed = false;
    for (int j = 0; j < tableau.variables; j++) {
      notice(j);
    }
  }

  private void notice(int variable) {
    if (!listed[variable] && tableau.dualInfeasibility(variable) > optimality) {
      listed[variable] = true;
      candidates[candidateCount++] = variable;
    }
  }

  private int chooseEntering() {
    int best = NONE;
    double bestMerit = 0;
    for (int k = candidateCount - 1; k >= 0; k--) {
      int j = candidates[k];
      double rate = tableau.dualInfeasibility(j);
      if (!(rate > optimality)) {
        listed[j] = false;
        candidates[k] = candidates[--candidateCount];
      } else if (rate * rate > bestMerit * weight[j] || best == NONE) {
        bestMerit = rate * rate / weight[j];
        best = j;
      }
    }
    return best;
  }

  /** How far a basic variable is from the bound it approaches when it falls at this rate. */
  private double room(int position, double fall) {
    return fall > 0
        ? tableau.basicValue[position] - tableau.basicLower[position]
        : tableau.basicUpper[position] - tableau.basicValue[position];
  }

  private double harrisStep() {
    double step = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      double size = Math.abs(column.value[p]);
      if (size > SMALLEST_PIVOT) {
        double room = Math.max(0, room(p, direction * column.value[p]) + tolerances.primal / 2);
        if (room < step * size) {
          step = room / size;
        }
      }
    }
    return step * (1 + 1e-15);
  }

  /** The largest pivot among the variables that reach a bound within the step. */
  private int chooseLeaving(double step) {
    int best = NONE;
    double largest = SMALLEST_PIVOT;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      double size = Math.abs(column.value[p]);
      if (size > largest && room(p, direction * column.value[p]) <= step * size) {
        largest = size;
        best = p;
      }
    }
    return best;
  }

  private void flipEntering() {
    double before = tableau.value[entering];
    tableau.flip(entering);
    moveBasics(tableau.value[entering] - before);
    effort.iterations++;
  }

  private void moveBasics(double step) {
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      tableau.basicValue[p] -= step * column.value[p];
    }
  }

  /** Returns false, having changed nothing, if the factors are too worn to trust the pivot. */
  private boolean pivot(int position) {
    double pivot = column.value[position];
    factors.solveLeaving(position, inverseRow);
    row.compute(inverseRow);
    if (!factors.isFresh() && !(Math.abs(row.entryOf(entering) / pivot - 1) < 1e-7)) {
      return false;
    }
    int leaving = tableau.basic[position];
    double room = room(position, direction * pivot);
    double step = direction * Math.max(0, room) / Math.abs(pivot);
    moveBasics(step);
    double reached = tableau.basicValue[position];
    row.updateReducedCosts(tableau.reducedCost[entering] / pivot, leaving);
    updateWeights(leaving, pivot);
    byte side = direction * pivot > 0 ? Tableau.AT_LOWER : Tableau.AT_UPPER;
    tableau.exchange(position, entering, step, side, column);
    if (room < 0) {
      tableau.value[leaving] = reached;
    }
    for (int k = 0; k < row.count; k++) {
      notice(row.variable[k]);
    }
    effort.iterations++;
    stalls = room > tolerances.primal ? 0 : stalls + 1;
    if (stalls > STALLS_BEFORE_WIDENING) {
      widenBounds();
    }
    return true;
  }

  /** Devex: each weight estimates the squared norm of an edge within the reference variables. */
  private void updateWeights(int leaving, double pivot) {
    double exact = inReference[entering] ? 1 : 0;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      if (inReference[tableau.basic[p]]) {
        exact += column.value[p] * column.value[p];
      }
    }
    if (weight[entering] > 1000 * Math.max(1, exact)) {
      resetReference();
      return;
    }
    double relative = exact / (pivot * pivot);
    for (int k = 0; k < row.count; k++) {
      int j = row.variable[k];
      weight[j] = Math.max(weight[j], row.alpha[k] * row.alpha[k] * relative);
    }
    weight[leaving] = Math.max(1, relative);
  }

  private void widenBounds() {
    stalls = 0;
    for (int p = 0; p < tableau.rows; p++) {
      int j = tableau.basic[p];
      if (tableau.lower[j] < tableau.upper[j]) {
        double margin = 10 * tolerances.primal * (1 + random.nextDouble());
        tableau.lower[j] = Math.min(tableau.lower[j], tableau.basicValue[p] - margin);
        tableau.upper[j] = Math.max(tableau.upper[j], tableau.basicValue[p] + margin);
        tableau.basicLower[p] = tableau.lower[j];
        tableau.basicUpper[p] = tableau.upper[j];
      }
    }
  }
}
