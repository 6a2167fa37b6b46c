package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.Tolerances;

/** Tells when a bound that is raised round by round has stopped rising. */
public final class Stall {
  private final double first;
  private final int patience;
  private final double share;
  private double last;
  private int idleRounds;

  /** It has stalled once so many rounds together add less than a share of its whole rise. */
  public Stall(double first, int patience, double share) {
    this.first = first;
    this.patience = patience;
    this.share = share;
    last = first;
  }

  public boolean after(double bound) {
    if (bound - last > share * (bound - first) + 10 * Tolerances.objectiveMargin(bound)) {
      last = bound;
      idleRounds = 0;
    } else {
      idleRounds++;
    }
    return idleRounds >= patience;
  }
}
