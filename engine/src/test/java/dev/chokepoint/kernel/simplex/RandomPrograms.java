package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.INFINITY;
import static dev.chokepoint.kernel.simplex.DenseProgram.dot;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Random programs built around their answer. The data are small whole numbers, many bounds are
 * tight with a multiplier of zero, and some rows repeat others: all is degenerate.
 */
final class RandomPrograms {
  /** A program and its optimal value. */
  record Planted(DenseProgram program, double optimum) {}

  private final SplittableRandom random;
  private final int largest;
  private int spread;

  RandomPrograms(SplittableRandom random, int largest) {
    this.random = random;
    this.largest = largest;
  }

  /**
   * Multiplies some numbers by up to this many powers of two either way. No scaling undoes that,
   * and all sums stay exact.
   */
  RandomPrograms withSpread(int bits) {
    spread = bits;
    return this;
  }

  /** Picks a point and multipliers, then bounds and costs that make them optimal. */
  Planted withOptimum() {
    DenseProgram program = randomMatrix();
    double[] point = vector(program.columns(), 0.6);
    double[] duals = vector(program.rows(), random.nextDouble());
    double[] rates = vector(program.columns(), random.nextDouble());
    surround(program, point, duals, rates);
    Arrays.setAll(program.cost, j -> rates[j] + dot(duals, program.column(j)));
    return new Planted(program, dot(program.cost, point));
  }

  /** Asks for a lower cost than the optimum, which takes many rows to refute. */
  DenseProgram infeasible() {
    Planted planted = withOptimum();
    DenseProgram program = planted.program();
    program.row(-INFINITY, planted.optimum() - 1, program.cost.clone());
    if (random.nextBoolean()) {
      program.cost = vector(program.columns(), 0.5);
    }
    return program;
  }

  /** Drops the bounds that stand in the way of a direction that lowers the cost. */
  DenseProgram unbounded() {
    DenseProgram program = withOptimum().program();
    double[] ray = vector(program.columns(), 0.3);
    ray[0] = 1;
    program.cost[0] -= dot(program.cost, ray) + 1;
    for (int j = 0; j < program.columns(); j++) {
      open(program.columnLower, program.columnUpper, j, ray[j]);
    }
    for (int i = 0; i < program.rows(); i++) {
      open(program.rowLower, program.rowUpper, i, dot(program.matrix[i], ray));
    }
    return program;
  }

  double[] vector(int length, double density) {
    double[] vector = new double[length];
    Arrays.setAll(vector, k -> random.nextDouble() < density ? number() : 0);
    return vector;
  }

  private double number() {
    int exponent = random.nextInt(4) == 0 ? random.nextInt(-spread, spread + 1) : 0;
    return Math.scalb((double) random.nextInt(-4, 5), exponent);
  }

  private DenseProgram randomMatrix() {
    int rows = random.nextInt(1, largest + 1);
    int columns = random.nextInt(1, largest + 1);
    DenseProgram program = new DenseProgram(rows, columns);
    double density = random.nextInt(4) == 0 ? 0.6 : random.nextDouble(2, 6) / columns;
    for (int i = 0; i < rows; i++) {
      if (i > 1 && random.nextInt(10) == 0) {
        double[] one = program.matrix[random.nextInt(i)];
        double[] other = program.matrix[random.nextInt(i)];
        Arrays.setAll(program.matrix[i], j -> one[j] + other[j]);
      } else {
        program.matrix[i] = vector(columns, density);
      }
    }
    return program;
  }

  private void surround(DenseProgram program, double[] point, double[] duals, double[] rates) {
    for (int j = 0; j < program.columns(); j++) {
      program.columnLower[j] = point[j] - room(rates[j] > 0, 1);
      program.columnUpper[j] = point[j] + room(rates[j] < 0, 1);
    }
    for (int i = 0; i < program.rows(); i++) {
      double activity = dot(program.matrix[i], point);
      program.rowLower[i] = activity - room(duals[i] > 0, 2);
      program.rowUpper[i] = activity + room(duals[i] < 0, 2);
    }
  }

  private double room(boolean tight, int tightInFive) {
    if (tight || random.nextInt(5) < tightInFive) {
      return 0;
    }
    return random.nextBoolean() ? INFINITY : random.nextInt(1, 6);
  }

  private static void open(double[] lower, double[] upper, int at, double direction) {
    if (direction > 0) {
      upper[at] = INFINITY;
    } else if (direction < 0) {
      lower[at] = -INFINITY;
    }
  }
}
