package dev.chokepoint;

import java.util.Map;

/**
 * The plain model. Deviations, levels and several resources are in {@link MaxFlowEnumerationTest}.
 */
class MaxFlowContractTest extends ModelContract {
  @Override
  String name() {
    return "max-flow";
  }

  @Override
  Trial trial(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 11);
    double[] capacities = data.amounts("capacity");
    return new Trial(
        data, data.arguments(Map.of(), Map.of()), plan -> data.flow(~plan, capacities), -1);
  }

  @Override
  int seeds() {
    return 160;
  }

  /** It keeps the value of the best cut found, which the plan's own best cut may undercut. */
  @Override
  boolean valuesStoppedPlansExactly() {
    return false;
  }

  /** Each attack lowers the cut that is reported, but another cut may be as small without it. */
  @Override
  boolean trimsPlans() {
    return false;
  }
}
