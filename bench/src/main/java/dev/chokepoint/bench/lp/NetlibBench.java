package dev.chokepoint.bench.lp;

import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times our dual simplex beside Clp's on a folder of linear programs, and compares the answers. */
@Command(
    name = "lp.NetlibBench",
    mixinStandardHelpOptions = true,
    description = "Solves each MPS file of a folder with Chokepoint and with Clp's dual simplex.")
public final class NetlibBench implements Callable<Integer> {
  private static final int WARM_UP_PASSES = 3;
  private static final Options WARM_UP = Options.defaults().withTimeLimit(Duration.ofMillis(300));
  private static final Set<Status> ANSWERS =
      EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);

  @Parameters(paramLabel = "FOLDER", description = "Holds .mps or .mps.gz files, such as Netlib's.")
  private Path folder = Path.of("");

  @Option(names = "--time-limit", description = "Seconds for each solve. Default: 120.")
  private int timeLimit = 120;

  private record Race(LinearSolution ours, double cpuMillis, Clp clp) {
    double wallMillis() {
      return ours.time().toNanos() / 1e6;
    }

    double clpMillis() {
      return 1e3 * clp.seconds();
    }

    boolean isContradiction() {
      if (ours.status() != clp.status()) {
        return ANSWERS.contains(ours.status()) && ANSWERS.contains(clp.status());
      }
      return ours.status() == Status.OPTIMAL
          && Math.abs(ours.objective() - clp.objective()) > 1e-6 * (1 + Math.abs(clp.objective()));
    }
  }

  /** Prints a Markdown table. Exits with 1 if the two answers to some program conflict. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(new CommandLine(new NetlibBench()).execute(arguments));
  }

  @Override
  public Integer call() {
    try {
      List<Race> races = raceAll(ModelSet.files(folder));
      printSummary(races);
      return races.stream().anyMatch(Race::isContradiction) ? 1 : 0;
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  private List<Race> raceAll(List<Path> files) throws IOException {
    List<LinearProgram> programs = files.stream().map(LinearFiles::read).toList();
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      programs.forEach(program -> program.solve(WARM_UP));
    }
    System.out.println("| model | rows | columns | result | iterations | Clp's | ms | Clp's |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    List<Race> races = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      races.add(race(files.get(k), programs.get(k)));
      printRow(ModelSet.name(files.get(k)), programs.get(k), races.get(k));
    }
    return races;
  }

  private Race race(Path file, LinearProgram program) throws IOException {
    Duration limit = Duration.ofSeconds(timeLimit);
    long cpuNanos = -ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    LinearSolution ours = program.solve(Options.defaults().withTimeLimit(limit));
    cpuNanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return new Race(ours, cpuNanos / 1e6, Clp.solve(file, program.maximizes(), limit));
  }

  private static void printRow(String name, LinearProgram program, Race race) {
    String result = describe(race.ours().status(), race.ours().objective());
    if (race.isContradiction() || race.ours().status() != race.clp().status()) {
      result += " (Clp: " + describe(race.clp().status(), race.clp().objective()) + ")";
    }
    System.out.printf(
        "| %s | %d | %d | %s | %d | %d | %.1f | %.0f |%n",
        name,
        program.constraintCount(),
        program.variableCount(),
        result,
        race.ours().counters().getOrDefault("iterations", 0L),
        race.clp().iterations(),
        race.wallMillis(),
        race.clpMillis());
  }

  private static String describe(Status status, double objective) {
    return status == Status.OPTIMAL ? "%.10g".formatted(objective) : status.label();
  }

  private static void printSummary(List<Race> races) {
    System.out.printf("%n| %d programs | solved | shifted mean, ms | ratio to Clp |", races.size());
    System.out.printf(" total, s |%n|---|--:|--:|--:|--:|%n");
    long ours = races.stream().filter(race -> ANSWERS.contains(race.ours().status())).count();
    long theirs = races.stream().filter(race -> ANSWERS.contains(race.clp().status())).count();
    printTotals("Chokepoint, wall time", ours, races, Race::wallMillis);
    printTotals("Chokepoint, CPU time", ours, races, Race::cpuMillis);
    printTotals("Clp, CPU time", theirs, races, Race::clpMillis);
  }

  private static void printTotals(
      String label, long solved, List<Race> races, ToDoubleFunction<Race> millis) {
    double mean = shiftedMean(races, millis);
    System.out.printf(
        "| %s | %d | %.1f | %.2f | %.1f |%n",
        label,
        solved,
        mean,
        mean / shiftedMean(races, Race::clpMillis),
        races.stream().mapToDouble(millis).sum() / 1e3);
  }

  private static double shiftedMean(List<Race> races, ToDoubleFunction<Race> millis) {
    return 1e3 * ModelSet.shiftedMean(races.stream().mapToDouble(millis).map(time -> time / 1e3));
  }
}
