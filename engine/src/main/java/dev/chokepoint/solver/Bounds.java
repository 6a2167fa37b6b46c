package dev.chokepoint.solver;

/**
 * The self-check of a proof: a bound on all plans cannot be better than one of them. Check a bound
 * as it was proved, since one that was first clamped to the plan's value always passes.
 */
public final class Bounds {
  private Bounds() {}

  /**
   * Checks that a lower bound is not above a value, but for the tolerance of optimality.
   *
   * @throws IllegalStateException if it is, which is a fault of the solver
   */
  public static void checkBelow(double bound, double value) {
    checkBelow(bound, value, Monitor.OPTIMALITY_TOLERANCE * Math.abs(value));
  }

  /** Like {@link #checkBelow(double, double)}, with this allowance for rounding. */
  public static void checkBelow(double bound, double value, double rounding) {
    if (bound > value + rounding + Double.MIN_NORMAL) {
      throw new IllegalStateException("the bound " + bound + " is above the value " + value);
    }
  }
}
