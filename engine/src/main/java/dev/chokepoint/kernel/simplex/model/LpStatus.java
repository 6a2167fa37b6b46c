package dev.chokepoint.kernel.simplex.model;

/** How a solve ended. The first four are checked against the unscaled model. */
public enum LpStatus {
  /** The values are feasible and the duals prove them optimal. */
  OPTIMAL,
  /** No point is feasible: a Farkas ray proves it, or a lower bound exceeds its upper bound. */
  INFEASIBLE,
  /** The values are feasible, and the objective falls without end along the primal ray. */
  UNBOUNDED,
  /** The duals prove that no feasible point is better than the cutoff. */
  CUTOFF,
  /** The iteration limit came first. */
  ITERATION_LIMIT,
  /** The deadline came first. */
  STOPPED,
  /** Rounding errors kept the solver from an answer that passes the checks. */
  NUMERICAL_TROUBLE
}
