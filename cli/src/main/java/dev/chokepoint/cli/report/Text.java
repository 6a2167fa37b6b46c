package dev.chokepoint.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Turns names and numbers into text for HTML and SVG. */
final class Text {
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  private Text() {}

  /** Text that stays text in an element or a quoted attribute, and that XML allows too. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&', '<', '>', '"', '\'' -> escaped.append("&#").append(point).append(';');
                default -> escaped.appendCodePoint(isPrintable(point) ? point : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  /** The text, or its start and an ellipsis if it has more than {@code most} characters. */
  static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** A number to ten digits; a dash if it is unknown. */
  static String number(double value) {
    return number(value, SHOWN_DIGITS);
  }

  /** A number to seven digits, for what was estimated from draws. */
  static String estimate(double value) {
    return number(value, MathContext.DECIMAL32);
  }

  /** A number to three digits, for times and shares. */
  static String roughly(double value) {
    return number(value, new MathContext(3));
  }

  /** A position in a figure, to a hundredth of its unit. */
  static String position(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** A point in a figure, as a path writes it. */
  static String point(double x, double y) {
    return position(x) + " " + position(y);
  }

  /** A field's name as words: {@code resource_used} is {@code resource used}. */
  static String words(String name) {
    return name.replace('_', ' ');
  }

  private static String number(double value, MathContext digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
    return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15
        ? rounded.toString()
        : rounded.toPlainString();
  }

  private static boolean isPrintable(int point) {
    return !Character.isISOControl(point)
        && Character.getType(point) != Character.SURROGATE
        && point != 0xFFFE
        && point != 0xFFFF;
  }
}
