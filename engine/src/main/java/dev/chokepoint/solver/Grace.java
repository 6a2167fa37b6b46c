package dev.chokepoint.solver;

import dev.chokepoint.kernel.Deadline;

/**
 * A deadline that expires shortly after another one, for the steps that make a stopped solve's plan
 * presentable: pricing it, and taking out what it does not need. Not thread-safe.
 */
public final class Grace implements Deadline {
  private static final long NANOSECONDS = 200_000_000;

  private final Deadline deadline;
  private boolean counting;
  private long start;

  /** The grace begins when this first sees the deadline expired. */
  public Grace(Deadline deadline) {
    this.deadline = deadline;
  }

  @Override
  public boolean expired() {
    if (!counting && deadline.expired()) {
      counting = true;
      start = System.nanoTime();
    }
    return counting && System.nanoTime() - start >= NANOSECONDS;
  }
}
