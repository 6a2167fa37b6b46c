package dev.chokepoint.solver.maxflow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;

/** Picks the deviations that come true in the worst case: the largest ones. */
public final class WorstCase {
  private WorstCase() {}

  /**
   * The candidates with the {@code count} largest positive deviations, in ascending order of
   * candidate. Of equal deviations, the one listed first is taken.
   */
  public static int[] among(int[] candidates, IntToDoubleFunction deviation, int count) {
    return Arrays.stream(candidates)
        .filter(candidate -> deviation.applyAsDouble(candidate) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(candidate -> -deviation.applyAsDouble(candidate)))
        .limit(count)
        .mapToInt(candidate -> candidate)
        .sorted()
        .toArray();
  }

  /** Whether an ascending array holds a value. */
  public static boolean holds(int[] ascending, int value) {
    return Arrays.binarySearch(ascending, value) >= 0;
  }
}
