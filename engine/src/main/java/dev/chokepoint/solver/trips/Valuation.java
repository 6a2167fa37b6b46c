package dev.chokepoint.solver.trips;

/** What one trip is worth to the leader, as a concave function that rises with its length. */
interface Valuation {
  /** The worth of a trip of this length, which may be infinite. It is always finite. */
  double of(double length);

  /** The length from which on the worth no longer rises; possibly infinite. */
  double horizon();

  /** A finite length that is about as good as no path at all. */
  double removal();
}
