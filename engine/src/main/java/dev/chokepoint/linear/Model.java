package dev.chokepoint.linear;

import java.util.Arrays;
import java.util.List;

/** The data of a linear program, with its terms sorted by row. Nothing writes to the arrays. */
final class Model {
  final String name;
  final boolean maximize;
  final double constant;
  final List<String> variableNames;
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final boolean[] integer;
  final int[] priority;
  final List<String> constraintNames;
  final double[] rowLower;
  final double[] rowUpper;
  final int[] rowStart;
  final int[] variables;
  final double[] coefficients;

  Model(LinearProgram.Builder builder) {
    name = builder.name;
    maximize = builder.maximize;
    constant = builder.constant;
    variableNames = List.copyOf(builder.variableNames);
    lower = builder.lower.toDoubleArray();
    upper = builder.upper.toDoubleArray();
    cost = builder.cost.toDoubleArray();
    integer = new boolean[cost.length];
    builder.integer.stream().forEach(variable -> integer[variable] = true);
    priority = builder.priority.toIntArray();
    constraintNames = List.copyOf(builder.constraintNames);
    rowLower = builder.rowLower.toDoubleArray();
    rowUpper = builder.rowUpper.toDoubleArray();

    int[] rows = builder.termRows.toIntArray();
    int[] columns = builder.termVariables.toIntArray();
    int[] order = new int[rows.length];
    Arrays.setAll(order, term -> term);
    order = sortedBy(rows, rowLower.length, sortedBy(columns, cost.length, order));
    rowStart = new int[rowLower.length + 1];
    int[] keptVariables = new int[order.length];
    double[] sums = new double[order.length];
    int size = 0;
    for (int next = 0; next < order.length; ) {
      int row = rows[order[next]];
      int column = columns[order[next]];
      double sum = 0;
      while (next < order.length && rows[order[next]] == row && columns[order[next]] == column) {
        sum += builder.termCoefficients.getDouble(order[next++]);
      }
      Numbers.checkFinite("the sum of a variable's coefficients in one constraint", sum);
      if (sum != 0) {
        keptVariables[size] = column;
        sums[size++] = sum;
        rowStart[row + 1]++;
      }
    }
    accumulate(rowStart);
    variables = Arrays.copyOf(keptVariables, size);
    coefficients = Arrays.copyOf(sums, size);
  }

  int integerCount() {
    int count = 0;
    for (boolean whole : integer) {
      count += whole ? 1 : 0;
    }
    return count;
  }

  /** A stable counting sort of terms by their keys. */
  private static int[] sortedBy(int[] keys, int keyCount, int[] terms) {
    int[] next = new int[keyCount + 1];
    for (int key : keys) {
      next[key + 1]++;
    }
    accumulate(next);
    int[] sorted = new int[terms.length];
    for (int term : terms) {
      sorted[next[keys[term]]++] = term;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
