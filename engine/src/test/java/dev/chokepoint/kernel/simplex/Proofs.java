package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.dot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.chokepoint.kernel.simplex.model.LpSolution;
import java.util.Arrays;

/** Checks an answer from the definitions, sharing no code with the solver's own checks. */
final class Proofs {
  private static final double TOLERANCE = 1e-6;
  private static final double ROUNDING = 1e-9;

  private Proofs() {}

  static void assertProved(DenseProgram program, LpSolution solution) {
    switch (solution.status()) {
      case OPTIMAL -> assertOptimal(program, solution);
      case INFEASIBLE -> assertFarkasRay(program, solution.ray());
      case UNBOUNDED -> assertUnbounded(program, solution);
      default -> fail("no answer: " + solution.status());
    }
  }

  private static void assertFeasible(DenseProgram program, LpSolution solution) {
    double[] x = solution.values();
    for (int j = 0; j < program.columns(); j++) {
      assertTrue(x[j] >= program.columnLower[j] && x[j] <= program.columnUpper[j], "a bound");
    }
    for (int i = 0; i < program.rows(); i++) {
      double activity = dot(program.matrix[i], x);
      double slack = TOLERANCE + ROUNDING * size(program.matrix[i], x);
      assertEquals(activity, solution.activities()[i], slack, "an activity");
      assertTrue(activity >= program.rowLower[i] - slack, "a row's lower bound");
      assertTrue(activity <= program.rowUpper[i] + slack, "a row's upper bound");
    }
  }

  /** Feasibility, the signs of the multipliers, and complementary slackness. */
  private static void assertOptimal(DenseProgram program, LpSolution solution) {
    assertFeasible(program, solution);
    double[] x = solution.values();
    double[] y = solution.duals();
    double allowed = TOLERANCE * (1 + Math.abs(solution.objective()));
    assertEquals(dot(program.cost, x), solution.objective(), allowed, "the objective");
    assertEquals(solution.objective(), solution.bound(), allowed, "the bound");
    for (int i = 0; i < program.rows(); i++) {
      if (y[i] != 0) {
        double side = y[i] > 0 ? program.rowLower[i] : program.rowUpper[i];
        double noise = ROUNDING * size(program.matrix[i], x);
        double distance = Math.max(0, Math.abs(dot(program.matrix[i], x) - side) - noise);
        assertEquals(0, y[i] * distance, allowed, "a row's slackness");
      }
    }
    for (int j = 0; j < program.columns(); j++) {
      double[] column = program.column(j);
      double rate = program.cost[j] - dot(y, column);
      double noise = TOLERANCE + ROUNDING * size(y, column);
      assertEquals(rate, solution.reducedCosts()[j], noise, "a reduced cost");
      if (Math.abs(rate) > noise) {
        double side = rate > 0 ? program.columnLower[j] : program.columnUpper[j];
        assertEquals(0, rate * (x[j] - side), allowed, "a column's slackness");
      }
    }
  }

  private static void assertFarkasRay(DenseProgram program, double[] y) {
    double margin = 0;
    for (int i = 0; i < program.rows(); i++) {
      if (y[i] != 0) {
        margin += y[i] * (y[i] > 0 ? program.rowLower[i] : program.rowUpper[i]);
      }
    }
    for (int j = 0; j < program.columns(); j++) {
      double[] column = program.column(j);
      double rate = dot(y, column);
      double side = rate > 0 ? program.columnUpper[j] : program.columnLower[j];
      if (Double.isFinite(side) || Math.abs(rate) > ROUNDING * size(y, column)) {
        margin -= rate * side;
      }
    }
    assertTrue(margin > 0, "the Farkas ray's margin");
  }

  private static void assertUnbounded(DenseProgram program, LpSolution solution) {
    assertFeasible(program, solution);
    double[] ray = solution.ray();
    assertTrue(dot(program.cost, ray) < 0, "the ray lowers the cost");
    for (int j = 0; j < program.columns(); j++) {
      double ahead = ray[j] > 0 ? program.columnUpper[j] : program.columnLower[j];
      assertTrue(ray[j] == 0 || Double.isInfinite(ahead), "a bound blocks the ray");
    }
    for (int i = 0; i < program.rows(); i++) {
      double drift = dot(program.matrix[i], ray);
      double ahead = drift > 0 ? program.rowUpper[i] : program.rowLower[i];
      boolean level = Math.abs(drift) <= ROUNDING * size(program.matrix[i], ray);
      assertTrue(level || Double.isInfinite(ahead), "a row blocks the ray");
    }
  }

  private static double size(double[] a, double[] b) {
    return dot(
        Arrays.stream(a).map(Math::abs).toArray(), Arrays.stream(b).map(Math::abs).toArray());
  }
}
