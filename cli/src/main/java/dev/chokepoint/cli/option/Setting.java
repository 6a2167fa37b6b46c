package dev.chokepoint.cli.option;

import dev.chokepoint.network.InputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a problem that a sweep can vary. What was not given is null or has no entry.
 *
 * @param budgets the budget of each resource by name; {@link #UNNAMED} is the plain resource
 * @param gamma Γ, how many capacities deviate
 * @param pis Π of each resource by name, how many of the plan's resources deviate
 * @param confidence α, for uncertain capacities
 */
public record Setting(
    Map<String, Double> budgets,
    @Nullable Integer gamma,
    Map<String, Integer> pis,
    @Nullable Double confidence) {
  /** The key of the column {@code resource}. */
  public static final String UNNAMED = "";

  /** Returns this setting if it has a budget. A forgotten one must not pass for a budget of 0. */
  public Setting withBudgetRequired() {
    if (budgets.isEmpty()) {
      throw new InputException(
          "--budget is missing; give the most resource that a plan may use, such as --budget 3");
    }
    return this;
  }
}
