package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.LpStatus;

/** Counts iterations, and tells a method when its allowance or its time is up. */
final class Effort {
  /** Variables handled between looks at the clock: a small model need not look every iteration. */
  private static final int WORK_PER_LOOK = 20_000;

  long iterations;
  private long lastIteration;
  private Deadline deadline = Deadline.NONE;
  private long workSinceLook;
  private boolean expired;

  void allow(long more, Deadline until) {
    lastIteration = more > Long.MAX_VALUE - iterations ? Long.MAX_VALUE : iterations + more;
    deadline = until;
    expired = false;
    workSinceLook = WORK_PER_LOOK;
  }

  /** Looks at the clock now. */
  boolean isOverdue() {
    expired = deadline.expired();
    return expired;
  }

  boolean isSpent(int variables) {
    workSinceLook += variables;
    if (workSinceLook >= WORK_PER_LOOK) {
      workSinceLook = 0;
      expired = deadline.expired();
    }
    return expired || iterations >= lastIteration;
  }

  /** Why {@link #isSpent} said so. */
  LpStatus reason() {
    return expired ? LpStatus.STOPPED : LpStatus.ITERATION_LIMIT;
  }

  /** A number of steps beyond which one run of a method is taken to be cycling. */
  static long patience(int variables) {
    return 10_000 + 50L * variables;
  }
}
