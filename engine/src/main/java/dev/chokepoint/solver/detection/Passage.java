package dev.chokepoint.solver.detection;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A choice of the evader.
 *
 * @param arcs the arcs used, in ascending order; must not be changed
 * @param flow the most that they carry
 */
@SuppressWarnings("ArrayRecordComponent") // equals and hashCode read the array
record Passage(int[] arcs, double flow) {
  /** The choice of an evader who cannot get through. */
  static final Passage NONE = new Passage(new int[0], 0);

  /** The chance of getting through under a plan. */
  double evasion(DetectionInstance instance, BitSet plan) {
    double chance = flow > 0 ? 1 : 0;
    for (int arc : arcs) {
      chance *= 1 - instance.chances.under(plan, arc);
    }
    return chance;
  }

  /** The expected payoff under a plan. */
  double payoff(DetectionInstance instance, BitSet plan) {
    if (flow == Double.POSITIVE_INFINITY) {
      return flow;
    }
    double detection = flow > 0 ? 0 : 1;
    for (int arc : arcs) {
      detection += (1 - detection) * instance.chances.under(plan, arc);
    }
    return earnings(instance, plan) - detection * instance.penalty;
  }

  /** The flow times the chance of getting through, even where that chance alone would underflow. */
  double earnings(DetectionInstance instance, BitSet plan) {
    double earnings = flow;
    for (int arc : arcs) {
      earnings *= 1 - instance.chances.under(plan, arc);
    }
    return earnings;
  }

  /** The cost in the terms of {@link Payoffs}, under these risks. */
  double cost(double[] risks, Payoffs payoffs) {
    double risk = flow > 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int arc : arcs) {
      risk += risks[arc];
    }
    if (risk == Double.POSITIVE_INFINITY) {
      return risk;
    }
    return flow == Double.POSITIVE_INFINITY ? payoffs.unlimited() : risk - payoffs.reward(flow);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Passage passage && Arrays.equals(arcs, passage.arcs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(arcs);
  }
}
