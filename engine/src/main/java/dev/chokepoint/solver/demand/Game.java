package dev.chokepoint.solver.demand;

/**
 * All that a model gives the search. The arrays are by element and must not be changed.
 *
 * @param follower values plans; it has no attacks between searches
 * @param estimator bounds plans, starting from nothing
 * @param strengths what an attack adds to a link's length: 0 if it does nothing, infinity if it
 *     removes the link
 * @param dominators an element that every route through this one passes too, and that is as strong
 *     and no more expensive; or -1. Following them never leads in a circle
 * @param step all values are multiples of this; or 0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Game(
    Follower follower, Estimator estimator, double[] strengths, int[] dominators, double step) {}
