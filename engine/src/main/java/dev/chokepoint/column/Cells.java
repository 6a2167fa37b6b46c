package dev.chokepoint.column;

import java.math.BigDecimal;

/** Writes numbers as text that reads back to the same value, in every locale. */
public final class Cells {
  /** Doubles hold every integer below this. */
  private static final double EXACT_INTEGERS = 0x1p53;

  /** Outside these sizes an exponent is written, in place of a long run of zeros. */
  private static final double SMALLEST_PLAIN = 1e-9;

  private static final double LARGEST_PLAIN = 1e19;

  private Cells() {}

  /** A number with all its digits: {@code 29}, {@code 0.001}, {@code inf}; empty for NaN. */
  public static String format(double value) {
    double size = Math.abs(value);
    if (size < EXACT_INTEGERS && value == (double) (long) value) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
