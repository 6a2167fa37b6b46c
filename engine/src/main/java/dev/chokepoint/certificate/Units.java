package dev.chokepoint.certificate;

import java.util.Arrays;
import java.util.List;

/**
 * The problem in integers, by choice and link. All is rounded down, and capacities are cut off at a
 * ceiling, so no plan is lost and none gets worse: a lower bound here holds for the statement.
 */
final class Units {
  /** The most that any datum may be, so that a sum of a few does not overflow. */
  private static final long MOST = 1L << 60;

  private static final int MOST_PLACES = 400;

  final Statement problem;
  final int places;
  final long ceiling;
  final int choiceCount;
  final long[][] capacities;
  final long[][] deviations;

  // By resource first. An unlimited budget is one of 0, with all attacks free.
  final long[] budgets;
  final long[][][] amounts;
  final long[][][] amountDeviations;

  private final int linkCount;

  Units(Statement problem, Tokens in) {
    this.problem = problem;
    linkCount = problem.tails.size();
    in.require(in.number(0, MOST, "the number of links") == linkCount, "it is for another network");
    places = (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places");
    ceiling = in.number(1, MOST, "the ceiling");
    choiceCount = problem.levels.length + 1;
    capacities = scaled(problem.capacity.amounts(), places, ceiling);
    deviations = scaled(problem.capacity.deviations(), places, ceiling);
    budgets = new long[problem.resources.size()];
    amounts = new long[budgets.length][][];
    amountDeviations = new long[budgets.length][][];
    for (int resource = 0; resource < budgets.length; resource++) {
      Statement.Sum given = problem.resources.get(resource);
      int ownPlaces = (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places");
      boolean limited = Double.isFinite(given.budget());
      budgets[resource] =
          limited ? Amounts.scaled(Amounts.decimal(given.budget()), ownPlaces, MOST) : 0;
      in.require(budgets[resource] < MOST, "a budget overflows");
      amounts[resource] = scaled(given.amounts(), ownPlaces, limited ? MOST : 0);
      amountDeviations[resource] = scaled(given.deviations(), ownPlaces, limited ? MOST : 0);
    }
  }

  /** The greatest common divisor, at once where the divisor so far is 1 or divides the number. */
  static long gcd(long divisor, long number) {
    if (divisor == 1 || number == 0 || number == divisor) {
      return divisor;
    }
    return divisor == 0 ? number : gcd(number % divisor, divisor);
  }

  /** The whole network, with the choices that the budgets can pay for. */
  Graph whole() {
    Item[] items = new Item[linkCount];
    Arrays.setAll(
        items,
        link ->
            new Item(problem.tails.getInt(link), problem.heads.getInt(link), link, choices(link)));
    long[] settled = new long[1 + budgets.length];
    System.arraycopy(budgets, 0, settled, 1, budgets.length);
    return new Graph(this, problem.nodeCount, problem.source, problem.sink, items, settled);
  }

  /** Whether a choice takes anything of any resource. */
  boolean isCounted(int link, int choice) {
    for (int resource = 0; resource < budgets.length; resource++) {
      if (amounts[resource][choice][link] > 0 || amountDeviations[resource][choice][link] > 0) {
        return true;
      }
    }
    return false;
  }

  /** The least value that a solution with this lower bound can have, or the ceiling. */
  long roundUp(long bound) {
    long step = 0;
    for (int choice = 0; choice < choiceCount; choice++) {
      for (int link = 0; link < linkCount && step != 1; link++) {
        // A value at the ceiling leaves 0, and so does not count.
        step = gcd(step, capacities[choice][link] % ceiling);
        step = gcd(step, deviations[choice][link] % ceiling);
      }
    }
    return Math.min(ceiling, bound + Math.floorMod(-bound, Math.max(1, step)));
  }

  /** Whether only a cut with an unlimited link can reach the ceiling. */
  boolean isCeilingUnlimited() {
    Amounts open = problem.capacity.amounts().get(0);
    long sum = 0;
    for (int link = 0; link < linkCount && sum < ceiling; link++) {
      sum += deviations[0][link] + (open.isUnlimited(link) ? 0 : capacities[0][link]);
    }
    return sum < ceiling;
  }

  private int choices(int link) {
    int choices = (1 << choiceCount) - 1;
    for (int resource = 0; resource < budgets.length; resource++) {
      Statement.Sum given = problem.resources.get(resource);
      for (int choice = 1; choice < choiceCount; choice++) {
        double amount = given.amounts().get(choice).numbers()[link];
        double deviation = given.deviations().get(choice).numbers()[link];
        long load = amounts[resource][choice][link] + amountDeviations[resource][choice][link];
        if (Double.isInfinite(amount)
            || amount > given.budget()
            || deviation > given.budget()
            || load > budgets[resource]) {
          choices &= ~(1 << choice);
        }
      }
    }
    return choices;
  }

  private static long[][] scaled(List<Amounts> byChoice, int places, long most) {
    return byChoice.stream().map(amounts -> amounts.scaled(places, most)).toArray(long[][]::new);
  }
}
