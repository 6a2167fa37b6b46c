package dev.chokepoint.network;

import java.math.BigDecimal;

/** Writes numbers as people would in a table. */
final class Cells {
  private Cells() {}

  static String format(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (Double.isNaN(value) || Math.abs(value) >= 1e19 || Math.abs(value) < 1e-9) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
