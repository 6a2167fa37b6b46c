/**
 * The owner's problem: which elements to protect so that the worst attack on the rest does the
 * least harm. A model takes part through an {@link dev.chokepoint.solver.defence.Attacker}.
 */
package dev.chokepoint.solver.defence;
