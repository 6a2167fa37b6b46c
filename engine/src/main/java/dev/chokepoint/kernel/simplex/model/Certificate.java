package dev.chokepoint.kernel.simplex.model;

import java.util.Arrays;

/**
 * A solution in the unscaled model's terms, and the checks that it must pass. They use the model
 * and the claimed vectors alone, and nothing of the basis or its factors.
 *
 * <p>Any multipliers y give a lower bound by weak duality: with d = cost - y·A, the least of y·r
 * over the row bounds plus the least of d·x over the column bounds. A feasible point is optimal if
 * that bound meets its cost. With the costs left out, a positive bound proves infeasibility.
 */
public final class Certificate {
  /** How far a row may be broken, beyond rounding. Columns are moved inside their bounds. */
  private static final double FEASIBILITY = 1e-6;

  /** The least that a scaled row tolerance can be; the methods reach no less. */
  private static final double NARROWEST = 1e-10;

  /** How far a reduced cost may point towards an infinite bound, beyond rounding. */
  private static final double DUAL_FEASIBILITY = 1e-7;

  /** How far the bound may fall short of the objective, relative to it. */
  private static final double GAP = 1e-8;

  /** The error allowed in a sum, relative to the sum of the sizes of its terms. */
  private static final double ROUNDING = 1e-12;

  /**
   * In a row of huge terms that share would excuse a miss by a whole unit. So a row is allowed no
   * more than this, or else the last digits of its terms, which refinement cannot improve.
   */
  private static final double LARGEST_ROUNDING = 1e-3;

  private static final double LAST_DIGITS = 1e-15;

  /** The relative error in a sum that a ray needs to vanish; it comes from a solve. */
  private static final double RAY_ROUNDING = 1e-11;

  /** See {@code Simplex.forgiveErrorsIn}. */
  private static final double FORGIVEN_ERROR = 1e-9;

  public final double[] values;
  public final double[] activities;
  public final double[] duals;
  public final double[] reducedCosts;
  public double objective;
  public double bound = Double.NEGATIVE_INFINITY;

  /** Of the last Farkas ray y: -y·A, and by how much more than the tolerance it proves its case. */
  public final double[] farkasRates;

  public double farkasSurplus;

  private final Program program;
  private final int columns;
  private final int rows;
  private final double[] rowSizes;

  /** For each row, what errors in inexact columns explain. Empty until a row needs it. */
  private double[] forgiven = {};

  /** 1, or the largest cost if all are smaller: the unit of the absolute dual tolerances. */
  private double costUnit = 1;

  /** The sum of the sizes of the terms of the last bound. */
  private double boundSize;

  private double rowTolerance = FEASIBILITY;

  /** Whether a ray has shown more infeasibility than the data's last digits explain. */
  private boolean seemsInfeasible;

  public Certificate(Program program) {
    this.program = program;
    columns = program.columnCount;
    rows = program.rowCount;
    values = new double[columns];
    reducedCosts = new double[columns];
    farkasRates = new double[columns];
    activities = new double[rows];
    duals = new double[rows];
    rowSizes = new double[rows];
    noteCosts();
  }

