package dev.chokepoint.kernel.knapsack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RobustKnapsackTest {
  @Test
  void matchesEnumerationWithSmallAndHugeWeights() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int size = random.nextInt(11);
      long range = new long[] {4, 50, 1L << 45}[seed % 3];
      long[] weights = random.longs(size, 0, range).toArray();
      long[] deviations = random.longs(size, 0, range).toArray();
      long[] profits =
          seed % 2 == 0
              ? random.longs(size, 0, range).toArray()
              : Arrays.stream(weights).map(weight -> weight + range / 4).toArray();
      int deviating = random.nextInt(4);
      long capacity = random.nextLong(5 * range);
      long best = 0;
      for (int set = 0; set < 1 << size; set++) {
        int mask = set;
        int[] items = IntStream.range(0, size).filter(item -> (mask >> item & 1) == 1).toArray();
        if (load(items, weights, deviations, deviating) <= capacity) {
          best = Math.max(best, sum(items, profits));
        }
      }
      for (long floor : new long[] {0, Math.max(0, best - 1)}) {
        Selection found =
            RobustKnapsack.solve(
                profits, weights, deviations, deviating, capacity, floor, Deadline.NONE);
        int[] items = found.items().toIntArray();
        assertTrue(found.proved());
        assertEquals(best, found.profit(), "seed " + seed);
        assertEquals(best, sum(items, profits));
        assertTrue(load(items, weights, deviations, deviating) <= capacity);
      }
    }
  }

  @Test
  void branchAndBoundAgreesWithTheTableOnManyItems() {
    for (int seed = 0; seed < 30; seed++) {
      long[] weights = new Random(seed).longs(80, 1, 1000).toArray();
      long[] profits = Arrays.stream(weights).map(weight -> weight + 100).toArray();
      // One unit of slack for each item leaves the same selections, and no common divisor.
      long[] huge = Arrays.stream(weights).map(weight -> weight * 1_000_000_000 + 1).toArray();
      assertEquals(
          WeightTable.solve(profits, weights, 15_000).profit(),
          Knapsack.solve(profits, huge, 15_000_000_000_080L, 0, Deadline.NONE).profit());
    }
  }

  @Test
  void stoppedSearchReturnsAnUnprovedSelectionThatFits() {
    long[] weights = new Random(1).longs(60, 1, 1L << 40).toArray();
    Selection found = Knapsack.solve(weights, weights, 1L << 43, 0, () -> true);
    assertFalse(found.proved());
    assertTrue(sum(found.items().toIntArray(), weights) <= 1L << 43);
  }

  private static long load(int[] items, long[] weights, long[] deviations, int deviating) {
    return sum(items, weights)
        - Arrays.stream(items).mapToLong(item -> -deviations[item]).sorted().limit(deviating).sum();
  }

  private static long sum(int[] items, long[] values) {
    return Arrays.stream(items).mapToLong(item -> values[item]).sum();
  }
}
