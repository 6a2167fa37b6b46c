/**
 * The exact method for max-flow interdiction: branch-and-bound whose bounds are minimum cuts.
 *
 * <p>A search node is a {@link Box}, which limits a solution's thresholds and number of attacks, on
 * a {@link Subgraph}, which fixes sides of nodes and choices of links. Inside a box, objective and
 * budgets have a linear {@link Relaxation}. Multipliers on its rows turn it into one minimum cut
 * ({@link Pricing}); the best multipliers are estimated on the cuts seen so far ({@link PoolDual})
 * and confirmed by a real cut ({@link Workbench}). The flow of that cut either prunes the node or
 * shows which nodes no better solution can part ({@link Contraction}). {@link Explorer} does this
 * for one node, and {@link Search} orders the nodes.
 */
package dev.chokepoint.solver.maxflow.exact;
