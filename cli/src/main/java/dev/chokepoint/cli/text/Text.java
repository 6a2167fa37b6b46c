package dev.chokepoint.cli.text;

import dev.chokepoint.column.Cells;
import dev.chokepoint.io.OutputFiles;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers and users' text the same way in every locale. */
public final class Text {
  /** Enough for any input, and few enough to hide the rounding of sums. */
  public static final int SHOWN_DIGITS = 10;

  /** Figures from random draws have few good digits. */
  public static final int SAMPLED_DIGITS = 6;

  /** For times and shares. */
  public static final int ROUGH_DIGITS = 3;

  private Text() {}

  /** A number with all its digits: {@code 29}, {@code 0.001}, {@code inf}; empty for NaN. */
  public static String number(double value) {
    return Cells.format(value);
  }

  /** Like {@link #number}, with a fraction rounded to so many significant digits. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return number(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int beforePoint = exact.precision() - exact.scale();
    return number(exact.round(new MathContext(Math.max(digits, beforePoint))).doubleValue());
  }

  /** A number for people: a fraction keeps ten digits, and NaN is {@code unknown}. */
  public static String rounded(double value) {
    return Double.isNaN(value) ? "unknown" : number(value, SHOWN_DIGITS);
  }

  /** A share as a percentage of three digits. */
  public static String percent(double share) {
    return Double.isFinite(share) ? number(100 * share, ROUGH_DIGITS) + "%" : "unknown";
  }

  /** A duration of three digits. */
  public static String seconds(double seconds) {
    return Double.isFinite(seconds) ? number(seconds, ROUGH_DIGITS) + " s" : "unknown";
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

  /** Users' text as a CSV cell that may reach a terminal, so it is made {@link #safe} first. */
  public static String csv(String text) {
    return OutputFiles.csvCell(safe(text));
  }
}
