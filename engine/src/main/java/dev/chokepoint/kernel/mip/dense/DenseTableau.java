package dev.chokepoint.kernel.mip.dense;

import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/**
 * The bounded dual simplex method on an explicit tableau, which says how each basic variable
 * follows each nonbasic one. It needs no factors, and shrinks as columns are fixed.
 *
 * <p>It proves nothing: {@link DenseProgram#provedBound} judges its duals.
 */
final class DenseTableau {
  private static final int NONE = -1;
  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double DUAL_TOLERANCE = 1e-9;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double NEGLIGIBLE = 1e-13;

  /** The duals overshoot a cutoff by this share, so that rounding leaves them a proof. */
  private static final double OVERSHOOT = 1e-7;

  /** A solve is given up after one iteration for each row, and so many more. */
  private static final int SPARE_ITERATIONS = 50;

  /** By position: the basic variables and their values. */
  final int[] basic;

  final double[] value;
  int height;

  /** By place: the nonbasic variables, their reduced costs, and the way each can go, or 0. */
  final int[] nonbasic;

  final double[] reducedCost;
  final double[] move;
  int width;

  /** The basic variable at whose bound the last solve reached the cutoff, or -1; and its dual. */
  int blocking;

  double blockingDual;

  /** Those of the last solve. */
  int iterations;

  private final DenseProgram program;
  private final double[] lower;
  private final double[] upper;
  private final double[][] rows;
  private final int[] candidates;
  private final double[] ratios;
  private double objective;

  /** An empty tableau with room for all of a program. */
  DenseTableau(DenseProgram program) {
    this.program = program;
    lower = program.lower;
    upper = program.upper;
    basic = new int[program.rowCount];
    value = new double[program.rowCount];
    nonbasic = new int[program.columnCount];
    reducedCost = new double[program.columnCount];
    move = new double[program.columnCount];
    rows = new double[program.rowCount][program.columnCount];
    candidates = new int[program.columnCount + 1];
    ratios = new double[program.columnCount];
  }

  /** Takes up the program's basis. False if it is singular or has a free nonbasic variable. */
  boolean load() {
    height = program.rowCount;
    width = program.columnCount;
    for (int position = 0; position < height; position++) {
      basic[position] = width + position;
      System.arraycopy(program.matrix[position], 0, rows[position], 0, width);
    }
    for (int place = 0; place < width; place++) {
      nonbasic[place] = place;
      reducedCost[place] = program.cost[place];
    }
    for (int place = 0; place < width; place++) {
      if (program.startsBasic[place] && !makeBasic(place)) {
        return false;
      }
    }
    objective = program.offset();
    for (int place = 0; place < width; place++) {
      int variable = nonbasic[place];
      boolean atUpper =
          lower[variable] == Double.NEGATIVE_INFINITY
              || (reducedCost[place] < -DUAL_TOLERANCE && Double.isFinite(upper[variable]));
      place(place, atUpper);
      shift(place, nonbasicValue(place));
    }
    return Double.isFinite(objective);
  }

  private boolean makeBasic(int place) {
    int best = NONE;
    double largest = SMALLEST_PIVOT;
    for (int position = 0; position < height; position++) {
      if (!program.startsBasic[basic[position]] && Math.abs(rows[position][place]) > largest) {
        best = position;
        largest = Math.abs(rows[position][place]);
      }
    }
    if (best != NONE) {
      exchange(best, place);
    }
    return best != NONE;
  }

  void copyFrom(DenseTableau other) {
    height = other.height;
    width = other.width;
    objective = other.objective;
    System.arraycopy(other.basic, 0, basic, 0, height);
    System.arraycopy(other.value, 0, value, 0, height);
    System.arraycopy(other.nonbasic, 0, nonbasic, 0, width);
    System.arraycopy(other.reducedCost, 0, reducedCost, 0, width);
    System.arraycopy(other.move, 0, move, 0, width);
    for (int position = 0; position < height; position++) {
      System.arraycopy(other.rows[position], 0, rows[position], 0, width);
    }
  }

  double nonbasicValue(int place) {
    return move[place] < 0 ? upper[nonbasic[place]] : lower[nonbasic[place]];
  }

  /** The position of a variable, or -1 if it is not basic. */
  int positionOf(int variable) {
    int position = height - 1;
    while (position >= 0 && basic[position] != variable) {
      position--;
    }
    return position;
  }

  /** Drops the nonbasic columns that are fixed, and the cuts that are basic. */
  void shrink() {
    for (int position = height - 1; position >= 0; position--) {
      if (basic[position] >= program.firstCut) {
        dropRow(position);
      }
    }
    for (int place = width - 1; place >= 0; place--) {
      int variable = nonbasic[place];
      if (lower[variable] == upper[variable] && variable < program.columnCount) {
        dropColumn(place);
      }
    }
  }

  private void dropRow(int position) {
    double[] spare = rows[position];
    height--;
    basic[position] = basic[height];
    value[position] = value[height];
    rows[position] = rows[height];
    rows[height] = spare;
  }

  private void dropColumn(int place) {
    width--;
    nonbasic[place] = nonbasic[width];
    reducedCost[place] = reducedCost[width];
    move[place] = move[width];
    for (int position = 0; position < height; position++) {
      rows[position][place] = rows[position][width];
    }
  }

