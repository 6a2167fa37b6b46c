package dev.chokepoint.certificate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The problem in integers. All is rounded down, and capacities are cut off at a ceiling, so no plan
 * is lost and none gets worse: a lower bound here holds for the statement.
 *
 * <p>A solution has several <i>sums</i>: its value, its count of attacks that take anything of a
 * resource, and each resource. They are numbered as the ranges of a box are.
 */
final class Units {
  static final int VALUE = 0;
  static final int COUNT = 1;
  static final int FIRST_RESOURCE = 2;

  /** The most that any datum may be, so that a sum of a few does not overflow. */
  static final long MOST = 1L << 60;

  private static final int MOST_PLACES = 400;

  final long ceiling;
  final int linkCount;
  final int choiceCount;

  // By sum, and then by choice and link. An unlimited budget is one of 0, with all attacks free.
  final int[] places;
  final long[] budgets;
  final long[] ranks;
  final long[][][] amounts;
  final long[][][] deviations;

  private final Statement problem;
  private final long[] zeros;

  Units(Statement problem, Tokens in) {
    this.problem = problem;
    linkCount = problem.links.size;
    in.require(in.number(0, MOST, "the number of links") == linkCount, "it is for another network");
    zeros = new long[linkCount];
    choiceCount = problem.levels.length + 1;
    places = new int[FIRST_RESOURCE + problem.resources.size()];
    budgets = new long[places.length];
    ranks = new long[places.length];
    amounts = new long[places.length][choiceCount][];
    deviations = new long[places.length][choiceCount][];
    places[VALUE] = (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places");
    ceiling = in.number(1, MOST, "the ceiling");
    budgets[VALUE] = ceiling;
    scale(VALUE, problem.capacity);
    for (int sum = FIRST_RESOURCE; sum < places.length; sum++) {
      Sum given = problem.resources.get(sum - FIRST_RESOURCE);
      places[sum] = (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places");
      budgets[sum] = Double.isFinite(given.budget) ? floor(Sum.decimal(given.budget), sum) : 0;
      in.require(budgets[sum] < MOST, "a budget overflows");
      scale(sum, given);
    }
    Arrays.fill(deviations[COUNT], zeros);
    Arrays.setAll(amounts[COUNT], choice -> choice == 0 ? zeros : new long[linkCount]);
  }

  /** The greatest common divisor, at once where the divisor so far is 1 or is the number. */
  static long gcd(long divisor, long number) {
    if (divisor == 1 || number == 0 || number == divisor) {
      return divisor;
    }
    return divisor == 0 ? number : gcd(number % divisor, divisor);
  }

  /** Marks the counted attacks, and returns all solutions whose attacks each fit the budgets. */
  Part whole() {
    Digraph links = problem.links;
    long[] none = new long[budgets.length];
    Graph graph = new Graph(this, links.nodeCount, problem.source, problem.sink, links.size, none);
    for (int link = 0; link < links.size; link++) {
      int choices = (1 << choiceCount) - 1;
      for (int choice = 1; choice < choiceCount; choice++) {
        for (int sum = FIRST_RESOURCE; sum < budgets.length; sum++) {
          long load = amounts[sum][choice][link] + deviations[sum][choice][link];
          amounts[COUNT][choice][link] |= load > 0 ? 1 : 0;
          choices &= load > budgets[sum] ? ~(1 << choice) : -1;
        }
      }
      graph.add(links.tails[link], links.heads[link], link, choices);
    }
    long[] high = new long[budgets.length];
    Arrays.setAll(high, sum -> ranks[sum] == 0 ? Long.MAX_VALUE : budgets[sum] / ranks[sum]);
    high[COUNT] = links.size;
    return new Part(graph, none, high, 0);
  }

  /** The least value that a solution with this lower bound can have, or the ceiling. */
  long roundUp(long bound) {
    long step = 0;
    for (int choice = 0; choice < choiceCount; choice++) {
      for (int link = 0; link < linkCount && step != 1; link++) {
        // A value at the ceiling leaves 0, and so does not count.
        step = gcd(step, amounts[VALUE][choice][link] % ceiling);
        step = gcd(step, deviations[VALUE][choice][link] % ceiling);
      }
    }
    return Math.min(ceiling, bound + Math.floorMod(-bound, Math.max(1, step)));
  }

  /** Whether only a cut with an unlimited link can reach the ceiling. */
  boolean isCeilingUnlimited() {
    Sum.Amounts open = problem.capacity.amounts.get(0);
    long sum = 0;
    for (int link = 0; link < linkCount && sum < ceiling; link++) {
      sum += deviations[VALUE][0][link] + (open.isUnlimited(link) ? 0 : amounts[VALUE][0][link]);
    }
    return sum < ceiling;
  }

  private void scale(int sum, Sum given) {
    ranks[sum] = Math.min(given.rank, linkCount);
    Arrays.setAll(amounts[sum], choice -> scaled(given.amounts.get(choice), sum, given.budget));
    Arrays.setAll(
        deviations[sum], choice -> scaled(given.deviations.get(choice), sum, given.budget));
  }

  /** What is unlimited or above the budget gets the ceiling, or more than the budget in units. */
  private long[] scaled(Sum.Amounts given, int sum, double budget) {
    if (given.share().signum() == 0) {
      return zeros;
    }
    long[] units = new long[linkCount];
    boolean isPlain =
        places[sum] >= 0
            && places[sum] <= Sum.DIGITS
            && given.share().compareTo(BigDecimal.ONE) == 0;
    double power = isPlain ? Math.pow(10, places[sum]) : Double.NaN;
    for (int link = 0; link < units.length; link++) {
      double number = given.numbers().applyAsDouble(link);
      long digits = (long) (number * power + 0.5);
      // Few digits that read back as the number are its decimal, and spare us the slow way.
      boolean isShort = digits < 1e15 && digits / power == number;
      if (number > budget || number == Double.POSITIVE_INFINITY) {
        units[link] = sum == VALUE ? ceiling : budgets[sum] + 1;
      } else {
        units[link] = Math.min(budgets[sum], isShort ? digits : floor(given.exact(link), sum));
      }
    }
    return units;
  }

  private long floor(BigDecimal number, int sum) {
    BigDecimal exact = number.scaleByPowerOfTen(places[sum]).min(BigDecimal.valueOf(MOST));
    return exact.setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
