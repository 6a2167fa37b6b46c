package dev.chokepoint.solver.maxflow;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.knapsack.Knapsack;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An instance in integer units. Arrays are by link, shared, and must not be changed.
 *
 * <p>Capacities and deviations are cut off at a <i>ceiling</i> that lies above every value of
 * interest, and all of them together stay below 2⁶⁰. Decimals are scaled exactly where they fit,
 * and are rounded down otherwise, so a lower bound in units is a lower bound on the true problem.
 */
public final class ScaledInstance {
  private static final double MOST_UNITS = 0x1p59;

  /** Sums are cut off here, far above any ceiling or budget, so that none overflows. */
  private static final long MOST_SUM = 1L << 61;

  private final int gamma;
  private final int places;
  private final double largest;
  private final long ceiling;
  private final long step;
  private final long[] zeros;
  private final long[][] capacities;
  private final long[][] deviations;
  private final List<Budget> budgets = new ArrayList<>();

  // The budgets' arrays by resource and choice: inner loops should not go through lists.
  private final long[][][] amounts;
  private final long[][][] extras;

  private ScaledInstance(MaxFlowInstance instance, double largest) {
    this.largest = largest;
    gamma = instance.gamma();
    zeros = new long[instance.wiring().linkCount()];
    int choiceCount = instance.levels().length + 1;
    boolean deviates = hasPositive(instance.deviations());
    double[][] kept = new double[2 * choiceCount][];
    for (int choice = 0; choice < choiceCount; choice++) {
      kept[2 * choice] = kept(instance, choice, false);
      kept[2 * choice + 1] = deviates ? kept(instance, choice, true) : new double[0];
    }
    // The limit is at least one unit, so the ceiling is above the largest value, and every value
    // below the ceiling has a say in the places.
    double limit = Math.max(2 * largest, leastPositive(kept));
    double total = total(instance.capacities(), instance.deviations(), limit);
    int finest = (int) Math.floor(Math.log10(MOST_UNITS) - Math.log10(total));
    int most = Integer.MIN_VALUE;
    for (double[] all : kept) {
      most = Math.max(most, Decimals.places(all, limit, finest));
    }
    places = most;
    ceiling = Decimals.floor(limit, places);
    capacities = new long[choiceCount][];
    deviations = new long[choiceCount][];
    for (int choice = 0; choice < choiceCount; choice++) {
      capacities[choice] = units(instance, choice, instance.capacities(), limit);
      deviations[choice] = deviates ? units(instance, choice, instance.deviations(), limit) : zeros;
    }
    step = commonDivisor();
    amounts = new long[instance.resources().size()][][];
    extras = new long[amounts.length][][];
    for (int resource = 0; resource < amounts.length; resource++) {
      Budget budget = budget(instance.resources().get(resource));
      budgets.add(budget);
      amounts[resource] = budget.amounts().toArray(new long[0][]);
      extras[resource] = budget.deviations().toArray(new long[0][]);
    }
  }

  private ScaledInstance(ScaledInstance whole) {
    gamma = whole.gamma;
    places = whole.places;
    largest = whole.largest;
    ceiling = whole.ceiling;
    step = whole.step;
    zeros = whole.zeros;
    capacities = new long[][] {whole.capacities[OPEN]};
    deviations = new long[][] {whole.deviations[OPEN]};
    amounts = new long[0][][];
    extras = amounts;
  }

  /**
   * Scales an instance.
   *
   * @param known the value of some solution, such as the {@link LayerCut}; possibly infinite. The
   *     lower it is, the finer the units can be.
   */
  public static ScaledInstance of(MaxFlowInstance instance, double known) {
    if (Double.isFinite(known)) {
      return new ScaledInstance(instance, known);
    }
    double sum = 0;
    for (int link = 0; link < instance.capacities().length; link++) {
      double capacity = instance.capacities()[link];
      sum += instance.deviations()[link] + (Double.isFinite(capacity) ? capacity : 0);
    }
    return new ScaledInstance(instance, sum);
  }

  /** The same links in the same units, with no attack possible. */
  public ScaledInstance withoutAttacks() {
    return new ScaledInstance(this);
  }

  /** Γ, how many of a cut's deviations count. */
  public int gamma() {
    return gamma;
  }

  /** The number of choices for each link, leaving it open included. */
  public int choiceCount() {
    return capacities.length;
  }

  /** Whether the last choice is an attack that leaves nothing of its link. */
  public boolean lastChoiceRemoves() {
    return choiceCount() > 1 && capacities[choiceCount() - 1] == zeros;
  }

  /** Values from here up are above the known value or, if there was none, truly infinite. */
  public long ceiling() {
    return ceiling;
  }

  /** The largest value of interest, in the user's numbers, which the units were chosen for. */
  public double largest() {
    return largest;
  }

  /** A unit of capacity is ten to the minus this. */
  public int places() {
    return places;
  }

  /** Every value below the ceiling is a multiple of this. */
  public long step() {
    return step;
  }

  /** The capacities that the links keep under a choice. */
  public long[] capacities(int choice) {
    return capacities[choice];
  }

  /** The deviations that the links keep under a choice. */
  public long[] deviations(int choice) {
    return deviations[choice];
  }

  /** The resources, in the instance's order. */
  public List<Budget> budgets() {
    return budgets;
  }

  /** What a choice takes of a resource, or {@link Costs#UNAFFORDABLE}. */
  public long amount(int resource, int link, int choice) {
    return amounts[resource][choice][link];
  }

  /** What it may take on top. */
  public long extra(int resource, int link, int choice) {
    return extras[resource][choice][link];
  }

