package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/**
 * Tries each plan of a subproblem that its bound does not rule out. A trial is one local repair, so
 * thousands of them take less time than bounding the branches that they would fill. Not
 * thread-safe.
 */
final class Enumeration {
  /** Covers what {@link Follower#valueWith} may be off by, relative to the values. */
  private static final double ROUNDING = 1e-12;

  /** Each attack is a level of recursion, and makes each test of the bound longer. */
  private static final int MOST_DEPTH = 200;

  private final LinearBound bound;
  private final BestPlan best;
  private final long budget;
  private final BitSet plan;

  /** The open elements, the best gain for its cost first. */
  private final int[] elements;

  private final double[] gains;
  private final long[] costs;

  /** The least cost from each position on. */
  private final long[] leastCosts;

  private long trials;

  /** Takes the open elements of the choices. The array is kept. */
  Enumeration(int[] open, LinearBound bound, Choices choices, BestPlan best) {
    this.bound = bound;
    this.best = best;
    budget = choices.budgetLeft();
    plan = choices.plan();
    elements = open;
    IntArrays.mergeSort(
        open,
        (left, right) ->
            Double.compare(
                bound.gain(right) / choices.cost(right), bound.gain(left) / choices.cost(left)));
    gains = new double[open.length];
    costs = new long[open.length];
    leastCosts = new long[open.length + 1];
    leastCosts[open.length] = Long.MAX_VALUE;
    for (int index = open.length - 1; index >= 0; index--) {
      gains[index] = bound.gain(open[index]);
      costs[index] = choices.cost(open[index]);
      leastCosts[index] = Math.min(costs[index], leastCosts[index + 1]);
    }
  }

  /** Whether so many trials are enough, or there is only one more attack to choose. */
  boolean fits(long limit) {
    long depth = Math.min(elements.length, budget / leastCosts[0]);
    return depth <= 1 || (depth <= MOST_DEPTH && count(0, budget, bound.base(), limit) <= limit);
  }

  /** Runs the trials on a follower that stands at the taken elements. False if stopped. */
  boolean run(Follower follower, Deadline deadline) {
    best.offer(plan, follower.value());
    return extend(0, budget, bound.base(), follower, deadline);
  }

  long trials() {
    return trials;
  }

  /** The trials that {@link #extend} would make, or more than the limit. */
  private long count(int first, long left, double sum, long limit) {
    long count = 0;
    for (int index = first; count <= limit && promises(index, left, sum); index++) {
      if (costs[index] <= left) {
        // An inner trial keeps its repair and undoes it later, which about doubles its time.
        boolean last = left - costs[index] < leastCosts[index + 1];
        count += last ? 1 : 2;
        if (!last) {
          count += count(index + 1, left - costs[index], sum + gains[index], limit - count);
        }
      }
    }
    return count;
  }

  private boolean extend(int first, long left, double sum, Follower follower, Deadline deadline) {
    for (int index = first; promises(index, left, sum); index++) {
      if (deadline.expired()) {
        return false;
      }
      long rest = left - costs[index];
      if (rest < 0) {
        continue;
      }
      trials++;
      if (rest >= leastCosts[index + 1] || mayImprove(index, sum, follower)) {
        follower.attack(new int[] {elements[index]});
        plan.set(elements[index]);
        best.offer(plan, follower.value());
        boolean finished = extend(index + 1, rest, sum + gains[index], follower, deadline);
        plan.clear(elements[index]);
        follower.undo();
        if (!finished) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean mayImprove(int index, double sum, Follower follower) {
    if (sum + gains[index] <= best.target()) {
      return false;
    }
    double value = follower.valueWith(elements[index]);
    return value + ROUNDING * (Math.abs(value) + Math.abs(follower.value())) > best.target();
  }

  /** Whether the elements from a position on could lift a bound above the target. */
  private boolean promises(int first, long budgetLeft, double sum) {
    if (budgetLeft < leastCosts[first]) {
      return false;
    }
    double most = sum;
    long left = budgetLeft;
    for (int index = first; index < gains.length && left > 0; index++) {
      most += costs[index] <= left ? gains[index] : gains[index] * left / costs[index];
      left -= costs[index];
    }
    return most > best.target();
  }
}
