package dev.chokepoint.solver.cover;

import java.util.BitSet;

/**
 * A plan with the follower's best answer to it.
 *
 * @param plan the elements acted on; must not be changed
 * @param route the follower's cheapest route
 * @param value the cost of that route under the plan
 */
public record AnsweredPlan(BitSet plan, Route route, double value) {}
