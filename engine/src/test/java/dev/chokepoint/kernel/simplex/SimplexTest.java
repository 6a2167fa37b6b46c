package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.INFINITY;
import static dev.chokepoint.kernel.simplex.DenseProgram.minimizing;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.factor.Factorization;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.model.Scaling;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs with a known answer, and the edges of the interface. */
class SimplexTest {
  @Test
  void textbookProgramHasItsValuesAndDuals() {
    LpSolution solution =
        solve(
            minimizing(-3, -5)
                .row(-INFINITY, 4, 1, 0)
                .row(-INFINITY, 12, 0, 2)
                .row(-INFINITY, 18, 3, 2));
    assertEquals(-36, solution.objective(), 1e-12);
    assertArrayEquals(new double[] {2, 6}, solution.values(), 1e-12);
    assertArrayEquals(new double[] {0, -1.5, -1}, solution.duals(), 1e-12);
  }

  @Test
  void bealesExampleDoesNotCycle() {
    DenseProgram program =
        minimizing(-0.75, 150, -0.02, 6)
            .row(-INFINITY, 0, 0.25, -60, -0.04, 9)
            .row(-INFINITY, 0, 0.5, -90, -0.02, 3)
            .row(-INFINITY, 1, 0, 0, 1, 0);
    assertEquals(-0.05, solve(program).objective(), 1e-12);
  }

  @Test
  void kleeMintyCubeIsSolvedThoughItsSidesReach1e14() {
    int size = 20;
    DenseProgram program = new DenseProgram(size, size);
    for (int i = 0; i < size; i++) {
      program.cost[i] = -Math.pow(2, size - 1 - i);
      for (int j = 0; j <= i; j++) {
        program.matrix[i][j] = j == i ? 1 : Math.pow(2, i - j + 1);
      }
      program.rowLower[i] = -INFINITY;
      program.rowUpper[i] = Math.pow(5, i + 1);
    }
    assertEquals(-Math.pow(5, size), solve(program).objective(), 1);
  }

  @Test
  void aLongFactorisationStopsAtTheDeadline() {
    int size = 700;
    SplittableRandom random = new SplittableRandom(1);
    DenseProgram dense = new DenseProgram(size, size);
    Arrays.setAll(dense.matrix, i -> random.doubles(size, 1, 2).toArray());
    Program program = new Program(dense.toModel());
    Scaling scaling = new Scaling();
    scaling.cover(program);
    Factorization factors = new Factorization(new ScaledMatrix(program, scaling));
    int[] basic = IntStream.range(0, size).toArray();
    assertFalse(factors.factorize(basic, size, () -> true));
    assertEquals(size, IntStream.of(basic).distinct().count());
    assertTrue(IntStream.of(basic).filter(variable -> variable >= size).count() > size / 4);
  }

  @Test
  void programsWithNoRowsOrNoColumnsAreSolved() {
    assertEquals(0, solve(minimizing()).objective());
    assertEquals(-2, solve(minimizing(1, -1).bounds(1, 0, 2)).objective());
    assertEquals(LpStatus.UNBOUNDED, solve(minimizing(-1)).status());
    assertEquals(LpStatus.OPTIMAL, solve(minimizing().row(-1, 1)).status());
    assertEquals(LpStatus.INFEASIBLE, solve(minimizing().row(1, 2)).status());
  }

  @Test
  void crossedBoundsAreInfeasibleUntilMended() {
    Simplex simplex = new Simplex(minimizing(1).bounds(0, 2, 1).toModel());
    assertEquals(LpStatus.INFEASIBLE, simplex.solve(Deadline.NONE));
    simplex.setColumnBounds(0, 2, 3);
    assertEquals(LpStatus.OPTIMAL, simplex.solve(Deadline.NONE));
    assertEquals(2, simplex.objective());
  }

  @Test
  void noFeasiblePointOutranksAFallingCost() {
    DenseProgram program = minimizing(-1, -1).row(1, INFINITY, 1, -1).row(1, INFINITY, -1, 1);
    assertEquals(LpStatus.INFEASIBLE, solve(program).status());
  }

  @Test
  void nearlyParallelRowsThatMeetFarAwayAreNotCalledInfeasible() {
    for (double tilt = 1e-4; tilt > 1e-11 * 5; tilt /= 10) {
      DenseProgram program =
          minimizing(1, 0).row(-INFINITY, 0, 1, -1).row(1, INFINITY, 1 + tilt, -1);
      LpSolution solution = Simplex.solveOnce(program.toModel(), Deadline.NONE);
      assertNotEquals(LpStatus.INFEASIBLE, solution.status());
      if (solution.status() != LpStatus.NUMERICAL_TROUBLE) {
        assertEquals(1, solution.objective() * tilt, 1e-4);
      }
    }
  }

  @Test
  void hilbertSystemsEndInAProofOrInTrouble() {
    for (int size = 4; size <= 24; size += 2) {
      DenseProgram program = new DenseProgram(size, size);
      for (int i = 0; i < size; i++) {
        int row = i;
        Arrays.setAll(program.matrix[i], j -> 1.0 / (row + j + 1));
        program.rowLower[i] = Arrays.stream(program.matrix[i]).sum();
        program.rowUpper[i] = program.rowLower[i];
        program.cost[i] = i % 2;
      }
      LpSolution solution = Simplex.solveOnce(program.toModel(), Deadline.NONE);
      if (solution.status() != LpStatus.NUMERICAL_TROUBLE) {
        assertEquals(LpStatus.OPTIMAL, solution.status());
        Proofs.assertProved(program, solution);
      }
    }
  }

  @Test
  void deadlineStopsTheSolveWithAValidBound() {
    LpModel model = assignment(60).toModel();
    LpSolution whole = Simplex.solveOnce(model, Deadline.NONE);
    for (int looks = 0; looks < 8; looks++) {
      AtomicInteger left = new AtomicInteger(looks);
      LpSolution stopped = Simplex.solveOnce(model, () -> left.decrementAndGet() < 0);
      assertEquals(LpStatus.STOPPED, stopped.status());
      assertTrue(stopped.iterations() < whole.iterations());
      assertTrue(stopped.bound() <= whole.objective());
    }
  }

  @Test
  void stoppedSolveGoesOnWhereItWas() {
    DenseProgram program = assignment(30);
    Simplex simplex = new Simplex(program.toModel());
    assertEquals(LpStatus.ITERATION_LIMIT, simplex.solve(INFINITY, 10, Deadline.NONE));
    assertEquals(10, simplex.iterations());
    Proofs.assertProved(program, simplex.solution(simplex.solve(Deadline.NONE)));
  }

  private static DenseProgram assignment(int size) {
    DenseProgram program = new DenseProgram(2 * size, size * size);
    Arrays.fill(program.rowLower, 1);
    Arrays.fill(program.rowUpper, 1);
    for (int j = 0; j < size * size; j++) {
      program.matrix[j / size][j] = 1;
      program.matrix[size + j % size][j] = 1;
      program.cost[j] = (j / size) * (j % size) % 17;
    }
    return program;
  }

  private static LpSolution solve(DenseProgram program) {
    LpSolution solution = Simplex.solveOnce(program.toModel(), Deadline.NONE);
    Proofs.assertProved(program, solution);
    return solution;
  }
}
