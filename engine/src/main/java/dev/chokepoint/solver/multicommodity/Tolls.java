package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.knapsack.Knapsack;
import java.util.Arrays;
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

  /** The lengths of a relaxation that {@link Relaxation#blocks}. */
  static Tolls of(Relaxation relaxation, int[] closed) {
    int[] elements =
        IntStream.concat(relaxation.program.used().intStream(), IntStream.of(closed))
            .filter(element -> relaxation.blockingLength(element) > 0)
            .sorted()
            .toArray();
    return new Tolls(
        elements, IntStream.of(elements).mapToDouble(relaxation::blockingLength).toArray());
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
