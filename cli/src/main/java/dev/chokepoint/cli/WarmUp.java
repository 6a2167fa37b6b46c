package dev.chokepoint.cli;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Solves a tiny network on a spare core while the main thread parses the options and reads a large
 * one. The real solve then finds its classes loaded, its lambdas linked and its loops compiled.
 *
 * <p>The launcher asks for this only where the optimising compiler is off: that one would learn the
 * tiny network's habits, and have to compile again.
 */
final class WarmUp implements Runnable {
  /** The system property by which the launcher asks. */
  static final String PROPERTY = "chokepoint.warmUp";

  /** A larger grid runs no more of the code, and would not be done in time. */
  private static final int SIDE = 12;

  static void startIfAsked() {
    if (Boolean.getBoolean(PROPERTY) && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new WarmUp(), "chokepoint-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static Result solve() {
    return MaxFlowInterdiction.on(Grids.of(SIDE, SIDE).build())
        .budget(500)
        .gamma(5)
        .pi(2)
        .solve(Options.defaults().withThreads(1));
  }

  @Override
  public void run() {
    try {
      double objective = solve().objective();
      Json.writeLine(
          OutputStream.nullOutputStream(), json -> Json.number(json, "objective", objective));
    } catch (IOException | OutOfMemoryError ignored) {
      // Nothing depends on this work, and the job reports a lack of memory itself.
    }
  }
}
