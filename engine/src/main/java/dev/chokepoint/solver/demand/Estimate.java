package dev.chokepoint.solver.demand;

/**
 * What an {@link Estimator} found out about a subproblem. Its arrays hold until the next estimate.
 *
 * @param bound the bound on the subproblem's plans
 * @param shares by element, from 0 to 1: the fractional plan that keeps the bound from being lower
 * @param next the estimator for the parts of the subproblem
 * @param trials how many calls of {@link Follower#valueWith} are better spent than branching
 */
@SuppressWarnings("ArrayRecordComponent")
public record Estimate(LinearBound bound, double[] shares, Estimator next, long trials) {}
