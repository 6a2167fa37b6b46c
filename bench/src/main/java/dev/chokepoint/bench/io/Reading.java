package dev.chokepoint.bench.io;

import static java.util.Objects.requireNonNull;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the speed and memory of reading, by {@link ReadBench}, as a Markdown table. */
public final class Reading {
  private static final int SIDE = 500;
  private static final int TENFOLD_SIDE = 1581;
  private static final double MEGABYTE = 1e6;
  private static final List<String> COLUMNS =
      List.of("capacity", "capacity_dev", "resource", "resource_dev");

  private Reading() {}

  /** Medians of the measured reads. */
  private record Timing(double seconds, double cpuSeconds, double allocatedBytes) {}

  private record Row(long fileBytes, Timing timing, long keptBytes) {}

  /** Takes no arguments. Needs 300 MB in the folder for temporary files, and a heap of 1 GB. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    System.out.println(
        "| input | file, MB | seconds | MB/s | MB/s of CPU time | allocated, MB | kept, MB |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    Row base = row("500×500 CSV", ".csv", "read", () -> plain(SIDE));
    Row tenfold = row("1581×1581 CSV", ".csv", "read", () -> plain(TENFOLD_SIDE));
    Row peer = row("500×500 CSV by `String.split`", ".csv", "split", () -> plain(SIDE));
    row("500×500 CSV with coordinates", ".csv", "read", () -> Grids.of(SIDE, SIDE).build());
    row(
        "500×500 CSV with words and decimals",
        ".csv",
        "read",
        () -> copy(SIDE, node -> "junction " + node, value -> value / 8, COLUMNS));
    row("500×500 DIMACS", ".max", "read", () -> dimacs(SIDE));
    row("200×200 GraphML", ".graphml", "read", () -> plain(200));
    System.out.printf(
        Locale.ROOT,
        "%nTen times the arcs (%.1f times the bytes) take %.1f times the time (%.1f in CPU time),"
            + " allocate %.1f times and keep %.1f times the memory.%nThe reader is %.1f times as"
            + " fast as `String.split` (%.1f in CPU time).%n",
        (double) tenfold.fileBytes() / base.fileBytes(),
        tenfold.timing().seconds() / base.timing().seconds(),
        tenfold.timing().cpuSeconds() / base.timing().cpuSeconds(),
        tenfold.timing().allocatedBytes() / base.timing().allocatedBytes(),
        (double) tenfold.keptBytes() / base.keptBytes(),
        peer.timing().seconds() / base.timing().seconds(),
        peer.timing().cpuSeconds() / base.timing().cpuSeconds());
  }

  private static Row row(String title, String suffix, String method, Supplier<Network> network)
      throws IOException, RunnerException {
    Path file = Files.createTempFile("chokepoint-", suffix);
    try {
      NetworkFiles.write(network.get(), file);
      Row row = new Row(Files.size(file), time(method, file), keptBytes(file));
      double megabytes = row.fileBytes() / MEGABYTE;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.3f | %.0f | %.0f | %.0f | %s |%n",
          title,
          megabytes,
          row.timing().seconds(),
          megabytes / row.timing().seconds(),
          megabytes / row.timing().cpuSeconds(),
          row.timing().allocatedBytes() / MEGABYTE,
          method.equals("read") ? Math.round(row.keptBytes() / MEGABYTE) : "");
      return row;
    } finally {
      Files.delete(file);
    }
  }

  private static Timing time(String method, Path file) throws RunnerException {
    RunResult run =
        new Runner(
                new OptionsBuilder()
                    .include(ReadBench.class.getName() + "." + method)
                    .param("file", file.toString())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    return new Timing(
        run.getPrimaryResult().getStatistics().getPercentile(50),
        median(run, "cpuSeconds"),
        median(run, "allocatedBytes"));
  }

  private static double median(RunResult run, String counter) {
    double[] values =
        run.getAggregatedResult().getIterationResults().stream()
            .mapToDouble(read -> requireNonNull(read.getSecondaryResults().get(counter)).getScore())
            .sorted()
            .toArray();
    return values[values.length / 2];
  }

  private static long keptBytes(Path file) {
    long before = liveBytes();
    Network network = NetworkFiles.read(file);
    try {
      return liveBytes() - before;
    } finally {
      Reference.reachabilityFence(network);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Network dimacs(int side) {
    return copy(side, node -> "" + (node + 1), value -> Math.min(value, 1e6), List.of("capacity"));
  }

  private static Network plain(int side) {
    return copy(side, Integer::toString, value -> value, COLUMNS);
  }

  /** A grid's arcs with no coordinates, and with other names and values. */
  private static Network copy(
      int side, IntFunction<String> name, DoubleUnaryOperator change, List<String> columns) {
    Network grid = Grids.of(side, side).build();
    Network.Builder copy = Network.builder();
    for (int arc = 0; arc < grid.arcCount(); arc++) {
      copy.arc(name.apply(grid.tail(arc)), name.apply(grid.head(arc)));
      for (String column : columns) {
        copy.set(column, change.applyAsDouble(grid.column(column).orElseThrow().number(arc)));
      }
    }
    return copy.build();
  }
}
