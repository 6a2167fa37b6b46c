package dev.chokepoint.kernel.knapsack;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * The 0-1 knapsack.
 *
 * <p>It drops dominated items, takes the greedy selection, and fixes each item that the linear
 * bound decides. The core that is left goes to a table by weight where that is small enough, and to
 * a breadth-first branch-and-bound otherwise.
 */
public final class Knapsack {
  /** Cells of the largest table: a few milliseconds of work. */
  private static final long MOST_CELLS = 1 << 22;

  /** Covers the rounding of a bound computed in doubles. */
  static final double BOUND_MARGIN = 1 + 1e-12;

  private final long[] profits;
  private final long[] weights;
  private final long capacity;

  private Knapsack(long[] profits, long[] weights, long capacity) {
    this.profits = profits;
    this.weights = weights;
    this.capacity = capacity;
  }

  /**
   * Finds the most profitable selection. Profits must sum to less than 2⁶², and the capacity must
   * be below 2⁵²; a weight may be anything from 0 up.
   *
   * @param floor selections with no more profit than this need not be found; 0 for the optimum
   */
  public static Selection solve(
      long[] profits, long[] weights, long capacity, long floor, Deadline deadline) {
    return new Knapsack(profits, weights, capacity).solve(floor, deadline);
  }

  private Selection solve(long floor, Deadline deadline) {
    int[] items = undominated();
    IntArrays.quickSort(items, (a, b) -> Double.compare(ratio(b), ratio(a)));
    IntList greedy = new IntArrayList();
    long room = capacity;
    double critical = 0;
    for (int item : items) {
      if (weights[item] <= room) {
        room -= weights[item];
        greedy.add(item);
      } else if (critical == 0) {
        critical = ratio(item);
      }
    }
    long greedyProfit = profit(greedy);
    if (critical == 0) {
      return new Selection(greedy, greedyProfit, true);
    }
    Selection better = improve(items, critical, Math.max(floor, greedyProfit), deadline);
    return better.profit() > greedyProfit
        ? better
        : new Selection(greedy, greedyProfit, better.proved());
  }

  /** With a price on weight, going against an item's reduced profit lowers the bound by as much. */
  private Selection improve(int[] items, double price, long toBeat, Deadline deadline) {
    double bound = price * capacity;
    for (int item : items) {
      bound += Math.max(0, profits[item] - price * weights[item]);
    }
    double slack = bound * (BOUND_MARGIN + 1e-15 * items.length) - (toBeat + 1);
    IntList taken = new IntArrayList();
    IntList core = new IntArrayList();
    long room = capacity;
    for (int item : items) {
      double reduced = profits[item] - price * weights[item];
      if (reduced > slack) {
        taken.add(item);
        room -= weights[item];
      } else if (-reduced <= slack) {
        core.add(item);
      }
    }
    if (slack < 0 || room < 0) {
      return new Selection(IntList.of(), 0, true);
    }
    Selection rest = solveCore(core, room, toBeat - profit(taken), deadline);
    rest.items().forEach(index -> taken.add(core.getInt(index)));
    return new Selection(taken, profit(taken), rest.proved());
  }

  private Selection solveCore(IntList core, long room, long toBeat, Deadline deadline) {
    long[] coreProfits = new long[core.size()];
    long[] coreWeights = new long[core.size()];
    long unit = 0;
    for (int index = 0; index < core.size(); index++) {
      coreProfits[index] = profits[core.getInt(index)];
      coreWeights[index] = weights[core.getInt(index)];
      unit = gcd(unit, coreWeights[index]);
    }
    unit = Math.max(1, unit);
    for (int index = 0; index < coreWeights.length; index++) {
      coreWeights[index] /= unit;
    }
    if (room / unit < MOST_CELLS / (core.size() + 8)) {
      return WeightTable.solve(coreProfits, coreWeights, (int) (room / unit));
    }
    return new StateSearch(coreProfits, coreWeights, room / unit).solve(toBeat, deadline);
  }

  /**
   * If at most k items fit, an item with k others that are no heavier and no less profitable can be
   * swapped for one of them.
   */
  private int[] undominated() {
    IntArrayList usable = new IntArrayList();
    for (int item = 0; item < profits.length; item++) {
      if (profits[item] > 0 && weights[item] <= capacity) {
        usable.add(item);
      }
    }
    int[] items = usable.toIntArray();
    IntArrays.quickSort(
        items,
        (a, b) ->
            weights[a] != weights[b]
                ? Long.compare(weights[a], weights[b])
                : Long.compare(profits[b], profits[a]));
    usable.clear();
    LongHeapPriorityQueue bestProfits = new LongHeapPriorityQueue();
    long room = capacity;
    for (int item : items) {
      if (weights[item] <= room) {
        room -= weights[item];
      } else if (profits[item] > bestProfits.firstLong()) {
        bestProfits.dequeueLong();
      } else {
        continue;
      }
      bestProfits.enqueue(profits[item]);
      usable.add(item);
    }
    return usable.toIntArray();
  }

  private double ratio(int item) {
    return (double) profits[item] / weights[item];
  }

  private long profit(IntList items) {
    long sum = 0;
    for (int index = 0; index < items.size(); index++) {
      sum += profits[items.getInt(index)];
    }
    return sum;
  }

  /** The greatest common divisor of two numbers from 0 up. */
  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
