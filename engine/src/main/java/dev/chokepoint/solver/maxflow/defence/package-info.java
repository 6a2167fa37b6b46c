/** The max-flow attacker that a defence is searched against. */
package dev.chokepoint.solver.maxflow.defence;
