package dev.chokepoint.solver.maxflow;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
    Map<String, Integer> pis) {
  /** The usual terminals, no budget, and no deviation that counts. */
  public static final MaxFlowSettings DEFAULTS =
      new MaxFlowSettings(List.of(), List.of(), Double.NaN, 0, Map.of(), Map.of());

  /** These settings with other terminals. */
  public MaxFlowSettings withTerminals(List<String> from, List<String> to) {
    return new MaxFlowSettings(from, to, confidence, gamma, budgets, pis);
  }

  /** These settings with another α. */
  public MaxFlowSettings withConfidence(double alpha) {
    return new MaxFlowSettings(sources, sinks, alpha, gamma, budgets, pis);
  }

  /** These settings with another Γ. */
  public MaxFlowSettings withGamma(int count) {
    return new MaxFlowSettings(sources, sinks, confidence, count, budgets, pis);
  }

  /** These settings with another budget for one resource. */
  public MaxFlowSettings withBudget(String name, double amount) {
    return new MaxFlowSettings(sources, sinks, confidence, gamma, with(budgets, name, amount), pis);
  }

  /** These settings with another Π for one resource. */
  public MaxFlowSettings withPi(String name, int count) {
    return new MaxFlowSettings(sources, sinks, confidence, gamma, budgets, with(pis, name, count));
  }

  /** The settings that matter when there is no attack. */
  public MaxFlowSettings withoutBudgets() {
    return new MaxFlowSettings(sources, sinks, confidence, gamma, Map.of(), Map.of());
  }

  private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
    Map<String, T> changed = new TreeMap<>(map);
    changed.put(name, value);
    return Collections.unmodifiableMap(changed);
  }
}
