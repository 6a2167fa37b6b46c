package dev.chokepoint.bench.process;

import static dev.chokepoint.bench.process.Launcher.median;
import static dev.chokepoint.bench.process.Launcher.seconds;

import dev.chokepoint.bench.flow.OrToolsFlow;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Times proofs on the thesis's grids through the launcher: in a new process, and warm in a batch.
 * Each round also times one OR-Tools max flow and {@code java -version}.
 *
 * <p>Run it from the project's root. The first optional argument is another launcher, and further
 * ones are the grids' sides.
 */
public final class GridBench {
  private static final List<String> SIDES = List.of("200", "500", "1600");
  private static final int ROUNDS = 5;

  /** Grids beyond this side get one round and no batch, since they outlast any warming up. */
  private static final int LARGEST_REPEATED = 1000;

  /** The warm time is the fastest of the last half of this many jobs. */
  private static final int BATCH_JOBS = 6;

  private static final Pattern SOLVED =
      Pattern.compile("\"status\":\"optimal\".*\"solve\":([0-9.eE-]+)");

  private final Launcher launcher;
  private final Path grid;
  private final Path jobs;
  private final Path results;

  private GridBench(Launcher launcher, Path folder) {
    this.launcher = launcher;
    grid = folder.resolve("grid.csv");
    jobs = folder.resolve("jobs.jsonl");
    results = folder.resolve("results.jsonl");
  }

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("grids");
    GridBench bench = new GridBench(Launcher.prepared(arguments), folder);
    System.out.println(
        "| grid | whole process, s | its solve, s | warm solve, s | T, s | `java -version`, s |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    try {
      List<String> given = List.of(arguments);
      for (String side : given.size() > 1 ? given.subList(1, given.size()) : SIDES) {
        bench.measure(Integer.parseInt(side));
      }
    } finally {
      for (Path made : List.of(bench.grid, bench.jobs, bench.results, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private void measure(int side) throws IOException, InterruptedException {
    Network network = Grids.of(side, side).seed(1).build();
    NetworkFiles.write(network, grid);
    List<String> proof =
        List.of(
            "solve", grid.toString(), "--budget", "2000", "--gamma", "20", "--pi", "2", "--json");
    boolean repeated = side <= LARGEST_REPEATED;
    double[][] columns = new double[5][repeated ? ROUNDS : 1];
    for (int round = 0; round < columns[0].length; round++) {
      columns[0][round] = run(proof.toArray(new String[0]));
      columns[1][round] = fastestSolve(0);
      columns[2][round] = repeated ? warmSolve(proof) : Double.NaN;
      columns[3][round] = peerSeconds(network);
      columns[4][round] = Launcher.bareStart();
    }
    StringBuilder row = new StringBuilder("| " + side + "×" + side + " |");
    for (double[] column : columns) {
      double value = median(column);
      row.append(Double.isNaN(value) ? " |" : String.format(Locale.ROOT, " %.3f |", value));
    }
    System.out.println(row);
  }

  private double run(String... arguments) throws IOException, InterruptedException {
    return seconds(launcher.command(arguments).redirectOutput(results.toFile()));
  }

  private double warmSolve(List<String> proof) throws IOException, InterruptedException {
    String threads = Integer.toString(Runtime.getRuntime().availableProcessors());
    String job =
        proof.stream()
            .collect(
                Collectors.joining(
                    "\", \"", "{\"args\": [\"", "\", \"--threads\", \"" + threads + "\"]}"));
    Files.write(jobs, Collections.nCopies(BATCH_JOBS, job));
    run("batch", jobs.toString(), "--threads", "1");
    return fastestSolve(BATCH_JOBS / 2);
  }

  private double fastestSolve(int skippedResults) throws IOException {
    List<String> lines = Files.readAllLines(results);
    double fastest = Double.POSITIVE_INFINITY;
    for (String line : lines.subList(skippedResults, lines.size())) {
      Matcher solved = SOLVED.matcher(line);
      if (!solved.find()) {
        throw new IllegalStateException("a job gave " + line);
      }
      fastest = Math.min(fastest, Double.parseDouble(solved.group(1)));
    }
    return fastest;
  }

  private static double peerSeconds(Network network) {
    try (OrToolsFlow peer = new OrToolsFlow(network)) {
      long start = System.nanoTime();
      peer.solve();
      return (System.nanoTime() - start) / 1e9;
    }
  }
}
