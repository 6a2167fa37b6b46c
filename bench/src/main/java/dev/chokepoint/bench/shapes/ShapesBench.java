package dev.chokepoint.bench.shapes;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.bench.peer.PeerRunner;
import dev.chokepoint.bench.peer.StoredPeers;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Max-flow interdiction on every {@link Shape}, beside HiGHS and SCIP on the exported model. All
 * run on one thread and are limited and timed by that thread's CPU time; we run in a warm JVM.
 * Exits with 1 if a peer contradicts us.
 */
@Command(name = "shapes.ShapesBench", showDefaultValues = true, sortOptions = false)
public final class ShapesBench implements Callable<Integer> {
  private static final int WARM_UP_SIZE = 400;
  private static final double WARM_UP_SECONDS_EACH = 0.05;

  @Option(
      names = "--only",
      description = "The rows whose name holds this pattern, as in hubs-900-.*robust.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--sizes", split = ",", description = "The numbers of nodes.")
  private int[] sizes = {900, 10_000};

  @Option(names = "--seed", description = "Seeds the networks.")
  private long seed = 1;

  @Option(names = "--limit", description = "The seconds that a solve may take.")
  private double limit = 20;

  @Option(names = "--early", description = "The seconds after which our early gap is taken.")
  private double early = 2;

  @Option(names = "--cold", description = "Skip the warm-up.")
  private boolean cold;

  @Option(names = "--peers", description = "The file of the peers' results.")
  private Path peersFile = Path.of("bench/data/shapes-peers.csv");

  @Option(
      names = "--run-peers",
      description = "Run only the peers, on the rows that the file lacks.")
  private boolean runPeers;

  @Option(
      names = "--write",
      description = "Only write the networks into this folder, and print their arguments.")
  private @Nullable Path folder;

  @SuppressWarnings("UnusedVariable") // Picocli reads it.
  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private record Timed(Result result, double seconds) {}

  private ShapesBench() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new ShapesBench()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int size : sizes) {
      Row.all(size).stream().filter(row -> only.matcher(row.name()).find()).forEach(rows::add);
    }
    if (rows.isEmpty()) {
      System.err.println("no row matches " + only + "; rows have names like hubs-900-40-robust");
      return 2;
    }
    if (folder != null) {
      for (Row row : rows) {
        System.out.println(row.name() + ": " + Instance.of(row, seed).write(folder));
      }
      return 0;
    }
    StoredPeers stored = new StoredPeers(peersFile);
    return runPeers ? runPeers(rows, stored) : compare(rows, stored);
  }

  private int runPeers(List<Row> rows, StoredPeers stored) throws IOException {
    try (PeerRunner runner = new PeerRunner()) {
      for (Row row : rows) {
        Instance instance = Instance.of(row, seed);
        if (stored.of(instance.key()).isEmpty()) {
          stored.add(instance.key(), runner.race(instance.problem().toLinearProgram(), limit));
          System.out.println(row.name() + " " + stored.of(instance.key()));
        }
      }
    }
    return 0;
  }

  private int compare(List<Row> rows, StoredPeers stored) {
    if (!cold) {
      for (Row row : Row.all(WARM_UP_SIZE)) {
        solve(Instance.of(row, -seed).problem(), WARM_UP_SECONDS_EACH);
      }
    }
    System.out.println(Comparison.HEADER);
    List<Comparison> all = new ArrayList<>();
    for (Row row : rows) {
      Instance instance = Instance.of(row, seed);
      Timed first = solve(instance.problem(), Math.min(early, limit));
      boolean done = first.result().status() == Status.OPTIMAL || limit <= early;
      Timed full = done ? first : solve(instance.problem(), limit);
      Comparison comparison =
          new Comparison(
              row, full.result(), full.seconds(), first.result().gap(), stored.of(instance.key()));
      System.out.println(comparison.line());
      all.add(comparison);
    }
    System.out.println("\n" + Comparison.summary(all));
    return all.stream().anyMatch(Comparison::contradicts) ? 1 : 0;
  }

  private static Timed solve(MaxFlowInterdiction problem, double seconds) {
    AtomicBoolean expired = new AtomicBoolean();
    Options options = Options.defaults().withThreads(1).withCancellation(expired::get);
    try (CpuAlarm alarm = new CpuAlarm(seconds, () -> expired.set(true))) {
      return new Timed(problem.solve(options), alarm.seconds());
    }
  }
}
