package dev.chokepoint.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers and users' text the same way in every locale. */
public final class Text {
  /** Doubles hold every whole number below this. */
  private static final double EXACT_WHOLE = 0x1p53;

  private Text() {}

  /** A number with all its digits: {@code 29}, {@code 0.001}, {@code inf}; empty for NaN. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    if (size < EXACT_WHOLE && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    if (size < 1e-9 || size >= 1e19) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A number for people: a fraction keeps ten digits, and NaN is {@code unknown}. */
  public static String rounded(double value) {
    return Double.isNaN(value) ? "unknown" : number(round(value, 10));
  }

  /** A share as a percentage of three digits. */
  public static String percent(double share) {
    return Double.isFinite(share) ? number(round(100 * share, 3)) + "%" : "unknown";
  }

  /** A duration of three digits. */
  public static String seconds(double seconds) {
    return Double.isFinite(seconds) ? number(round(seconds, 3)) + " s" : "unknown";
  }

  /** A field's name as words: {@code resource_used} is {@code resource used}. */
  public static String words(String name) {
    return name.replace('_', ' ');
  }

  /** A count with its noun: {@code 1 arc}, {@code 3 arcs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Users' text with the characters that could steer a terminal spelled out as escapes. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (isControl(letter)) {
        safe.append("\\u%04x".formatted((int) letter));
      } else {
        safe.append(letter);
      }
    }
    return safe.toString();
  }

  /** Whether a character moves the cursor, starts an escape, or reorders the text after it. */
  static boolean isControl(int letter) {
    return Character.isISOControl(letter)
        || (letter >= 0x2028 && letter <= 0x202e)
        || (letter >= 0x2066 && letter <= 0x2069);
  }

  /** Users' text as a CSV cell that may reach a terminal: {@link #exactCsv} of {@link #safe}. */
  public static String csv(String text) {
    return exactCsv(safe(text));
  }

  /**
   * Users' text as a CSV cell that reads back as it was. It is quoted where needed, and follows an
   * apostrophe if a spreadsheet would run it.
   */
  public static String exactCsv(String text) {
    boolean formula = text.matches("(?s)[' ]*[-=+@\\t\\r\\n].*") && !text.matches("[+-][0-9.]+");
    String cell = formula ? "'" + text : text;
    boolean plain =
        cell.equals(cell.strip()) && cell.chars().allMatch(c -> ",;\"#\t\r\n".indexOf(c) < 0);
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private static double round(double value, int digits) {
    if (value == Math.rint(value)) {
      return value;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int whole = exact.precision() - exact.scale();
    return exact.round(new MathContext(Math.max(digits, whole))).doubleValue();
  }
}
