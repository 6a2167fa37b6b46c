package dev.chokepoint.bench.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.bench.flow.Trials.Trial;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The speed of cuts and proofs against OR-Tools. Each row runs in a JVM of its own. */
@Command(
    name = "flow.Targets",
    mixinStandardHelpOptions = true,
    description = "Times minimum cuts and proofs against one OR-Tools max flow, T.")
public final class Targets implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Road networks and DIMACS .max files to add.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", paramLabel = "FILE", description = "Write the rows for flow.Compare.")
  private @Nullable Path json;

  @Option(names = "--only", paramLabel = "REGEX", description = "Run the rows that match.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--row", hidden = true)
  private int row = -1;

  /** Prints the table. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Targets()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Trial> trials = Trials.all(files);
    if (row >= 0) {
      Timing timing = trials.get(row).run().get();
      System.out.println(timing.ours() + " " + timing.peer() + " " + peakHeapMegabytes());
      return 0;
    }
    System.out.println("| work | ours, ms | peer | peer, ms | ratio | peak heap, MB |");
    System.out.println("|---|--:|---|--:|--:|--:|");
    List<Measurement> rows = new ArrayList<>();
    for (int index = 0; index < trials.size(); index++) {
      if (only.matcher(trials.get(index).name()).find()) {
        rows.add(fork(trials.get(index), index));
        print(trials.get(index), rows.get(rows.size() - 1));
      }
    }
    if (json != null) {
      Measurement.write(rows, json);
    }
    return 0;
  }

  private Measurement fork(Trial trial, int index) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // Native code reuses its pages, while a young heap would pay for a page fault in every round.
    command.addAll(List.of("-Xms" + trial.heap(), "-Xmx" + trial.heap(), "-XX:+AlwaysPreTouch"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Targets.class.getName(), "--row=" + index, "--"));
    files.forEach(file -> command.add(file.toString()));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String[] words =
        new String(child.getInputStream().readAllBytes(), UTF_8).strip().split(" ", -1);
    if (child.waitFor() != 0) {
      throw new IOException("the row \"" + trial.name() + "\" failed");
    }
    return new Measurement(
        trial.name(),
        new Timing(Double.parseDouble(words[0]), Double.parseDouble(words[1])),
        Long.parseLong(words[2]));
  }

  private static void print(Trial trial, Measurement row) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %s | %.1f | %.2f | %d |%n",
        row.name(),
        row.timing().ours(),
        trial.peer(),
        row.timing().peer(),
        row.timing().ratio(),
        row.peakHeapMegabytes());
  }

  /** The fullest that the long-lived part of the heap has been, garbage included. */
  private static long peakHeapMegabytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .max()
            .orElse(0)
        >> 20;
  }
}
