package dev.chokepoint.linear;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves a tiny program with none of the solver's code. Fourier-Motzkin elimination removes the
 * real variables in exact decimals; then every point of the integer ones, which need bounds, is
 * tried.
 */
final class Enumeration {
  private final LinearProgram program;
  private final int count;

  /** Each row is Σ row[j]·x[j] + row[count] + row[count + 1]·z ≤ 0, where z is minimised. */
  private List<BigDecimal[]> rows = new ArrayList<>();

  private double[][] approximate = {};
  private final long[] point;
  private double best = Double.POSITIVE_INFINITY;

  private Enumeration(LinearProgram program) {
    this.program = program;
    count = program.variableCount();
    point = new long[count + 1];
    point[count] = 1;
  }

  /** The optimum: the worst infinity if the program is infeasible, the best if it is unbounded. */
  static double optimum(LinearProgram program) {
    Enumeration enumeration = new Enumeration(program);
    int sign = program.maximizes() ? -1 : 1;
    enumeration.listRows(sign);
    enumeration.eliminateRealVariables();
    enumeration.visit(0);
    return sign * enumeration.best + program.constant();
  }

  private void listRows(int sign) {
    BigDecimal[] objective = zeros();
    objective[count + 1] = BigDecimal.ONE.negate();
    for (int j = 0; j < count; j++) {
      objective[j] = BigDecimal.valueOf(sign * program.cost(j));
      if (!program.isInteger(j)) {
        add(
            Constraint.between(
                program.lower(j), program.upper(j), new int[] {j}, new double[] {1}));
      }
    }
    for (int i = 0; i < program.constraintCount(); i++) {
      add(program.constraint(i));
    }
    rows.add(objective);
  }

  private void add(Constraint constraint) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double limit = sign > 0 ? constraint.upper() : -constraint.lower();
      if (Double.isFinite(limit)) {
        BigDecimal[] row = zeros();
        row[count] = BigDecimal.valueOf(-limit);
        for (int term = 0; term < constraint.size(); term++) {
          row[constraint.variable(term)] = BigDecimal.valueOf(sign * constraint.coefficient(term));
        }
        rows.add(row);
      }
    }
  }

  private BigDecimal[] zeros() {
    BigDecimal[] row = new BigDecimal[count + 2];
    Arrays.fill(row, BigDecimal.ZERO);
    return row;
  }

  private void eliminateRealVariables() {
    for (int j = 0; j < count; j++) {
      if (!program.isInteger(j)) {
        eliminate(j);
      }
    }
    approximate = new double[rows.size()][count + 2];
    for (int i = 0; i < rows.size(); i++) {
      BigDecimal[] row = rows.get(i);
      Arrays.setAll(approximate[i], j -> row[j].doubleValue());
    }
  }

  private void eliminate(int variable) {
    List<BigDecimal[]> left = new ArrayList<>();
    for (BigDecimal[] above : rows) {
      if (above[variable].signum() == 0) {
        left.add(above);
      }
      for (BigDecimal[] below : rows) {
        if (above[variable].signum() > 0 && below[variable].signum() < 0) {
          BigDecimal[] sum = zeros();
          Arrays.setAll(
              sum,
              j -> below[j].multiply(above[variable]).subtract(above[j].multiply(below[variable])));
          left.add(sum);
        }
      }
    }
    rows = left;
  }

  private void visit(int variable) {
    if (variable == count) {
      best = Math.min(best, valueAtPoint());
    } else if (!program.isInteger(variable)) {
      visit(variable + 1);
    } else {
      long first = (long) Math.ceil(program.lower(variable));
      for (long value = first; value <= program.upper(variable); value++) {
        point[variable] = value;
        visit(variable + 1);
      }
    }
  }

  private double valueAtPoint() {
    double value = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < approximate.length && value < best; i++) {
      double activity = activity(i);
      if (approximate[i][count + 1] < 0) {
        value = Math.max(value, activity / -approximate[i][count + 1]);
      } else if (activity > 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return value;
  }

  /** Summed again in decimals wherever the terms nearly cancel. */
  private double activity(int row) {
    double sum = 0;
    double size = 0;
    for (int j = 0; j <= count; j++) {
      sum += approximate[row][j] * point[j];
      size += Math.abs(approximate[row][j] * point[j]);
    }
    if (Math.abs(sum) >= 1e-5 * size) {
      return sum;
    }
    BigDecimal exact = BigDecimal.ZERO;
    for (int j = 0; j <= count; j++) {
      exact = exact.add(rows.get(row)[j].multiply(BigDecimal.valueOf(point[j])));
    }
    return exact.round(MathContext.DECIMAL64).doubleValue();
  }
}
