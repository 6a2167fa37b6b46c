package dev.chokepoint.solver.maxflow;

/**
 * What every method starts from.
 *
 * @param cut the {@link LayerCut}
 * @param value its value; possibly infinite
 * @param scaled the instance in units that suit that value
 */
public record StartingPoint(
    MaxFlowInstance instance, Solution cut, double value, ScaledInstance scaled) {
  /** Prepares an instance, in linear time. */
  public static StartingPoint of(MaxFlowInstance instance) {
    Solution cut = LayerCut.of(instance);
    double value = cut.value(instance);
    return new StartingPoint(instance, cut, value, ScaledInstance.of(instance, value));
  }

  /** The same links in the same units, with no attack possible. */
  public StartingPoint withoutAttacks() {
    return new StartingPoint(instance.withoutAttacks(), cut, value, scaled.withoutAttacks());
  }
}
