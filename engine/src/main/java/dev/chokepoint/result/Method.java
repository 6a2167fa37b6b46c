package dev.chokepoint.result;

import java.util.Locale;

/** A way to solve a problem. A model refuses the methods that cannot serve it. */
public enum Method {
  /** The model's fastest exact method. */
  AUTO(true),
  /** Branch-and-bound on the model's mixed-integer program. */
  MIP(true),
  /** Max-flow: Benders decomposition with an exactly solved master. */
  EXACT_BENDERS(true),
  /** Max-flow: the Lagrangian heuristic of Chauhan (2019). */
  LAGRANGIAN(false),
  /** Max-flow: the Benders heuristic of Chauhan (2019). */
  BENDERS(false),
  /** Max-flow: the Benders heuristic, started from the Lagrangian one. */
  ENHANCED_BENDERS(false),
  /** Multicommodity: a quick plan from whole-number duals. */
  GROUPED(false),
  /** Detection and survival: distribution shaping over listed scenarios, for small networks. */
  SHAPING(true);

  private final boolean exact;

  Method(boolean exact) {
    this.exact = exact;
  }

  /** Whether the method proves the optimum, given the time. */
  public boolean isExact() {
    return exact;
  }

  /** The name used on the command line and in JSON, such as {@code exact-benders}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
