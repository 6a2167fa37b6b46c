package dev.chokepoint.bench.mip;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * HiGHS or SCIP, through OR-Tools' {@code ModelSolver}: one thread, no gap, and a limit on
 * processor time, so that a busy machine takes nothing from them.
 *
 * <p>HiGHS knows only the wall clock and cannot be interrupted, so each solve has a process of its
 * own, which ends itself at the limit. The best solution is then read from the log.
 */
final class OrToolsPeer {
  private static final String HIGHS = "highs";
  private static final String MARK = "outcome: ";
  private static final Duration WATCH_INTERVAL = Duration.ofMillis(50);
  private static final Pattern OUTCOME = Pattern.compile(MARK + "(.*)");

  /** In a line of either log, the best solution is the number before the gap. */
  private static final Pattern BEST_SOLUTION =
      Pattern.compile(
          "[ |](-?\\d[-+.\\de]*)[ |]+(?:[\\d.]+%|Large|[Ii]nf)[ |]+(?:[\\d.]+%|unknown|\\d+ +\\d+ +\\d+ )");

  private OrToolsPeer() {}

  /** Solves a plain MPS file with "highs" or "scip". */
  static Outcome solve(String solver, Path file, int seconds) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                OrToolsPeer.class.getName(),
                solver,
                file.toString(),
                String.valueOf(seconds))
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    Matcher line = OUTCOME.matcher(log);
    if (!line.find()) {
      throw new IOException(solver + " failed:\n" + log);
    }
    Outcome outcome = Outcome.parse(line.group(1));
    if (outcome.status() != Status.TIME_LIMIT) {
      return outcome;
    }
    double best = Double.NaN;
    for (Matcher solution = BEST_SOLUTION.matcher(log); solution.find(); ) {
      best = Double.parseDouble(solution.group(1));
    }
    return new Outcome(outcome.status(), best, outcome.cpuSeconds());
  }

  /** The process of one solve; its arguments are those of {@link #solve}. */
  public static void main(String... arguments) throws IOException {
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    if (!model.importFromMpsString(Files.readString(Path.of(arguments[1])))) {
      throw new IllegalArgumentException("OR-Tools cannot read " + arguments[1]);
    }
    int seconds = Integer.parseInt(arguments[2]);
    ModelSolver solver = new ModelSolver(arguments[0]);
    double start = cpuSeconds();
    solver.enableOutput(true);
    solver.setSolverSpecificParameters(
        arguments[0].equals(HIGHS) ? "threads=1\nmip_rel_gap=0" : "limits/gap = 0");
    Thread watch = new Thread(() -> haltAfter(start, seconds));
    watch.setDaemon(true);
    watch.start();
    Status status =
        switch (solver.solve(model)) {
          case OPTIMAL -> Status.OPTIMAL;
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNBOUNDED -> Status.UNBOUNDED;
          default -> Status.NUMERICAL_TROUBLE;
        };
    double objective = solver.hasSolution() ? solver.getObjectiveValue() : Double.NaN;
    System.out.println(MARK + new Outcome(status, objective, cpuSeconds() - start).text());
  }

  private static void haltAfter(double start, int seconds) {
    while (cpuSeconds() - start < seconds) {
      LockSupport.parkNanos(WATCH_INTERVAL.toNanos());
    }
    System.out.println(MARK + new Outcome(Status.TIME_LIMIT, Double.NaN, seconds).text());
    Runtime.getRuntime().halt(0);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
