package dev.chokepoint.solver.defence;

/** A plan within the attacker's budget. Immutable. */
public interface Attack {
  /** The elements that it acts on, in ascending order. Shared: must not be changed. */
  int[] elements();

  /**
   * The harm that it does at least: the model's value, times {@link Attacker#sign}. Possibly
   * infinite.
   */
  double harm();
}
