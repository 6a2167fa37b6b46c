package dev.chokepoint.solver.maxflow.heuristic;

import dev.chokepoint.solver.maxflow.heuristic.LagrangianDual.Minimum;
import java.util.stream.IntStream;

/**
 * The subgradient heuristic of Chauhan (2019, sections 4.3.1 and 4.3.2).
 *
 * <p>Each iteration bounds the optimum by the {@link LagrangianDual}, solves the robust knapsack on
 * the cut of the best bound so far, and moves the three kinds of prices along that bound's
 * subgradient, each by a Polyak step of its own. The budget's subgradient has Πζ where the text
 * prints Γθ.
 */
final class LagrangianHeuristic {
  private static final double FIRST_STEP_SHARE = 0.1;
  private static final int FAILURES_BEFORE_HALVING = 2;

  private final HeuristicSearch search;
  private final LagrangianDual dual;
  private double stepShare = FIRST_STEP_SHARE;
  private int failures;

  LagrangianHeuristic(HeuristicSearch search) {
    this.search = search;
    dual = new LagrangianDual(search);
    dual.budgetPrice = firstBudgetPrice();
  }

  void run(int iterations) {
    Minimum kept = null;
    for (int iteration = 0; iteration < iterations; iteration++) {
      Minimum found = dual.minimise();
      if (found == null) {
        return;
      }
      search.countIteration();
      noteProgress(kept == null || found.value() > kept.value());
      // The text starts from a bound of 0 with no solution, so those below 0 are not kept.
      if (kept == null || kept.value() < 0 || found.value() >= kept.value()) {
        kept = found;
      }
      search.offer(search.attack(kept.cut(), link -> true, dual::openWeight));
      if (search.isProvedGoodEnough()) {
        return;
      }
      step(kept);
    }
  }

  /** The price at which no attack pays, so that the first cut is the nominal one. */
  private double firstBudgetPrice() {
    return IntStream.range(0, search.capacities.length)
        .filter(link -> search.canAttack(link) && search.resources[link] > 0)
        .filter(link -> !search.isUnlimited(link))
        .mapToDouble(link -> (double) search.capacities[link] / search.resources[link])
        .max()
        .orElse((double) search.upperBound() / Math.max(1, search.budget));
  }

  private void noteProgress(boolean rose) {
    failures = rose ? 0 : failures + 1;
    if (failures == FAILURES_BEFORE_HALVING) {
      stepShare /= 2;
      failures = 0;
    }
  }

  private void step(Minimum from) {
    double gain = stepShare * Math.max(0, search.upperBound() - Math.max(0, from.value()));
    if (from.overspent() != 0) {
      dual.budgetPrice = Math.max(0, dual.budgetPrice + gain / from.overspent());
    }
    step(dual.capacityPrices, from.capacity().violations, gain);
    step(dual.resourcePrices, from.resource().violations, gain);
  }

  private static void step(double[] prices, double[] violations, double gain) {
    double squares = 0;
    for (double violation : violations) {
      squares += violation * violation;
    }
    double length = squares == 0 ? 0 : gain / squares;
    for (int link = 0; link < prices.length; link++) {
      prices[link] = Math.max(0, prices[link] + length * violations[link]);
    }
  }
}
