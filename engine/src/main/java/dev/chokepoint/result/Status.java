package dev.chokepoint.result;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** The objective meets the proved bound. */
  OPTIMAL,
  /** A heuristic or the gap setting ended the solve, or a given plan was evaluated. */
  FEASIBLE,
  /** The time limit ended the solve. */
  TIME_LIMIT,
  /** The solve was cancelled. */
  INTERRUPTED,
  /** The objective was sampled, not computed. */
  ESTIMATED,
  /** No plan limits the flow, or a linear program has no finite optimum. */
  UNBOUNDED,
  /** The plan leaves no path. */
  DISCONNECTED,
  /** A linear program has no solution. */
  INFEASIBLE,
  /** Rounding kept the solver from a proof. The objective and the bound, where finite, hold. */
  NUMERICAL_TROUBLE;

  /** The name used in JSON, such as {@code time_limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
