package dev.chokepoint.cli.report;

import dev.chokepoint.cli.text.Text;

/** Turns names and numbers into text for HTML and SVG. */
final class Markup {

  private Markup() {}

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

  /** A number for people; a dash if it is unknown. */
  static String number(double value) {
    return number(value, Text.SHOWN_DIGITS);
  }

  /** Likewise, with a fraction rounded to so many digits. */
  static String number(double value, int digits) {
    return Double.isNaN(value) ? "–" : Text.number(value, digits).replace("inf", "∞");
  }

  /** A position in a figure, to a hundredth of its unit. */
  static String position(double value) {
    return Text.number(Math.round(value * 100) / 100.0);
  }

  /** A point in a figure, as a path writes it. */
  static String point(double x, double y) {
    return position(x) + " " + position(y);
  }

  private static boolean isPrintable(int point) {
    return !Character.isISOControl(point)
        && Character.getType(point) != Character.SURROGATE
        && point != 0xFFFE
        && point != 0xFFFF;
  }
}
