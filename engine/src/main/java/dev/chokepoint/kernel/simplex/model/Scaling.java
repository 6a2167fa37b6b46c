package dev.chokepoint.kernel.simplex.model;

import java.util.Arrays;

/**
 * Factors that bring the entries of a matrix near 1: entry (i, j) is multiplied by {@code row[i]}
 * and {@code column[j]}. All are powers of two, so scaling rounds nothing.
 *
 * <p>A few passes divide each line by the geometric mean of its extremes, and a last one makes the
 * largest entry of each row about 1. Lines added later are scaled to fit the others, which keeps
 * the pricing weights of a basis meaningful.
 */
public final class Scaling {
  private static final int PASSES = 4;
  private static final int LARGEST_EXPONENT = 60;
  private static final int SMALL_BOUND_EXPONENT = -3;
  private static final int LARGE_BOUND_EXPONENT = 14;

  /** An entry this far below the largest of its line does not pull the factor any further. */
  private static final double WIDEST_SPREAD = 1e-8;

  public double[] row = {};
  public double[] column = {};
  private int entriesAtLastFullScaling;

  /** Gives factors to the lines that have none, or to all once the matrix has doubled. */
  public void cover(Program program) {
    int entries = program.start[program.columnCount];
    boolean afresh = entries > 2L * entriesAtLastFullScaling;
    int firstRow = afresh ? 0 : row.length;
    int firstColumn = afresh ? 0 : column.length;
    row = Arrays.copyOf(row, program.rowCount);
    column = Arrays.copyOf(column, program.columnCount);
    Arrays.fill(row, firstRow, row.length, 1);
    Arrays.fill(column, firstColumn, column.length, 1);
    if (afresh) {
      entriesAtLastFullScaling = entries;
      for (int pass = isWellScaled(program) ? PASSES : 0; pass < PASSES; pass++) {
        scaleRows(program, 0, true);
        scaleColumns(program, 0);
      }
    } else {
      scaleColumns(program, firstColumn);
    }
    roundToPowersOfTwo(column);
    if (firstRow < row.length) {
      scaleRows(program, firstRow, false);
      roundToPowersOfTwo(row);
    }
    if (afresh) {
      chooseUnit(program);
    }
  }

  public void removeRows(boolean[] removed) {
    int kept = 0;
    for (int i = 0; i < row.length; i++) {
      if (!removed[i]) {
        row[kept++] = row[i];
      }
    }
    row = Arrays.copyOf(row, kept);
  }

  /** The factor for the costs that puts a typical one between 1 and 1024. */
  public double costFactor(Program program) {
    long exponents = 0;
    int count = 0;
    for (int j = 0; j < program.columnCount; j++) {
      if (program.cost[j] != 0) {
        exponents += Math.getExponent(program.cost[j] * column[j]);
        count++;
      }
    }
    int typical = count == 0 ? 0 : (int) (exponents / count);
    return powerOfTwo(Math.max(0, Math.min(10, typical)) - typical);
  }

  private static boolean isWellScaled(Program program) {
    for (int e = 0; e < program.start[program.columnCount]; e++) {
      double size = Math.abs(program.value[e]);
      if (size < 0.2 || size > 5) {
        return false;
      }
    }
    return true;
  }

  private void scaleRows(Program program, int first, boolean geometric) {
    double[] smallest = new double[row.length];
    double[] largest = new double[row.length];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    for (int j = 0; j < column.length; j++) {
      for (int e = program.start[j]; e < program.start[j + 1]; e++) {
        int i = program.row[e];
        double size = Math.abs(program.value[e]) * column[j];
        smallest[i] = Math.min(smallest[i], size);
        largest[i] = Math.max(largest[i], size);
      }
    }
    for (int i = first; i < row.length; i++) {
      row[i] = factor(geometric ? smallest[i] : largest[i], largest[i]);
    }
  }

  private void scaleColumns(Program program, int first) {
    for (int j = first; j < column.length; j++) {
      double smallest = Double.POSITIVE_INFINITY;
      double largest = 0;
      for (int e = program.start[j]; e < program.start[j + 1]; e++) {
        double size = Math.abs(program.value[e]) * row[program.row[e]];
        smallest = Math.min(smallest, size);
        largest = Math.max(largest, size);
      }
      column[j] = factor(smallest, largest);
    }
  }

  private static double factor(double smallest, double largest) {
    if (largest == 0) {
      return 1;
    }
    return 1 / (Math.sqrt(Math.max(smallest, WIDEST_SPREAD * largest)) * Math.sqrt(largest));
  }

  /**
   * Changes the unit of all variables if most bounds would drown in the tolerance, or if nearly all
   * are so large that their rounding errors would exceed it.
   */
  private void chooseUnit(Program program) {
    int[] counts = new int[2 * LARGEST_EXPONENT + 1];
    for (int i = 0; i < row.length; i++) {
      tally(program, program.rowLower[i], program.rowUpper[i], row[i], counts);
    }
    for (int j = 0; j < column.length; j++) {
      tally(program, program.columnLower[j], program.columnUpper[j], 1 / column[j], counts);
    }
    int typical = exponentAtShare(counts, 0.5);
    int tooLargeBy = exponentAtShare(counts, 0.1) - LARGE_BOUND_EXPONENT;
    if (typical < SMALL_BOUND_EXPONENT || tooLargeBy > 0) {
      int headroom = Math.max(0, LARGE_BOUND_EXPONENT - exponentAtShare(counts, 0.9));
      double unit = powerOfTwo(tooLargeBy > 0 ? tooLargeBy : Math.max(typical, -headroom));
      Arrays.setAll(row, i -> row[i] / unit);
      Arrays.setAll(column, j -> column[j] * unit);
    }
  }

  /** Counts the scaled bounds by their binary exponent. */
  private static void tally(
      Program program, double lower, double upper, double factor, int[] counts) {
    tally(program.visibleLower(lower, upper) * factor, counts);
    tally(program.visibleUpper(lower, upper) * factor, counts);
  }

  private static void tally(double bound, int[] counts) {
    if (bound != 0 && Double.isFinite(bound)) {
      counts[LARGEST_EXPONENT + limit(Math.getExponent(bound))]++;
    }
  }

  /** The least exponent that this share of the bounds does not exceed; 0 if there are none. */
  private static int exponentAtShare(int[] counts, double share) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    int seen = 0;
    for (int k = 0; k < counts.length; k++) {
      seen += counts[k];
      if (seen > share * total) {
        return k - LARGEST_EXPONENT;
      }
    }
    return 0;
  }

  private static int limit(int exponent) {
    return Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
  }

  private static void roundToPowersOfTwo(double[] factors) {
    for (int k = 0; k < factors.length; k++) {
      factors[k] = powerOfTwo(Math.getExponent(factors[k] * Math.sqrt(2)));
    }
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (limit(exponent) + Double.MAX_EXPONENT) << 52);
  }
}
