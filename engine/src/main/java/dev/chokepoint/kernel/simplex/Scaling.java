package dev.chokepoint.kernel.simplex;

import java.util.Arrays;

/**
 * Factors that bring the entries of a matrix near 1: entry (i, j) is multiplied by {@code row[i]}
 * and {@code column[j]}. All are powers of two, so scaling rounds nothing.
 *
 * <p>A few passes divide each line by the geometric mean of its extremes, and a last one makes the
 * largest entry of each row about 1. Lines added later are scaled to fit the others, which keeps
 * the pricing weights of a basis meaningful.
 */
final class Scaling {
  private static final int PASSES = 4;
  private static final int LARGEST_EXPONENT = 60;

  /** An entry this far below the largest of its line does not pull the factor any further. */
  private static final double WIDEST_SPREAD = 1e-8;

  double[] row = {};
  double[] column = {};
  private int entriesAtLastFullScaling;

  /** Gives factors to the lines that have none, or to all once the matrix has doubled. */
  void cover(Program program) {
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
      magnifyTinyBounds(program);
    }
  }

  void removeRows(boolean[] removed) {
    int kept = 0;
    for (int i = 0; i < row.length; i++) {
      if (!removed[i]) {
        row[kept++] = row[i];
      }
    }
    row = Arrays.copyOf(row, kept);
  }

  /** The factor for the costs that puts a typical one between 1 and 1024. */
  double costFactor(Program program) {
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

  /** Changes the unit of all variables if the row bounds would drown in the tolerance. */
  private void magnifyTinyBounds(Program program) {
    double largest = 0;
    for (int i = 0; i < row.length; i++) {
      largest = Math.max(largest, finiteSize(program.rowLower[i]) * row[i]);
      largest = Math.max(largest, finiteSize(program.rowUpper[i]) * row[i]);
    }
    for (int j = 0; j < column.length; j++) {
      largest = Math.max(largest, finiteSize(program.columnLower[j]) / column[j]);
      largest = Math.max(largest, finiteSize(program.columnUpper[j]) / column[j]);
    }
    if (largest > 0 && largest < 0.1) {
      double unit = powerOfTwo(Math.getExponent(largest));
      Arrays.setAll(row, i -> row[i] / unit);
      Arrays.setAll(column, j -> column[j] * unit);
    }
  }

  private static double finiteSize(double bound) {
    return Double.isFinite(bound) ? Math.abs(bound) : 0;
  }

  private static void roundToPowersOfTwo(double[] factors) {
    for (int k = 0; k < factors.length; k++) {
      factors[k] = powerOfTwo(Math.getExponent(factors[k] * Math.sqrt(2)));
    }
  }

  private static double powerOfTwo(int exponent) {
    int limited = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
    return Double.longBitsToDouble((long) (limited + Double.MAX_EXPONENT) << 52);
  }
}
