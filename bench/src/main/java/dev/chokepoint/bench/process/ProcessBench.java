package dev.chokepoint.bench.process;

import static dev.chokepoint.bench.process.Launcher.median;
import static dev.chokepoint.bench.process.Launcher.seconds;
import static dev.chokepoint.bench.process.Launcher.tool;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times the launcher as users run it, on the 20-node example: one solve as a whole process beside
 * {@code java -version}, and a long batch with its live heap.
 *
 * <p>Run it from the project's root. The optional argument is another launcher, such as that of an
 * unpacked archive.
 */
public final class ProcessBench {
  private static final String EXAMPLE = "testdata/dai-poh.csv";
  private static final int STARTS = 21;
  private static final int JOBS = 100_000;
  private static final int HEAP_READINGS = 4;
  private static final Pattern HEAP_TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

  private final Launcher launcher;

  private ProcessBench(Launcher launcher) {
    this.launcher = launcher;
  }

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    ProcessBench bench = new ProcessBench(Launcher.prepared(arguments));
    System.out.println("| measure | result |\n|---|--:|");
    bench.startUp();
    bench.throughput();
    bench.heap();
  }

  private void startUp() throws IOException, InterruptedException {
    double[] bare = new double[STARTS];
    double[] solve = new double[STARTS];
    for (int run = 0; run < STARTS; run++) {
      bare[run] = Launcher.bareStart();
      solve[run] = seconds(launcher.command("solve", EXAMPLE, "--budget", "9"));
    }
    row("`java -version`", "%.0f ms", 1000 * median(bare));
    row("one solve, whole process", "%.0f ms", 1000 * median(solve));
    row("their ratio", "%.1f", median(solve) / median(bare));
  }

  private void throughput() throws IOException, InterruptedException {
    Path jobs = Files.createTempFile("jobs", ".jsonl");
    Path results = Files.createTempFile("results", ".jsonl");
    try {
      Files.write(jobs, IntStream.range(0, JOBS).mapToObj(ProcessBench::job).toList());
      double seconds =
          seconds(launcher.command("batch", jobs.toString(), "-o", results.toString()));
      try (BufferedReader lines = Files.newBufferedReader(results)) {
        awaitOptima(lines, JOBS);
      }
      row("batch of %,d jobs, whole process", "%,.0f jobs/s", JOBS, JOBS / seconds);
    } finally {
      Files.delete(jobs);
      Files.delete(results);
    }
  }

  /** Streams jobs, and counts the live objects' bytes whenever the batch has caught up. */
  private void heap() throws IOException, InterruptedException {
    Process batch = launcher.command("batch", "-").start();
    try (BufferedReader results = batch.inputReader(UTF_8);
        Writer jobs = batch.outputWriter(UTF_8)) {
      int step = JOBS / HEAP_READINGS;
      for (int done = step; done <= JOBS; done += step) {
        Thread feeder = feed(jobs, done - step, done);
        awaitOptima(results, step);
        feeder.join();
        row("live heap after %,d streamed jobs", "%.2f MB", done, liveMegabytes(batch));
      }
    } finally {
      batch.destroy();
    }
  }

  private static Thread feed(Writer jobs, int from, int to) {
    Thread feeder =
        new Thread(
            () -> {
              try {
                for (int id = from; id < to; id++) {
                  jobs.write(job(id) + "\n");
                }
                jobs.flush();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    feeder.start();
    return feeder;
  }

  private static String job(int id) {
    return "{\"id\": %s, \"args\": [\"solve\", \"%s\", \"--budget\", \"%s\"]}"
        .formatted(id, EXAMPLE, 1 + id % 16);
  }

  private static void awaitOptima(BufferedReader results, int count) throws IOException {
    for (int index = 0; index < count; index++) {
      String line = results.readLine();
      if (line == null || !line.contains("\"status\":\"optimal\"")) {
        throw new IllegalStateException("a job gave " + line);
      }
    }
  }

  private static double liveMegabytes(Process process) throws IOException {
    Process histogram = tool("jcmd", Long.toString(process.pid()), "GC.class_histogram").start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8);
    Matcher total = HEAP_TOTAL.matcher(table);
    if (!total.find()) {
      throw new IllegalStateException("jcmd gave " + table);
    }
    return Long.parseLong(total.group(1)) / 1e6;
  }

  private static void row(String measure, String result, Object... values) {
    System.out.println(String.format(Locale.ROOT, "| " + measure + " | " + result + " |", values));
  }
}
