package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.factor.Factorization;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.model.Scaling;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * A basic solution of the scaled program: the state that the dual and primal methods share.
 *
 * <p>Costs and bounds here are working copies, which the methods may perturb, shift or replace;
 * {@link #loadCosts} and {@link #loadBounds} bring the true ones back. Arrays whose name starts
 * with "basic", and the weights, go by position in the basis; the others by variable.
 */
final class Tableau {
  static final byte BASIC = 0;
  static final byte AT_LOWER = Basis.AT_LOWER;
  static final byte AT_UPPER = Basis.AT_UPPER;
  static final byte FREE = Basis.FREE;

  final ScaledMatrix matrix;
  final Factorization factors;
  final int columns;
  final int rows;
  final int variables;
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final byte[] state;

  /** The way a nonbasic variable can go: 1 up, -1 down, either if free. Else 0: basic or fixed. */
  final double[] move;

  /** The values of nonbasic variables; zero for basic ones. */
  final double[] value;

  /** Iterations leave those of fixed variables stale. */
  final double[] reducedCost;

  final int[] basic;
  final double[] basicValue;
  final double[] basicLower;
  final double[] basicUpper;

  /** Estimates of the squared norm of each row of B⁻¹. */
  final double[] weight;

  /** The scaled duals, as of the last {@link #computeDuals}. */
  final SparseVector duals;

  /** What the scaled costs were multiplied by, beyond their column's factor. */
  double costFactor = 1;

  double largestCost;
  boolean hasFreeNonbasic;
  boolean factored;

  /** Whether the reduced costs were computed, not updated, for this basis and the true costs. */
  boolean dualsAreExact;

  private final Program program;
  private final Scaling scaling;
  private final Deadline deadline;
  private final double[] trueCost;
  private final double[] inverseColumnScale;
  private final double[] weightByVariable;
  private final SparseVector residual;
  private int basicCount;

  Tableau(Program program, Scaling scaling, Deadline deadline) {
    this.deadline = deadline;
    this.program = program;
    this.scaling = scaling;
    matrix = new ScaledMatrix(program, scaling);
    factors = new Factorization(matrix);
    columns = program.columnCount;
    rows = program.rowCount;
    variables = columns + rows;
    cost = new double[variables];
    trueCost = new double[variables];
    lower = new double[variables];
    upper = new double[variables];
    state = new byte[variables];
    move = new double[variables];
    value = new double[variables];
    reducedCost = new double[variables];
    weightByVariable = new double[variables];
    basic = new int[rows];
    basicValue = new double[rows];
    basicLower = new double[rows];
    basicUpper = new double[rows];
    weight = new double[rows];
    duals = new SparseVector(rows);
    residual = new SparseVector(rows);
    inverseColumnScale = new double[columns];
    for (int j = 0; j < columns; j++) {
      inverseColumnScale[j] = 1 / scaling.column[j];
    }
    Arrays.fill(state, AT_LOWER);
  }

  /** Takes note that the program's costs have changed. */
  void rescaleCosts() {
    costFactor = scaling.costFactor(program);
    largestCost = 0;
    for (int j = 0; j < columns; j++) {
      trueCost[j] = program.cost[j] * scaling.column[j] * costFactor;
      largestCost = Math.max(largestCost, Math.abs(trueCost[j]));
    }
    dualsAreExact = false;
  }

  void loadCosts() {
    System.arraycopy(trueCost, 0, cost, 0, variables);
  }

  /** Makes all working costs zero. */
  void dropCosts() {
    Arrays.fill(cost, 0);
    Arrays.fill(reducedCost, 0);
    dualsAreExact = false;
  }

  void loadBounds() {
    for (int j = 0; j < columns; j++) {
      lower[j] = program.columnLower[j] * inverseColumnScale[j];
      upper[j] = program.columnUpper[j] * inverseColumnScale[j];
    }
    for (int i = 0; i < rows; i++) {
      lower[columns + i] = -program.rowUpper[i] * scaling.row[i];
      upper[columns + i] = -program.rowLower[i] * scaling.row[i];
    }
    if (hidesBounds()) {
      for (int j = 0; j < columns; j++) {
        hideDistantBounds(j, program.columnLower[j], program.columnUpper[j]);
      }
      for (int i = 0; i < rows; i++) {
        hideDistantBounds(columns + i, -program.rowUpper[i], -program.rowLower[i]);
      }
    }
  }

  /** Whether some working bounds are infinite where the true ones are only distant. */
  boolean hidesBounds() {
    return program.hasBoundsBeyondHorizon();
  }

  private void hideDistantBounds(int variable, double unscaledLower, double unscaledUpper) {
    if (program.visibleLower(unscaledLower, unscaledUpper) != unscaledLower) {
      lower[variable] = Double.NEGATIVE_INFINITY;
    }
    if (program.visibleUpper(unscaledLower, unscaledUpper) != unscaledUpper) {
      upper[variable] = Double.POSITIVE_INFINITY;
    }
  }

  Basis saveBasis() {
    byte[] codes = state.clone();
    for (int p = 0; p < basicCount; p++) {
      codes[basic[p]] = Basis.encode(weight[p]);
    }
    return new Basis(columns, codes);
  }

  /** Adopts a basis of this size. One with too many or too few basic variables gets repaired. */
  void restoreBasis(Basis saved) {
    byte[] codes = saved.codes;
    boolean same = factored;
    for (int j = 0; j < variables && same; j++) {
      same = (codes[j] < 0) == (state[j] == BASIC);
    }
    if (!same) {
      basicCount = 0;
      factored = false;
      dualsAreExact = false;
    }
    for (int j = variables - 1; j >= 0; j--) {
      if (codes[j] >= 0) {
        state[j] = codes[j];
      } else if (!same) {
        state[j] = basicCount < rows ? BASIC : AT_LOWER;
        if (basicCount < rows) {
          weight[basicCount] = Basis.decode(codes[j]);
          basic[basicCount++] = j;
        }
      }
    }
  }

  /**
   * Factorises the basis, which reorders it: basic values must be computed again.
   *
   * @return false if it was singular, and logicals replaced some of its variables
   */
  boolean factorize() {
    for (int p = 0; p < basicCount; p++) {
      weightByVariable[basic[p]] = weight[p];
      state[basic[p]] = AT_LOWER;
    }
    boolean regular = factors.factorize(basic, basicCount, deadline);
    basicCount = rows;
    for (int p = 0; p < rows; p++) {
      state[basic[p]] = BASIC;
      weight[p] = regular ? weightByVariable[basic[p]] : 1;
    }
    factored = true;
    dualsAreExact &= regular;
    return regular;
  }

  /** Puts each nonbasic variable on a working bound, the one its state names if that is finite. */
  void placeNonbasics() {
    hasFreeNonbasic = false;
    for (int j = 0; j < variables; j++) {
      byte now = state[j];
      if (now == BASIC) {
        value[j] = 0;
        move[j] = 0;
      } else if (now == AT_UPPER && upper[j] != Double.POSITIVE_INFINITY) {
        place(j, AT_UPPER);
      } else if (lower[j] != Double.NEGATIVE_INFINITY) {
        place(j, AT_LOWER);
      } else if (upper[j] != Double.POSITIVE_INFINITY) {
        place(j, AT_UPPER);
      } else {
        state[j] = FREE;
        value[j] = 0;
        move[j] = 1;
        hasFreeNonbasic = true;
      }
    }
  }

  void place(int variable, byte side) {
    state[variable] = side;
    value[variable] = side == AT_LOWER ? lower[variable] : upper[variable];
    move[variable] = lower[variable] >= upper[variable] ? 0 : side == AT_LOWER ? 1 : -1;
  }

  void flip(int variable) {
    place(variable, state[variable] == AT_LOWER ? AT_UPPER : AT_LOWER);
  }

  boolean isBoxed(int variable) {
    return upper[variable] - lower[variable] != Double.POSITIVE_INFINITY;
  }

  /** How fast moving a variable would lower the objective; at most zero if it would not. */
  double dualInfeasibility(int variable) {
    double rate = reducedCost[variable];
    return hasFreeNonbasic && state[variable] == FREE ? Math.abs(rate) : -move[variable] * rate;
  }

  boolean isDualFeasible(double tolerance) {
    for (int j = 0; j < variables; j++) {
      if (dualInfeasibility(j) > tolerance) {
        return false;
      }
    }
    return true;
  }

  boolean isPrimalFeasible(double tolerance) {
    for (int p = 0; p < rows; p++) {
      if (basicValue[p] < basicLower[p] - tolerance || basicValue[p] > basicUpper[p] + tolerance) {
        return false;
      }
    }
    return true;
  }

  void computeBasicValues() {
    residual.clear();
    matrix.subtractProduct(value, residual.value);
    residual.relist();
    factors.solve(residual);
    for (int p = 0; p < rows; p++) {
      basicValue[p] = residual.value[p];
      basicLower[p] = lower[basic[p]];
      basicUpper[p] = upper[basic[p]];
    }
  }

  /** Computes the duals and all reduced costs from the working costs. */
  void computeDuals() {
    solveForDuals(cost);
    System.arraycopy(cost, 0, reducedCost, 0, variables);
    matrix.addRows(duals, -1, reducedCost);
    for (int i = 0; i < rows; i++) {
      reducedCost[columns + i] -= duals.value[i];
    }
    for (int p = 0; p < rows; p++) {
      reducedCost[basic[p]] = 0;
    }
  }

  /** Drops all changes to the costs and computes the reduced costs, unless they are at hand. */
  void computeExactDuals() {
    if (!dualsAreExact) {
      loadCosts();
      computeDuals();
      dualsAreExact = true;
    }
  }

  /** Computes the duals alone, from the true costs. */
  void solveForTrueDuals() {
    solveForDuals(trueCost);
  }

  private void solveForDuals(double[] costs) {
    for (int p = 0; p < rows; p++) {
      duals.value[p] = costs[basic[p]];
    }
    duals.relist();
    factors.solveTransposed(duals);
  }

  /** Changes a nonbasic variable's working cost, and so its reduced cost. */
  void shiftCost(int variable, double amount) {
    cost[variable] += amount;
    reducedCost[variable] += amount;
    dualsAreExact = false;
  }

  /** The working objective. As [A I]·x = 0, the reduced costs price it as well as the costs. */
  double objective() {
    double sum = 0;
    for (int j = 0; j < variables; j++) {
      sum += reducedCost[j] * value[j];
    }
    return sum;
  }

  /**
   * Exchanges the variable at a position for another, which moves by {@code step}. The caller has
   * updated the other basic values and reduced costs.
   */
  void exchange(int position, int entering, double step, byte leavingSide, SparseVector column) {
    place(basic[position], leavingSide);
    basic[position] = entering;
    basicValue[position] = value[entering] + step;
    basicLower[position] = lower[entering];
    basicUpper[position] = upper[entering];
    state[entering] = BASIC;
    value[entering] = 0;
    move[entering] = 0;
    reducedCost[entering] = 0;
    dualsAreExact = false;
    factors.update(position, column);
  }

  int positionOf(int variable) {
    for (int p = 0; p < rows; p++) {
      if (basic[p] == variable) {
        return p;
      }
    }
    throw new IllegalArgumentException("variable " + variable + " is not basic");
  }

  /** Writes the unscaled values of the columns. */
  void unscaleValues(double[] into) {
    for (int j = 0; j < columns; j++) {
      into[j] = value[j] * scaling.column[j];
    }
    for (int p = 0; p < basicCount; p++) {
      int j = basic[p];
      if (j < columns) {
        into[j] = basicValue[p] * scaling.column[j];
      }
    }
  }

  /** Writes a multiple of scaled row multipliers, such as duals, in unscaled terms. */
  void unscaleMultipliers(SparseVector multipliers, double multiple, double[] into) {
    for (int i = 0; i < rows; i++) {
      into[i] = multipliers.value[i] * scaling.row[i] * multiple;
    }
  }

  double columnScale(int column) {
    return scaling.column[column];
  }
}
