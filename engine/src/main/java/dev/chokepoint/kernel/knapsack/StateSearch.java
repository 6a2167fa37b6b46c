package dev.chokepoint.kernel.knapsack;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The knapsack by breadth-first branch-and-bound, for weights too large for a table.
 *
 * <p>Items come in order of falling profit per weight. A state is a selection among the items so
 * far. It is dropped if another is no heavier and no less profitable, or if filling it fractionally
 * cannot beat the best.
 */
final class StateSearch {
  /** Keeps the search within about 100 MB. */
  private static final int MOST_STATES = 1 << 21;

  private final long[] profits;
  private final long[] weights;
  private final long capacity;

  // Each state is an earlier one plus an item. State 0 is the empty selection.
  private final LongArrayList stateWeight = LongArrayList.of(0);
  private final LongArrayList stateProfit = LongArrayList.of(0);
  private final IntArrayList stateItem = IntArrayList.of(-1);
  private final IntArrayList earlier = IntArrayList.of(-1);
  private int best;

  // The items from the next one up to the filler's end fit the room last asked for.
  private int fillerEnd;
  private long fillerWeight;
  private long fillerProfit;

  StateSearch(long[] profits, long[] weights, long capacity) {
    this.profits = profits;
    this.weights = weights;
    this.capacity = capacity;
  }

  Selection solve(long floor, Deadline deadline) {
    IntList open = IntArrayList.of(0);
    int item = 0;
    while (item < profits.length && earlier.size() < MOST_STATES && !deadline.expired()) {
      open = branch(open, item, floor);
      item++;
    }
    IntList items = new IntArrayList();
    for (int state = best; state != 0; state = earlier.getInt(state)) {
      items.add(stateItem.getInt(state));
    }
    return new Selection(
        items, stateProfit.getLong(best), item == profits.length || open.isEmpty());
  }

  /** Merges the states without the item and those with it. Both lists rise in weight and profit. */
  private IntList branch(IntList open, int item, long floor) {
    startFiller(item + 1);
    IntList next = new IntArrayList(open.size());
    long richest = -1;
    int without = 0;
    int with = 0;
    while (true) {
      long weightWithout = weightAt(open, without);
      long weightWith = weightAt(open, with) + weights[item];
      boolean takes = weightWith < weightWithout;
      long weight = Math.min(weightWith, weightWithout);
      if (weight > capacity) {
        return next;
      }
      int state = open.getInt(takes ? with++ : without++);
      long profit = stateProfit.getLong(state) + (takes ? profits[item] : 0);
      if (profit > richest) {
        richest = profit;
        if (bound(profit, capacity - weight) >= Math.max(floor, stateProfit.getLong(best)) + 1) {
          next.add(takes ? addState(state, item, weight, profit) : state);
        }
      }
    }
  }

  private long weightAt(IntList open, int index) {
    return index < open.size() ? stateWeight.getLong(open.getInt(index)) : capacity + 1;
  }

  private int addState(int from, int item, long weight, long profit) {
    stateWeight.add(weight);
    stateProfit.add(profit);
    stateItem.add(item);
    earlier.add(from);
    if (profit > stateProfit.getLong(best)) {
      best = earlier.size() - 1;
    }
    return earlier.size() - 1;
  }

  private void startFiller(int firstItem) {
    fillerEnd = firstItem;
    fillerWeight = 0;
    fillerProfit = 0;
    while (fillerEnd < weights.length && fillerWeight + weights[fillerEnd] <= capacity) {
      fillerWeight += weights[fillerEnd];
      fillerProfit += profits[fillerEnd];
      fillerEnd++;
    }
  }

  /** The linear bound. Within one branching step, the room never grows. */
  private long bound(long profit, long room) {
    while (fillerWeight > room) {
      fillerEnd--;
      fillerWeight -= weights[fillerEnd];
      fillerProfit -= profits[fillerEnd];
    }
    double share =
        fillerEnd == weights.length
            ? 0
            : (double) (room - fillerWeight) / weights[fillerEnd] * profits[fillerEnd];
    return (long) ((profit + fillerProfit + share) * Knapsack.BOUND_MARGIN);
  }
}
