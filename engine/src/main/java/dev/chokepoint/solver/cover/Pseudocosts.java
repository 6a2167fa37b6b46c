package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.BranchMeans;
import java.util.function.IntToDoubleFunction;

/**
 * Picks the element to branch on, by how much taking and barring it have raised the relaxation's
 * cost before. An element with no history counts as average, for its cost.
 */
final class Pseudocosts {

  /** Keeps a branch that raises nothing from hiding what the other one raises. */
  private static final double LEAST_RISE = 1e-6;

  /** The average before any branch: above 0 so that shares decide, and soon outweighed. */
  private static final double FIRST_RISE = 1e-3;

  /** The rise for each unit of share moved; taking is up. */
  private final BranchMeans rises;

  /** The branch under way, as 2 · element, plus 1 for taking; or -1. */
  private int pending = -1;

  private double pendingMove;
  private double pendingSpent;
  private final double[] totalRise = {FIRST_RISE, FIRST_RISE};
  private final double[] totalCost = {1, 1};
  private final Choices choices;

  Pseudocosts(int elementCount, Choices choices) {
    this.choices = choices;
    rises = new BranchMeans(elementCount);
  }

  /** Notes a branch, whose effect the next {@link #observe} measures. */
  void expect(int element, boolean taken, double share, double spent) {
    pending = share > 0 && share < 1 ? 2 * element + (taken ? 1 : 0) : -1;
    pendingMove = taken ? 1 - share : share;
    pendingSpent = spent;
  }

  void cancel() {
    pending = -1;
  }

  void observe(double spent) {
    if (pending >= 0) {
      double rise = Math.max(0, spent - pendingSpent) / pendingMove;
      rises.add(pending >> 1, (pending & 1) == 1, rise);
      totalRise[pending & 1] += rise;
      totalCost[pending & 1] += choices.cost(pending >> 1);
      pending = -1;
    }
  }

  /** The most promising of the elements whose share is below 1, or -1 if there is none. */
  int choose(int[] support, IntToDoubleFunction shares) {
    int best = -1;
    double bestScore = -1;
    for (int element : support) {
      double share = shares.applyAsDouble(element);
      long cost = choices.cost(element);
      double score =
          Math.max(LEAST_RISE, share * rise(2 * element, cost))
              * Math.max(LEAST_RISE, (1 - share) * rise(2 * element + 1, cost));
      if (share < 1 && score > bestScore) {
        bestScore = score;
        best = element;
      }
    }
    return best;
  }

  private double rise(int slot, long cost) {
    double average = cost * totalRise[slot & 1] / totalCost[slot & 1];
    return rises.meanWith(slot >> 1, (slot & 1) == 1, average);
  }
}
