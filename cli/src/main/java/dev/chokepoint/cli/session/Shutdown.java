package dev.chokepoint.cli.session;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable Shutdown process;

  /** The end of a process. */
  public Shutdown() {
    this(null);
  }

  private Shutdown(@Nullable Shutdown process) {
    this.process = process;
  }

  /** The end of one job of a batch, which comes with this one's or on its own {@link #request}. */
  public Shutdown ofOneJob() {
    return new Shutdown(this);
  }

  /** Asks the command to stop, and does not wait. */
  public void request() {
    requested = true;
  }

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
    return requested || (process != null && process.requested);
  }

  /** Tells that the command has printed all it has. */
  public void finished() {
    finished.countDown();
  }

  /**
   * A shutdown hook that calls {@link #begin}. It is no lambda: the first one takes 6 ms to link,
   * which the warm-up can spend meanwhile.
   */
  public Thread hook() {
    return new Thread("chokepoint-shutdown") {
      @Override
      public void run() {
        begin();
      }
    };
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
