package dev.chokepoint.cli;

import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.Models;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/**
 * Work for a spare core while the main thread starts, parses the options and reads the input.
 *
 * <p>It loads the hash and the JSON writer. For a large input, which a thread of its own hashes, a
 * tiny network is solved: the real solve finds its classes loaded, its lambdas linked and its loops
 * compiled. The launcher asks for that only where the optimising compiler is off, since that one
 * would learn the tiny network's habits and have to compile again.
 */
final class WarmUp implements Runnable {
  /** The system property by which the launcher asks for the solve. */
  static final String PROPERTY = "chokepoint.warmUp";

  /** A larger grid runs no more of the code, and would not be done in time. */
  private static final int SIDE = 12;

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new WarmUp(), "chokepoint-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Solves the default model, the only one that the launcher asks this for. */
  static Result solve() {
    Arguments arguments = Arguments.of(Map.of("budget", 500.0, "gamma", 5.0, "pi", 2.0));
    return Models.ALL
        .get(0)
        .create(Grids.of(SIDE, SIDE).build(), arguments)
        .solve(Options.defaults().withThreads(1));
  }

  @Override
  public void run() {
    try {
      if (Boolean.getBoolean(PROPERTY)) {
        solve();
      } else {
        Input.of("", InputStream.nullInputStream()).sha256();
      }
      Json.writeLine(OutputStream.nullOutputStream(), json -> Json.number(json, "objective", 1));
    } catch (IOException | OutOfMemoryError ignored) {
      // Nothing depends on this work, and the job reports a lack of memory itself.
    }
  }
}
