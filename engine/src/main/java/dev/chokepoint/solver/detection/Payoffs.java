package dev.chokepoint.solver.detection;

import dev.chokepoint.solver.cover.Scale;

/**
 * The evader's payoff as a cost that is linear in the sensors. Not thread-safe.
 *
 * <p>With the flow F, the penalty C and the chance P of getting through, the payoff is P · (F + C)
 * - C. So the evader minimises -log P - log(1 + F / C): the sum of the route's risks, less a
 * <i>reward</i>. A payoff of 0 then costs 0, and a small payoff keeps its digits beside a large
 * penalty. Where C is 0 or nearly so, rewards are measured from the largest flow.
 *
 * <p>A cost is as exact as its own risk and reward. So the resolution follows the passage in {@link
 * #focus}, and a large capacity elsewhere in the network does not coarsen it.
 */
final class Payoffs implements Scale {
  /** At this cost, the chance of getting through is 0 as a double. */
  private static final double HOPELESS = 1e4;

  /** A flow can be this many penalties before the quotient may overflow. */
  private static final double MOST_RATIO = 1e300;

  /** The resolution as a share of a cost's terms: far above their rounding, which saves nodes. */
  private static final double COARSE = 1e-12;

  /** The least share, for where risk and reward nearly cancel: still above their rounding. */
  private static final double FINE = 1e-14;

  /** Between the two, the share of the payoff: a few such steps are within its tolerance. */
  private static final double OF_PAYOFF = 1e-10;

  /** The search and the trimming go up to this many resolutions beyond a tolerated cost. */
  private static final int OVERSHOOT = 4;

  private final double penalty;
  private final boolean inPenalties;
  private final double logUnit;
  private final double gap;

  /** Every finite payoff costs more than this. */
  private final double limited;

  private double focusedFlow;

  Payoffs(DetectionInstance instance, double gap) {
    this.gap = gap;
    penalty = instance.penalty;
    inPenalties = instance.mostFlow / penalty < MOST_RATIO;
    logUnit = Math.log(Math.max(Double.MIN_NORMAL, instance.mostFlow));
    limited = -1 - Math.max(0, reward(instance.mostFlow));
  }

  /** The cost of a route of unlimited flow. */
  double unlimited() {
    return limited - 1;
  }

  /** The reward of a flow, which is concave. */
  double reward(double flow) {
    return inPenalties ? Math.log1p(flow / penalty) : Math.log(flow + penalty) - logUnit;
  }

  /** Makes {@link #above} suit the costs near that of this passage. */
  void focus(Passage passage) {
    focusedFlow = passage.flow();
  }

  /** Costs that differ by less than this count as equal, near that of a passage with this flow. */
  double resolution(double cost, double flow) {
    if (!inPenalties) {
      return COARSE * (Math.abs(cost) + 1);
    }
    double terms = Math.abs(cost) + (Double.isFinite(flow) ? reward(flow) : 0);
    double wanted = Math.min(COARSE * terms, OF_PAYOFF * Math.min(1, Math.abs(cost)));
    return Math.max(wanted, FINE * terms) + Double.MIN_NORMAL;
  }

  @Override
  public double above(double cost) {
    return cost < limited ? limited : cost + resolution(cost, focusedFlow);
  }

  @Override
  public double below(double target) {
    return Math.nextDown(target);
  }

  @Override
  public double tolerated(double cost) {
    if (gap == 0 || cost < limited) {
      return cost;
    }
    double payoff = value(cost) - gap * Math.abs(value(cost));
    double limit = payoff > -penalty ? -reward(payoff) : HOPELESS;
    return Math.max(cost, limit - OVERSHOOT * resolution(limit, focusedFlow));
  }

  @Override
  public double value(double cost) {
    if (cost < limited) {
      return Double.POSITIVE_INFINITY;
    }
    return inPenalties ? penalty * Math.expm1(-cost) : Math.exp(logUnit - cost) - penalty;
  }
}
