package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * Finds a lifted cover cut for one side of a row, read as a knapsack of binary items.
 *
 * <p>A cover is a set of items that do not all fit, so all but one of them is the most that can be
 * taken. The cut starts from the cover's fractional items, with those at 1 held there and all
 * others at 0. The rest then enter one by one, each with the best coefficient that keeps the cut
 * valid, which a table of the least weight for each left-hand side gives exactly.
 */
final class LiftedCover {
  /** Lifting is given up when the table passes this length. */
  private static final int LONGEST_TABLE = 2000;

  private final CutSpace space;
  private final int[] columns;
  private final double[] weights;

  /** How much of each item the point takes. An item with a negative entry is 1 - x. */
  private final double[] levels;

  private final boolean[] complemented;
  private final boolean[] inCover;
  private final int[] profits;
  private final DoubleArrayList leastWeight = new DoubleArrayList();
  private int count;
  private double capacity;

  LiftedCover(CutSpace space) {
    this.space = space;
    columns = new int[space.columnCount];
    weights = new double[columns.length];
    levels = new double[columns.length];
    complemented = new boolean[columns.length];
    inCover = new boolean[columns.length];
    profits = new int[columns.length];
  }

  /** If the point breaks a cover cut of sign · row ≤ limit, adds it to the sum cut ≤ 0. */
  boolean separate(Row row, int sign, SparseSum cut) {
    if (!readKnapsack(row, sign)) {
      return false;
    }
    int[] order = Sorting.descending(count, i -> levels[i] + 1e-9 * weights[i] / (1 + capacity));
    int limit = findCover(order) ? lift(order) : -1;
    double activity = 0;
    for (int i = 0; i < count; i++) {
      activity += profits[i] * levels[i];
    }
    if (limit < 0 || activity <= limit + 1e-3) {
      return false;
    }
    cut.constant -= limit;
    for (int i = 0; i < count; i++) {
      cut.add(columns[i], complemented[i] ? -profits[i] : profits[i]);
      cut.constant += complemented[i] ? profits[i] : 0;
    }
    return true;
  }

  /** Other columns go to the bound that leaves most room. False if no item is fractional. */
  private boolean readKnapsack(Row row, int sign) {
    count = 0;
    capacity = row.limit(sign);
    boolean fractional = false;
    boolean uniform = true;
    double magnitude = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      double value = sign * row.values[k];
      double least = value * (value > 0 ? space.lower[column] : space.upper[column]);
      capacity -= least;
      magnitude += Math.abs(least) + Math.abs(value);
      if (space.integer[column] && space.lower[column] == 0 && space.upper[column] == 1) {
        columns[count] = column;
        weights[count] = Math.abs(value);
        complemented[count] = value < 0;
        levels[count] = value < 0 ? 1 - space.point[column] : space.point[column];
        inCover[count] = false;
        profits[count] = 0;
        fractional |= Tolerances.isFractional(levels[count]);
        uniform &= weights[count++] == weights[0];
      }
    }
    capacity += Tolerances.FEASIBILITY + Tolerances.ROUNDOFF * magnitude;
    return fractional && !uniform && capacity >= 0 && Double.isFinite(capacity);
  }

  /** Takes the fullest items until they overflow, then drops those that the cover can spare. */
  private boolean findCover(int[] order) {
    double total = 0;
    int taken = 0;
    while (taken < count && total <= capacity && levels[order[taken]] > 0) {
      inCover[order[taken]] = true;
      total += weights[order[taken++]];
    }
    if (total <= capacity) {
      return false;
    }
    for (int rank = taken - 1; rank >= 0; rank--) {
      int item = order[rank];
      if (total - weights[item] > capacity && !isFull(item)) {
        inCover[item] = false;
        total -= weights[item];
      }
    }
    return true;
  }

  private boolean isFull(int item) {
    return levels[item] > 1 - Tolerances.INTEGRALITY;
  }

  /** Sets the profits and returns the cut's limit, or -1. */
  private int lift(int[] order) {
    leastWeight.clear();
    leastWeight.add(0);
    double room = capacity;
    for (int item : order) {
      if (inCover[item] && isFull(item)) {
        room -= weights[item];
      } else if (inCover[item]) {
        enter(item, 1, LONGEST_TABLE);
      }
    }
    if (room < 0 || leastWeight.size() > LONGEST_TABLE / 2) {
      return -1;
    }
    int limit = mostProfit(room);
    for (int item : order) {
      if (!inCover[item] && levels[item] > Tolerances.INTEGRALITY) {
        enter(item, limit - Math.max(0, mostProfit(room - weights[item])), LONGEST_TABLE);
      }
    }
    for (int item : order) {
      if (inCover[item] && isFull(item)) {
        room += weights[item];
        int raised = mostProfit(room);
        enter(item, raised - limit, LONGEST_TABLE);
        limit = raised;
      }
    }
    if (leastWeight.size() > LONGEST_TABLE) {
      return -1;
    }
    for (int item : order) {
      if (!inCover[item] && levels[item] <= Tolerances.INTEGRALITY) {
        enter(item, limit - Math.max(0, mostProfit(room - weights[item])), limit);
      }
    }
    return limit;
  }

  /** The largest left-hand side of the items entered that fits the room; -1 if it is negative. */
  private int mostProfit(double room) {
    int low = -1;
    int high = leastWeight.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (leastWeight.getDouble(middle) <= room) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Gives an item its coefficient, and updates the table up to the given left-hand side. */
  private void enter(int item, int profit, int needed) {
    profits[item] = profit;
    if (profit == 0) {
      return;
    }
    int length = Math.min(leastWeight.size() + profit, needed + 1);
    while (leastWeight.size() < length) {
      leastWeight.add(Double.POSITIVE_INFINITY);
    }
    leastWeight.size(length);
    double[] table = leastWeight.elements();
    for (int total = length - 1; total > 0; total--) {
      table[total] = Math.min(table[total], table[Math.max(0, total - profit)] + weights[item]);
    }
  }
}
