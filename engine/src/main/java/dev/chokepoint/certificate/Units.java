package dev.chokepoint.certificate;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The problem in integers, by choice and link. All is rounded down, and capacities are cut off at a
 * ceiling, so no plan is lost and none gets worse: a lower bound here holds for the statement.
 */
final class Units {
  /** The most that any datum may be, so that a sum of a few does not overflow. */
  static final long MOST = 1L << 60;

  private static final int MOST_PLACES = 400;
  private static final MathContext SHORT = new MathContext(15);

  final int places;
  final long ceiling;
  final int choiceCount;
  final long[][] capacities;
  final long[][] deviations;
  final long[] budgets;

  /** By resource, choice and link. */
  final long[][][] amounts;

  final long[][][] amountDeviations;

  /** By link, a bit for each choice that the budgets can pay for. */
  final int[] affordable;

  private final Statement problem;

  Units(Statement problem, Tokens in) throws IOException {
    this.problem = problem;
    int links = problem.tails.size();
    in.require(in.number(0, MOST, "the number of links") == links, "it is for another network");
    places = (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places");
    ceiling = in.number(1, MOST, "the ceiling");
    choiceCount = problem.levels.length + 1;
    capacities = new long[choiceCount][];
    deviations = new long[choiceCount][];
    for (int choice = 0; choice < choiceCount; choice++) {
      capacities[choice] = scaled(problem.capacities, keptShare(problem, choice), places, ceiling);
      deviations[choice] = scaled(problem.deviations, keptShare(problem, choice), places, ceiling);
    }
    affordable = new int[links];
    Arrays.fill(affordable, (1 << choiceCount) - 1);
    budgets = new long[problem.resources.size()];
    amounts = new long[budgets.length][choiceCount][];
    amountDeviations = new long[budgets.length][choiceCount][];
    for (int resource = 0; resource < budgets.length; resource++) {
      scaleResource(resource, (int) in.number(-MOST_PLACES, MOST_PLACES, "the number of places"));
      in.require(budgets[resource] < MOST, "a budget overflows");
    }
  }

  /** The share of its capacity that a link keeps under a choice. */
  static BigDecimal keptShare(Statement problem, int choice) {
    return choice == 0
        ? BigDecimal.ONE
        : BigDecimal.ONE.subtract(decimal(problem.levels[choice - 1]));
  }

  /** The decimal that was written: Java 17 prints a few doubles with needless digits. */
  static BigDecimal decimal(double value) {
    BigDecimal shorter = BigDecimal.valueOf(value).round(SHORT);
    return shorter.doubleValue() == value ? shorter : BigDecimal.valueOf(value);
  }

  /** The greatest common divisor, at once where the divisor so far is 1 or divides the number. */
  static long gcd(long divisor, long number) {
    return divisor == 1 || number == 0
        ? divisor
        : divisor == 0 ? number : gcd(number % divisor, divisor);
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
    for (int part = 0; part < 2 * choiceCount && step != 1; part++) {
      for (long value : part % 2 == 0 ? capacities[part / 2] : deviations[part / 2]) {
        step = value < ceiling ? gcd(step, value) : step;
      }
    }
    return Math.min(ceiling, bound + Math.floorMod(-bound, Math.max(1, step)));
  }

  /** Whether only a cut with an unlimited link can reach the ceiling. */
  boolean isCeilingUnlimited() {
    long sum = 0;
    for (int link = 0; link < affordable.length && sum < ceiling; link++) {
      boolean limited = Double.isFinite(problem.capacities[problem.elements.getInt(link)]);
      sum += deviations[0][link] + (limited ? capacities[0][link] : 0);
    }
    return sum < ceiling;
  }

  /** An unlimited budget is one of 0, with all attacks free. */
  private void scaleResource(int resource, int ownPlaces) {
    Statement.Resource given = problem.resources.get(resource);
    BigDecimal share = Double.isFinite(given.budget()) ? BigDecimal.ONE : BigDecimal.ZERO;
    budgets[resource] = scaled(given.budget(), share, ownPlaces, MOST);
    amounts[resource][0] = new long[affordable.length];
    amountDeviations[resource][0] = amounts[resource][0];
    for (int choice = 1; choice < choiceCount; choice++) {
      double[] amount = given.amounts().get(choice - 1);
      double[] extra = given.deviations().get(choice - 1);
      amounts[resource][choice] = scaled(amount, share, ownPlaces, MOST);
      amountDeviations[resource][choice] = scaled(extra, share, ownPlaces, MOST);
      for (int link = 0; link < affordable.length; link++) {
        int element = problem.elements.getInt(link);
        long load = amounts[resource][choice][link] + amountDeviations[resource][choice][link];
        if (Double.isInfinite(amount[element])
            || Math.max(amount[element], extra[element]) > given.budget()
            || load > budgets[resource]) {
          affordable[link] &= ~(1 << choice);
        }
      }
    }
  }

  private long[] scaled(double[] byElement, BigDecimal share, int toPlaces, long most) {
    long[] byLink = new long[problem.elements.size()];
    for (int link = 0; link < byLink.length && share.signum() > 0; link++) {
      byLink[link] = scaled(byElement[problem.elements.getInt(link)], share, toPlaces, most);
    }
    return byLink;
  }

  private static long scaled(double value, BigDecimal share, int toPlaces, long most) {
    if (share.signum() == 0 || Double.isInfinite(value)) {
      return share.signum() == 0 ? 0 : most;
    }
    if (toPlaces == 0 && value == (int) value && share.equals(BigDecimal.ONE)) {
      return Math.min((int) value, most);
    }
    BigDecimal exact = decimal(value).multiply(share).scaleByPowerOfTen(toPlaces);
    return exact.min(BigDecimal.valueOf(most)).setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
