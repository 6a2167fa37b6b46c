package dev.chokepoint.solver.mincost;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.Estimate;
import dev.chokepoint.solver.demand.Estimator;
import dev.chokepoint.solver.demand.LinearBound;
import dev.chokepoint.solver.mincost.Rationing.Point;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the price at which a subproblem's {@link Rationing} is lowest. From its parent's price it
 * takes growing steps until the slope turns, and then tries where the two tangents meet. Not
 * thread-safe.
 */
final class PriceSearch {
  /**
   * How to search.
   *
   * @param step the factor of the first step; each further one is its square
   * @param gap the search ends when the bound could fall by less than this times its way to the
   *     target
   */
  private record Pace(double step, double gap) {}

  /** The root knows little of its price, and every subproblem starts from what it finds. */
  private static final Pace ROOT = new Pace(2, 0.01);

  /** A branch's price is near its parent's, and splitting again gains more than refining it. */
  private static final Pace BRANCH = new Pace(1.04, 2);

  /** A longer step changes so many rations that its repair is slow. */
  private static final double LONGEST_STEP = 16;

  /** Enough steps to span all prices that make a difference, and then to close in. */
  private static final int MOST_PRICES = 40;

  /** About as many local repairs as take the time of two branches' bounds. */
  private static final int TRIALS = 50;

  private final Rationing rationing;
  private final Choices choices;
  private final double target;

  /** The nearest points whose slope falls, and whose slope does not. */
  private @Nullable Point low;

  private @Nullable Point high;

  private PriceSearch(Rationing rationing, Choices choices, double target) {
    this.rationing = rationing;
    this.choices = choices;
    this.target = target;
  }

  /** The estimator that starts from a price, or from nothing if that is 0. */
  static Estimator from(Rationing rationing, double price) {
    return (choices, target, deadline) ->
        new PriceSearch(rationing, choices, target).run(price, deadline);
  }

  private Estimate run(double start, Deadline deadline) {
    Pace pace = start == 0 ? ROOT : BRANCH;
    LinearBound best = start == 0 ? rationing.unrationed(choices) : null;
    double price = best == null ? start : rationing.firstPrice(best, choices);
    double step = pace.step();
    for (int tried = 0; tried < MOST_PRICES && price > 0 && !deadline.expired(); tried++) {
      Point point = rationing.at(price, choices, deadline);
      if (point == null) {
        break;
      }
      best = best == null || point.bound().value() < best.value() ? point.bound() : best;
      low = point.slope() < 0 ? point : low;
      high = point.slope() < 0 ? high : point;
      if (best.value() <= target
          || best.value() - floor() <= pace.gap() * (best.value() - target)) {
        break;
      }
      price = low == null ? price / step : high == null ? price * step : meeting(low, high);
      step = Math.min(LONGEST_STEP, step * step);
    }
    Point lowest = high == null || (low != null && low.value() < high.value()) ? low : high;
    return new Estimate(
        best == null ? rationing.unrationed(choices) : best,
        shares(),
        from(rationing, lowest == null ? start : lowest.price()),
        TRIALS);
  }

  /** No price gives a lower value. */
  private double floor() {
    if (high == null) {
      return Double.NEGATIVE_INFINITY;
    }
    return high.value() - high.slope() * (high.price() - (low == null ? 0 : meeting(low, high)));
  }

  private static double meeting(Point low, Point high) {
    double rise = high.value() - low.value() - high.slope() * (high.price() - low.price());
    return low.price() + rise / (low.slope() - high.slope());
  }

  /** The mixture of the two sides' shares that spends the budget. */
  private double[] shares() {
    double[] shares = new double[rationing.elementCount()];
    double weight =
        low == null ? 0 : high == null ? 1 : high.slope() / (high.slope() - low.slope());
    for (int element = 0; element < shares.length; element++) {
      double below = low == null ? 0 : weight * low.shares()[element];
      double above = high == null ? 0 : (1 - weight) * high.shares()[element];
      shares[element] = Math.min(1, below + above);
    }
    return shares;
  }
}
