package dev.chokepoint.solver;

import java.util.BitSet;

/**
 * Resources and a budget in whole units, so that a budget of 0.3 pays for 0.1 + 0.2.
 *
 * <p>Decimals are scaled exactly where the budget then has at most 15 digits. Otherwise resources
 * are rounded down to that precision: no affordable plan is lost, and a plan passes the budget by
 * at most 1e-14 of it for each of its elements.
 */
public final class Costs {
  /** The units of an element that the budget cannot pay for, even alone. */
  public static final long UNAFFORDABLE = Long.MAX_VALUE;

  private static final int DIGITS = 15;

  private final long[] units;
  private final long[] deviations;
  private final long budget;
  private final int places;

  private Costs(long[] units, long[] deviations, long budget, int places) {
    this.places = places;
    this.units = units;
    this.deviations = deviations;
    this.budget = budget;
  }

  /** Scales resources, which may be infinite, and a budget, which may be infinite too. */
  public static Costs of(double[] resources, double budget) {
    return of(resources, new double[0], budget);
  }

  /** Scales resources with deviations, of which a plan pays at least its largest, or with none. */
  public static Costs of(double[] resources, double[] deviations, double budget) {
    long[] units = new long[resources.length];
    long[] deviationUnits = new long[deviations.length];
    boolean unlimited = budget == Double.POSITIVE_INFINITY;
    int finest = unlimited ? 0 : DIGITS - Decimals.wholeDigits(budget);
    int places =
        Math.max(
            Decimals.places(resources, budget, finest),
            Decimals.places(deviations, budget, finest));
    long total = unlimited ? 0 : Decimals.floor(budget, places);
    for (int index = 0; index < units.length; index++) {
      double deviation = deviations.length == 0 ? 0 : deviations[index];
      if (resources[index] == Double.POSITIVE_INFINITY
          || resources[index] > budget
          || deviation > budget) {
        units[index] = UNAFFORDABLE;
      } else if (!unlimited) {
        long nominal = Decimals.floor(resources[index], places);
        long extra = Decimals.floor(deviation, places);
        units[index] = nominal + extra > total ? UNAFFORDABLE : nominal;
        if (extra > 0 && units[index] != UNAFFORDABLE) {
          deviationUnits[index] = extra;
        }
      }
    }
    return new Costs(units, deviationUnits, total, places);
  }

  /** The same costs, with some elements out of the budget's reach. */
  public Costs without(BitSet forbidden) {
    long[] allowed = units.clone();
    forbidden.stream().forEach(element -> allowed[element] = UNAFFORDABLE);
    return new Costs(allowed, deviations, budget, places);
  }

  /** Each resource in units, or {@link #UNAFFORDABLE}. Shared: must not be changed. */
  public long[] units() {
    return units;
  }

  /** Each deviation in units; empty if none were given. Shared: must not be changed. */
  public long[] deviations() {
    return deviations;
  }

  /** A unit is ten to the minus this. */
  public int places() {
    return places;
  }

  /** The budget in units, below 10¹⁵. An unlimited budget is 0, with all finite resources free. */
  public long budget() {
    return budget;
  }
}