  public void noteCosts() {
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      largest = Math.max(largest, Math.abs(program.cost[j]));
    }
    costUnit = largest == 0 ? 1 : Math.min(1, largest);
  }

  /**
   * Narrows the rows' tolerance if the entries lie many orders apart: the ratio of two can then
   * turn a miss within the tolerance into a whole unit elsewhere.
   */
  public void scaleRowTolerance() {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      boolean fixed = program.columnLower[j] == program.columnUpper[j];
      for (int e = program.start[j]; e < program.start[j + 1] && !fixed; e++) {
        smallest = Math.min(smallest, Math.abs(program.value[e]));
        largest = Math.max(largest, Math.abs(program.value[e]));
      }
    }
    rowTolerance = Math.max(NARROWEST, Math.min(FEASIBILITY, smallest / largest));
  }

  /** Gives up a narrowed tolerance, unless the usual one might hide a true infeasibility. */
  public void relaxRowTolerance() {
    if (!seemsInfeasible) {
      rowTolerance = FEASIBILITY;
    }
  }

  /** Moves the values inside their bounds, computes activities and objective, checks the rows. */
  public boolean checkValues() {
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      if (values[j] < program.columnLower[j]) {
        values[j] = program.columnLower[j];
      } else if (values[j] > program.columnUpper[j]) {
        values[j] = program.columnUpper[j];
      }
      sum += program.cost[j] * values[j];
    }
    objective = sum;
    multiply(values, activities);
    for (int i = 0; i < rows; i++) {
      double rounding = Math.min(ROUNDING * rowSizes[i], LARGEST_ROUNDING);
      double slack = rowTolerance + Math.max(rounding, LAST_DIGITS * rowSizes[i]);
      if (!isWithin(i, slack) && !isWithin(i, slack + forgiven(i))) {
        return false;
      }
    }
    return Double.isFinite(objective);
  }

  private boolean isWithin(int row, double slack) {
    double activity = activities[row];
    return activity >= program.rowLower[row] - slack && activity <= program.rowUpper[row] + slack;
  }

  private double forgiven(int row) {
    if (forgiven.length == 0) {
      forgiven = new double[rows];
      for (int j = 0; j < program.inexact.length; j++) {
        for (int e = program.start[j]; e < program.start[j + 1] && program.inexact[j]; e++) {
          forgiven[program.row[e]] += FORGIVEN_ERROR * Math.abs(program.value[e]);
        }
      }
    }
    return forgiven[row];
  }

  /** The size of the largest value or activity. */
  public double largestValue() {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (double activity : activities) {
      largest = Math.max(largest, Math.abs(activity));
    }
    return largest;
  }

  private void multiply(double[] x, double[] product) {
    Arrays.fill(product, 0);
    Arrays.fill(rowSizes, 0);
    int[] row = program.row;
    double[] value = program.value;
    for (int j = 0; j < columns; j++) {
      double multiple = x[j];
      if (multiple != 0) {
        for (int e = program.start[j], end = program.start[j + 1]; e < end; e++) {
          double term = multiple * value[e];
          product[row[e]] += term;
          rowSizes[row[e]] += Math.abs(term);
        }
      }
    }
  }

  /** Computes the reduced costs and the bound from the duals. */
  public void computeBound() {
    bound = boundFrom(duals, reducedCosts);
  }

  /** Whether the last bound meets the last objective. */
  public boolean isGapClosed() {
    double allowed = GAP * Math.max(costUnit, Math.abs(objective)) + ROUNDING * boundSize;
    return Math.abs(objective - bound) <= allowed;
  }

  /** The bound that multipliers prove. Those that point to an infinite row bound become zero. */
  public double boundFrom(double[] y, double[] rates) {
    double sum = rowTerms(y);
    double size = boundSize;
    for (int j = 0; j < columns; j++) {
      double rate = program.cost[j] - columnProduct(j, y);
      rates[j] = rate;
      double best = rate > 0 ? program.columnLower[j] : program.columnUpper[j];
      if (Math.abs(best) > 1e4 && isNegligible(j, rate, best, y)) {
        best = values[j];
      }
      sum += rate * best;
      size += Math.abs(rate * best);
    }
    boundSize = Double.isFinite(size) ? size : 0;
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  /** Whether a reduced cost that points to a distant bound counts as zero. */
  private boolean isNegligible(int column, double rate, double target, double[] y) {
    double absolute = (Double.isInfinite(target) ? DUAL_FEASIBILITY : 1e-13) * costUnit;
    return Math.abs(rate) <= absolute
        || Math.abs(rate) <= absolute + ROUNDING * columnSize(column, y);
  }

  private double rowTerms(double[] y) {
    double sum = 0;
    boundSize = 0;
    for (int i = 0; i < rows; i++) {
      if (y[i] != 0) {
        double best = y[i] > 0 ? program.rowLower[i] : program.rowUpper[i];
        // Rounding error alone must not bring in a very distant bound either.
        if (Double.isInfinite(best) || (Math.abs(best) > 1e6 && isNoise(y[i], i, best))) {
          y[i] = 0;
        } else {
          sum += y[i] * best;
          boundSize += Math.abs(y[i] * best);
        }
      }
    }
    return sum;
  }

  private boolean isNoise(double multiplier, int row, double target) {
    return Math.abs(multiplier) < 1e-12 * costUnit
        && Math.abs(activities[row] - target) > 0.5 * Math.abs(target);
  }

  private double columnProduct(int column, double[] y) {
    int[] row = program.row;
    double[] value = program.value;
    double sum = 0;
    for (int e = program.start[column], end = program.start[column + 1]; e < end; e++) {
      sum += value[e] * y[row[e]];
    }
    return sum;
  }

  private double columnSize(int column, double[] y) {
    double sum = 0;
    for (int e = program.start[column]; e < program.start[column + 1]; e++) {
      sum += Math.abs(program.value[e] * y[program.row[e]]);
    }
    return sum;
  }

  /** Whether y is a Farkas ray. Entries that point to an infinite row bound become zero. */
  public boolean provesInfeasible(double[] y) {
    double sum = rowTerms(y);
    double size = boundSize;
    for (int j = 0; j < columns; j++) {
      double rate = -columnProduct(j, y);
      farkasRates[j] = rate;
      if (rate == 0) {
        continue;
      }
      double best = rate > 0 ? program.columnLower[j] : program.columnUpper[j];
      if (Math.abs(best) > 1e6) {
        double allowed = Math.abs(best) >= program.horizon ? RAY_ROUNDING : 1e-14;
        if (Math.abs(rate) <= allowed * columnSize(j, y)) {
          continue;
        }
      }
      sum += rate * best;
      size += Math.abs(rate * best);
    }
    farkasSurplus = sum - ROUNDING * size;
    for (int i = 0; i < rows; i++) {
      farkasSurplus -= FEASIBILITY * Math.abs(y[i]);
    }
    seemsInfeasible |= sum > LAST_DIGITS * size;
    return sum > ROUNDING * size;
  }

  /** Whether a ray lowers the cost and breaks no row. Entries that would break a bound become 0. */
  public boolean provesUnbounded(double[] ray) {
    double slope = 0;
    double size = 0;
    for (int j = 0; j < columns; j++) {
      if (Double.isFinite(ray[j] > 0 ? program.columnUpper[j] : program.columnLower[j])) {
        ray[j] = 0;
      }
      slope += program.cost[j] * ray[j];
      size += Math.abs(program.cost[j] * ray[j]);
    }
    double[] drift = new double[rows];
    multiply(ray, drift);
    for (int i = 0; i < rows; i++) {
      boolean blocked = Double.isFinite(drift[i] > 0 ? program.rowUpper[i] : program.rowLower[i]);
      if (blocked && !(Math.abs(drift[i]) <= RAY_ROUNDING * rowSizes[i])) {
        return false;
      }
    }
    return slope < -100 * RAY_ROUNDING * size;
  }

  public LpSolution toSolution(LpStatus status, double[] ray, long iterations) {
    return new LpSolution(
        status, objective, bound, values, activities, duals, reducedCosts, ray, iterations);
  }
}
