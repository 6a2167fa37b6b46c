package dev.chokepoint.solver.maxflow;

import java.util.List;
import java.util.Map;

/**
 * What a max-flow problem adds to its network.
 *
 * @param sources the sources' names; empty for the usual one
 * @param sinks the sinks' names; empty for the usual one
 * @param confidence α for uncertain capacities, or NaN
 * @param gamma Γ, how many of a cut's deviations count
 * @param budgets the budget by resource name; the empty name is the plain resource
 * @param pis Π by resource name; the empty name serves those that have none
 */
public record MaxFlowSettings(
    List<String> sources,
    List<String> sinks,
    double confidence,
    int gamma,
    Map<String, Double> budgets,
    Map<String, Integer> pis) {}
