package dev.chokepoint.result;

import java.util.Locale;

/** A way to solve a problem. A model refuses the methods that cannot serve it. */
public enum Method {
  /** The model's fastest exact method. */
  AUTO,
  /** Branch-and-bound on the model's mixed-integer program. */
  MIP,
  /** Max-flow: Benders decomposition with an exactly solved master. */
  EXACT_BENDERS,
  /** Max-flow: the Lagrangian heuristic of Chauhan (2019). */
  LAGRANGIAN,
  /** Max-flow: the Benders heuristic of Chauhan (2019). */
  BENDERS,
  /** Max-flow: the Benders heuristic, started from the Lagrangian one. */
  ENHANCED_BENDERS,
  /** Multicommodity: a quick plan from whole-number duals. */
  GROUPED,
  /** Detection and survival: distribution shaping over listed scenarios, for small networks. */
  SHAPING;

  /** The name used on the command line and in JSON, such as {@code exact-benders}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
