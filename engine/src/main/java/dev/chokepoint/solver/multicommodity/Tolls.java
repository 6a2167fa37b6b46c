package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.knapsack.Knapsack;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lengths on a few elements under which every route is 1 or longer: a multicut, or a fractional
 * one.
 *
 * <p>Each unit of flow pays tolls of 1 or more, and an element collects at most its capacity times
 * its length. So the tolls of the elements that a plan leaves bound the flow under it from above.
 *
 * @param elements those of positive length, in ascending order
 * @param lengths their lengths
 */
@SuppressWarnings("ArrayRecordComponent")
record Tolls(int[] elements, double[] lengths) {
  /** The units that the largest profit of a knapsack is scaled to, less room to add them up. */
  private static final double ALL_PROFITS = 0x1p60;

  /** Length 1 on each of these elements. */
  static Tolls ofCut(IntStream elements) {
    int[] cut = elements.distinct().sorted().toArray();
    double[] ones = new double[cut.length];
    Arrays.fill(ones, 1);
    return new Tolls(cut, ones);
  }

  /** Scales lengths by element so that the shortest route, which has this length, is 1 long. */
  static Optional<Tolls> scaled(CommodityInstance instance, double[] lengths, double shortest) {
    if (shortest == 0) {
      return Optional.empty();
    }
    int[] elements =
        IntStream.range(0, lengths.length)
            .filter(element -> lengths[element] > 0 && instance.capacities[element] > 0)
            .toArray();
    double[] scaled =
        IntStream.of(elements).mapToDouble(e -> Math.min(1, lengths[e] / shortest)).toArray();
    return Optional.of(new Tolls(elements, scaled));
  }

  /** Whether these are a multicut. */
  boolean areWhole() {
    return Arrays.stream(lengths).allMatch(length -> length == 1);
  }

  /** The most flow under a plan, whose elements are in ascending order. */
  double flowUnder(CommodityInstance instance, int[] plan) {
    return IntStream.range(0, elements.length)
        .filter(index -> Arrays.binarySearch(plan, elements[index]) < 0)
        .mapToDouble(index -> instance.capacities[elements[index]] * lengths[index])
        .sum();
  }

  /** The most flow under the removals of some fixings, with capacities cut off at a ceiling. */
  double flowUnder(Fixings fixings, double ceiling) {
    return IntStream.range(0, elements.length)
        .mapToDouble(index -> fixings.capacity(elements[index], ceiling) * lengths[index])
        .sum();
  }

  /** The affordable plan with the least {@link #flowUnder}, in ascending order: a knapsack. */
  int[] bestPlan(CommodityInstance instance, double ceiling, Deadline deadline) {
    int[] items =
        IntStream.range(0, elements.length).filter(at -> instance.isTarget(elements[at])).toArray();
    long[] profits = new long[items.length];
    long[] weights = new long[items.length];
    for (int item = 0; item < items.length; item++) {
      int element = elements[items[item]];
      double share = Math.min(1, instance.capacities[element] * lengths[items[item]] / ceiling);
      profits[item] = (long) Math.ceil(share * (ALL_PROFITS / items.length));
      weights[item] = instance.costs[element];
    }
    return Knapsack.solve(profits, weights, instance.budget, 0, deadline)
        .items()
        .intStream()
        .map(item -> elements[items[item]])
        .sorted()
        .toArray();
  }
}
