package dev.chokepoint.cli;

import dev.chokepoint.cli.command.Runner;
import dev.chokepoint.cli.session.ConsoleSession;
import dev.chokepoint.cli.session.Shutdown;
import java.util.List;

/** The {@code chokepoint} program. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with 0, 2 for bad input, 130 on Ctrl-C or 1 for our own fault. */
  public static void main(String[] arguments) {
    WarmUp.start();
    Shutdown shutdown = new Shutdown();
    Runtime.getRuntime().addShutdownHook(shutdown.hook());
    int exitCode;
    try {
      exitCode = new Runner().run(List.of(arguments), ConsoleSession.ofProcess(shutdown));
    } finally {
      shutdown.finished();
    }
    if (!shutdown.requested()) { // otherwise the JVM is exiting, with the signal's code
      System.exit(exitCode);
    }
  }
}
