package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.path.MinHeap;
import dev.chokepoint.solver.cover.Choices;

/**
 * A bound on the plans of a subproblem: none is worth more than a base plus the gains of the open
 * elements that it takes. Filling the budget with the best gains for their cost, the last one in
 * part, bounds them all (Dantzig 1957). The array is shared and must not be changed.
 */
public final class LinearBound {
  /** Covers the rounding of the sums that make a bound, relative to the size of their terms. */
  private static final double ROUNDING = 1e-13;

  private final double base;
  private final double[] gains;
  private final double value;
  private final double price;

  /** Takes the gains by element, 0 or more. Those of elements that are not open are ignored. */
  public LinearBound(double base, double[] gains, Choices choices) {
    this.gains = gains;
    MinHeap queue = new MinHeap();
    for (int element = 0; element < gains.length; element++) {
      if (gains[element] > 0 && choices.isOpen(element)) {
        queue.push(-gains[element] / choices.cost(element), element);
      }
    }
    double sum = 0;
    double last = 0;
    for (long left = choices.budgetLeft(); left >= 0; ) {
      last = queue.isEmpty() ? 0 : -queue.leastKey();
      if (queue.isEmpty()) {
        break;
      }
      long cost = choices.cost(queue.pop());
      sum += last * Math.min(left, cost);
      left -= cost;
    }
    this.base = base + ROUNDING * (Math.abs(base) + sum);
    value = this.base + sum;
    price = last;
  }

  /** No plan of the subproblem is worth more. */
  public double value() {
    return value;
  }

  /** The gain for each unit of cost of the best element that the budget does not pay in full. */
  public double price() {
    return price;
  }

  double base() {
    return base;
  }

  /** The most that an element adds. */
  public double gain(int element) {
    return gains[element];
  }

  /** An element's gain less what its cost would gain elsewhere. */
  double profit(int element, long cost) {
    return gains[element] - price * cost;
  }
}
