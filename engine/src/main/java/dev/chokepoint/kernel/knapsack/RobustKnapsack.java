package dev.chokepoint.kernel.knapsack;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The 0-1 knapsack in which the Π largest weight deviations of the chosen items count too
 * (Bertsimas and Sim 2003).
 *
 * <p>Let ζ be a selection's Π-th largest deviation. If ζ lies in [low, high], the selection's load
 * is at least its weight, plus Π·low, plus (deviation - low) for each deviation above high. That is
 * an ordinary knapsack, and exact for low = high. The search starts from all of ζ's range and
 * splits a range only while its best selection is overweight.
 */
public final class RobustKnapsack {
  private final long[] profits;
  private final long[] weights;
  private final long[] deviations;
  private final int deviating;
  private final long capacity;

  private RobustKnapsack(
      long[] profits, long[] weights, long[] deviations, int deviating, long capacity) {
    this.profits = profits;
    this.weights = weights;
    this.deviations = deviations;
    this.deviating = deviating;
    this.capacity = capacity;
  }

  /**
   * Finds the most profitable selection. Profits must sum to less than 2⁶², and the capacity must
   * be below 2⁵²; a weight may be anything from 0 up.
   *
   * @param deviating Π; if it is 0, the deviations are not read
   * @param floor selections with no more profit than this need not be found; 0 for the optimum
   */
  public static Selection solve(
      long[] profits,
      long[] weights,
      long[] deviations,
      int deviating,
      long capacity,
      long floor,
      Deadline deadline) {
    if (deviating == 0) {
      return Knapsack.solve(profits, weights, capacity, floor, deadline);
    }
    return new RobustKnapsack(profits, weights, deviations, deviating, capacity)
        .search(floor, deadline);
  }

  private Selection search(long floor, Deadline deadline) {
    Selection best = new Selection(IntList.of(), 0, true);
    boolean proved = true;
    Deque<Range> ranges = new ArrayDeque<>();
    ranges.push(new Range(0, Long.MAX_VALUE));
    while (!ranges.isEmpty()) {
      Range range = ranges.pop();
      if (range.low() > capacity / deviating) {
        continue;
      }
      long toBeat = Math.max(floor, best.profit());
      Selection relaxed =
          Knapsack.solve(
              profits, relaxedWeights(range), capacity - deviating * range.low(), toBeat, deadline);
      proved &= relaxed.proved();
      if (relaxed.profit() <= toBeat) {
        continue;
      }
      long[] largest = largestDeviations(relaxed.items());
      if (fits(relaxed.items(), largest)) {
        best = relaxed;
      } else if (deadline.expired()) {
        Selection trimmed = trim(relaxed.items());
        Selection better = trimmed.profit() > best.profit() ? trimmed : best;
        return new Selection(better.items(), better.profit(), false);
      } else {
        long split = splitPoint(range, largest);
        ranges.push(new Range(range.low(), split - 1));
        ranges.push(new Range(split, range.high()));
      }
    }
    return new Selection(best.items(), best.profit(), proved);
  }

  /** Drops the least profitable items until the rest fits. */
  private Selection trim(IntList overweight) {
    IntList items = new IntArrayList(overweight);
    items.sort((a, b) -> Long.compare(profits[b], profits[a]));
    while (!fits(items, largestDeviations(items))) {
      items.removeInt(items.size() - 1);
    }
    return new Selection(items, items.intStream().mapToLong(item -> profits[item]).sum(), false);
  }

  private long[] relaxedWeights(Range range) {
    long[] relaxed = weights.clone();
    for (int item = 0; item < relaxed.length; item++) {
      if (weights[item] > capacity || deviations[item] > capacity - weights[item]) {
        relaxed[item] = Long.MAX_VALUE;
      } else if (deviations[item] > range.high()) {
        relaxed[item] += deviations[item] - range.low();
      }
    }
    return relaxed;
  }

  /** The deviations that count, in ascending order. */
  private long[] largestDeviations(IntList items) {
    long[] all = items.intStream().mapToLong(item -> deviations[item]).sorted().toArray();
    return Arrays.copyOfRange(all, Math.max(0, all.length - deviating), all.length);
  }

  private boolean fits(IntList items, long[] largest) {
    long room = capacity - items.intStream().mapToLong(item -> weights[item]).sum();
    for (int index = 0; index < largest.length && room >= 0; index++) {
      room -= largest[index];
    }
    return room >= 0;
  }

  /** An overweight selection has deviations that the range undercounts: returns their median. */
  private static long splitPoint(Range range, long[] largest) {
    long[] undercounted =
        Arrays.stream(largest)
            .filter(deviation -> deviation > range.low() && deviation <= range.high())
            .toArray();
    return undercounted[(undercounted.length - 1) / 2];
  }

  private record Range(long low, long high) {}
}
