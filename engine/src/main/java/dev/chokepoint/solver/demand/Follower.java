package dev.chokepoint.solver.demand;

/**
 * The player who sees the attacks and answers at least cost. It holds its best answer to the
 * attacks made so far, and repairs that answer for each further one. No attack lowers the cost. Not
 * thread-safe.
 */
public interface Follower {
  /** The cost of the best answer to the attacks so far. */
  double value();

  /** Attacks elements that are not yet attacked. */
  void attack(int[] elements);

  /** Takes back the last call of {@link #attack} that still stands. */
  void undo();

  /**
   * The value with one more attack, which is not kept. It is the present value plus a change, so it
   * may be off by the rounding of both.
   */
  double valueWith(int element);
}
