package dev.chokepoint.bench.mip;

import dev.chokepoint.bench.lp.ModelSet;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times our branch and bound beside Cbc on a folder of MPS files, and compares their answers. */
@Command(
    name = "mip.MiplibBench",
    mixinStandardHelpOptions = true,
    description = "Solves each MPS file of a folder with Chokepoint and with Cbc.")
public final class MiplibBench implements Callable<Integer> {

  private static final Duration WARM_UP = Duration.ofMillis(500);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @Parameters(paramLabel = "FOLDER", description = "Holds .mps or .mps.gz files.")
  private Path folder = Path.of("");

  @Option(names = "--time-limit", description = "Seconds for each solve. Default: 60.")
  private int timeLimit = 60;

  private record Run(LinearSolution ours, double cpuSeconds, Cbc theirs) {
    double seconds() {
      return ours.time().toNanos() / 1e9;
    }

    boolean disagrees() {
      if (!isProof(ours.status()) || !isProof(theirs.status())) {
        return false;
      }
      double difference = Math.abs(ours.objective() - theirs.objective());
      return ours.status() != theirs.status()
          || (ours.status() == Status.OPTIMAL
              && difference > 1e-6 * Math.max(1, Math.abs(ours.objective())));
    }
  }

  /** Prints a Markdown table; exits with 1 if the solvers contradict each other. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(new CommandLine(new MiplibBench()).execute(arguments));
  }

  @Override
  public Integer call() {
    if (!Cbc.isInstalled()) {
      System.err.println("cbc is missing; install it (Debian: coinor-cbc)");
      return 2;
    }
    try {
      return compare(ModelSet.files(folder));
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      return 2;
    }
  }

  private int compare(List<Path> files) {
    for (Path file : files) {
      LinearFiles.read(file).solve(Options.defaults().withTimeLimit(WARM_UP));
    }
    System.out.println("| model | rows | columns | result | nodes | Chokepoint, s | Cbc, s |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    List<Run> runs = new ArrayList<>();
    for (Path file : files) {
      runs.add(measure(file));
    }
    System.out.printf(
        "%nSolved: Chokepoint %d, Cbc %d, of %d.%n",
        runs.stream().filter(run -> isProof(run.ours().status())).count(),
        runs.stream().filter(run -> isProof(run.theirs().status())).count(),
        runs.size());
    summarize("wall", mean(runs, Run::seconds), mean(runs, run -> run.theirs().seconds()));
    summarize("CPU", mean(runs, Run::cpuSeconds), mean(runs, run -> run.theirs().cpuSeconds()));
    return runs.stream().anyMatch(Run::disagrees) ? 1 : 0;
  }

  private Run measure(Path file) {
    Duration limit = Duration.ofSeconds(timeLimit);
    LinearProgram program = LinearFiles.read(file);
    long before = THREADS.getCurrentThreadCpuTime();
    LinearSolution ours = program.solve(Options.defaults().withTimeLimit(limit));
    double cpuSeconds = (THREADS.getCurrentThreadCpuTime() - before) / 1e9;
    Run run = new Run(ours, cpuSeconds, Cbc.solve(file, program.maximizes(), limit));
    System.out.printf(
        "| %s | %d | %d | %s%s | %d | %.3f | %.2f%s |%n",
        ModelSet.name(file),
        program.constraintCount(),
        program.variableCount(),
        ours.status() == Status.OPTIMAL
            ? "%.9g".formatted(ours.objective())
            : ours.status().label(),
        run.disagrees() ? ", but Cbc has " + run.theirs().objective() : "",
        ours.counters().getOrDefault("nodes", 0L),
        run.seconds(),
        run.theirs().seconds(),
        isProof(run.theirs().status()) ? "" : " (" + run.theirs().status().label() + ")");
    return run;
  }

  private static boolean isProof(Status status) {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Run> seconds) {
    return ModelSet.shiftedMean(runs.stream().mapToDouble(seconds));
  }

  private static void summarize(String clock, double ours, double theirs) {
    System.out.printf(
        "Shifted geometric mean of %s time: Chokepoint %.3f s, Cbc %.3f s, ratio %.2f.%n",
        clock, ours, theirs, ours / theirs);
  }
}
