package dev.chokepoint.bench.demand;

import dev.chokepoint.bench.demand.Cases.Case;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.bench.peer.Peer;
import dev.chokepoint.bench.peer.PeerResult;
import dev.chokepoint.bench.peer.PeerRunner;
import dev.chokepoint.bench.peer.StoredPeers;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Least-cost supply, trip tables and evasion beside the faster of HiGHS and SCIP on our own export.
 * All run on one thread and are timed by its CPU time, without reading. Our first solve of a row
 * still pays for the code that is new to the JVM, and our second does not. Exits with 1 if a peer
 * contradicts us.
 */
@Command(name = "demand.DemandBench", showDefaultValues = true, sortOptions = false)
public final class DemandBench implements Callable<Integer> {
  /** The peers' own tolerances allow this relative error. */
  private static final double TOLERANCE = 1e-4;

  @Parameters(paramLabel = "FOLDER", description = "Holds the folders matpower, snip and tntp.")
  private Path data = Path.of("");

  @Option(names = "--only", description = "The rows whose name holds this pattern.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--limit", description = "The seconds that a solve may take.")
  private double limit = 60;

  @Option(names = "--peers", description = "The file of the peers' results.")
  private Path peersFile = Path.of("bench/data/demand-peers.csv");

  @Option(
      names = "--run-peers",
      description = "Run only the peers, on the rows that the file lacks.")
  private boolean runPeers;

  @SuppressWarnings("UnusedVariable") // Picocli reads it.
  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private record Timed(Result result, double seconds) {}

  /** By model: the ratios of the first solves, and of the second. */
  private final Map<String, List<double[]>> ratios = new LinkedHashMap<>();

  private boolean contradicted;

  private DemandBench() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DemandBench()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    StoredPeers stored = new StoredPeers(peersFile);
    if (!runPeers) {
      System.out.println(
          "| instance | optimum | first (s) | second (s) | HiGHS (s) | SCIP (s) | peer / first | peer / second |");
      System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    }
    for (Map.Entry<String, Supplier<Case>> row : Cases.all(data).entrySet()) {
      if (only.matcher(row.getKey()).find()) {
        run(row.getKey(), row.getValue().get(), stored);
      }
    }
    ratios.forEach(
        (model, rows) ->
            System.out.printf(
                Locale.ROOT,
                "%s: geometric means %.1f and %.1f, of %d rows%n",
                model,
                geometricMean(rows, 0),
                geometricMean(rows, 1),
                rows.size()));
    return contradicted ? 1 : 0;
  }

  private void run(String name, Case row, StoredPeers stored) throws IOException {
    if (runPeers) {
      LinearProgram program = row.program().get();
      if (stored.of(key(name, program)).isEmpty()) {
        try (PeerRunner runner = new PeerRunner()) {
          stored.add(key(name, program), runner.race(program, limit));
        }
        System.out.println(name + " " + stored.of(key(name, program)));
      }
    } else {
      Timed first = solve(row);
      Timed second = solve(row);
      LinearProgram program = row.program().get();
      compare(name, first, second, stored.of(key(name, program)), program.maximizes() ? 1 : -1);
    }
  }

  private static StoredPeers.Key key(String name, LinearProgram program) {
    return new StoredPeers.Key(name, 1, program.variableCount() + "x" + program.termCount());
  }

  private Timed solve(Case row) {
    AtomicBoolean over = new AtomicBoolean();
    try (CpuAlarm alarm = new CpuAlarm(limit, () -> over.set(true))) {
      Result result =
          row.problem().solve(Options.defaults().withThreads(1).withCancellation(over::get));
      return new Timed(result, alarm.seconds());
    }
  }

  private void compare(
      String name, Timed first, Timed second, Map<Peer, PeerResult> peers, int sign) {
    Result ours = second.result();
    double slack = TOLERANCE * Math.abs(ours.objective());
    for (PeerResult peer : peers.values()) {
      if (sign * (peer.value() - ours.bound()) > slack
          || sign * (ours.objective() - peer.bound()) > slack) {
        System.out.println(name + ": " + peer + " contradicts " + ours);
        contradicted = true;
      }
    }
    double fastest =
        peers.values().stream().mapToDouble(PeerResult::seconds).min().orElse(Double.NaN);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3f | %.3f | %s | %s | %s | %s |%n",
        name,
        ours.status() == Status.OPTIMAL
            ? String.format(Locale.ROOT, "%.7g", ours.objective())
            : "not proved",
        first.seconds(),
        second.seconds(),
        seconds(peers, Peer.HIGHS),
        seconds(peers, Peer.SCIP),
        ratio(peers, fastest / first.seconds()),
        ratio(peers, fastest / second.seconds()));
    if (!peers.isEmpty()) {
      ratios
          .computeIfAbsent(name.substring(0, name.indexOf('/')), model -> new ArrayList<>())
          .add(new double[] {fastest / first.seconds(), fastest / second.seconds()});
    }
  }

  private static String ratio(Map<Peer, PeerResult> peers, double ratio) {
    String atLeast = peers.values().stream().anyMatch(PeerResult::proved) ? "" : ">";
    return peers.isEmpty() ? "" : String.format(Locale.ROOT, "%s%.1f", atLeast, ratio);
  }

  private static String seconds(Map<Peer, PeerResult> peers, Peer peer) {
    PeerResult result = peers.get(peer);
    return result == null
        ? "not run"
        : String.format(Locale.ROOT, "%s%.2f", result.proved() ? "" : ">", result.seconds());
  }

  private static double geometricMean(List<double[]> rows, int column) {
    return Math.exp(rows.stream().mapToDouble(row -> Math.log(row[column])).average().orElse(0));
  }
}
