package dev.chokepoint.kernel.mip.model;

/** The tolerances that the parts of the solver must agree on. */
public final class Tolerances {
  /** A row may miss its limits by this much. It is wider than the simplex method's tolerance. */
  public static final double FEASIBILITY = 1e-6;

  /**
   * A value this near a whole number is not worth branching on. It proves nothing: a point counts
   * as a solution only if it is still feasible after rounding.
   */
  public static final double INTEGRALITY = 1e-6;

  /** A solution must be better by this share to be worth a search. */
  static final double OPTIMALITY = 1e-9;

  /** The rounding error of a sum, as a share of the total size of its terms. */
  public static final double ROUNDOFF = 1e-14;

  /** A derived bound beyond this size does more harm to accuracy than good to the search. */
  public static final double LARGEST_BOUND = 1e9;

  private Tolerances() {}

  public static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > INTEGRALITY;
  }

  /** The whole steps at a rate that fit into some room, erring on the side of too many. */
  public static double stepsWithin(double room, double rate) {
    return Math.floor(Math.max(0, room) / rate * (1 + 1e-6) + 1e-6);
  }

  /** The least change of an objective value that counts. */
  public static double objectiveMargin(double value) {
    return OPTIMALITY * Math.max(1, Math.abs(value));
  }
}
