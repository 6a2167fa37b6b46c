/**
 * The leader's search for the models whose follower serves a whole table of demand: least-cost
 * supply, trip tables and many evaders. A model brings a {@link
 * dev.chokepoint.solver.demand.Follower}, which values plans, and an {@link
 * dev.chokepoint.solver.demand.Estimator}, which bounds them.
 */
package dev.chokepoint.solver.demand;
