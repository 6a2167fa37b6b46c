package dev.chokepoint.bench.flow;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link FlowBenchmarks} and prints each time beside its ratio to OR-Tools. */
public final class Kernels {
  private Kernels() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include(FlowBenchmarks.class.getName()).verbosity(VerboseMode.SILENT);
    Map<String, Map<String, Double>> times = new TreeMap<>();
    for (RunResult run : new Runner(options.shouldFailOnError(true).build()).run()) {
      times
          .computeIfAbsent(run.getPrimaryResult().getLabel(), name -> new TreeMap<>())
          .put(run.getParams().getParam("size"), run.getPrimaryResult().getScore());
    }
    Map<String, Double> peer = times.getOrDefault("cutOrTools", Map.of());
    System.out.println("| benchmark | 200×200, ms | in T | 500×500, ms | in T |");
    System.out.println("|---|--:|--:|--:|--:|");
    times.forEach(
        (name, bySize) -> {
          System.out.print("| `" + name + "` |");
          bySize.forEach(
              (size, time) ->
                  System.out.printf(
                      Locale.ROOT, " %.1f | %.3f |", time, time / peer.getOrDefault(size, time)));
          System.out.println();
        });
  }
}
