package dev.chokepoint.kernel.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.RandomPrograms.Planted;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves from nothing, with and without presolve, in units that differ by many powers of ten. */
class RandomProgramsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void findsThePlantedOptimumAndProvesIt(int digits) {
    forSeeds(400, random -> checkOptimum(random, digits));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void infeasibleProgramsGetAFarkasRay(int digits) {
    forSeeds(300, random -> checkInfeasible(random, digits));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void unboundedProgramsGetAPointAndARay(int digits) {
    forSeeds(300, random -> checkUnbounded(random, digits));
  }

  @Test
  void entriesOfVeryDifferentSizesAreSolved() {
    forSeeds(
        300,
        random -> {
          RandomPrograms programs = programs(random).withSpread(10);
          assertOptimum(programs.withOptimum());
          solveBothWays(programs.infeasible(), LpStatus.INFEASIBLE);
          solveBothWays(programs.unbounded(), LpStatus.UNBOUNDED);
        });
  }

  /** The listed seeds have a point that misses no row by more than 1e-6 plus 1e-12 of its terms. */
  @Test
  void entriesNineOrdersApartDoNotHideInfeasibility() {
    IntStream.concat(IntStream.range(0, 300), IntStream.of(771, 1294, 1538, 4090))
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              DenseProgram program =
                  new RandomPrograms(random, random.nextInt(10) == 0 ? 60 : 20)
                      .withSpread(15)
                      .infeasible();
              LpStatus status = Simplex.solveOnce(program.toModel(), Deadline.NONE).status();
              assertTrue(
                  status == LpStatus.INFEASIBLE || status == LpStatus.NUMERICAL_TROUBLE,
                  "seed " + seed + ": " + status);
            });
  }

  /** Parts that add up to their total in decimals miss it in binary, which is no infeasibility. */
  @Test
  void entriesFarApartDoNotMakeRoundedDataInfeasible() {
    forSeeds(
        100,
        random -> {
          double[] cents = random.longs(2, 1, 100_000_000_000L).asDoubleStream().toArray();
          double total = (cents[0] + cents[1] + 1) / 100;
          DenseProgram program = new DenseProgram(0, 4);
          program.row(cents[0] / 100, cents[0] / 100, 1, 0, 0, 0);
          program.row(cents[1] / 100, cents[1] / 100, 0, 1, 0, 0);
          program.row(0.01, 0.01, 0, 0, 1, 0);
          program.row(total, total, 1, 1, 1, 0);
          program.row(0, 1e12, 1, 0, 0, 1e10);
          solveBothWays(program, LpStatus.OPTIMAL);
        });
  }

  @Test
  void distantBoundsInPlaceOfInfiniteOnesCostNoDigits() {
    forSeeds(
        400,
        random -> {
          Planted planted = programs(random).withSpread(4).withOptimum();
          DenseProgram program = planted.program();
          double far = Math.pow(10, random.nextInt(6, 20));
          Arrays.setAll(program.columnLower, j -> Math.max(program.columnLower[j], -far));
          Arrays.setAll(program.columnUpper, j -> Math.min(program.columnUpper[j], far));
          Arrays.setAll(program.rowUpper, i -> Math.min(program.rowUpper[i], far));
          assertOptimum(planted);
        });
  }

  @Test
  void distantBoundsStillStopARay() {
    forSeeds(
        200,
        random -> {
          DenseProgram program = programs(random).unbounded();
          double far = Math.pow(10, random.nextInt(6, 13));
          Arrays.setAll(program.columnLower, j -> Math.max(program.columnLower[j], -far));
          Arrays.setAll(program.columnUpper, j -> Math.min(program.columnUpper[j], far));
          solveBothWays(program, LpStatus.OPTIMAL);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {-30, -20, 20, 30})
  void valuesMayAllBeTinyOrHuge(int bits) {
    forSeeds(200, random -> checkUnit(random, bits));
  }

  static void checkUnit(SplittableRandom random, int bits) {
    Planted planted = programs(random).withOptimum();
    DenseProgram program = planted.program();
    for (double[] bounds :
        List.of(program.columnLower, program.columnUpper, program.rowLower, program.rowUpper)) {
      Arrays.setAll(bounds, k -> Math.scalb(bounds[k], bits));
    }
    Arrays.setAll(program.cost, j -> Math.scalb(program.cost[j], -bits));
    assertOptimum(planted);
  }

  static void checkOptimum(SplittableRandom random, int digits) {
    Planted planted = programs(random).withOptimum();
    planted.program().rescale(random, digits);
    assertOptimum(planted);
  }

  private static void assertOptimum(Planted planted) {
    for (LpSolution solution : solveBothWays(planted.program(), LpStatus.OPTIMAL)) {
      assertEquals(
          planted.optimum(), solution.objective(), 1e-6 * (1 + Math.abs(planted.optimum())));
    }
  }

  static void checkInfeasible(SplittableRandom random, int digits) {
    solveBothWays(programs(random).infeasible().rescale(random, digits), LpStatus.INFEASIBLE);
  }

  static void checkUnbounded(SplittableRandom random, int digits) {
    solveBothWays(programs(random).unbounded().rescale(random, digits), LpStatus.UNBOUNDED);
  }

  static RandomPrograms programs(SplittableRandom random) {
    return new RandomPrograms(random, random.nextInt(10) == 0 ? 100 : 20);
  }

  static void forSeeds(int count, Consumer<SplittableRandom> property) {
    for (int seed = 0; seed < count; seed++) {
      try {
        property.accept(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }

  private static List<LpSolution> solveBothWays(DenseProgram program, LpStatus expected) {
    Simplex simplex = new Simplex(program.toModel());
    List<LpSolution> solutions =
        List.of(
            simplex.solution(simplex.solve(Deadline.NONE)),
            Simplex.solveOnce(program.toModel(), Deadline.NONE));
    for (LpSolution solution : solutions) {
      assertEquals(expected, solution.status());
      Proofs.assertProved(program, solution);
    }
    return solutions;
  }
}
