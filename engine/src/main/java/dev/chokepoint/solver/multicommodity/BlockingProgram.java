package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import java.util.List;
import java.util.Optional;

/**
 * The linear relaxation for a set of plans, while a method solves it.
 *
 * <p>Element e has a <i>toll</i> p ≥ 0 that costs its capacity and, if it is open to choice, a
 * <i>removal</i> w in [0, 1] that draws on the budget. Its length is p + w, and each route must
 * have length 1 or more. With integer removals, the least toll is the largest total flow under that
 * plan. The duals are flows.
 *
 * <p>Capacities are cut off at a <i>ceiling</i>, which changes no flow below the ceiling, gives
 * unlimited capacities a cost, and keeps the costs in a range that suits floating point.
 */
interface BlockingProgram {
  /** How a round ended. */
  enum Round {
    /** Further rounds will come closer to the optimum. */
    UNFINISHED,
    /** The flows and the lengths are optimal, but for rounding. */
    SOLVED,
    /** The deadline or rounding stopped the method. Its flows still prove a bound. */
    FAILED
  }

  /** Takes up the fixings as they now are, and keeps the last solution as a start. */
  void begin(double ceiling);

  /** Does a round of work. What follows may be read after it. */
  Round advance(Deadline deadline);

  /** The flows, as the proof of a lower bound. */
  FlowBound flows();

  /** A value that the optimum does not exceed; infinite if none is known. */
  double upperValue();

  /** An open element's removal. */
  double removal(int element);

  /** Estimates how much the optimum rises if a fractional removal is fixed at 0 or 1. */
  double rise(int element, int removal);

  /** The lengths, if they can be scaled to block every route. */
  Optional<Tolls> tolls();

  /** What each commodity ships. */
  double[] shipped();

  /** Routes that carry flow, as a start for a similar program; none if it does not list them. */
  List<Route> busyRoutes();

  /** The work so far, in matrix entries touched. Unlike the time, it is the same in every run. */
  long work();
}
