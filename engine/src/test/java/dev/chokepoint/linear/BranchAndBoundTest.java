package dev.chokepoint.linear;

import static dev.chokepoint.linear.Checks.assertHonest;
import static dev.chokepoint.linear.Checks.assertSolved;
import static dev.chokepoint.linear.Checks.forSeeds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random integer programs against enumeration, and larger ones against a plain search. */
class BranchAndBoundTest {
  private static LinearSolution solve(LinearProgram program) {
    return program.solve(Options.defaults());
  }

  @Test
  void matchesEnumerationWhateverTheStatus() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    forSeeds(
        2000,
        seed -> {
          LinearProgram program = TinyPrograms.mixed(seed);
          LinearSolution solution = solve(program);
          assertSolved(program, Enumeration.optimum(program), solution);
          seen.add(solution.status());
        });
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), seen);
  }

  @Test
  void hugeCoefficientsDoNotLeakThroughNearlyWholeValues() {
    forSeeds(
        1000,
        seed -> {
          LinearProgram program = TinyPrograms.bigM(seed, 12);
          assertSolved(program, Enumeration.optimum(program), solve(program));
        });
  }

  @ParameterizedTest
  @ValueSource(longs = {101_057, 102_605})
  void realVariablesGainNothingFromTheRoundingOfHugeTerms(long seed) {
    LinearProgram program = TinyPrograms.bigM(seed, 12);
    assertSolved(program, Enumeration.optimum(program), solve(program));
  }

  @Test
  void unitsDoNotChangeTheOptimum() {
    forSeeds(
        1000,
        seed -> {
          LinearProgram plain = TinyPrograms.mixed(seed);
          int power = (int) (seed % 15) - 7;
          LinearProgram program = TinyPrograms.rescaled(plain, seed, 8, 4, power);
          LinearSolution solution = solve(program);
          double optimum = Enumeration.optimum(plain);
          assertSolved(program, optimum * Math.pow(10, power), solution);
          assertEquals(optimum, solution.objective() / Math.pow(10, power), 1e-3);
        });
  }

  @Test
  void largeWholeObjectivesAreExactToTheLastDigit() {
    forSeeds(600, seed -> assertExact(TinyPrograms.nearTies(seed, 11)));
  }

  /** Each once lost its optimum to the rounding error in a cut or in the cutoff. */
  @ParameterizedTest
  @ValueSource(longs = {875, 1364, 1457, 1502, 1843})
  void nearTiesSurviveCutsAndCutoffs(long seed) {
    assertExact(TinyPrograms.nearTies(seed, 11));
  }

  private static void assertExact(LinearProgram program) {
    LinearSolution solution = solve(program);
    double optimum = Enumeration.optimum(program);
    assertSolved(program, optimum, solution);
    assertEquals(optimum, solution.objective());
  }

  @ParameterizedTest
  @EnumSource(Families.class)
  void matchesAPlainSearch(Families family) {
    forSeeds(
        12,
        seed -> {
          LinearProgram program = family.draw(3 + (int) (seed % 4), seed);
          double optimum = PlainSearch.optimum(program);
          assertSolved(program, optimum, solve(program));
          LinearProgram rescaled = TinyPrograms.rescaled(program, seed, 5, 3, 0);
          assertSolved(rescaled, optimum, solve(rescaled));
          assertSolved(program, optimum, solve(lazily(program, seed)));
        });
  }

  @Test
  void lazyConstraintsCountLikeListedOnes() {
    forSeeds(
        1000,
        seed -> {
          LinearProgram program = TinyPrograms.mixed(seed);
          double optimum = Enumeration.optimum(program);
          if (optimum != (program.maximizes() ? 1 : -1) * Double.POSITIVE_INFINITY) {
            assertSolved(program, optimum, solve(lazily(program, seed)));
          }
        });
  }

  /** Holds some rows back, and hands them out singly or together, early or late. */
  private static LinearProgram lazily(LinearProgram program, long seed) {
    int listed = new SplittableRandom(seed).nextInt(program.constraintCount());
    List<Constraint> held = Checks.rows(program, listed);
    return Checks.withFirstRows(program, listed)
        .withLazyConstraints(
            new LazyConstraints() {
              @Override
              public List<Constraint> violatedBy(double[] values) {
                List<Constraint> broken = Checks.broken(held, values);
                return seed % 2 == 0 || broken.isEmpty() ? broken : broken.subList(0, 1);
              }

              @Override
              public List<Constraint> violatedByRelaxation(double[] values) {
                return seed % 3 == 0 ? held : List.of();
              }
            });
  }

  @Test
  void noStartChangesTheOptimum() {
    forSeeds(
        600,
        seed -> {
          LinearProgram program = TinyPrograms.mixed(seed);
          double[] start =
              new SplittableRandom(seed).doubles(program.variableCount(), -1, 2).toArray();
          assertSolved(program, Enumeration.optimum(program), solve(program.withStart(start)));
        });
  }

  @ParameterizedTest
  @EnumSource(Families.class)
  void theIntegersOfAStartAreCompletedAndReportedFirst(Families family) {
    LinearProgram program = family.draw(6, 1);
    LinearSolution best = solve(program);
    double[] start = best.values();
    for (int j = 0; j < start.length; j++) {
      start[j] = program.isInteger(j) ? start[j] : 0;
    }
    LinearSolution again = solve(program.withStart(start));
    assertEquals(best.objective(), again.history().get(0).objective(), 1e-6);
    assertSolved(program, best.objective(), again);
  }

  @ParameterizedTest
  @EnumSource(Families.class)
  void aSearchStoppedAnywhereTellsTheTruth(Families family) {
    LinearProgram listed = family.draw(7, 2);
    double optimum = solve(listed).objective();
    for (LinearProgram program : List.of(listed, lazily(listed, 4))) {
      Status status = Status.INTERRUPTED;
      for (int polls = 0; status != Status.OPTIMAL; polls += 1 + polls / 2) {
        assertEquals(Status.INTERRUPTED, status);
        AtomicInteger left = new AtomicInteger(polls);
        LinearSolution solution =
            program.solve(Options.defaults().withCancellation(() -> left.getAndDecrement() <= 0));
        status = solution.status();
        assertHonest(listed, optimum, solution);
        assertTrue(status != Status.OPTIMAL || Math.abs(solution.objective() - optimum) < 1e-6);
      }
    }
  }

  @Test
  void aGapEndsTheSearchWithinThatGap() {
    LinearProgram program = Families.KNAPSACKS.draw(12, 1);
    LinearSolution solution = program.solve(Options.defaults().withGap(0.05));
    assertEquals(Status.FEASIBLE, solution.status());
    assertTrue(solution.gap() <= 0.05);
    assertHonest(program, solve(program).objective(), solution);
  }

  @Test
  void aTimeLimitEndsAHopelessSearch() {
    LinearProgram program = Families.KNAPSACKS.draw(150, 1);
    LinearSolution solution =
        program.solve(Options.defaults().withTimeLimit(Duration.ofMillis(100)));
    assertEquals(Status.TIME_LIMIT, solution.status());
    assertTrue(solution.bound() > solution.objective());
  }

  @Test
  void aLargeProgramHasASolutionBeforeItHasABound() {
    LinearProgram program = Families.FIXED_CHARGE.draw(1000, 1);
    Options options = Options.defaults().withListener(step -> Thread.currentThread().interrupt());
    LinearSolution solution = program.solve(options);
    assertTrue(Thread.interrupted());
    assertTrue(solution.hasValues());
    assertEquals(Double.NEGATIVE_INFINITY, solution.history().get(0).bound());
  }

  @Test
  void oneSeedGivesOneCourse() {
    LinearProgram program = Families.ASSIGNMENT.draw(9, 3);
    LinearSolution first = solve(program);
    LinearSolution second = solve(program);
    assertArrayEquals(first.values(), second.values());
    assertEquals(first.counters(), second.counters());
  }
}
