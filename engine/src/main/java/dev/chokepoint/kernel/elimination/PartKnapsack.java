package dev.chokepoint.kernel.elimination;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes one state from each of many independent parts: a multiple-choice knapsack, solved with an
 * expanding core (Pisinger 1995). Not thread-safe.
 *
 * <p>Each part has a <i>base</i>, its state of least reduced cost. Parts join the core in the order
 * of how cheaply they can leave their base. A state of the core is dropped once the other parts
 * cannot bring it to the rows' limits within the slack.
 */
final class PartKnapsack {
  /** Covers the rounding of a bound computed in doubles. */
  private static final double BOUND_MARGIN = 1 - 1e-9;

  private final CutProblem problem;
  private final States states;
  private final long[] limits;
  private final double[] prices;
  private final int rows;
  private final long certain;
  private long slack;
  private @Nullable IntList best;

  PartKnapsack(CutProblem problem, States states, long certain) {
    this.problem = problem;
    this.states = states;
    this.certain = certain;
    limits = problem.limits();
    prices = problem.prices();
    rows = states.rows;
  }

  /** The labels of the best solution found. */
  @Nullable IntList best() {
    return best;
  }

  /** Searches, and tells whether it came to its end. */
  boolean solve(List<long[]> lists, Elimination.Limits effort, Deadline deadline) {
    slack = problem.slack(states.mostValue);
    long[] core = states.unit;
    List<Part> parts = new ArrayList<>();
    for (long[] list : lists) {
      if (list.length <= states.stride) {
        core = states.sum(core, list, slack - certain);
      } else {
        parts.add(new Part(list));
      }
    }
    if (core.length == 0) {
      return true;
    }
    parts = inOrder(parts, core);
    Rest[] rests = rests(parts);
    for (int index = 0; core.length > 0; index++) {
      complete(core, rests[index], parts.subList(index, parts.size()));
      if (index == parts.size() || slack < certain) {
        break;
      }
      long[] list = parts.get(index).list;
      long work = (long) core.length / states.stride * list.length / states.stride;
      if (states.work + work > effort.work() || deadline.expired()) {
        return false;
      }
      Rest rest = rests[index + 1];
      states.gatherSums(core, list, slack - certain);
      core = states.take(at -> effort.plain() || isPromising(states.gathered(), at, rest));
    }
    return true;
  }

  /**
   * Guesses a state for each part, so that all together come near the limits. Parts whose guess is
   * their base then alternate with the others: where hundreds tie, the first few can meet a limit.
   */
  private List<Part> inOrder(List<Part> parts, long[] fixed) {
    parts.sort((a, b) -> Double.compare(a.rate, b.rate));
    double[] unused = new double[rows];
    for (int row = 0; row < rows; row++) {
      unused[row] = (double) (limits[row] - fixed[row]);
      for (Part part : parts) {
        unused[row] -= (double) part.list[part.base + row];
      }
    }
    List<Part> moved = new ArrayList<>();
    List<Part> unmoved = new ArrayList<>();
    for (Part part : parts) {
      part.guessTowards(unused);
      (part.guess == part.base ? unmoved : moved).add(part);
    }
    List<Part> order = new ArrayList<>();
    for (int index = 0; order.size() < parts.size(); index++) {
      if (index < moved.size()) {
        order.add(moved.get(moved.size() - 1 - index));
      }
      if (index < unmoved.size()) {
        order.add(unmoved.get(index));
      }
    }
    return order;
  }

  private Rest[] rests(List<Part> parts) {
    Rest[] rests = new Rest[parts.size() + 1];
    rests[parts.size()] = new Rest();
    for (int index = parts.size() - 1; index >= 0; index--) {
      rests[index] = new Rest(parts.get(index), rests[index + 1]);
    }
    return rests;
  }

  /** Tries each state of the core with the guesses of the other parts. */
  private void complete(long[] core, Rest rest, List<Part> others) {
    int found = -1;
    for (int at = 0; at < core.length; at += states.stride) {
      long value = core[at + states.valueAt] + rest.guess[states.valueAt];
      if (value <= states.mostValue && fits(core, at, rest.guess)) {
        states.mostValue = problem.below(value);
        found = at;
      }
    }
    if (found >= 0) {
      slack = states.mostValue < 0 ? -1 : problem.slack(states.mostValue);
      IntList labels = new IntArrayList();
      states.addLabels(core, found, labels);
      for (Part part : others) {
        states.addLabels(part.list, part.guess, labels);
      }
      best = labels;
    }
  }

