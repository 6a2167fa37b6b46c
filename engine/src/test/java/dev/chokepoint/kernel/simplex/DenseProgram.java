package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.model.LpModel;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A program in plain arrays, for tests to build and edit. */
final class DenseProgram {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  double[][] matrix;
  double[] cost;
  double[] columnLower;
  double[] columnUpper;
  double[] rowLower;
  double[] rowUpper;

  DenseProgram(int rows, int columns) {
    matrix = new double[rows][columns];
    cost = new double[columns];
    columnLower = new double[columns];
    columnUpper = new double[columns];
    rowLower = new double[rows];
    rowUpper = new double[rows];
    Arrays.fill(columnUpper, INFINITY);
  }

  /** Columns with these costs, each at least zero, and no rows yet. */
  static DenseProgram minimizing(double... cost) {
    DenseProgram program = new DenseProgram(0, cost.length);
    program.cost = cost;
    return program;
  }

  int rows() {
    return rowLower.length;
  }

  int columns() {
    return cost.length;
  }

  DenseProgram row(double lower, double upper, double... entries) {
    matrix = Arrays.copyOf(matrix, rows() + 1);
    matrix[rows()] = entries;
    rowLower = append(rowLower, lower);
    rowUpper = append(rowUpper, upper);
    return this;
  }

  DenseProgram bounds(int column, double lower, double upper) {
    columnLower[column] = lower;
    columnUpper[column] = upper;
    return this;
  }

  void addColumn(double price, double lower, double upper, double[] entries) {
    Arrays.setAll(matrix, i -> append(matrix[i], entries[i]));
    cost = append(cost, price);
    columnLower = append(columnLower, lower);
    columnUpper = append(columnUpper, upper);
  }

  void removeRows(boolean[] removed) {
    DenseProgram kept = minimizing(cost);
    for (int i = 0; i < rows(); i++) {
      if (!removed[i]) {
        kept.row(rowLower[i], rowUpper[i], matrix[i]);
      }
    }
    matrix = kept.matrix;
    rowLower = kept.rowLower;
    rowUpper = kept.rowUpper;
  }

  /** Changes the unit of each row and column by up to this many powers of ten either way. */
  DenseProgram rescale(SplittableRandom random, double digits) {
    for (int i = 0; i < rows(); i++) {
      double factor = Math.pow(10, digits * random.nextDouble(-1, 1));
      rowLower[i] *= factor;
      rowUpper[i] *= factor;
      matrix[i] = Arrays.stream(matrix[i]).map(entry -> entry * factor).toArray();
    }
    for (int j = 0; j < columns(); j++) {
      double factor = Math.pow(10, digits * random.nextDouble(-1, 1));
      cost[j] *= factor;
      columnLower[j] /= factor;
      columnUpper[j] /= factor;
      for (double[] row : matrix) {
        row[j] *= factor;
      }
    }
    return this;
  }

  double[] column(int column) {
    return Arrays.stream(matrix).mapToDouble(row -> row[column]).toArray();
  }

  LpModel toModel() {
    int[] start = new int[columns() + 1];
    int[] row = new int[rows() * columns()];
    double[] value = new double[row.length];
    int next = 0;
    for (int j = 0; j < columns(); j++) {
      for (int i = 0; i < rows(); i++) {
        if (matrix[i][j] != 0) {
          row[next] = i;
          value[next++] = matrix[i][j];
        }
      }
      start[j + 1] = next;
    }
    return new LpModel(start, row, value, cost, columnLower, columnUpper, rowLower, rowUpper);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static double[] append(double[] values, double last) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }
}
