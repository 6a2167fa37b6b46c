package dev.chokepoint.bench.path;

import dev.chokepoint.DetectionInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.bench.mip.Cbc;
import dev.chokepoint.generate.DetectionLayers;
import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Times the shortest-path, detection and survival models against their targets, on one thread.
 *
 * <p>Run it from the project's root. The optional argument is a folder that holds {@code
 * ChicagoRegional_net.tntp}. The opium network comes first, in a cold JVM. The grids are solved
 * after a warm-up on other grids, and the run fails if an optimum differs from Cbc's.
 */
public final class Targets {
  private static final Duration CBC_LIMIT = Duration.ofSeconds(15);
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofSeconds(60));
  private static final int SEEDS = 3;
  private static final int WARM_UPS = 40;

  private Targets() {}

  /** Prints the tables. */
  public static void main(String[] arguments) throws IOException {
    System.out.printf("Heap: %d MB.%n%n", Runtime.getRuntime().maxMemory() >> 20);
    System.out.println("| instance | arcs | status | baseline | objective | seconds | target |");
    System.out.println("|---|--:|---|--:|--:|--:|--:|");
    detection();
    survival();
    if (arguments.length > 0) {
      roads(NetworkFiles.read(Path.of(arguments[0], "ChicagoRegional_net.tntp")));
    }
    for (int seed = 1; seed <= WARM_UPS; seed++) {
      ShortestPathInterdiction.on(PathGrids.shortestPath(12, 12, -seed)).budget(20).solve(OPTIONS);
    }
    System.out.println("\n| grid | seed | budget | optimum | seconds | Cbc (s) | Cbc / ours |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    for (int size : new int[] {10, 20}) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        againstCbc(size, seed, 20);
      }
    }
  }

  private static void detection() {
    Network opium = NetworkFiles.read(Path.of("testdata", "opium.csv"));
    for (int sensors = 1; sensors <= 3; sensors++) {
      DetectionInterdiction problem =
          DetectionInterdiction.on(opium).from("Afghanistan").to("Europe");
      time("opium, budget " + sensors, problem.penalty(6).budget(sensors), "0.1");
    }
    for (int seed = 1; seed <= SEEDS; seed++) {
      Network layers = atOneEach(DetectionLayers.of(4, 5, seed));
      time(
          "detection, 4 layers of 5, 5 sensors, seed " + seed,
          DetectionInterdiction.on(layers).penalty(10).budget(5),
          "60");
    }
  }

  private static void survival() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      SurvivalInterdiction attack =
          SurvivalInterdiction.on(atOneEach(PathGrids.survival(4, 5, seed)));
      time("survival, 4×5, 4 attacks, seed " + seed, attack.penalty(100).budget(4), "60");
      SurvivalInterdiction defence =
          SurvivalInterdiction.on(atOneEach(PathGrids.protection(4, 5, seed)));
      time(
          "survival, 4×5, 4 protections, seed " + seed,
          defence.protect().penalty(100).budget(4),
          "60");
    }
  }

  /** From one node, 5 removals would simply close its few exits; so each end is 21 zones. */
  private static void roads(Network chicago) {
    for (int[] ends : new int[][] {{1, 1000}, {100, 1500}, {400, 800}, {1700, 600}, {1300, 1740}}) {
      time(
          "Chicago, 5 removals, zones %d-%d to %d-%d"
              .formatted(ends[0], ends[0] + 20, ends[1], ends[1] + 20),
          ShortestPathInterdiction.on(chicago).from(zones(ends[0])).to(zones(ends[1])).budget(5),
          "10");
    }
  }

  private static String[] zones(int first) {
    return IntStream.rangeClosed(first, first + 20)
        .mapToObj(String::valueOf)
        .toArray(String[]::new);
  }

  /** The network with a resource of 1 for each arc that can be acted on. */
  static Network atOneEach(Network network) {
    Column given = network.column("resource").orElseThrow();
    double[] resources = new double[network.arcCount()];
    Arrays.setAll(resources, arc -> Double.isFinite(given.number(arc)) ? 1 : given.number(arc));
    return network.withColumn("resource", Column.of("resource", resources));
  }

  private static void time(String name, Problem problem, String target) {
    long start = System.nanoTime();
    Result result = problem.solve(OPTIONS);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %.2f | %.2f | %.3f | %s |%n",
        name,
        problem.network().arcCount(),
        result.status().label(),
        result.baseline(),
        result.objective(),
        seconds,
        target);
  }

  private static void againstCbc(int size, int seed, int budget) throws IOException {
    ShortestPathInterdiction problem =
        ShortestPathInterdiction.on(PathGrids.shortestPath(size, size, seed)).budget(budget);
    long start = System.nanoTime();
    Result result = problem.solve(OPTIONS);
    double seconds = (System.nanoTime() - start) / 1e9;
    Path file = Files.createTempFile("grid", ".lp");
    Cbc cbc;
    try {
      try (Writer out = Files.newBufferedWriter(file)) {
        LinearFiles.writeLp(problem.toLinearProgram(), out);
      }
      cbc = Cbc.solve(file, CBC_LIMIT);
    } finally {
      Files.delete(file);
    }
    boolean proved = cbc.status() == Status.OPTIMAL;
    double excess = cbc.objective() - result.objective();
    if (result.status() != Status.OPTIMAL || (proved ? Math.abs(excess) : excess) > 1e-6) {
      throw new IllegalStateException(result + ", but " + cbc);
    }
    double theirs = proved ? cbc.seconds() : CBC_LIMIT.toSeconds();
    String mark = proved ? "" : ">";
    System.out.printf(
        Locale.ROOT,
        "| %d×%1$d | %d | %d | %.0f | %.3f | %s%.2f | %6$s%8$.0f |%n",
        size,
        seed,
        budget,
        result.objective(),
        seconds,
        mark,
        theirs,
        theirs / seconds);
  }
}
