package dev.chokepoint.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Treats doubles as the decimals that people wrote: 0.1 is one tenth, and 0.1 + 0.2 is 0.3. */
public final class Decimals {
  /** 10²² is the largest power of ten that a double holds exactly. */
  private static final int MOST_EXACT_PLACES = 22;

  /** Below this, a product with a power of ten is off by far less than one half. */
  private static final double SAFE_UNITS = 0x1p50;

  private static final double[] POWERS = new double[MOST_EXACT_PLACES + 1];

  static {
    for (int places = 0; places < POWERS.length; places++) {
      POWERS[places] = Math.pow(10, places);
    }
  }

  private Decimals() {}

  /** The d with 10^(d-1) ≤ value < 10^d, for a finite value; 0 for 0. */
  public static int wholeDigits(double value) {
    BigDecimal decimal =
        isSmallInteger(value) ? BigDecimal.valueOf((long) value) : BigDecimal.valueOf(value);
    return value == 0 ? 0 : decimal.precision() - decimal.scale();
  }

  /**
   * The fewest decimal places, from 0 up, that write every finite value up to {@code largest}
   * exactly; or {@code most}, which may be negative, if that is fewer.
   */
  public static int places(double[] values, double largest, int most) {
    int places = Math.min(0, most);
    for (int index = 0; index < values.length && places < most; index++) {
      double value = values[index];
      while (value <= largest
          && places < most
          && !isSmallInteger(value)
          && !isWhole(value, places)) {
        places++;
      }
    }
    return places;
  }

  /** Returns value · 10^places, rounded down. The result must fit a long. */
  public static long floor(double value, int places) {
    return places == 0 && isSmallInteger(value) ? (long) value : floorOfScaled(value, places);
  }

  private static long floorOfScaled(double value, int places) {
    if (places >= 0 && places <= MOST_EXACT_PLACES && value * POWERS[places] < SAFE_UNITS) {
      double units = Math.rint(value * POWERS[places]);
      return (long) units - (units / POWERS[places] > value ? 1 : 0);
    }
    return decimal(value).scaleByPowerOfTen(places).setScale(0, RoundingMode.FLOOR).longValue();
  }

  /** Returns value · (1 - share) · 10^places, rounded down; or {@code most} if that is less. */
  public static long floorOfRest(double value, double share, int places, long most) {
    BigDecimal rest = decimal(value).multiply(BigDecimal.ONE.subtract(decimal(share)));
    BigDecimal units = rest.scaleByPowerOfTen(places).min(BigDecimal.valueOf(most));
    return units.setScale(0, RoundingMode.FLOOR).longValue();
  }

  /** Returns units / 10^places. */
  public static double value(long units, int places) {
    return BigDecimal.valueOf(units, places).doubleValue();
  }

  /** The sum of the decimals, rounded once; infinite if one of them is. */
  public static double sum(double... values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return value;
      }
      sum = sum.add(decimal(value));
    }
    return sum.doubleValue();
  }

  /** The product of two finite decimals, rounded once. */
  public static double product(double left, double right) {
    return decimal(left).multiply(decimal(right)).doubleValue();
  }

  /** Java 17 prints a few doubles with needless digits, so 15 digits are tried first. */
  private static BigDecimal decimal(double value) {
    if (isSmallInteger(value)) {
      return BigDecimal.valueOf((long) value);
    }
    BigDecimal printed = BigDecimal.valueOf(value);
    BigDecimal shorter = printed.round(new MathContext(15));
    return shorter.doubleValue() == value ? shorter : printed;
  }

  /** Most values are, and the quick compiler makes a slow call of {@code Math.rint}. */
  private static boolean isSmallInteger(double value) {
    return (long) value == value && Math.abs(value) < SAFE_UNITS;
  }

  private static boolean isWhole(double value, int places) {
    if (value == Math.rint(value)) {
      return true;
    }
    if (places <= MOST_EXACT_PLACES && value * POWERS[places] < SAFE_UNITS) {
      return Math.rint(value * POWERS[places]) / POWERS[places] == value;
    }
    return decimal(value).stripTrailingZeros().scale() <= places;
  }
}
