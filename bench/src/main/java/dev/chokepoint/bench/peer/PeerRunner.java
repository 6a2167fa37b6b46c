package dev.chokepoint.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves programs with {@link Peer}s under a limit on CPU time, so that a busy machine does not
 * cheat them. They run in a child process, which serves until a limit ends it. Not thread-safe.
 */
public final class PeerRunner implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("chokepoint-peer");
  private final Path model = folder.resolve("model.mps");
  private @Nullable Process child;

  /** Makes a folder for the model and the native libraries, which {@link #close} removes. */
  public PeerRunner() throws IOException {}

  /** Runs one peer for at most this many seconds of CPU time. */
  public PeerResult solve(LinearProgram program, Peer peer, double limitSeconds)
      throws IOException {
    export(program);
    return run(peer, limitSeconds);
  }

  /** Finds the fastest peer's time: each runs only as long as the best proof before it took. */
  public Map<Peer, PeerResult> race(LinearProgram program, double limitSeconds) throws IOException {
    export(program);
    Map<Peer, PeerResult> results = new EnumMap<>(Peer.class);
    double limit = limitSeconds;
    for (Peer peer : Peer.values()) {
      PeerResult result = run(peer, limit);
      results.put(peer, result);
      limit = result.proved() ? result.seconds() : limit;
    }
    return results;
  }

  @Override
  public void close() throws IOException {
    endChild();
    Files.deleteIfExists(model);
    Files.deleteIfExists(folder);
  }

  private void export(LinearProgram program) throws IOException {
    try (Writer out = Files.newBufferedWriter(model)) {
      LinearFiles.writeMps(program, out);
    }
  }

  private PeerResult run(Peer peer, double limit) throws IOException {
    Process process = child == null ? startChild() : child;
    child = process;
    process.outputWriter(UTF_8).append(peer.name() + " " + limit + "\n").flush();
    BufferedReader log = process.inputReader(UTF_8);
    PeerResult progress = new PeerResult(false, 0, Double.NaN, Double.NaN);
    String last = "";
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      if (line.startsWith(PeerProcess.FINISHED)) {
        return finished(line.substring(PeerProcess.FINISHED.length()).split(" ", -1));
      }
      if (line.startsWith(PeerProcess.STOPPED)) {
        endChild();
        return new PeerResult(false, limit, progress.value(), progress.bound());
      }
      progress = peer.readProgress(line).orElse(progress);
      last = line.isBlank() ? last : line;
    }
    endChild();
    throw new IOException(peer + " ended without an answer, after: " + last);
  }

  private static PeerResult finished(String[] words) {
    return new PeerResult(
        Boolean.parseBoolean(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        Double.parseDouble(words[3]));
  }

  private Process startChild() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("native")),
            "-cp",
            System.getProperty("java.class.path"),
            PeerProcess.class.getName(),
            model.toString())
        .redirectErrorStream(true)
        .start();
  }

  /** A child that is ended cannot remove the libraries that it unpacked. */
  private void endChild() throws IOException {
    if (child != null) {
      child.destroyForcibly().onExit().join();
      child = null;
      try (Stream<Path> unpacked = Files.walk(folder.resolve("native"))) {
        for (Path path : unpacked.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
