package dev.chokepoint.solver.cover;

/** How a model's values relate to the costs of routes, which the search maximises. */
public interface Scale {
  /** The least cost that counts as more than this finite one. */
  double above(double cost);

  /** A bound on the costs that lie below a target. */
  double below(double target);

  /** The highest bound with which a plan of this cost meets the user's gap. */
  double tolerated(double cost);

  /** The model's value of a cost. */
  double value(double cost);
}
