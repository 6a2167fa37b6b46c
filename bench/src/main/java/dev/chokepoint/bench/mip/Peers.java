package dev.chokepoint.bench.mip;

import dev.chokepoint.bench.peer.Peer;
import dev.chokepoint.bench.peer.PeerResult;
import dev.chokepoint.bench.peer.PeerRunner;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the other solvers. Their outcomes can be kept in a file, so that each runs only once. */
final class Peers {
  /** A solver to compare with. */
  enum Solver {
    CBC("Cbc"),
    HIGHS("HiGHS"),
    SCIP("SCIP");

    final String label;

    Solver(String label) {
      this.label = label;
    }
  }

  private final int seconds;
  private final @Nullable Path store;
  private final Map<String, Outcome> known = new HashMap<>();

  /** A line of the store is a program's name, a peer and the limit, then a tab and the outcome. */
  Peers(int seconds, @Nullable Path store) throws IOException {
    this.seconds = seconds;
    this.store = store;
    if (store != null && Files.exists(store)) {
      for (String line : Files.readAllLines(store)) {
        int tab = line.lastIndexOf('\t');
        try {
          known.put(line.substring(0, Math.max(0, tab)), Outcome.parse(line.substring(tab + 1)));
        } catch (IllegalArgumentException e) {
          throw new IOException(store + ": cannot read \"" + line + "\"; delete that line", e);
        }
      }
    }
  }

  Outcome outcome(Solver peer, String name, LinearProgram program) throws IOException {
    String key = name + " " + peer + " " + seconds;
    Outcome outcome = known.get(key);
    if (outcome == null) {
      outcome = peer == Solver.CBC ? runCbc(program) : run(Peer.valueOf(peer.name()), program);
      if (store != null) {
        String line = key + "\t" + outcome.text() + "\n";
        Files.writeString(store, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
    }
    return outcome;
  }

  private Outcome run(Peer peer, LinearProgram program) throws IOException {
    try (PeerRunner runner = new PeerRunner()) {
      PeerResult result = runner.solve(program, peer, seconds);
      Status proof = Double.isNaN(result.value()) ? Status.INFEASIBLE : Status.OPTIMAL;
      return new Outcome(
          result.proved() ? proof : Status.TIME_LIMIT, result.value(), result.seconds());
    }
  }

  /** The program is written anew, with every bound spelled out on which readers differ. */
  private Outcome runCbc(LinearProgram program) throws IOException {
    Path file = Files.createTempFile("program", ".mps");
    try {
      try (Writer out = Files.newBufferedWriter(file)) {
        LinearFiles.writeMps(program, out);
      }

      Cbc run = Cbc.solve(file, program.maximizes(), Duration.ofSeconds(seconds));
      return new Outcome(run.status(), run.objective(), run.cpuSeconds());
    } finally {
      Files.delete(file);
    }
  }
}
