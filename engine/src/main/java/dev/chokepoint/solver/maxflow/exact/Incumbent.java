package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.Arrays;

/** The best solution so far, and from it the values that are still of interest. Not thread-safe. */
final class Incumbent {
  /** Multipliers are doubles, so bounds cannot tell values apart that are closer than this. */
  private static final double FINEST_GAP = 1e-11;

  private final ScaledInstance data;
  private final double gap;

  /** Every solution's value is a multiple of this. */
  private final long step;

  private Solution solution;
  private long value;

  Incumbent(ScaledInstance data, double gap, Solution start) {
    this.data = data;
    this.gap = Math.min(1, Math.max(gap, FINEST_GAP));
    step = data.step();
    solution = start;
    value = Math.min(data.ceiling(), valueOf(start));
  }

  Incumbent(Incumbent other) {
    data = other.data;
    gap = other.gap;
    step = other.step;
    solution = other.solution;
    value = other.value;
  }

  Solution solution() {
    return solution;
  }

  /** The solution's value in units; the ceiling if it is not below that. */
  long value() {
    return value;
  }

  /** The largest value that is still worth finding. A node whose bound is above it is pruned. */
  long wanted() {
    long tolerated = value == data.ceiling() ? 0 : (long) (value * gap * (1 - 1e-12));
    return Math.floorDiv(value - tolerated - 1, step) * step;
  }

  /** The least value that a solution with this lower bound can have. */
  long roundUp(long bound) {
    return -Math.floorDiv(-bound, step) * step;
  }

  /** Takes the candidate if it fits the budgets and is better. */
  void offer(Candidate candidate) {
    if (candidate.nominalValue() < value && candidate.fitsBudgets()) {
      Solution whole = candidate.toSolution();
      take(whole, valueOf(whole));
    }
  }

  void adopt(Incumbent other) {
    take(other.solution, other.value);
  }

  private void take(Solution better, long betterValue) {
    if (betterValue < value) {
      solution = better;
      value = betterValue;
    }
  }

  private long valueOf(Solution whole) {
    long sum = 0;
    long[] deviations = new long[whole.size()];
    for (int index = 0; index < whole.size(); index++) {
      sum += data.capacities(whole.choice(index))[whole.link(index)];
      deviations[index] = data.deviations(whole.choice(index))[whole.link(index)];
    }
    Arrays.sort(deviations);
    for (int index = Math.max(0, whole.size() - data.gamma()); index < whole.size(); index++) {
      sum += deviations[index];
    }
    return sum;
  }
}
