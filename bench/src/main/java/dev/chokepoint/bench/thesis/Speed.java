package dev.chokepoint.bench.thesis;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.bench.flow.OrToolsFlow;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the heuristics and a simulated run on one thread, in units of T: one OR-Tools max flow on
 * the same grid. A heuristic's time is that of the whole solve, with the baseline and the exact
 * value of its plan. Arguments go to JMH, such as {@code -p size=200 -p seed=1,2,3}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 1, time = 6)
@Measurement(iterations = 2, time = 2)
public class Speed {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);
  private static final String YARDSTICK = "orTools";
  private static final List<String> TIMED =
      List.of("lagrangian", "benders", "enhancedBenders", "simulatedRun");

  @Param({"200", "500"})
  private int size;

  @Param("1")
  private int seed;

  private MaxFlowInterdiction problem;

  /** Prints the table. */
  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .parent(new CommandLineOptions(arguments))
                    .include(Speed.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run();
    System.out.println(
        "| grid | T (s) | lagrangian | benders | enhanced-benders | one simulated run |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (String grid : results.stream().map(Speed::grid).distinct().toList()) {
      double unit = seconds(results, grid, YARDSTICK);
      System.out.printf(Locale.ROOT, "| %s | %.3f |", grid, unit);
      for (String name : TIMED) {
        System.out.printf(Locale.ROOT, " %.2f T |", seconds(results, grid, name) / unit);
      }
      System.out.println();
    }
    System.out.println("| target | | 15 T | 15 T | 15 T | 0.33 T |");
  }

  /** Generates the grid. */
  @Setup
  public void generate() {
    problem = Setting.BASE.problem(size, seed);
  }

  /** T. */
  @Benchmark
  public long orTools(Peer peer) {
    return peer.flow.solve();
  }

  /** Section 4.3. */
  @Benchmark
  public Result lagrangian() {
    return problem.solve(ONE_THREAD.withMethod(Method.LAGRANGIAN));
  }

  /** Section 4.4. */
  @Benchmark
  public Result benders() {
    return problem.solve(ONE_THREAD.withMethod(Method.BENDERS));
  }

  /** Section 4.5. */
  @Benchmark
  public Result enhancedBenders() {
    return problem.solve(ONE_THREAD.withMethod(Method.ENHANCED_BENDERS));
  }

  /** One run of Algorithm 1, on a new draw each time. */
  @Benchmark
  public Sampler.Outcome simulatedRun(Draws draws) {
    return draws.sampler.draw(draws.seeds.nextLong());
  }

  private static String grid(RunResult result) {
    return "%1$s×%1$s, seed %2$s"
        .formatted(result.getParams().getParam("size"), result.getParams().getParam("seed"));
  }

  private static double seconds(Collection<RunResult> results, String grid, String name) {
    return results.stream()
        .filter(r -> grid(r).equals(grid) && r.getParams().getBenchmark().endsWith("." + name))
        .mapToDouble(result -> result.getPrimaryResult().getScore())
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The grid in OR-Tools. */
  @State(Scope.Benchmark)
  public static class Peer {
    private OrToolsFlow flow;

    /** Hands the arcs over. */
    @Setup
    public void load(Speed grid) {
      flow = new OrToolsFlow(grid.problem.network());
    }

    /** Frees the native memory. */
    @TearDown
    public void close() {
      flow.close();
    }
  }

  /** A sampler of the plan that the Benders heuristic finds. */
  @State(Scope.Benchmark)
  public static class Draws {
    private final SplittableRandom seeds = new SplittableRandom(1);
    private Sampler sampler;

    /** Finds the plan. */
    @Setup
    public void plan(Speed grid) {
      sampler = grid.problem.sampler(grid.benders().plan(), true);
    }
  }
}
