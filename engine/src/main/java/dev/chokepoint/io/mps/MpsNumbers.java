package dev.chokepoint.io.mps;

import dev.chokepoint.column.Cells;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as MPS and LP files spell them. */
public final class MpsNumbers {
  /** A bound or a limit of this size stands for infinity. */
  private static final double INFINITE = 1e20;

  private MpsNumbers() {}

  /** The value of a decimal, with an E or Fortran's D, or of "inf"; NaN for all else. */
  public static double parse(String text) {
    char last = text.charAt(text.length() - 1);
    if (last != '.' && (last < '0' || last > '9')) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
        case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
        default -> Double.NaN;
      };
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > '9' && "eEdD".indexOf(letter) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(withExponentE(text));
    } catch (NumberFormatException notDecimal) {
      return Double.NaN;
    }
  }

  /** A bound or a row's limit, with the huge values that stand for infinity replaced. */
  public static double limit(double value) {
    return Math.abs(value) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
  }

  /** Returns base ± |range|, added as decimals: 0.1 and 0.2 give 0.3. */
  static double shift(double base, String range, boolean upward) {
    double width = Math.abs(limit(parse(range)));
    if (Double.isInfinite(width)) {
      return upward ? width : -width;
    }
    if (width == 0 || Double.isInfinite(base)) {
      return base;
    }
    BigDecimal step = new BigDecimal(withExponentE(range), MathContext.DECIMAL128).abs();
    return BigDecimal.valueOf(base).add(upward ? step : step.negate()).doubleValue();
  }

  /** The range that {@link #shift} takes from the limit nearer zero to exactly the other. */
  static String range(double lower, double upper) {
    return BigDecimal.valueOf(upper)
        .subtract(BigDecimal.valueOf(lower), new MathContext(20))
        .stripTrailingZeros()
        .toString();
  }

  /** Text that reads back as the same value. */
  public static String format(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "1e30" : "-1e30";
    }
    return Cells.format(value);
  }

  private static String withExponentE(String text) {
    return text.replace('d', 'e').replace('D', 'e');
  }
}
