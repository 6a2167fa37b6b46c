package dev.chokepoint.solver.mincost;

import dev.chokepoint.kernel.mincost.MinCostFlow;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.demand.Links;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Costs and penalties as the integers that {@link MinCostFlow} takes. Decimals are scaled exactly
 * where the highest penalty and the most expensive path together stay below 2⁵⁰ units. Otherwise
 * they are rounded to that many. Immutable.
 */
final class IntegerCosts {
  /** Leaves room for the sums of prices within the 53 bits of a double. */
  private static final double MOST_UNITS = 0x1p50;

  /** A double that needs more places was computed, not written. */
  private static final int MOST_PLACES = 15;

  /** Keeps the scale finite where nothing costs anything. */
  private static final double LEAST_TOTAL = 1e-200;

  private final SupplyNetwork network;
  private final double[] costs;
  private final double[] penalties;
  private final double longestPath;
  private final double perCost;
  private final boolean exact;

  IntegerCosts(SupplyNetwork network) {
    this(network, network.penalties);
  }

  private IntegerCosts(SupplyNetwork network, double[] penalties) {
    this.network = network;
    this.penalties = penalties;
    // A link that costs the highest penalty is as useless as one that costs more.
    double highest = Arrays.stream(penalties).max().orElse(0);
    costs = Arrays.stream(network.costs).map(cost -> Math.min(cost, highest)).toArray();
    double[] dearestOut = new double[penalties.length];
    int[] tails = network.links.tails();
    for (int link = 0; link < costs.length; link++) {
      dearestOut[tails[link]] = Math.max(dearestOut[tails[link]], costs[link]);
    }
    longestPath = Arrays.stream(dearestOut).sum();
    double total = Math.max(highest + longestPath, LEAST_TOTAL);
    int places =
        Math.max(
            Decimals.places(costs, total, MOST_PLACES + 1),
            Decimals.places(penalties, total, MOST_PLACES + 1));
    exact = places <= MOST_PLACES && total * Math.pow(10, places) < MOST_UNITS;
    perCost = exact ? Math.pow(10, places) : Math.scalb(MOST_UNITS / 2, -Math.getExponent(total));
  }

  /**
   * Costs with the same cheapest flows, but not the same prices, in which a vast penalty does not
   * round the costs away. A cycle passes the hub once, so it trades one penalty for another and a
   * path; and a gap between penalties that is wider than any path may as well be narrower.
   */
  IntegerCosts narrowed() {
    if (exact) {
      return this;
    }
    double widest = longestPath == 0 ? 1 : Math.pow(10, Decimals.wholeDigits(2 * longestPath));
    double[] levels =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(penalties))
            .sorted()
            .distinct()
            .toArray();
    double[] narrow = levels.clone();
    for (int level = 1; level < levels.length; level++) {
      double gap = Decimals.sum(levels[level], -levels[level - 1]);
      narrow[level] = Decimals.sum(narrow[level - 1], Math.min(gap, widest));
    }
    return new IntegerCosts(
        network,
        Arrays.stream(penalties)
            .map(penalty -> narrow[Arrays.binarySearch(levels, penalty)])
            .toArray());
  }

  /** Every cost and penalty is a multiple of this; or 0 if some had to be rounded. */
  double step() {
    return exact ? 1 / perCost : 0;
  }

  /** The most by which rounding has moved a cost or a penalty. */
  double roundingError() {
    return exact
        ? 0
        : DoubleStream.concat(Arrays.stream(costs), Arrays.stream(penalties))
            .map(cost -> Math.abs(fromUnits(Math.rint(cost * perCost)) - cost))
            .max()
            .orElse(0);
  }

  /** The cost of so many units. */
  double fromUnits(double units) {
    return units / perCost;
  }

  /** Solves for the cheapest flow under some capacities. */
  MinCostFlow flow(long[] capacities) {
    Links links = network.links;
    double[] unitCosts = toUnits(costs);
    for (int link = 0; link < costs.length; link++) {
      // Such a link must not tie with leaving the demand unmet, as its true cost is higher.
      unitCosts[link] += costs[link] < network.costs[link] ? 1 : 0;
    }
    return new MinCostFlow(
        links.tails(), links.heads(), capacities, unitCosts, network.supplies, toUnits(penalties));
  }

  private double[] toUnits(double[] values) {
    double[] units = new double[values.length];
    Arrays.setAll(units, index -> Math.rint(values[index] * perCost));
    return units;
  }
}
