package dev.chokepoint.kernel.simplex.model;

/** Where a column's value, or a row's activity, stands in a basic solution. */
public enum BasisStatus {
  /** In the basis. */
  BASIC,
  /** At its lower bound. A fixed variable may report either bound. */
  AT_LOWER,
  /** At its upper bound. */
  AT_UPPER,
  /** Without bounds, and out of the basis at zero. */
  FREE
}
