package dev.chokepoint.certificate;

import static dev.chokepoint.certificate.Units.COUNT;
import static dev.chokepoint.certificate.Units.FIRST_RESOURCE;
import static dev.chokepoint.certificate.Units.VALUE;
import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import java.util.Arrays;

/**
 * The solutions of a graph that lie in a box, with a value and rows that are linear there.
 *
 * <p>The box has a range for each sum: for the count itself, and otherwise for the k-th largest
 * deviation, where k is Γ or Π. If that lies in [low, high], the k largest sum to at least k·low
 * plus (d - low) for each d above high. Row 0 limits the count. Each resource has its budget's row,
 * and one for what attacks cost above the cheapest.
 */
final class Part {
  final Graph graph;
  final long[] low;
  final long[] high;
  final long[] limits;

  /** No solution here is below this; the ceiling if there is none. */
  long bound;

  private final Units units;

  /** By sum, a cost that no counted attack is below. */
  private final long[] cheapest;

  /** A solution's value is this, plus the items' values, which are multiples of the step. */
  private final long constant;

  private final long step;

  Part(Graph graph, long[] low, long[] high, long inherited) {
    this.graph = graph;
    this.low = low;
    this.high = high;
    units = graph.units;
    cheapest = new long[low.length];
    limits = new long[1 + 2 * (low.length - FIRST_RESOURCE)];
    for (int sum = FIRST_RESOURCE; sum < low.length && !isEmpty(); sum++) {
      narrow(sum);
    }
    limits[0] = high[COUNT];
    for (int sum = FIRST_RESOURCE, row = 1; sum < low.length && !isEmpty(); sum++, row += 2) {
      long room = units.budgets[sum] - certain(sum);
      cheapest[sum] = graph.leastAmount[sum] + excess(sum, graph.leastDeviation[sum]);
      limits[row] = room - Math.floorMod(room, divisor(sum, Long.MAX_VALUE));
      limits[row + 1] = limits[row] - multiplyExact(low[COUNT], cheapest[sum]);
    }
    constant = certain(VALUE);
    step = divisor(VALUE, units.ceiling);
    bound = isEmpty() ? units.ceiling : Math.min(units.ceiling, Math.max(inherited, constant));
  }

  /** The solutions with one range replaced, on this graph or on what is left of it. */
  Part with(Graph rest, int sum, long from, long to) {
    long[] newLow = low.clone();
    long[] newHigh = high.clone();
    newLow[sum] = from;
    newHigh[sum] = to;
    return new Part(rest, newLow, newHigh, bound);
  }

  /** What a choice adds to a sum. */
  long cost(int sum, int link, int choice) {
    return units.amounts[sum][choice][link] + excess(sum, units.deviations[sum][choice][link]);
  }

  /** What a choice adds to a row. */
  long coefficient(int row, int link, int choice) {
    int sum = COUNT + (row + 1) / 2;
    long counted = units.amounts[COUNT][choice][link];
    return row == 0
        ? counted
        : cost(sum, link, choice) - (row % 2 == 0 ? counted * cheapest[sum] : 0);
  }

  /** The most that the items are worth in a solution of at most this value; may be negative. */
  long itemValue(long value) {
    return Math.floorDiv(value - constant, step) * step;
  }

  /** Records that the items of every solution are worth at least so much. */
  void raise(long itemValue) {
    long rounded = addExact(itemValue, Math.floorMod(-itemValue, step));
    bound = Math.max(bound, Math.min(units.ceiling, addExact(constant, rounded)));
  }

  /** Lowers the ends of the count and of one resource's range to what its budget can pay for. */
  private void narrow(int sum) {
    long pi = units.ranks[sum];
    long room = units.budgets[sum] - graph.settled[sum];
    long amount = graph.leastAmount[sum];
    long deviation = graph.leastDeviation[sum];
    long cost = amount + excess(sum, deviation);
    if (cost > 0) {
      high[COUNT] = Math.min(high[COUNT], (units.budgets[sum] - certain(sum)) / cost);
    }
    // k attacks take at least k amounts, and the smaller of k and Π deviations.
    if (amount + deviation > 0 && room / (amount + deviation) < pi) {
      high[COUNT] = Math.min(high[COUNT], room / (amount + deviation));
    } else if (amount > 0) {
      high[COUNT] = Math.min(high[COUNT], (room - multiplyExact(pi, deviation)) / amount);
    }
    if (pi > 0 && !isEmpty()) {
      high[sum] = Math.min(high[sum], (room - multiplyExact(low[COUNT], amount)) / pi);
    }
  }

  /** What every solution adds to a sum, besides the costs of its items. */
  private long certain(int sum) {
    return addExact(graph.settled[sum], multiplyExact(units.ranks[sum], low[sum]));
  }

  /** The greatest common divisor of the costs in a sum that are below a limit. */
  private long divisor(int sum, long limit) {
    long divisor = 0;
    for (int choice = sum == VALUE ? 0 : 1; choice < units.choiceCount; choice++) {
      for (int item = 0; item < graph.size && divisor != 1; item++) {
        long cost = graph.allows(item, choice) ? cost(sum, graph.links[item], choice) : 0;
        divisor = cost < limit ? Units.gcd(divisor, cost) : divisor;
      }
    }
    return Math.max(1, divisor);
  }

  private long excess(int sum, long deviation) {
    return deviation > high[sum] ? deviation - low[sum] : 0;
  }

  private boolean isEmpty() {
    for (int sum = 0; sum < low.length; sum++) {
      if (low[sum] > high[sum]) {
        return true;
      }
    }
    return Arrays.stream(limits).anyMatch(limit -> limit < 0);
  }
}
