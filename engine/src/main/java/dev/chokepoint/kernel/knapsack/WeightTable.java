package dev.chokepoint.kernel.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** The knapsack by dynamic programming over weights, in O(items · capacity) time and bits. */
final class WeightTable {
  private WeightTable() {}

  static Selection solve(long[] profits, long[] weights, int capacity) {
    long[] best = new long[capacity + 1];
    long[][] taken = new long[profits.length][(capacity >> 6) + 1];
    for (int item = 0; item < profits.length; item++) {
      if (weights[item] <= capacity) {
        offer(best, taken[item], profits[item], (int) weights[item]);
      }
    }
    IntList items = new IntArrayList();
    int room = capacity;
    for (int item = profits.length - 1; item >= 0; item--) {
      if ((taken[item][room >> 6] & (1L << room)) != 0) {
        items.add(item);
        room -= (int) weights[item];
      }
    }
    return new Selection(items, best[capacity], true);
  }

  private static void offer(long[] best, long[] taken, long profit, int weight) {
    for (int room = best.length - 1; room >= weight; room--) {
      long with = best[room - weight] + profit;
      if (with > best[room]) {
        best[room] = with;
        taken[room >> 6] |= 1L << room;
      }
    }
  }
}
