package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MaxFlowInterdictionTest {
  /** Large enough for anchor flows, lanes and the baseline's own thread. */
  private static final Network GRID = Grids.of(60, 60).mixedResources().build();

  private static final MaxFlowInterdiction HARD =
      MaxFlowInterdiction.on(GRID).gamma(10).pi(5).budget(1200);

  @Test
  void reproducesThePublishedTwentyNodeExample() {
    Network network = NetworkFiles.read(Path.of("../testdata/dai-poh.csv"));
    Result result = MaxFlowInterdiction.on(network).budget(9).solve();
    assertEquals(44, result.baseline());
    assertEquals(29, result.objective());
  }

  @Test
  void deviationsAreChosenAfterTheCut() {
    Result result = problem("capacity,capacity_dev", "s,a,10,5", "a,t,10,5").gamma(1).solve();
    assertEquals(15, result.objective());
    assertEquals(result.cut(), result.arcLists().get("deviating"));
  }

  @Test
  void budgetIsMetInDecimals() {
    Result result = problem("capacity,resource", "s,t,5,0.1", "s,t,7,0.2").budget(0.3).solve();
    assertEquals(0, result.objective());
    assertEquals(0.3, result.figures().get("resource_used"));
  }

  @Test
  void hugeCapacitiesDoNotHideTinyOnes() {
    MaxFlowInterdiction problem =
        problem(
            "capacity",
            "s,a,1e18",
            "a,t,1e18",
            "s,b,0.000000003",
            "b,t,0.000000002",
            "s,t,0.000000001");
    Result result = problem.budget(1).solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3e-9, result.objective());
  }

  @Test
  void optimumIsTheBestOfAllThresholdsSolvedOneByOne() {
    Network grid = Grids.of(52, 52).seed(3).mixedResources().build();
    Column capacity = grid.column("capacity").orElseThrow();
    Column deviation = grid.column("capacity_dev").orElseThrow();
    double best = Double.POSITIVE_INFINITY;
    for (int theta = 0; theta <= 30; theta++) {
      int cutOff = theta;
      double[] fixed =
          IntStream.range(0, grid.arcCount())
              .mapToDouble(a -> capacity.number(a) + Math.max(0, deviation.number(a) - cutOff))
              .toArray();
      Network certain = grid.withColumn("capacity", Column.of("capacity", fixed));
      best =
          Math.min(
              best, 8 * theta + MaxFlowInterdiction.on(certain).budget(700).solve().objective());
    }
    assertEquals(best, MaxFlowInterdiction.on(grid).gamma(8).budget(700).solve().objective());
  }

  @Test
  void gridsAgreeWithTheMixedIntegerProgram() {
    for (int seed = 1; seed <= 6; seed++) {
      Network grid = Grids.of(5, 5).seed(seed).mixedResources().build();
      MaxFlowInterdiction problem = MaxFlowInterdiction.on(grid).gamma(3).pi(2).budget(420);
      assertEquals(
          problem.solve(Options.defaults().withMethod(Method.MIP)).objective(),
          problem.solve().objective());
    }
  }

  @Test
  void planAndWorkAreTheSameOnAnyNumberOfThreads() {
    Result alone = HARD.solve(Options.defaults().withThreads(1));
    assertEquals(Status.OPTIMAL, alone.status());
    assertEquals(alone.objective(), HARD.evaluate(alone.plan()).objective());
    for (int threads : new int[] {2, 5}) {
      Result shared = HARD.solve(Options.defaults().withThreads(threads));
      assertEquals(alone.plan(), shared.plan());
      assertEquals(alone.counters(), shared.counters());
      assertEquals(alone.baseline(), shared.baseline());
    }
  }

  @Test
  void cancellingInsideACutLeavesAPlanAndABound() {
    Result exact = HARD.solve();
    for (int polls = 0; polls < 60; polls += 1 + polls / 3) {
      AtomicInteger left = new AtomicInteger(polls);
      Result result =
          HARD.solve(Options.defaults().withCancellation(() -> left.decrementAndGet() < 0));
      assertEquals(Status.INTERRUPTED, result.status());
      assertTrue(result.bound() <= exact.objective() && exact.objective() <= result.objective());
      assertTrue(result.figures().get("resource_used") <= 1200);
      assertTrue(Double.isNaN(result.baseline()) || result.baseline() == exact.baseline());
    }
  }

  @Test
  void noTimeAtAllStillGivesAPlan() {
    Result result = HARD.solve(Options.defaults().withTimeLimit(Duration.ZERO));
    assertEquals(Status.TIME_LIMIT, result.status());
    assertTrue(result.plan().arcs().size() > 5);
  }

  @Test
  void listenerSeesTheGapClose() {
    List<Progress> steps = new ArrayList<>();
    Result result = HARD.solve(Options.defaults().withListener(steps::add));
    assertEquals(result.history(), steps);
    for (int index = 1; index < steps.size(); index++) {
      assertTrue(steps.get(index).objective() <= steps.get(index - 1).objective());
      assertTrue(steps.get(index).bound() >= steps.get(index - 1).bound());
    }
    assertEquals(0, steps.get(steps.size() - 1).gap());
  }

  @Test
  void listenersFailureReachesTheCaller() {
    RuntimeException failure = new IllegalStateException("from the listener");
    AtomicInteger calls = new AtomicInteger();
    Options options =
        Options.defaults()
            .withListener(
                step -> {
                  if (calls.incrementAndGet() == 3) {
                    throw failure;
                  }
                });
    assertSame(failure, assertThrows(RuntimeException.class, () -> HARD.solve(options)));
  }

  @Test
  void chainsOfEqualRoadsDoNotMultiplyTheSearch() {
    Random random = new Random(1);
    Network.Builder roads = Network.builder();
    for (int road = 0; road < 60; road++) {
      int capacity = 100 * random.nextInt(10, 30);
      for (int piece = 0; piece < 6; piece++) {
        String from = piece == 0 ? "s" : road + "." + piece;
        roads.arc(from, piece == 5 ? "t" : road + "." + (piece + 1)).bothWays();
        roads.set("capacity", capacity).set("resource", random.nextInt(50, 151));
      }
    }
    Result result = MaxFlowInterdiction.on(roads.build()).budget(1000).solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.counters().get("nodes") < 500, result.counters().toString());
  }

  @Test
  void budgetThatOnlySeemsSlackIsCountedInFull() {
    Network grid = Grids.of(12, 12).build();
    Random random = new Random(1);
    double[] deviations = random.doubles(grid.arcCount(), 10, 90).toArray();
    Network uncertain = grid.withColumn("resource_dev", Column.of("resource_dev", deviations));
    Result result = MaxFlowInterdiction.on(uncertain).pi(10).budget(3800).solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.counters().get("nodes") < 1000, result.counters().toString());
  }

  @Test
  void evaluationCountsAttacksThatNoCutNeeds() {
    Result result =
        problem("capacity,resource", "s,t,5,1", "t,s,7,2", "s,s,1,4").evaluate(Plan.ofArcs(1, 2));
    assertEquals(5, result.objective());
    assertEquals(6, result.figures().get("resource_used"));
  }

  @Test
  void badRequestsNameTheWayOut() {
    MaxFlowInterdiction problem = problem("capacity,resource", "s,t,5,inf");
    assertRefused("resource is inf", () -> problem.evaluate(Plan.ofArcs(0)));
    assertRefused("arc 2", () -> problem.evaluate(Plan.ofArcs(1)));
    assertRefused("unknown resource \"crew\"", () -> problem.budget("crew", 1).solve());
    assertRefused("both a source and a sink", () -> problem.from("t").solve());
    assertRefused("0 or more", () -> problem.gamma(-1));
    assertRefused(
        "use --method auto", () -> problem.solve(Options.defaults().withMethod(Method.GROUPED)));
    assertRefused("64 bits", () -> problem("capacity", "s,t,9e18", "s,t,9e18").solve());
  }

  private static void assertRefused(String words, Executable request) {
    String message = assertThrows(InputException.class, request).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static MaxFlowInterdiction problem(String columns, String... rows) {
    String text = "from,to," + columns + "\n" + String.join("\n", rows) + "\n";
    ByteArrayInputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return MaxFlowInterdiction.on(NetworkFiles.read(bytes, "arcs.csv", ReadOptions.defaults()));
  }
}
