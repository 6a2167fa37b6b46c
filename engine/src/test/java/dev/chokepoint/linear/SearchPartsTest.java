package dev.chokepoint.linear;

import static dev.chokepoint.linear.Checks.assertHonest;
import static dev.chokepoint.linear.Checks.assertSolved;
import static dev.chokepoint.linear.Checks.forSeeds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The parts of branch and bound that only some programs reach. An eager solve forces on those that
 * wait for a long search: cuts in the tree, dense subtrees, the second tree, local search and the
 * pump.
 */
class SearchPartsTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  private static LinearSolution solveEagerly(LinearProgram program, Options options) {
    return program.prepare(options).eagerly().run();
  }

  private static long count(LinearSolution solution, String counter) {
    return solution.counters().getOrDefault(counter, 0L);
  }

  @Test
  void anEagerSolveMatchesEnumeration() {
    forSeeds(
        400,
        seed -> {
          for (LinearProgram program :
              List.of(
                  TinyPrograms.mixed(seed),
                  TinyPrograms.bigM(seed, 12),
                  TinyPrograms.nearTies(seed, 11))) {
            assertSolved(program, Enumeration.optimum(program), solveEagerly(program, ONE_THREAD));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(Families.class)
  void anEagerSolveMatchesAPlainSearch(Families family) {
    forSeeds(
        12,
        seed -> {
          LinearProgram program = family.draw(3 + (int) (seed % 4), 100 + seed);
          assertSolved(program, PlainSearch.optimum(program), solveEagerly(program, ONE_THREAD));
        });
  }

  /** Without its later rows, a program may have components and symmetries that the whole lacks. */
  @ParameterizedTest
  @EnumSource(names = {"BINS", "BLOCKS", "FIXED_CHARGE", "KNAPSACKS"})
  void anEagerSolveWithLazyRowsMatchesAPlainSearch(Families family) {
    forSeeds(
        8,
        seed -> {
          LinearProgram program = family.draw(3 + (int) (seed % 3), 200 + seed);
          int listed = program.constraintCount() * 2 / 3;
          List<Constraint> rest = Checks.rows(program, listed);
          LinearProgram lazy =
              Checks.withFirstRows(program, listed)
                  .withLazyConstraints(point -> Checks.broken(rest, point));
          assertSolved(program, PlainSearch.optimum(program), solveEagerly(lazy, ONE_THREAD));
        });
  }

  /** Only rotations keep these programs, and their integers have more than two values. */
  @Test
  void branchingOnOrbitsKeepsTheOptimumOfRings() {
    forSeeds(
        60,
        seed -> {
          LinearProgram program = ring(6 + (int) (seed % 4), seed);
          assertSolved(program, PlainSearch.optimum(program), solveEagerly(program, ONE_THREAD));
        });
  }

  @Test
  void divisibilityMatchesEnumeration() {
    forSeeds(
        600,
        seed -> {
          LinearProgram program = TinyPrograms.remainders(seed);
          assertSolved(program, Enumeration.optimum(program), program.solve(ONE_THREAD));
        });
  }

  /** No cut helps here, so the tree and its nogoods do all the work. */
  @Test
  void nogoodsKeepTheOptimumOfMarketSplits() {
    long[] nogoods = {0};
    forSeeds(
        20,
        seed -> {
          LinearProgram program = marketSplit(12, seed);
          LinearSolution solution = solveEagerly(program, ONE_THREAD);
          assertSolved(program, PlainSearch.optimum(program), solution);
          nogoods[0] += count(solution, "nogoods");
        });
    assertTrue(nogoods[0] > 100, "only " + nogoods[0] + " nogoods");
  }

  /** An eager solve cuts dense searches short, so that the tree must finish what they leave. */
  @Test
  void denseSubtreesKeepTheOptimumWhetherOrNotTheyFinish() {
    long[] denseNodes = {0, 0};
    forSeeds(
        20,
        seed -> {
          LinearProgram program =
              seed % 2 == 0 ? marketSplit(13, 50 + seed) : Families.KNAPSACKS.draw(7, seed);
          double optimum = PlainSearch.optimum(program);
          List<LinearSolution> solutions =
              List.of(program.solve(ONE_THREAD), solveEagerly(program, ONE_THREAD));
          for (int i = 0; i < denseNodes.length; i++) {
            assertSolved(program, optimum, solutions.get(i));
            denseNodes[i] += count(solutions.get(i), "dense_nodes");
          }
        });
    assertTrue(denseNodes[0] > 1000 && denseNodes[1] > 1000, Arrays.toString(denseNodes));
  }

  /** A dense node that fails to prove its bound goes back to the tree, and costs far more there. */
  @Test
  void denseSubtreesProveTheirOwnBounds() {
    LinearSolution solution = marketSplit(22, 1).solve(ONE_THREAD);
    assertEquals(Status.OPTIMAL, solution.status());
    long nodes = count(solution, "nodes");
    assertTrue(count(solution, "dense_nodes") > 0.95 * nodes, solution.counters().toString());
  }

  @Test
  void twoThreadsTakeTheCourseOfOne() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Options two =
        Options.defaults()
            .withThreads(2)
            .withCancellation(
                () -> {
                  threads.add(Thread.currentThread());
                  return false;
                });
    forSeeds(
        5,
        seed -> {
          LinearProgram program = marketSplit(14, seed);
          LinearSolution alone = solveEagerly(program, ONE_THREAD);
          LinearSolution shared = solveEagerly(program, two);
          assertArrayEquals(alone.values(), shared.values());
          assertEquals(alone.counters(), shared.counters());
        });
    assertTrue(threads.size() > 1);
  }

  @Test
  void twoTreesStoppedAnywhereTellTheTruth() {
    LinearProgram program = marketSplit(14, 1);
    double optimum = PlainSearch.optimum(program);
    Status status = Status.INTERRUPTED;
    for (int polls = 0; status != Status.OPTIMAL; polls += 1 + polls / 2) {
      assertEquals(Status.INTERRUPTED, status);
      AtomicInteger left = new AtomicInteger(polls);
      Options options =
          Options.defaults().withThreads(2).withCancellation(() -> left.getAndDecrement() <= 0);
      LinearSolution solution = solveEagerly(program, options);
      status = solution.status();
      assertHonest(program, optimum, solution);
    }
  }

  @Test
  void componentsCostTheSumOfTheirTrees() {
    LinearProgram.Builder builder = LinearProgram.builder();
    double optimum = 0;
    for (long seed = 0; seed < 8; seed++) {
      addMarketSplit(builder, 10, seed);
      optimum += PlainSearch.optimum(marketSplit(10, seed));
    }
    LinearProgram program = builder.build();
    LinearSolution solution = program.solve(ONE_THREAD);
    assertSolved(program, optimum, solution);
    assertTrue(count(solution, "nodes") < 8 * 2048);
  }

  @Test
  void aCommonDivisorBehindARealVariableNeedsNoSearch() {
    LinearProgram.Builder builder = LinearProgram.builder();
    int[] all = IntStream.range(0, 4).map(j -> builder.integer("", -1e5, 1e5, 1)).toArray();
    int real = builder.continuous("", -1e6, 1e6, 0);
    // Three times the second less the first has only multiples of 7 on the left, and 1 on the
    // right.
    builder.term(
        builder.constraint("", Constraint.between(2, 2, all, new double[] {5, 2, 11, 1})), real, 3);
    builder.term(
        builder.constraint("", Constraint.between(1, 1, all, new double[] {4, 10, 13, -9})),
        real,
        1);
    LinearSolution solution = builder.build().solve(ONE_THREAD);
    assertEquals(Status.INFEASIBLE, solution.status());
    assertEquals(0, count(solution, "nodes"));
  }

  @Test
  void symmetryShowsAtOnceThatItemsDoNotFitTheirBins() {
    LinearProgram.Builder builder = LinearProgram.builder();
    int bins = 9;
    for (int bin = 0; bin < bins; bin++) {
      builder.atMost("", 29);
    }
    for (int item = 0; item < 2 * bins + 1; item++) {
      int placed = builder.equalTo("", 1);
      for (int bin = 0; bin < bins; bin++) {
        int chosen = builder.binary("", 0);
        builder.term(placed, chosen, 1).term(bin, chosen, 10 + item % 2);
      }
    }
    LinearSolution solution = builder.build().solve(ONE_THREAD);
    assertEquals(Status.INFEASIBLE, solution.status());
    assertTrue(count(solution, "nodes") < 1000);
  }

  @Test
  void aNetworkUnderABigMNeedsFewNodes() {
    forSeeds(
        5,
        seed -> {
          LinearSolution solution = Families.BIG_M_NETWORK.draw(40, seed).solve(ONE_THREAD);
          assertEquals(Status.OPTIMAL, solution.status());
          assertTrue(count(solution, "nodes") < 1000);
        });
  }

  /** Each rotation of some weights must cover a demand. */
  private static LinearProgram ring(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    LinearProgram.Builder builder = LinearProgram.builder();
    int[] amounts = IntStream.range(0, size).map(j -> builder.integer("", 0, 3, 1)).toArray();
    int[] weights = random.ints(size, 1, 30).map(weight -> weight * weight).toArray();
    double demand = Math.floor(IntStream.of(weights).sum() * random.nextDouble(0.5, 2));
    for (int turn = 0; turn < size; turn++) {
      int row = builder.atLeast("", demand);
      for (int j = 0; j < size; j++) {
        builder.term(row, amounts[(j + turn) % size], weights[j]);
      }
    }
    return builder.build();
  }

  private static LinearProgram marketSplit(int items, long seed) {
    LinearProgram.Builder builder = LinearProgram.builder();
    addMarketSplit(builder, items, seed);
    return builder.build();
  }

  /** Picks items so that each of three sums comes as near as it can to half its total. */
  private static void addMarketSplit(LinearProgram.Builder builder, int items, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] chosen = IntStream.range(0, items).map(j -> builder.binary("", 0)).toArray();
    for (int sums = 0; sums < 3; sums++) {
      int[] weights = random.ints(items, 1, 100).toArray();
      int row = builder.equalTo("", Math.floorDiv(IntStream.of(weights).sum(), 2));
      for (int j = 0; j < items; j++) {
        builder.term(row, chosen[j], weights[j]);
      }
      builder.term(row, builder.continuous("", 0, 1000, 1), 1);
      builder.term(row, builder.continuous("", 0, 1000, 1), -1);
    }
  }
}
