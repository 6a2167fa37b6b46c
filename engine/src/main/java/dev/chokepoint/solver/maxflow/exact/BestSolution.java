package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.bound.Candidate;

/** The best solution so far, and from it the values that are still of interest. Not thread-safe. */
final class BestSolution {
  /** Multipliers are doubles, so bounds cannot tell values apart that are closer than this. */
  private static final double FINEST_GAP = 1e-11;

  private final ScaledInstance data;
  private final double gap;

  /** Every solution's value is a multiple of this. */
  private final long step;

  private Solution solution;
  private long value;

  BestSolution(ScaledInstance data, double gap, Solution start) {
    this.data = data;
    this.gap = Math.min(1, Math.max(gap, FINEST_GAP));
    step = data.step();
    solution = start;
    value = Math.min(data.ceiling(), data.valueOf(start));
  }

  BestSolution(BestSolution other) {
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
    if (candidate.nominalValue() >= value) {
      return;
    }
    for (int resource = 0; resource < data.budgets().size(); resource++) {
      if (candidate.nominalLoad(resource) > data.budgets().get(resource).total()) {
        return;
      }
    }
    Solution whole = candidate.toSolution();
    if (data.affords(whole)) {
      take(whole, data.valueOf(whole));
    }
  }

  void adopt(BestSolution other) {
    take(other.solution, other.value);
  }

  private void take(Solution better, long betterValue) {
    if (betterValue < value) {
      solution = better;
      value = betterValue;
    }
  }
}
