package dev.chokepoint.bench.mip;

import dev.chokepoint.bench.lp.ModelSet;
import dev.chokepoint.bench.mip.Peers.Solver;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times our branch and bound beside other solvers on a folder of MPS files. */
@Command(
    name = "mip.MiplibBench",
    mixinStandardHelpOptions = true,
    description = "Solves each MPS file of a folder with Chokepoint, Cbc, HiGHS and SCIP.")
public final class MiplibBench implements Callable<Integer> {

  private static final double WARM_UP_SECONDS = 0.5;

  @Parameters(paramLabel = "FOLDER", description = "Holds .mps or .mps.gz files.")
  private Path folder = Path.of("");

  @Option(names = "--time-limit", description = "CPU seconds for each solve. Default: 30.")
  private int timeLimit = 30;

  @Option(names = "--peers", split = ",", description = "Of cbc, highs and scip. Default: all.")
  private List<Solver> peers = List.of(Solver.values());

  @Option(names = "--store", description = "A file that keeps the peers' results between runs.")
  private @Nullable Path store;

  private boolean contradicted;

  /** Prints a Markdown table; exits with 1 if another solver and ours contradict each other. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    CommandLine command = new CommandLine(new MiplibBench());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() {
    if (peers.contains(Solver.CBC) && !Cbc.isInstalled()) {
      System.err.println("cbc is missing; install it (Debian: coinor-cbc), or set --peers");
      return 2;
    }
    try {
      compare(ModelSet.files(folder), new Peers(timeLimit, store));
      return contradicted ? 1 : 0;
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      return 2;
    }
  }

  private void compare(List<Path> files, Peers others) throws IOException {
    for (Path file : files) {
      solve(LinearFiles.read(file), WARM_UP_SECONDS);
    }
    List<String> labels = new ArrayList<>(List.of("Chokepoint"));
    peers.forEach(peer -> labels.add(peer.label));
    System.out.println("| model | best solution | " + String.join(" | ", labels) + " |");
    System.out.println("|---|--:|" + "--:|".repeat(labels.size()));
    List<List<Outcome>> table = new ArrayList<>();
    for (Path file : files) {
      table.add(measure(file, others));
    }
    System.out.printf("%n| solver | proved | with a solution | shifted mean of CPU time, s |%n");
    System.out.println("|---|--:|--:|--:|");
    for (int place = 0; place < labels.size(); place++) {
      int solver = place;
      List<Outcome> outcomes = table.stream().map(row -> row.get(solver)).toList();
      System.out.printf(
          "| %s | %d | %d | %.3f |%n",
          labels.get(solver),
          outcomes.stream().filter(Outcome::isProof).count(),
          outcomes.stream().filter(Outcome::hasSolution).count(),
          ModelSet.shiftedMean(outcomes.stream().mapToDouble(Outcome::cpuSeconds)));
    }
  }

  /** Our outcome, then each peer's. A cell has the seconds of a proof, or else the solution. */
  private List<Outcome> measure(Path file, Peers others) throws IOException {
    LinearProgram program = LinearFiles.read(file);
    Outcome ours = solve(program, timeLimit);
    List<Outcome> outcomes = new ArrayList<>(List.of(ours));
    for (Solver peer : peers) {
      outcomes.add(others.outcome(peer, ModelSet.name(file), program));
    }
    boolean maximize = program.maximizes();
    double best = Double.NaN;
    StringBuilder cells = new StringBuilder();
    for (Outcome outcome : outcomes) {
      boolean conflict = ours.isRefutedBy(outcome, maximize) || outcome.isRefutedBy(ours, maximize);
      contradicted |= conflict;
      cells.append(cell(outcome)).append(conflict ? ", CONFLICT | " : " | ");
      if (Double.isNaN(best) || (maximize ? 1 : -1) * (outcome.objective() - best) > 0) {
        best = outcome.objective();
      }
    }
    System.out.printf("| %s | %.9g | %s%n", ModelSet.name(file), best, cells.toString().strip());
    return outcomes;
  }

  private static String cell(Outcome outcome) {
    if (outcome.isProof()) {
      return "%.3f s".formatted(outcome.cpuSeconds());
    }
    return outcome.hasSolution() ? "(%.9g)".formatted(outcome.objective()) : "(none)";
  }

  private static Outcome solve(LinearProgram program, double seconds) {
    AtomicBoolean late = new AtomicBoolean();
    try (CpuAlarm alarm = new CpuAlarm(seconds, () -> late.set(true))) {
      LinearSolution ours =
          program.solve(Options.defaults().withThreads(1).withCancellation(late::get));
      return new Outcome(
          ours.status() == Status.INTERRUPTED ? Status.TIME_LIMIT : ours.status(),
          ours.hasValues() ? ours.objective() : Double.NaN,
          alarm.seconds());
    }
  }
}
