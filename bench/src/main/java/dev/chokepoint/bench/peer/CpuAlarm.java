package dev.chokepoint.bench.peer;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.locks.LockSupport;

/**
 * Times the creating thread by the CPU time that it gets, and acts once that passes a limit. Unlike
 * the wall clock, this gives a solver the same amount of work on a busy machine as on an idle one.
 */
public final class CpuAlarm implements AutoCloseable {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final long timed = Thread.currentThread().getId();
  private final long start = THREADS.getThreadCpuTime(timed);
  private final Thread watcher;

  /** Starts the clock. The action runs on another thread, unless the alarm is closed before. */
  public CpuAlarm(double limitSeconds, Runnable action) {
    watcher = new Thread(() -> watch(limitSeconds, action), "cpu-alarm");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** The CPU time used so far. */
  public double seconds() {
    return (THREADS.getThreadCpuTime(timed) - start) / 1e9;
  }

  @Override
  public void close() {
    watcher.interrupt();
  }

  /** A thread's CPU time cannot outrun the wall clock, so it is safe to sleep for what is left. */
  private void watch(double limitSeconds, Runnable action) {
    while (!Thread.currentThread().isInterrupted()) {
      double left = limitSeconds - seconds();
      if (left <= 0) {
        action.run();
        return;
      }
      LockSupport.parkNanos((long) (left * 1e9) + 1_000_000);
    }
  }
}
