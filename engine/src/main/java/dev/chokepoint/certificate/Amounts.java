package dev.chokepoint.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** What each link adds to a sum under one choice: a share of its number in the network. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Amounts(double[] numbers, BigDecimal share) {
  private static final MathContext SHORT = new MathContext(15);

  /** The decimal that was written: Java 17 prints a few doubles with needless digits. */
  static BigDecimal decimal(double value) {
    BigDecimal shorter = BigDecimal.valueOf(value).round(SHORT);
    return shorter.doubleValue() == value ? shorter : BigDecimal.valueOf(value);
  }

  /** A decimal times 10^places, rounded down and cut off at a limit. */
  static long scaled(BigDecimal value, int places, long most) {
    BigDecimal exact = value.scaleByPowerOfTen(places).min(BigDecimal.valueOf(most));
    return exact.setScale(0, RoundingMode.FLOOR).longValueExact();
  }

  /** The same for all links. */
  long[] scaled(int places, long most) {
    long[] units = new long[numbers.length];
    boolean unchanged = places == 0 && share.compareTo(BigDecimal.ONE) == 0;
    for (int link = 0; link < units.length && share.signum() > 0; link++) {
      if (unchanged && numbers[link] == (int) numbers[link]) {
        units[link] = Math.min((int) numbers[link], most);
      } else if (numbers[link] > 0) {
        units[link] = isUnlimited(link) ? most : scaled(exact(link), places, most);
      }
    }
    return units;
  }

  boolean isUnlimited(int link) {
    return share.signum() > 0 && Double.isInfinite(numbers[link]);
  }

  /** The amount of a link that is not unlimited. */
  BigDecimal exact(int link) {
    return share.signum() == 0 ? BigDecimal.ZERO : decimal(numbers[link]).multiply(share);
  }
}
