package dev.chokepoint.solver.demand;

import java.util.BitSet;

/** The best plan of a search so far, and what a better one must be worth. Not thread-safe. */
final class BestPlan {
  /** Far above the rounding of a value, and a tenth of what is called optimal. */
  private static final double RESOLUTION = 1e-10;

  private final double step;
  private final double gap;
  private final Runnable onImprovement;
  private BitSet plan = new BitSet();
  private double value;

  /** Starts with the empty plan. */
  BestPlan(double baseline, double step, double gap, Runnable onImprovement) {
    this.step = step;
    this.gap = gap;
    this.onImprovement = onImprovement;
    value = baseline;
  }

  BitSet plan() {
    return plan;
  }

  double value() {
    return value;
  }

  /** Keeps a copy of a plan if it is better. */
  void offer(BitSet offered, double offeredValue) {
    if (offeredValue > value) {
      plan = (BitSet) offered.clone();
      value = offeredValue;
      onImprovement.run();
    }
  }

  /** Plans that are worth no more than this are not looked for. */
  double target() {
    return Math.max(tie(), value + gap * (1 - RESOLUTION) * Math.abs(value));
  }

  /** The bound on all plans, given one on those that are still looked for. */
  double bound(double open) {
    double bound = Math.max(open, target());
    return bound <= tie() ? value : bound;
  }

  /** The highest bound that leaves no room for a better plan. */
  private double tie() {
    double rounding = RESOLUTION * Math.abs(value);
    return value + Math.max(rounding, step * (1 - RESOLUTION) - rounding);
  }
}