  private boolean fits(long[] core, int at, long[] use) {
    for (int row = 0; row < rows; row++) {
      if (core[at + row] + use[row] > limits[row]) {
        return false;
      }
    }
    return true;
  }

  private boolean isPromising(long[] core, int at, Rest rest) {
    double toCome = 0;
    for (int row = 0; row < rows; row++) {
      long unused = limits[row] - core[at + row] - rest.base[row];
      double rate = unused < 0 ? rest.fallRates[row] : rest.riseRates[row];
      toCome = unused == 0 ? toCome : Math.max(toCome, rate * (double) Math.abs(unused));
    }
    return toCome * BOUND_MARGIN <= (double) (slack - certain - core[at + states.reducedAt])
        && fits(core, at, rest.leastUse);
  }

  /** Sums above every limit are alike, and so none overflows. */
  private static long cappedSum(long first, long second) {
    return Math.min(first + second, 3L << 60);
  }

  /** The states of one part. */
  private final class Part {
    final long[] list;
    final int base;

    /** The least reduced cost for each unit of price by which a state's use differs. */
    double rate = Double.POSITIVE_INFINITY;

    int guess;

    Part(long[] list) {
      this.list = list;
      base = states.cheapest(list, 0, list.length);
      guess = base;
      for (int at = 0; at < list.length; at += states.stride) {
        double distance = 0;
        for (int row = 0; row < rows; row++) {
          distance += prices[row] * (double) Math.abs(list[at + row] - list[base + row]);
        }
        rate = distance > 0 ? Math.min(rate, extraCost(at) / distance) : rate;
      }
    }

    double extraCost(int at) {
      return (double) (list[at + states.reducedAt] - list[base + states.reducedAt]);
    }

    /** Takes the state that saves most of the price of what is unused or overdrawn. */
    void guessTowards(double[] unused) {
      double least = distance(base, unused);
      for (int at = 0; at < list.length; at += states.stride) {
        double distance = distance(at, unused) + extraCost(at);
        if (distance < least) {
          least = distance;
          guess = at;
        }
      }
      for (int row = 0; row < rows; row++) {
        unused[row] -= (double) (list[guess + row] - list[base + row]);
      }
    }

    private double distance(int at, double[] unused) {
      double distance = 0;
      for (int row = 0; row < rows; row++) {
        double left = unused[row] - (double) (list[at + row] - list[base + row]);
        // An overdrawn row counts double, and also where it has no price.
        distance += left < 0 ? -left * (2 * prices[row] + 1) : left * prices[row];
      }
      return distance;
    }
  }

  /** What the parts outside the core can do, by row. */
  private final class Rest {
    final long[] base = new long[rows];
    final long[] leastUse = new long[rows];

    /** The use of the guesses, and then their value. */
    final long[] guess = new long[rows + 1];

    /** The least reduced cost of using one unit less than the bases do. */
    final double[] fallRates = new double[rows];

    /** The least cost of a unit that the bases leave unused: to use it, or its price. */
    final double[] riseRates;

    Rest() {
      Arrays.fill(fallRates, Double.POSITIVE_INFINITY);
      riseRates = prices;
    }

    Rest(Part part, Rest later) {
      riseRates = later.riseRates.clone();
      guess[rows] = cappedSum(later.guess[rows], part.list[part.guess + states.valueAt]);
      for (int row = 0; row < rows; row++) {
        long own = part.list[part.base + row];
        long least = own;
        fallRates[row] = later.fallRates[row];
        for (int at = 0; at < part.list.length; at += states.stride) {
          long change = part.list[at + row] - own;
          least = Math.min(least, part.list[at + row]);
          if (change != 0) {
            double[] rates = change < 0 ? fallRates : riseRates;
            rates[row] = Math.min(rates[row], part.extraCost(at) / (double) Math.abs(change));
          }
        }
        base[row] = cappedSum(later.base[row], own);
        leastUse[row] = cappedSum(later.leastUse[row], least);
        guess[row] = cappedSum(later.guess[row], part.list[part.guess + row]);
      }
    }
  }
}
