package dev.chokepoint.certificate;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import java.util.Arrays;

/**
 * The solutions of a graph that lie in a box, with an objective and rows that are linear there.
 *
 * <p>The box has a range for θ, the Γ-th largest deviation of the cut; one for the number of
 * counted attacks on items; and one for each ζ, the Π-th largest deviation of the plan in a
 * resource. If the k-th largest lies in [low, high], the k largest sum to at least k·low plus (d -
 * low) for each d above high. Row 0 limits the count. Each resource has its budget's row, and one
 * for what attacks cost above the cheapest.
 */
final class Part {
  private static final int THETA = 0;
  static final int COUNT = 1;
  private static final int FIRST_ZETA = 2;

  final Graph graph;
  final long[] low;
  final long[] high;
  final long[] limits;

  /** The objective is this, plus the items' values, which are multiples of the step. */
  private final long constant;

  private final long step;

  /** No solution here is below this; the ceiling if there is none. */
  long bound;

  /** By range, the k of its k-th largest. */
  private final long[] ranks;

  private final long[] cheapest;

  private Part(Graph graph, long[] ranks, long[] low, long[] high, long inherited) {
    this.graph = graph;
    this.ranks = ranks;
    this.low = low;
    this.high = high;
    cheapest = new long[graph.leastAmount.length];
    limits = new long[1 + 2 * cheapest.length];
    for (int resource = 0; resource < cheapest.length && !isEmpty(); resource++) {
      narrow(resource);
    }
    limits[0] = high[COUNT];
    for (int resource = 0; resource < cheapest.length && !isEmpty(); resource++) {
      int range = FIRST_ZETA + resource;
      long room = graph.settled[1 + resource] - multiplyExact(ranks[range], low[range]);
      cheapest[resource] =
          graph.leastAmount[resource] + excess(range, graph.leastDeviation[resource]);
      limits[1 + 2 * resource] = room - Math.floorMod(room, divisor(1 + 2 * resource));
      limits[2 + 2 * resource] =
          limits[1 + 2 * resource] - multiplyExact(low[COUNT], cheapest[resource]);
    }
    constant = addExact(graph.settled[0], multiplyExact(ranks[THETA], low[THETA]));
    step = divisor(limits.length);
    bound =
        Math.min(graph.units.ceiling, isEmpty() ? Long.MAX_VALUE : Math.max(inherited, constant));
  }

  /** All solutions below the ceiling. */
  static Part whole(Units units) {
    Graph graph = units.whole();
    long[] ranks = new long[FIRST_ZETA + units.budgets.length];
    long[] high = new long[ranks.length];
    for (int range = 0; range < ranks.length; range++) {
      int resource = range - FIRST_ZETA;
      Statement.Sum sum =
          resource < 0 ? units.problem.capacity : units.problem.resources.get(resource);
      long total = resource < 0 ? units.ceiling : units.budgets[resource];
      ranks[range] = Math.min(sum.rank(), graph.items.length);
      high[range] = ranks[range] == 0 ? Long.MAX_VALUE : total / ranks[range];
    }
    high[COUNT] = graph.items.length;
    return new Part(graph, ranks, new long[ranks.length], high, 0);
  }

  /** The solutions with one range replaced, on this graph or on what is left of it. */
  Part with(Graph rest, int range, long from, long to) {
    long[] newLow = low.clone();
    long[] newHigh = high.clone();
    newLow[range] = from;
    newHigh[range] = to;
    return new Part(rest, ranks, newLow, newHigh, bound);
  }

  /** What a choice adds to a row; the row after the last is the objective. */
  long coefficient(int row, Item item, int choice) {
    Units units = graph.units;
    int link = item.link();
    if (row == limits.length) {
      return units.capacities[choice][link] + excess(THETA, units.deviations[choice][link]);
    }
    if (choice == 0 || !units.isCounted(link, choice)) {
      return 0;
    }
    int resource = (row - 1) / 2;
    long cost =
        units.amounts[resource][choice][link]
            + excess(FIRST_ZETA + resource, units.amountDeviations[resource][choice][link]);
    return row == 0 ? 1 : row % 2 == 1 ? cost : cost - cheapest[resource];
  }

  /** The most that the items are worth in a solution of at most this value; may be negative. */
  long itemValue(long value) {
    return Math.floorDiv(value - constant, step) * step;
  }

  /** Records that the items of every solution are worth at least so much. */
  void raise(long itemValue) {
    long rounded = addExact(itemValue, Math.floorMod(-itemValue, step));
    bound = Math.max(bound, Math.min(graph.units.ceiling, addExact(constant, rounded)));
  }

  /** Lowers the ends of the count and of one ζ to what the budget can pay for. */
  private void narrow(int resource) {
    int range = FIRST_ZETA + resource;
    long pi = ranks[range];
    long room = graph.settled[1 + resource];
    long amount = graph.leastAmount[resource];
    long deviation = graph.leastDeviation[resource];
    long cost = amount + excess(range, deviation);
    if (cost > 0) {
      high[COUNT] = Math.min(high[COUNT], (room - multiplyExact(pi, low[range])) / cost);
    }
    // k attacks take at least k amounts, and the smaller of k and Π deviations.
    if (amount + deviation > 0 && room / (amount + deviation) < pi) {
      high[COUNT] = Math.min(high[COUNT], room / (amount + deviation));
    } else if (amount > 0) {
      high[COUNT] = Math.min(high[COUNT], (room - multiplyExact(pi, deviation)) / amount);
    }
    if (pi > 0 && !isEmpty()) {
      high[range] = Math.min(high[range], (room - multiplyExact(low[COUNT], amount)) / pi);
    }
  }

  /** The greatest common divisor of a row, without the values that reach the ceiling alone. */
  private long divisor(int row) {
    long divisor = 0;
    long most = row == limits.length ? graph.units.ceiling - 1 : Long.MAX_VALUE;
    for (int index = 0; index < graph.items.length && divisor != 1; index++) {
      Item item = graph.items[index];
      for (int choice = 0; choice < graph.units.choiceCount; choice++) {
        long entry = item.allows(choice) ? coefficient(row, item, choice) : 0;
        divisor = entry <= most ? Units.gcd(divisor, entry) : divisor;
      }
    }
    return Math.max(1, divisor);
  }

  private long excess(int range, long deviation) {
    return deviation > high[range] ? deviation - low[range] : 0;
  }

  private boolean isEmpty() {
    for (int range = 0; range < low.length; range++) {
      if (low[range] > high[range]) {
        return true;
      }
    }
    return Arrays.stream(limits).anyMatch(limit -> limit < 0);
  }
}
