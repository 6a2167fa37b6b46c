package dev.chokepoint.solver.detection;

import dev.chokepoint.solver.cover.Scale;

/**
 * The evader's payoff as a cost that is linear in the sensors.
 *
 * <p>With the flow F, the penalty C and the chance P of getting through, the payoff is P · (F + C)
 * - C. So the evader minimises -log P - log(F + C): the sum of the route's risks, less a
 * <i>reward</i>. Rewards are measured from the larger of C and the largest flow, which keeps the
 * digits of a small flow beside a large penalty.
 */
final class Payoffs implements Scale {
  /** The cost of a route of unlimited flow. No reward is above log 2. */
  static final double UNLIMITED = -3;

  /** Every finite payoff costs more than this. */
  private static final double LIMITED = -2;

  /** At this cost, the chance of getting through is 0 as a double. */
  private static final double HOPELESS = 1e4;

  private static final double RESOLUTION = 1e-12;

  private final double penalty;
  private final double unit;
  private final double logUnit;
  private final double magnitude;
  private final double gap;

  Payoffs(DetectionInstance instance, double gap) {
    this.gap = gap;
    penalty = instance.penalty;
    unit = Math.max(Double.MIN_NORMAL, Math.max(penalty, instance.mostFlow));
    logUnit = Math.log(unit);
    magnitude = Math.max(Double.MIN_NORMAL, instance.mostFlow / unit);
  }

  /** The reward of a flow, which is concave. */
  double reward(double flow) {
    return penalty == unit ? Math.log1p(flow / penalty) : Math.log(flow + penalty) - logUnit;
  }

  /** Costs that differ by less than this, near a finite cost, count as equal. */
  double resolution(double cost) {
    return RESOLUTION * (Math.abs(cost) + magnitude);
  }

  @Override
  public double above(double cost) {
    return cost < LIMITED ? LIMITED : cost + resolution(cost);
  }

  @Override
  public double below(double target) {
    return Math.nextDown(target);
  }

  @Override
  public double tolerated(double cost) {
    if (gap == 0 || cost < LIMITED) {
      return cost;
    }
    double payoff = value(cost) - gap * Math.abs(value(cost));
    double limit = payoff > -penalty ? -reward(payoff) : HOPELESS;
    // The search goes a few resolutions beyond this, which must not pass the gap.
    return Math.max(cost, limit - 4 * resolution(limit));
  }

  @Override
  public double value(double cost) {
    if (cost < LIMITED) {
      return Double.POSITIVE_INFINITY;
    }
    return penalty == unit ? penalty * Math.expm1(-cost) : Math.exp(logUnit - cost) - penalty;
  }
}
