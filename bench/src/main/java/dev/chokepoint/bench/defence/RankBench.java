package dev.chokepoint.bench.defence;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.TripInterdiction;
import dev.chokepoint.bench.defence.DefenceBench.Timed;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Ranking.Entry;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Times a ranking against one evaluation for each arc, both on one thread and by its CPU time. The
 * ranking runs first, with nothing warmed up for it. The evaluations are of a sample, after as many
 * to warm up, and the run fails if one differs from the ranking. The argument is a folder with
 * Chicago's TNTP files.
 */
public final class RankBench {
  private static final int SAMPLE = 20;
  private static final double LIMIT = 600;

  private RankBench() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("usage: defence.RankBench FOLDER");
      System.exit(2);
    }
    System.out.println(
        "| instance | arcs | with a change | rank (s) | one evaluate (s) | all evaluates / rank |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    MaxFlowInterdiction flow =
        MaxFlowInterdiction.on(NetworkFiles.read(Path.of(arguments[0], "ChicagoRegional_net.tntp")))
            .from(DefenceBench.district(1))
            .to(DefenceBench.district(1000));
    compare("Chicago Regional, max-flow", flow);
    Network sketch = NetworkFiles.read(Path.of(arguments[0], "ChicagoSketch_net.tntp"));
    Path table = Path.of(arguments[0], "ChicagoSketch_trips.tntp.gz");
    try (InputFile file = InputFile.open(table, ReadOptions.defaults())) {
      Trips trips = NetworkFiles.readTrips(sketch, file);
      compare("Chicago Sketch, trips", TripInterdiction.on(sketch, trips).penalty(200));
    }
  }

  private static void compare(String name, Problem problem) {
    Timed<Ranking> ranking = Timed.run(LIMIT, problem::rank);
    List<Entry> entries = ranking.value().entries();
    Timed.run(LIMIT, options -> check(problem, entries.subList(0, SAMPLE), options));
    List<Entry> spread =
        IntStream.range(0, SAMPLE).mapToObj(k -> entries.get(k * entries.size() / SAMPLE)).toList();
    double one = Timed.run(LIMIT, options -> check(problem, spread, options)).seconds() / SAMPLE;
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.2f | %.4f | %.0f |%n",
        name,
        entries.size(),
        entries.stream().filter(entry -> entry.change() != 0).count(),
        ranking.seconds(),
        one,
        one * entries.size() / ranking.seconds());
  }

  private static int check(Problem problem, List<Entry> entries, Options options) {
    for (Entry entry : entries) {
      double value = problem.evaluate(Plan.ofArcs(entry.index()), options).objective();
      if (!(Math.abs(value - entry.objective()) <= 1e-11 * value)) {
        throw new IllegalStateException("evaluate gives " + value + " for " + entry);
      }
    }
    return entries.size();
  }
}
