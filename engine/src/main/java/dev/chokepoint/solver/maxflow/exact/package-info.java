/**
 * The exact method for max-flow interdiction: branch-and-bound whose bounds are minimum cuts.
 *
 * <p>{@code Explorer} bounds one node with the classes of {@code solver.maxflow.bound}, and then
 * contracts it, solves it by elimination, splits its box or branches. {@code Planner} and {@code
 * CoreSearch} find plans on the way, and {@code Search} orders the nodes.
 */
package dev.chokepoint.solver.maxflow.exact;
