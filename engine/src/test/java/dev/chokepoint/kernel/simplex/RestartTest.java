package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.INFINITY;
import static dev.chokepoint.kernel.simplex.DenseProgram.dot;
import static dev.chokepoint.kernel.simplex.RandomProgramsTest.forSeeds;
import static dev.chokepoint.kernel.simplex.RandomProgramsTest.programs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.RandomPrograms.Planted;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What branch-and-bound and column generation ask of a solved program. */
class RestartTest {
  private static final double CLOSE = 1e-6;

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void everyEditIsFollowedByAProvedAnswer(int digits) {
    forSeeds(120, random -> checkEdits(random, digits));
  }

  static void checkEdits(SplittableRandom random, int digits) {
    DenseProgram program = programs(random).withOptimum().program().rescale(random, digits);
    RandomEdits edits = new RandomEdits(random, program);
    for (int round = 0; round < 25; round++) {
      Proofs.assertProved(program, edits.simplex.solution(edits.simplex.solve(Deadline.NONE)));
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        edits.applyOne();
      }
    }
  }

  @Test
  void anyChoiceOfBasicVariablesIsRepaired() {
    forSeeds(300, RestartTest::checkArbitraryBasis);
  }

  static void checkArbitraryBasis(SplittableRandom random) {
    Planted planted = programs(random).withOptimum();
    DenseProgram program = planted.program().rescale(random, random.nextInt(3));
    BasisStatus[] columns = new BasisStatus[program.columns()];
    BasisStatus[] rows = new BasisStatus[program.rows()];
    Arrays.setAll(columns, j -> random.nextBoolean() ? BasisStatus.BASIC : anyStatus(random));
    Arrays.setAll(rows, i -> anyStatus(random));
    Simplex simplex = new Simplex(program.toModel());
    simplex.setBasis(Basis.of(columns, rows));
    Proofs.assertProved(program, simplex.solution(simplex.solve(Deadline.NONE)));
    assertEquals(planted.optimum(), simplex.objective(), CLOSE);
  }

  @Test
  void anOptimalBasisNeedsNoIterations() {
    forSeeds(
        200,
        random -> {
          LpModel model = programs(random).withOptimum().program().toModel();
          Simplex first = solved(model);
          Simplex second = new Simplex(model);
          second.setBasis(first.basis());
          assertEquals(LpStatus.OPTIMAL, second.solve(Deadline.NONE));
          assertEquals(0, second.iterations());
        });
  }

  @Test
  void cutoffsAndLimitsLeaveValidBounds() {
    forSeeds(400, RestartTest::checkCutoff);
  }

  static void checkCutoff(SplittableRandom random) {
    Planted planted = programs(random).withOptimum();
    Simplex simplex = new Simplex(planted.program().rescale(random, random.nextInt(4)).toModel());
    simplex.solve(INFINITY, random.nextInt(10), Deadline.NONE);
    assertTrue(simplex.bound() <= planted.optimum() + CLOSE, "the bound at an iteration limit");
    double cutoff = planted.optimum() + random.nextDouble(-8, 2);
    LpStatus status = simplex.solve(cutoff, Long.MAX_VALUE, Deadline.NONE);
    assertTrue(simplex.bound() <= planted.optimum() + CLOSE, "the bound at a cutoff");
    assertTrue(
        status == LpStatus.OPTIMAL || (status == LpStatus.CUTOFF && simplex.bound() >= cutoff));
    assertEquals(LpStatus.OPTIMAL, simplex.solve(Deadline.NONE));
    assertEquals(planted.optimum(), simplex.objective(), CLOSE);
  }

  @Test
  void probesAreLowerBoundsAndLeaveNoTrace() {
    forSeeds(150, RestartTest::checkProbes);
  }

  static void checkProbes(SplittableRandom random) {
    DenseProgram program = programs(random).withOptimum().program();
    Simplex simplex = solved(program.toModel());
    double optimum = simplex.objective();
    for (int probe = 0; probe < 6; probe++) {
      int column = random.nextInt(program.columns());
      double lower = program.columnLower[column];
      double upper = program.columnUpper[column];
      boolean up = random.nextBoolean();
      double from = up ? Math.rint(simplex.value(column)) + 0.5 : lower;
      double to = up ? upper : Math.rint(simplex.value(column)) - 0.5;
      double exact = solved(program.bounds(column, from, to).toModel()).bound();
      program.bounds(column, lower, upper);
      assertTrue(simplex.probe(column, from, to, INFINITY, 2) <= exact + CLOSE, "a short probe");
      double cutoff = optimum + 0.25;
      assertTrue(simplex.probe(column, from, to, cutoff, 50) <= exact + CLOSE, "a cut-off probe");
      if (program.rows() <= 20) {
        assertEquals(exact, simplex.probe(column, from, to, INFINITY, 200), 1e-4);
      }
    }
    long before = simplex.iterations();
    Proofs.assertProved(program, simplex.solution(simplex.solve(Deadline.NONE)));
    assertEquals(before, simplex.iterations());
    assertEquals(optimum, simplex.objective(), CLOSE);
  }

  @Test
  void tableauRowsHoldAtEveryPoint() {
    forSeeds(
        100,
        random -> {
          DenseProgram program = programs(random).withOptimum().program().rescale(random, 1);
          Simplex simplex = solved(program.toModel());
          double[] onColumns = new double[program.columns()];
          double[] onRows = new double[program.rows()];
          for (int j = 0; j < program.columns(); j++) {
            if (simplex.columnStatus(j) == BasisStatus.BASIC) {
              simplex.tableauRow(j, onColumns, onRows);
              assertEquals(1, onColumns[j]);
              for (int k = 0; k < program.columns(); k++) {
                assertEquals(-onColumns[k], dot(onRows, program.column(k)), CLOSE);
              }
            }
          }
        });
  }

  private static Simplex solved(LpModel model) {
    Simplex simplex = new Simplex(model);
    simplex.solve(Deadline.NONE);
    return simplex;
  }

  private static BasisStatus anyStatus(SplittableRandom random) {
    return BasisStatus.values()[random.nextInt(BasisStatus.values().length)];
  }
}