  /**
   * Iterates to an optimum, and says whether it got there. If the objective would pass a finite
   * cutoff, or the program is infeasible, only the duals are left, at a point beyond it.
   */
  boolean solve(double cutoff) {
    double target = cutoff + OVERSHOOT * (1 + Math.abs(cutoff));
    blocking = NONE;
    for (iterations = 0; iterations < height + SPARE_ITERATIONS; iterations++) {
      int position = chooseLeaving();
      if (position == NONE) {
        return true;
      }
      if (!iterate(position, target)) {
        iterations++;
        break;
      }
    }
    return false;
  }

  /** The largest violation relative to the norm of its row. */
  private int chooseLeaving() {
    int best = NONE;
    double bestMerit = 0;
    for (int position = 0; position < height; position++) {
      int variable = basic[position];
      double excess =
          Math.max(lower[variable] - value[position], value[position] - upper[variable]);
      if (excess > PRIMAL_TOLERANCE && excess * excess > bestMerit) {
        double merit = excess * excess / (1 + squaredNorm(rows[position]));
        if (merit > bestMerit) {
          best = position;
          bestMerit = merit;
        }
      }
    }
    return best;
  }

  private double squaredNorm(double[] row) {
    double sum = 0;
    for (int place = 0; place < width; place++) {
      sum += row[place] * row[place];
    }
    return sum;
  }

  /** One iteration with the bound-flipping ratio test. False if it ended at the target instead. */
  private boolean iterate(int position, double target) {
    double[] row = rows[position];
    int leaving = basic[position];
    boolean above = value[position] > upper[leaving];
    double sign = above ? -1 : 1;
    double bound = above ? upper[leaving] : lower[leaving];
    for (int count = listCandidates(row, sign); ; count--) {
      double slope = sign * (bound - value[position]);
      double stepToTarget = (target - objective) / slope;
      int next = nextBreakpoint(row, count);
      if (next == NONE || ratios[next] >= stepToTarget) {
        blocking = leaving;
        blockingDual = sign * Math.max(0, stepToTarget);
        addMultiple(row, -blockingDual, reducedCost, width);
        return false;
      }
      int place = candidates[next];
      double range = upper[nonbasic[place]] - lower[nonbasic[place]];
      if (slope - Math.abs(row[place]) * range <= PRIMAL_TOLERANCE) {
        pivot(position, place, bound, above);
        return true;
      }
      shift(place, move[place] * range);
      move[place] = -move[place];
      candidates[next] = candidates[count - 1];
      ratios[next] = ratios[count - 1];
    }
  }

  /** Lists the places whose move takes the leaving variable toward its bound, with their ratios. */
  private int listCandidates(double[] row, double sign) {
    int count = 0;
    for (int place = 0; place < width; place++) {
      candidates[count] = place;
      count += SparseVector.oneIfAbove(sign * move[place] * row[place], SMALLEST_PIVOT);
    }
    for (int k = 0; k < count; k++) {
      ratios[k] = sign * reducedCost[candidates[k]] / row[candidates[k]];
    }
    return count;
  }

  /** The candidate of the least ratio; among near ties, that of the largest pivot. */
  private int nextBreakpoint(double[] row, int count) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (ratios[k] < least + DUAL_TOLERANCE
          && (ratios[k] < least - DUAL_TOLERANCE
              || Math.abs(row[candidates[k]]) > Math.abs(row[candidates[best]]))) {
        best = k;
        least = Math.max(0, ratios[k]);
      }
    }
    return best;
  }

  private void pivot(int position, int place, double bound, boolean atUpper) {
    double step = (bound - value[position]) / rows[position][place];
    double entered = nonbasicValue(place) + step;
    shift(place, step);
    value[position] = entered;
    exchange(position, place);
    place(place, atUpper);
  }

  private void place(int place, boolean atUpper) {
    move[place] = lower[nonbasic[place]] == upper[nonbasic[place]] ? 0 : atUpper ? -1 : 1;
  }

  /** Lets the basic values and the objective follow a change of a nonbasic variable. */
  private void shift(int place, double change) {
    objective += change * reducedCost[place];
    for (int position = 0; position < height; position++) {
      value[position] += change * rows[position][place];
    }
  }

  private void exchange(int position, int place) {
    double[] pivotRow = rows[position];
    double factor = -1 / pivotRow[place];
    pivotRow[place] = -1;
    for (int k = 0; k < width; k++) {
      pivotRow[k] *= factor;
    }
    for (int other = 0; other < height; other++) {
      if (other != position) {
        substitute(pivotRow, place, rows[other]);
      }
    }
    substitute(pivotRow, place, reducedCost);
    int entering = nonbasic[place];
    nonbasic[place] = basic[position];
    basic[position] = entering;
  }

  private void substitute(double[] pivotRow, int place, double[] row) {
    double multiple = row[place];
    row[place] = 0;
    if (Math.abs(multiple) > NEGLIGIBLE) {
      addMultiple(pivotRow, multiple, row, width);
    }
  }

  static void addMultiple(double[] from, double multiple, double[] to, int length) {
    for (int k = 0; k < length; k++) {
      to[k] += multiple * from[k];
    }
  }
}
