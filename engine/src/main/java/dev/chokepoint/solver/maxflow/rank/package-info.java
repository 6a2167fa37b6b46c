/** The flow that is left when each arc or node is attacked alone. */
package dev.chokepoint.solver.maxflow.rank;
