package dev.chokepoint.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The child process of a {@link PeerRunner}. For each line "PEER SECONDS" of its input it solves
 * the model file, and prints the peer's log and then one answer. At the limit it ends itself, since
 * OR-Tools can neither interrupt these peers nor limit their CPU time.
 */
final class PeerProcess {
  /** Starts the line "proved seconds value bound". */
  static final String FINISHED = "@finished ";

  /** Starts the line "seconds". */
  static final String STOPPED = "@stopped ";

  private PeerProcess() {}

  public static void main(String[] arguments) throws IOException {
    Loader.loadNativeLibraries();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      solve(arguments[0], Peer.valueOf(words[0]), Double.parseDouble(words[1]));
    }
  }

  private static void solve(String file, Peer peer, double limit) throws IOException {
    ModelBuilder model = new ModelBuilder();
    if (!model.importFromMpsString(Files.readString(Path.of(file)))) {
      throw new IOException("OR-Tools cannot read " + file);
    }
    ModelSolver solver = new ModelSolver(peer.name().toLowerCase(Locale.ROOT));
    solver.setSolverSpecificParameters(peer.parameters());
    solver.enableOutput(true);
    SolveStatus status;
    double seconds;
    try (CpuAlarm alarm = new CpuAlarm(limit, () -> stop(limit))) {
      status = solver.solve(model);
      seconds = alarm.seconds();
    }
    boolean proved = status == SolveStatus.OPTIMAL || status == SolveStatus.INFEASIBLE;
    double value = status == SolveStatus.OPTIMAL ? solver.getObjectiveValue() : Double.NaN;
    System.out.println("\n" + FINISHED + proved + " " + seconds + " " + value + " " + value);
  }

  private static void stop(double limit) {
    System.out.println("\n" + STOPPED + limit);
    Runtime.getRuntime().halt(0);
  }
}