  /** Whether a choice takes anything of any resource. */
  public boolean isCounted(int link, int choice) {
    for (int resource = 0; resource < amounts.length; resource++) {
      if (amount(resource, link, choice) > 0 || extra(resource, link, choice) > 0) {
        return true;
      }
    }
    return false;
  }

  /** A solution's worst-case capacity. */
  public long valueOf(Solution solution) {
    return worstCase(solution, Arrays.asList(capacities), Arrays.asList(deviations), gamma);
  }

  /** What a solution's attacks take of a resource in their worst case; at most 2⁶¹. */
  public long load(Solution solution, int resource) {
    Budget budget = budgets.get(resource);
    return worstCase(solution, budget.amounts(), budget.deviations(), budget.pi());
  }

  /** Whether a solution's attacks fit every budget. */
  public boolean affords(Solution solution) {
    for (int resource = 0; resource < budgets.size(); resource++) {
      if (load(solution, resource) > budgets.get(resource).total()) {
        return false;
      }
    }
    return true;
  }

  /** A value in the user's numbers; infinite from the ceiling up. */
  public double toValue(long units) {
    return units >= ceiling ? Double.POSITIVE_INFINITY : Decimals.value(units, places);
  }

  private static long worstCase(
      Solution solution, List<long[]> nominal, List<long[]> extra, int count) {
    long sum = 0;
    Largest counted = new Largest(count);
    for (int index = 0; index < solution.size(); index++) {
      int link = solution.link(index);
      int choice = solution.choice(index);
      sum = Math.min(sum + Math.min(nominal.get(choice)[link], MOST_SUM), MOST_SUM);
      counted.offer(extra.get(choice)[link]);
    }
    for (long deviation : counted.ascending()) {
      sum = Math.min(sum + deviation, MOST_SUM);
    }
    return sum;
  }

  /** An empty array stands for a full attack, which keeps nothing. */
  private static double[] kept(MaxFlowInstance instance, int choice, boolean deviation) {
    if (choice == OPEN) {
      return deviation ? instance.deviations() : instance.capacities();
    }
    double[] kept =
        new double[instance.levels()[choice - 1] == 1 ? 0 : instance.capacities().length];
    Arrays.setAll(
        kept,
        link -> deviation ? instance.deviation(link, choice) : instance.capacity(link, choice));
    return kept;
  }

  private static boolean hasPositive(double[] values) {
    for (double value : values) {
      if (value > 0) {
        return true;
      }
    }
    return false;
  }

  /** The least of the finite values above 0; or 1, if that is less. */
  private static double leastPositive(double[][] values) {
    double least = 1;
    for (double[] part : values) {
      for (double value : part) {
        least = value > 0 && value < least ? value : least;
      }
    }
    return least;
  }

  /** The limit, and all values cut off at it. */
  private static double total(double[] capacities, double[] deviations, double limit) {
    double total = limit;
    for (int link = 0; link < capacities.length; link++) {
      double capacity = capacities[link];
      double deviation = deviations[link];
      total += (capacity < limit ? capacity : limit) + (deviation < limit ? deviation : limit);
    }
    return total;
  }

  /** What a choice keeps of some values, exactly and then rounded down. */
  private long[] units(MaxFlowInstance instance, int choice, double[] values, double limit) {
    double level = choice == OPEN ? 0 : instance.levels()[choice - 1];
    if (level == 1) {
      return zeros;
    }
    long[] units = new long[values.length];
    for (int link = 0; link < units.length; link++) {
      double value = values[link];
      if (choice == OPEN && value <= limit) {
        units[link] = Decimals.floor(value, places);
      } else if (choice == OPEN || Double.isInfinite(value)) {
        units[link] = ceiling;
      } else {
        units[link] = Decimals.floorOfRest(value, level, places, ceiling);
      }
    }
    return units;
  }

  private long commonDivisor() {
    long divisor = 0;
    for (int part = 0; part < 2 * choiceCount(); part++) {
      long[] units = part % 2 == 0 ? capacities[part / 2] : deviations[part / 2];
      for (int link = 0; link < units.length && divisor != 1; link++) {
        divisor = units[link] < ceiling ? Knapsack.gcd(units[link], divisor) : divisor;
      }
    }
    return Math.max(1, divisor);
  }

  private Budget budget(Resource resource) {
    double[] extra = resource.pi() > 0 ? joined(resource.deviations()) : new double[0];
    Costs costs = Costs.of(joined(resource.amounts()), extra, resource.budget());
    return new Budget(
        costs.budget(),
        costs.places(),
        resource.pi(),
        byChoice(costs.units()),
        byChoice(costs.deviations()));
  }

  private double[] joined(List<double[]> byLevel) {
    return byLevel.size() == 1
        ? byLevel.get(0)
        : byLevel.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private List<long[]> byChoice(long[] joined) {
    List<long[]> parts = new ArrayList<>(List.of(zeros));
    for (int level = 0; level < choiceCount() - 1; level++) {
      if (joined.length == 0 || choiceCount() == 2) {
        parts.add(joined.length == 0 ? zeros : joined);
      } else {
        parts.add(Arrays.copyOfRange(joined, level * zeros.length, (level + 1) * zeros.length));
      }
    }
    return parts;
  }

  /**
   * One resource in integer units. The arrays are by choice, then by link; leaving a link open is
   * free.
   *
   * @param total the budget, below 10¹⁵
   * @param places a unit is ten to the minus this
   * @param pi Π, how many of a plan's deviations count
   * @param amounts what a choice takes, or {@link Costs#UNAFFORDABLE}
   * @param deviations what it may take on top
   */
  public record Budget(
      long total, int places, int pi, List<long[]> amounts, List<long[]> deviations) {}
}
