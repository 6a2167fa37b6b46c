package dev.chokepoint.kernel.mip.cuts;

/** When a cut generator runs. It rests while its cuts lose to the others', each time for longer. */
final class Schedule {
  /** A generator with less than this share of a round's cuts rests. */
  private static final double IDLE_SHARE = 0.15;

  private static final int LONGEST_REST = 8;

  private int picks;
  private int lastRest;
  private int roundsToWait;

  boolean isDue() {
    return roundsToWait == 0;
  }

  /** Notes that this round has taken one of the generator's cuts. */
  void countPick() {
    picks++;
  }

  /** Ends a round that took so many cuts in all. */
  void endRound(int cuts, boolean mayRest) {
    if (isDue()) {
      boolean idle = mayRest && picks < IDLE_SHARE * cuts;
      lastRest = idle ? Math.min(LONGEST_REST, 2 * lastRest + 1) : 0;
      roundsToWait = lastRest;
    } else {
      roundsToWait--;
    }
    picks = 0;
  }
}
