package dev.chokepoint.bench.path;

import dev.chokepoint.DetectionInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.generate.DetectionLayers;
import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Finds the largest instance of each family that is proved in a minute of the solving thread's CPU
 * time. Each family grows until one instance, of seed 1, is not proved.
 *
 * <p>The arguments pick families by the start of their names. Each takes up to two minutes.
 */
public final class Sizes {
  private static final long LIMIT_NANOSECONDS = 60_000_000_000L;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private record Family(String name, List<Integer> sizes, IntFunction<Problem> problem) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "shortest-path, n×n, budget 20",
              List.of(30, 50, 70, 100),
              n -> ShortestPathInterdiction.on(PathGrids.shortestPath(n, n, 1)).budget(20)),
          new Family(
              "shortest-path, 20×20, budget n",
              List.of(20, 30, 40, 50, 60, 80),
              n -> ShortestPathInterdiction.on(PathGrids.shortestPath(20, 20, 1)).budget(n)),
          new Family(
              "detection, n layers of n, 5 sensors",
              List.of(5, 6, 7, 8, 9, 10),
              n ->
                  DetectionInterdiction.on(Targets.atOneEach(DetectionLayers.of(n, n, 1)))
                      .penalty(10)
                      .budget(5)),
          new Family("survival, 3×n, 4 attacks", List.of(10, 13, 16, 20), n -> attack(3, n, 4)),
          new Family("survival, 4×n, 4 attacks", List.of(5, 6, 7, 8), n -> attack(4, n, 4)),
          new Family("survival, 5×n, 4 attacks", List.of(3, 4, 5), n -> attack(5, n, 4)),
          new Family("survival, 4×5, n attacks", List.of(8, 12, 16, 24), n -> attack(4, 5, n)));

  private Sizes() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    System.out.println("| family | n | arcs | status | CPU seconds |");
    System.out.println("|---|--:|--:|---|--:|");
    for (Family family : FAMILIES) {
      if (arguments.length == 0
          || List.of(arguments).stream().anyMatch(family.name()::startsWith)) {
        climb(family);
      }
    }
  }

  private static Problem attack(int rows, int columns, int attacks) {
    return SurvivalInterdiction.on(Targets.atOneEach(PathGrids.survival(rows, columns, 1)))
        .penalty(100)
        .budget(attacks);
  }

  private static void climb(Family family) {
    for (int size : family.sizes()) {
      Problem problem = family.problem().apply(size);
      long start = THREADS.getCurrentThreadCpuTime();
      BooleanSupplier late = () -> THREADS.getCurrentThreadCpuTime() - start > LIMIT_NANOSECONDS;
      Result result = problem.solve(Options.defaults().withThreads(1).withCancellation(late));
      boolean stopped = late.getAsBoolean();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %s | %.1f |%n",
          family.name(),
          size,
          problem.network().arcCount(),
          stopped ? "stopped" : result.status().label(),
          (THREADS.getCurrentThreadCpuTime() - start) / 1e9);
      if (stopped || result.status() != Status.OPTIMAL) {
        return;
      }
    }
  }
}
