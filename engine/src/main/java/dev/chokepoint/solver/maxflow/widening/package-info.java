/**
 * Model 1 of Chauhan (2019): after the plan, Γ arcs widen by their deviations, and only then is the
 * flow chosen.
 */
package dev.chokepoint.solver.maxflow.widening;
