package dev.chokepoint.solver.cover;

import java.util.BitSet;

/**
 * One answer of the follower. Under a plan it costs its base plus the gains of those of its
 * elements that the plan acts on, so no plan is worth more than that. Immutable; the array is
 * shared.
 */
public final class Route {
  /** The answer of a follower who has no route left. */
  public static final Route NONE = new Route(Double.POSITIVE_INFINITY, new int[0]);

  private final double base;
  private final int[] elements;

  /** A route over these elements, each listed once. */
  public Route(double base, int[] elements) {
    this.base = base;
    this.elements = elements;
  }

  /** The cost under the empty plan. */
  public double base() {
    return base;
  }

  /** The elements that the route uses. */
  public int[] elements() {
    return elements;
  }

  /** The cost under a plan. */
  public double cost(BitSet plan, double[] gains) {
    double cost = base;
    for (int element : elements) {
      if (plan.get(element)) {
        cost += gains[element];
      }
    }
    return cost;
  }
}
