package dev.chokepoint.kernel.knapsack;

/**
 * Finds the price of the budget at which a gradient step on the removals just fits it.
 *
 * <p>At a price λ, a removal steps to its target less λ times its cost and step size, cut off at 0
 * and 1. The spending is piecewise linear and falls with λ, so Newton's method from the last price
 * takes two or three passes. Treating the budget as one more row would need five times as many
 * steps, since that row is dense. Not thread-safe.
 */
public final class BudgetProjection {
  /** The share of the budget by which the spending may miss it. */
  private static final double TOLERANCE = 1e-13;

  /** Enough for bisection to exhaust a double, where Newton's method gets nowhere. */
  private static final int MOST_PASSES = 100;

  private double price;

  /** Starts at a price of 0. */
  public BudgetProjection() {}

  /** The price of the last projection. */
  public double price() {
    return price;
  }

  /**
   * Moves the first {@code count} targets to the nearest removals that fit the budget.
   *
   * @param rates by how much each removal falls for a unit of the price
   */
  public void project(double[] targets, double[] rates, double[] costs, int count, double budget) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double excess = -budget;
      double slope = 0;
      for (int index = 0; index < count; index++) {
        double removal = targets[index] - price * rates[index];
        if (removal >= 1) {
          excess += costs[index];
        } else if (removal > 0) {
          excess += costs[index] * removal;
          slope += costs[index] * rates[index];
        }
      }
      if (Math.abs(excess) <= TOLERANCE * budget || (excess < 0 && price == 0)) {
        break;
      }
      low = excess > 0 ? price : low;
      high = excess > 0 ? high : price;
      double next = Math.max(0, price + excess / slope);
      if (!(next < high && (next > low || (next == 0 && pass == 0)))) {
        next = Double.isFinite(high) ? (low + high) / 2 : 2 * price + 1 / (budget + 1);
      }
      if (next == price) {
        break;
      }
      price = next;
    }
    for (int index = 0; index < count; index++) {
      targets[index] = Math.min(1, Math.max(0, targets[index] - price * rates[index]));
    }
  }
}
