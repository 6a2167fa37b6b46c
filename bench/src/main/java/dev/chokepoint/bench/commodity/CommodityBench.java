package dev.chokepoint.bench.commodity;

import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.bench.mip.Cbc;
import dev.chokepoint.generate.CommodityNetworks;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times multicommodity interdiction against Cbc on the exported model, both on one thread.
 *
 * <p>The optional argument is a folder that holds {@code SiouxFalls_net.tntp} and {@code
 * Anaheim_net.tntp}. Each instance is solved once, after a warm-up on other instances. The run
 * fails if two proved optima differ.
 */
public final class CommodityBench {
  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final Options OPTIONS = Options.defaults().withThreads(1).withTimeLimit(LIMIT);
  private static final int WARM_UPS = 30;

  /** Cbc prints its time in steps of this many seconds. */
  private static final double CBC_TICK = 0.01;

  private record Instance(String name, MulticommodityInterdiction problem, int budget) {}

  private CommodityBench() {}

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException {
    List<Instance> instances = generated();
    if (arguments.length > 0) {
      instances.addAll(roads(Path.of(arguments[0])));
    }
    for (int seed = 1; seed <= WARM_UPS; seed++) {
      MulticommodityInterdiction.on(CommodityNetworks.random(60, 240, 3, -seed))
          .budget(seed)
          .solve(OPTIONS);
    }
    System.out.println(
        "| instance | budget | optimum | auto (s) | Cbc (s) | Cbc / auto | grouped (s) | grouped's excess |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    double logRatios = 0;
    for (Instance instance : instances) {
      logRatios += Math.log(measure(instance));
    }
    System.out.println(
        String.format(
            Locale.ROOT,
            "%nGeometric mean of Cbc / auto: %.1f. Heap: %d MB. A run stopped at %d s (>) counts as that.",
            Math.exp(logRatios / instances.size()),
            Runtime.getRuntime().maxMemory() >> 20,
            LIMIT.toSeconds()));
  }

  private static List<Instance> generated() {
    List<Instance> instances = new ArrayList<>();
    for (int[] size : new int[][] {{50, 2}, {100, 3}, {200, 4}, {500, 5}, {1000, 5}}) {
      Network network = CommodityNetworks.random(size[0], 4 * size[0], size[1], 1);
      String name = "%d nodes, %d edges, %d commodities".formatted(size[0], 4 * size[0], size[1]);
      for (int budget : new int[] {10, 30}) {
        instances.add(new Instance(name, MulticommodityInterdiction.on(network), budget));
      }
    }
    return instances;
  }

  private static List<Instance> roads(Path folder) {
    MulticommodityInterdiction siouxFalls =
        MulticommodityInterdiction.on(NetworkFiles.read(folder.resolve("SiouxFalls_net.tntp")))
            .commodity("10", "1", "20")
            .commodity("3", "18", "22")
            .commodity("15", "2", "12")
            .commodity("8", "13", "23")
            .commodity("11", "7", "19");
    MulticommodityInterdiction anaheim =
        MulticommodityInterdiction.on(NetworkFiles.read(folder.resolve("Anaheim_net.tntp")))
            .commodity("25", "2", "34")
            .commodity("31", "4", "37")
            .commodity("36", "6", "27")
            .commodity("32", "1", "38")
            .commodity("28", "7", "33");
    List<Instance> instances = new ArrayList<>();
    for (int budget : new int[] {3, 6}) {
      instances.add(new Instance("Sioux Falls, 5 commodities", siouxFalls, budget));
      instances.add(new Instance("Anaheim, 5 commodities", anaheim, budget));
    }
    return instances;
  }

  /** Prints an instance's row, and returns Cbc's time over ours. */
  private static double measure(Instance instance) throws IOException {
    MulticommodityInterdiction problem = instance.problem().budget(instance.budget());
    Result exact = problem.solve(OPTIONS);
    Result grouped = problem.solve(OPTIONS.withMethod(Method.GROUPED));
    Cbc cbc = cbc(problem);
    boolean proved = exact.status() == Status.OPTIMAL;
    boolean cbcProved = cbc.status() == Status.OPTIMAL;
    if (proved
        && cbcProved
        && Math.abs(cbc.objective() - exact.objective()) > 1e-6 * (1 + exact.objective())) {
      throw new IllegalStateException(instance.name() + ": " + exact + ", but " + cbc);
    }
    double ours = proved ? seconds(exact) : LIMIT.toSeconds();
    double theirs = cbcProved ? Math.max(CBC_TICK / 2, cbc.seconds()) : LIMIT.toSeconds();
    System.out.println(
        String.format(
            Locale.ROOT,
            "| %s | %d | %.2f | %s%.3f | %s%.2f | %.1f | %.3f | %.1f%% |",
            instance.name(),
            instance.budget(),
            exact.objective(),
            proved ? "" : ">",
            ours,
            cbcProved ? "" : ">",
            theirs,
            theirs / ours,
            seconds(grouped),
            grouped.objective() == exact.objective()
                ? 0
                : 100 * (grouped.objective() / exact.objective() - 1)));
    return theirs / ours;
  }

  private static Cbc cbc(MulticommodityInterdiction problem) throws IOException {
    Path file = Files.createTempFile("commodities", ".mps");
    try {
      try (Writer out = Files.newBufferedWriter(file)) {
        LinearFiles.writeMps(problem.toLinearProgram(), out);
      }
      return Cbc.solve(file, LIMIT);
    } finally {
      Files.delete(file);
    }
  }

  private static double seconds(Result result) {
    return result.time().toNanos() / 1e9;
  }
}
