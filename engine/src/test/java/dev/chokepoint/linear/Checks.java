package dev.chokepoint.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** What every answer must meet, given the true optimum. */
final class Checks {
  private Checks() {}

  /** Runs a check for the seeds from 0, and names the one that fails. */
  static void forSeeds(int count, LongConsumer check) {
    for (long seed = 0; seed < count; seed++) {
      try {
        check.accept(seed);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }

  /** The status, the objective and the certificate are those of a finished solve. */
  static void assertSolved(LinearProgram program, double optimum, LinearSolution solution) {
    if (Double.isFinite(optimum)) {
      assertEquals(Status.OPTIMAL, solution.status(), solution + " for " + optimum);
      assertEquals(optimum, solution.objective(), tolerance(optimum));
      assertEquals(solution.objective(), solution.bound());
    } else if (optimum > 0 == program.maximizes()) {
      assertEquals(Status.UNBOUNDED, solution.status());
      assertImprovingRay(program, solution.ray());
    } else {
      assertEquals(Status.INFEASIBLE, solution.status());
      assertFalse(solution.hasValues());
    }
    assertHonest(program, optimum, solution);
  }

  /** Whatever ended the solve, its point is feasible and no bound along the way was false. */
  static void assertHonest(LinearProgram program, double optimum, LinearSolution solution) {
    int sign = program.maximizes() ? -1 : 1;
    double slack = Double.isFinite(optimum) ? tolerance(optimum) : 0;
    assertTrue(sign * solution.bound() <= sign * optimum + slack, solution + " for " + optimum);
    for (Progress step : solution.history()) {
      assertTrue(sign * step.bound() <= sign * optimum + slack, step + " for " + optimum);
      assertTrue(sign * step.objective() >= sign * optimum - slack, step + " for " + optimum);
    }
    if (solution.hasValues()) {
      assertFeasible(program, solution.values());
    }
    if (Double.isFinite(solution.objective())) {
      double objective = program.constant() + objective(program, solution.values());
      assertEquals(objective, solution.objective(), 1e-3 * tolerance(objective));
    }
  }

  private static double tolerance(double value) {
    return 1e-6 * Math.max(1, Math.abs(value));
  }

  private static void assertFeasible(LinearProgram program, double[] point) {
    for (int j = 0; j < point.length; j++) {
      assertTrue(point[j] >= program.lower(j) - 1e-6 && point[j] <= program.upper(j) + 1e-6);
      assertTrue(!program.isInteger(j) || point[j] == Math.rint(point[j]));
    }
    assertEquals(0, broken(rows(program, 0), point).size(), "broken rows");
  }

  private static void assertImprovingRay(LinearProgram program, double[] ray) {
    assertTrue(objective(program, ray) * (program.maximizes() ? 1 : -1) > 0);
    for (int j = 0; j < ray.length; j++) {
      assertTrue(Math.abs(ray[j]) < 1e-9 || isOpen(ray[j], program.lower(j), program.upper(j)));
    }
    for (Constraint row : rows(program, 0)) {
      double rate = activity(row, ray);
      assertTrue(
          Math.abs(rate) <= 1e-9 * (1 + size(row, ray)) || isOpen(rate, row.lower(), row.upper()));
    }
  }

  private static boolean isOpen(double direction, double lower, double upper) {
    return Double.isInfinite(direction > 0 ? upper : lower);
  }

  /** The constraints from a given one on. */
  static List<Constraint> rows(LinearProgram program, int first) {
    List<Constraint> rows = new ArrayList<>();
    for (int i = first; i < program.constraintCount(); i++) {
      rows.add(program.constraint(i));
    }
    return rows;
  }

  /** The rows that a point misses by more than the documented tolerance. */
  static List<Constraint> broken(List<Constraint> rows, double[] point) {
    List<Constraint> broken = new ArrayList<>();
    for (Constraint row : rows) {
      double activity = activity(row, point);
      double miss = Math.max(activity - row.upper(), row.lower() - activity);
      if (miss > 1e-6 + 1e-10 * size(row, point)) {
        broken.add(row);
      }
    }
    return broken;
  }

  private static double objective(LinearProgram program, double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += program.cost(j) * point[j];
    }
    return sum;
  }

  private static double activity(Constraint row, double[] point) {
    double sum = 0;
    for (int term = 0; term < row.size(); term++) {
      sum += row.coefficient(term) * point[row.variable(term)];
    }
    return sum;
  }

  private static double size(Constraint row, double[] point) {
    double sum = 0;
    for (int term = 0; term < row.size(); term++) {
      sum += Math.abs(row.coefficient(term) * point[row.variable(term)]);
    }
    return sum;
  }

  /** The program with only its first rows. */
  static LinearProgram withFirstRows(LinearProgram program, int count) {
    LinearProgram.Builder builder = LinearProgram.builder().constant(program.constant());
    if (program.maximizes()) {
      builder.maximize();
    }
    for (int j = 0; j < program.variableCount(); j++) {
      if (program.isInteger(j)) {
        builder.integer("", program.lower(j), program.upper(j), program.cost(j));
      } else {
        builder.continuous("", program.lower(j), program.upper(j), program.cost(j));
      }
    }
    for (int i = 0; i < count; i++) {
      builder.constraint("", program.constraint(i));
    }
    return builder.build();
  }
}
