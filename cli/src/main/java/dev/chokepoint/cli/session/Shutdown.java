package dev.chokepoint.cli.session;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * What happens between Ctrl-C, or a request to terminate, and the end of the process. A command
 * that has begun to solve gets time to print its best plan; any other ends at once. Thread-safe.
 */
public final class Shutdown {
  /** The JVM ignores a second Ctrl-C, so the wait must end by itself if the output is blocked. */
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean awaited;
  private volatile boolean requested;

  /** Promises that the command polls {@link #requested} and then finishes soon. */
  void awaitCommand() {
    awaited = true;
  }

  /** Whether {@link #awaitCommand} has been called. */
  boolean isAwaited() {
    return awaited;
  }

  /** Whether the user has asked to stop. */
  public boolean requested() {
    return requested;
  }

  /** Tells that the command has printed all it has. */
  public void finished() {
    finished.countDown();
  }

  /** Asks the command to stop, and returns when the process may end. */
  public void begin() {
    requested = true;
    try {
      if (awaited) {
        finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
