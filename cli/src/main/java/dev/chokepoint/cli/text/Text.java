package dev.chokepoint.cli.text;

import dev.chokepoint.column.Cells;
import dev.chokepoint.io.OutputFiles;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers and users' text the same way in every locale. */
public final class Text {
  private Text() {}

  /** A number with all its digits: {@code 29}, {@code 0.001}, {@code inf}; empty for NaN. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Cells.format(value);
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

  /** Users' text as a CSV cell that may reach a terminal: it is made {@link #safe} first. */
  public static String csv(String text) {
    return OutputFiles.csvCell(safe(text));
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
