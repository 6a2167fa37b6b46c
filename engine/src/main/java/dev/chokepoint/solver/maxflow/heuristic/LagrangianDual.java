package dev.chokepoint.solver.maxflow.heuristic;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.WorstCase;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Model 2 with its budget and both kinds of deviation rows moved into the objective (Chauhan 2019,
 * section 4.3). Any prices from 0 up give a proved lower bound. Not thread-safe.
 *
 * <p>What is left falls apart into a minimum cut, in which a link weighs the less of being left
 * open and being attacked, and four variables μ, θ, σ and ζ, each of which sits at 0 or at its
 * upper bound of section 4.1.
 */
final class LagrangianDual {
  /** Takes more off a product of doubles than its rounding can have added. */
  private static final double ROUND_DOWN = 1 - 0x1p-50;

  /** λ″, the prices of the rows μ + θ ≥ ûβ. */
  final double[] capacityPrices;

  /** λ‴, the prices of the rows σ + ζ ≥ r̂δ. */
  final double[] resourcePrices;

  /** λ′, the price of the budget. */
  double budgetPrice;

  private final HeuristicSearch search;
  private final long largestCapacityDeviation;
  private final long largestResourceDeviation;

  /** Starts with all prices at 0. */
  LagrangianDual(HeuristicSearch search) {
    this.search = search;
    capacityPrices = new double[search.capacities.length];
    resourcePrices = new double[search.capacities.length];
    largestCapacityDeviation = Arrays.stream(search.capacityDeviations).max().orElse(0);
    largestResourceDeviation = Arrays.stream(search.resourceDeviations).max().orElse(0);
  }

  /** The weight of u + λ″û. */
  long openWeight(int link) {
    long deviation = search.capacityDeviations[link];
    double priced = Math.min(capacityPrices[link], 2) * deviation * search.grains;
    return search.capacities[link] * search.grains + (long) (priced * ROUND_DOWN);
  }

  /** The weight of λ′r + λ‴r̂. */
  private long attackWeight(int link) {
    if (!search.canAttack(link)) {
      return Long.MAX_VALUE;
    }
    double priced =
        budgetPrice * search.resources[link]
            + resourcePrices[link] * search.resourceDeviations[link];
    return (long) (priced * search.grains * ROUND_DOWN);
  }

  /**
   * Solves the five subproblems and passes their bound on. Returns null if the solve is stopped.
   */
  @Nullable Minimum minimise() {
    for (int link = 0; link < capacityPrices.length; link++) {
      search.setWeight(link, Math.min(openWeight(link), attackWeight(link)));
    }
    long cutWeight = search.minimumCut();
    if (cutWeight == MinCut.STOPPED) {
      return null;
    }
    int[] cut = search.cutLinks();
    // An attack wins only by more than the grain that rounding took from its weight.
    int[] attacked = Arrays.stream(cut).filter(k -> attackWeight(k) < openWeight(k) - 1).toArray();
    int[] open = Arrays.stream(cut).filter(link -> !WorstCase.holds(attacked, link)).toArray();
    Rows capacity =
        Rows.of(
            capacityPrices,
            search.capacityDeviations,
            largestCapacityDeviation,
            1,
            search.gamma,
            open);
    Rows resource =
        Rows.of(
            resourcePrices,
            search.resourceDeviations,
            largestResourceDeviation,
            budgetPrice,
            search.pi,
            attacked);
    double refund = (budgetPrice * search.budget + capacity.refund + resource.refund) / ROUND_DOWN;
    long value = cutWeight - (long) Math.ceil(refund * search.grains);
    // The optimum is a whole number of units, so the bound rounds up.
    search.raiseBound(-Math.floorDiv(-value, search.grains));
    double spent = resource.paid;
    for (int link : attacked) {
      spent += search.resources[link];
    }
    return new Minimum(
        (double) value / search.grains, cut, spent - search.budget, capacity, resource);
  }

  /**
   * The minimum at some prices, and its subgradient.
   *
   * @param value the lower bound in units; it may be negative
   * @param cut the links of its cut
   * @param overspent by how much it breaks the budget
   * @param capacity its capacity rows
   * @param resource its resource rows
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Minimum(double value, int[] cut, double overspent, Rows capacity, Rows resource) {}

  /**
   * One family of rows, surplus + threshold ≥ deviation · chosen, at its minimum: μ, θ and β for
   * capacities, or σ, ζ and δ for resources.
   */
  static final class Rows {
    /** By how much each link's row is broken. */
    final double[] violations;

    /** The sum of the surpluses, and the threshold for each deviation that counts. */
    double paid;

    /** What the surpluses and the threshold take off the bound, rounded up. */
    double refund;

    private Rows(int links) {
      violations = new double[links];
    }

    /**
     * Sets a surplus or the threshold to its upper bound where its rows' prices reach its cost.
     *
     * @param cost what one unit of surplus adds to the objective
     * @param count how many deviations count, Γ or Π
     */
    static Rows of(
        double[] prices, long[] deviations, long largest, double cost, int count, int[] chosen) {
      Rows rows = new Rows(prices.length);
      double priceSum = 0;
      int priced = 0;
      for (double price : prices) {
        priceSum += price;
        priced += price > 0 ? 1 : 0;
      }
      double threshold = priceSum >= count * cost ? largest : 0;
      rows.paid = count * threshold;
      rows.refund = (priceSum - count * cost) * threshold;
      for (int link = 0; link < prices.length; link++) {
        double surplus = prices[link] >= cost ? deviations[link] : 0;
        rows.violations[link] = -surplus - threshold;
        rows.paid += surplus;
        rows.refund += (prices[link] - cost) * surplus;
      }
      for (int link : chosen) {
        rows.violations[link] += deviations[link];
      }
      rows.refund += (priced + 4) * 0x1p-50 * priceSum * largest;
      return rows;
    }
  }
}
