package dev.chokepoint.solver;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Arrays;

/**
 * The unit in which a solver adds lengths.
 *
 * <p>Where all finite lengths together are below 2⁵⁰ units of their last decimal place, that is the
 * unit: lengths are whole, sums are exact, and paths that tie on paper tie here. Otherwise the unit
 * is a power of two near the least positive length, and sums are rounded as doubles are.
 */
public final class Lengths {
  private static final double MOST_WHOLE_UNITS = 0x1p50;
  private static final double MOST_TOTAL = 1e150;
  private static final int MOST_PLACES = 15;

  private final boolean whole;
  private final int places;
  private final double perUnit;

  private Lengths(boolean whole, int places, double perUnit) {
    this.whole = whole;
    this.places = places;
    this.perUnit = perUnit;
  }

  /** The unit for the values of these columns, which are 0 or more and may be infinite. */
  public static Lengths of(Network network, double[]... columns) {
    double total = 0;
    double least = 1;
    int places = 0;
    for (double[] column : columns) {
      places = Math.max(places, Decimals.places(column, Double.MAX_VALUE, MOST_PLACES + 1));
      for (double value : column) {
        if (value > 0 && value < Double.POSITIVE_INFINITY) {
          total += value;
          least = Math.min(least, value);
        }
      }
    }
    if (total > MOST_TOTAL) {
      throw new InputException(
          network.name()
              + ": the finite lengths and delays sum to more than 1e150; write inf for no limit");
    }
    boolean whole = places <= MOST_PLACES && total * Math.pow(10, places) < MOST_WHOLE_UNITS;
    return new Lengths(whole, places, Math.scalb(1.0, Math.max(-400, Math.getExponent(least))));
  }

  /** Whether every length is a whole number of units. */
  public boolean areWhole() {
    return whole;
  }

  /** A column in units. */
  public double[] toUnits(double[] column) {
    double[] units = new double[column.length];
    double factor = Math.pow(10, places);
    Arrays.setAll(units, row -> whole ? Math.rint(column[row] * factor) : column[row] / perUnit);
    return units;
  }

  /** The length of so many units. */
  public double fromUnits(double units) {
    return whole ? units / Math.pow(10, places) : units * perUnit;
  }
}
