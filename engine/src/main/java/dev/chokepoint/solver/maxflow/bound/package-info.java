/**
 * The parts of the exact search for max-flow interdiction, and their bounds.
 *
 * <p>A part is a {@link Box}, which limits a solution's thresholds and number of attacks, on a
 * {@link Subgraph}, which fixes sides of nodes and choices of links. Inside a box, objective and
 * budgets have a linear {@link BoxRelaxation}. Multipliers on its rows turn it into one minimum cut
 * ({@link Pricing}); the best multipliers are estimated on the cuts seen so far ({@link PoolDual})
 * and confirmed by a real cut ({@link FlowCache}). The flow of that cut either prunes the part or
 * shows which nodes no better solution can separate ({@link Contraction}).
 */
package dev.chokepoint.solver.maxflow.bound;
