package dev.chokepoint.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LinearProgramTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LinearProgram.Builder builder = LinearProgram.builder();

  private LinearSolution solve() {
    return builder.build().solve(Options.defaults().withTimeLimit(Duration.ofSeconds(30)));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void dualsAreRatesOfTheObjectiveAsStated() {
    builder.maximize().constant(10);
    int x = builder.continuous("x", 0, INFINITY, 3);
    int y = builder.continuous("y", 0, INFINITY, 5);
    int z = builder.continuous("z", 0, INFINITY, 1);
    builder.term(builder.atMost("a", 4), x, 1).term(builder.atMost("b", 12), y, 2);
    int both = builder.atMost("c", 18);
    builder.term(both, x, 3).term(both, y, 2).term(both, z, 4);
    LinearSolution solution = solve();
    assertEquals(46, solution.objective(), 1e-9);
    assertArrayEquals(new double[] {2, 6, 0}, solution.values(), 1e-9);
    assertArrayEquals(new double[] {0, 1.5, 1}, solution.duals(), 1e-9);
    assertArrayEquals(new double[] {0, 0, -3}, solution.reducedCosts(), 1e-9);
  }

  @Test
  void anInfeasibleProgramHasAProofAndNoValues() {
    int x = builder.continuous("x", 0, INFINITY, 1);
    int y = builder.continuous("y", 0, INFINITY, 1);
    builder.term(builder.atMost("", 1), x, 1).term(0, y, 1);
    builder.term(builder.atLeast("", 3), x, 1).term(1, y, 2);
    LinearSolution solution = solve();
    assertEquals(Status.INFEASIBLE, solution.status());
    double[] ray = solution.ray();
    assertTrue(ray[0] < 0 && ray[1] > 0 && ray[0] + 2 * ray[1] <= 1e-9 && ray[0] + 3 * ray[1] > 0);
    assertThrows(IllegalStateException.class, () -> solution.value(x));
  }

  /** One dual step passes thousands of bounds here. */
  @Test
  void aLongFractionalKnapsackMatchesTheGreedyRule() {
    SplittableRandom random = new SplittableRandom(1);
    double[] rates = random.doubles(20_000, 1, 2).map(rate -> Math.rint(5e3 * rate)).toArray();
    double[] weights = random.doubles(rates.length, 1, 9).toArray();
    double room = 40_000;
    int row = builder.maximize().atMost("", room);
    for (int j = 0; j < rates.length; j++) {
      builder.term(row, builder.continuous("", 0, 1, rates[j] * weights[j]), weights[j]);
    }
    double greedy = 0;
    for (int j :
        IntStream.range(0, rates.length)
            .boxed()
            .sorted(Comparator.comparing(i -> -rates[i]))
            .toList()) {
      greedy += rates[j] * Math.min(room, weights[j]);
      room = Math.max(0, room - weights[j]);
    }
    assertEquals(greedy, solve().objective(), 1e-9 * greedy);
  }

  @Test
  void anEmptyProgramIsWorthItsConstant() {
    builder.constant(7);
    assertEquals(Status.OPTIMAL, solve().status());
    assertEquals(7, solve().objective());
  }

  @Test
  void anIntegerWithNoWholeNumberInItsBoundsIsInfeasible() {
    builder.integer("x", 0.2, 0.8, 1);
    assertEquals(Status.INFEASIBLE, solve().status());
  }

  @Test
  void parityIsSeenWithoutAnEndlessSearch() {
    int x = builder.integer("x", -INFINITY, INFINITY, 1);
    int y = builder.integer("y", -INFINITY, INFINITY, 1);
    builder.term(builder.equalTo("", 7), x, 4).term(0, y, -6);
    assertEquals(Status.INFEASIBLE, solve().status());
  }

  @Test
  void anUnboundedRelaxationWithNoIntegerPointIsInfeasible() {
    builder.continuous("free", 0, INFINITY, -1);
    int x = builder.integer("x", 0, 5, 0);
    int y = builder.integer("y", 0, 5, 0);
    builder.term(builder.equalTo("", 7), x, 3).term(0, y, 5);
    assertEquals(Status.INFEASIBLE, solve().status());
  }

  @Test
  void integersNeedNoBounds() {
    int x = builder.integer("x", -INFINITY, INFINITY, 1);
    int y = builder.integer("y", -INFINITY, INFINITY, 0);
    builder.term(builder.equalTo("", 1), x, 1009).term(0, y, -997);
    builder.term(builder.atLeast("", 0), x, 1).term(1, y, 1);
    assertArrayEquals(new double[] {914, 925}, solve().values());
  }

  @Test
  void termsAddUpAndZerosVanish() {
    int x = builder.binary("x", 0);
    int y = builder.binary("y", 0);
    builder.term(builder.atMost("", 1), y, 2).term(0, x, 1).term(0, y, 3).term(0, x, -1);
    Constraint row = builder.build().constraint(0);
    assertEquals(1, row.size());
    assertEquals(y, row.variable(0));
    assertEquals(5, row.coefficient(0));
  }

  @Test
  void aBuiltProgramIsUntouchedByLaterAdditions() {
    int x = builder.integer("x", 0, 9, -1);
    LinearProgram before = builder.build();
    builder.term(builder.atMost("", 4.5), x, 1);
    assertEquals(-4, solve().objective());
    assertEquals(-9, before.solve(Options.defaults()).objective());
  }

  @Test
  void badNumbersAreRefusedByName() {
    int x = builder.binary("x", 1);
    int row = builder.atMost("limit", 1);
    assertRefused("\"x\" in \"limit\" is NaN", () -> builder.term(row, x, Double.NaN));
    assertRefused("no variable 5", () -> builder.term(row, 5, 1));
    assertRefused("no constraint -1", () -> builder.term(-1, x, 1));
    assertRefused("cost of \"y\"", () -> builder.binary("y", INFINITY));
    assertRefused("variable \"y\"", () -> builder.continuous("y", Double.NaN, 1, 0));
    assertRefused("constraint \"far\"", () -> builder.atLeast("far", INFINITY));
    assertRefused("2 values for 1", () -> builder.build().withStart(new double[2]));
    assertRefused("0 coefficients", () -> Constraint.atMost(1, new int[1], new double[0]));
  }

  @Test
  void lazyConstraintsWorkWithoutIntegers() {
    builder.maximize().continuous("x", -2, 2, 3);
    builder.continuous("y", -2, 2, 4);
    LazyConstraints disc =
        point -> {
          double length = Math.hypot(point[0], point[1]);
          return length <= 1
              ? List.of()
              : List.of(Constraint.atMost(length, new int[] {0, 1}, point));
        };
    LinearSolution solution = builder.build().withLazyConstraints(disc).solve(Options.defaults());
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(5, solution.objective(), 1e-4);
  }

  @Test
  void aRayThatLazyConstraintsMightBlockIsNotCalledUnbounded() {
    builder.integer("x", 0, INFINITY, -1);
    LinearProgram program = builder.build().withLazyConstraints(point -> List.of());
    assertRefused("give its variables bounds", () -> program.solve(Options.defaults()));
  }

  @Test
  void aCallbacksExceptionReachesTheCaller() {
    builder.binary("x", 1);
    RuntimeException failure = new IllegalStateException();
    LinearProgram program =
        builder
            .build()
            .withLazyConstraints(
                point -> {
                  throw failure;
                });
    assertSame(
        failure, assertThrows(RuntimeException.class, () -> program.solve(Options.defaults())));
  }

  @Test
  void interruptingTheThreadStopsTheSolveAndKeepsTheFlag() {
    LinearProgram program = Families.KNAPSACKS.draw(50, 1);
    Thread.currentThread().interrupt();
    Status status = program.solve(Options.defaults()).status();
    assertTrue(Thread.interrupted());
    assertEquals(Status.INTERRUPTED, status);
  }
}
