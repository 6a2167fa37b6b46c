package dev.chokepoint.solver.maxflow.exact;

/** Holds the work that one kind of attempt wastes to a share of all work. Not thread-safe. */
final class WorkShare {
  private final double share;
  private double credit;

  /** Allows this share of the work, and so many items besides. */
  WorkShare(double share, long start) {
    this.share = share;
    credit = (double) start;
  }

  /** Whether another attempt may be made, given the work of the task under way. */
  boolean allows(Effort running) {
    return credit + share * (double) running.items > 0;
  }

  /** Counts an attempt that came to nothing. */
  void charge(long items) {
    credit -= (double) items;
  }

  /** Counts a task that has ended. */
  void earn(Effort ended) {
    credit += share * (double) ended.items;
  }
}
