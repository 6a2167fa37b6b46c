package dev.chokepoint.io.text;

import java.util.Locale;

/** Reads numbers as programs and people write them. NaN stands for text that is no number. */
public final class Numerals {
  /** Digits that a double holds exactly, so that one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numerals() {}

  /** The value of a sign, digits with at most one decimal mark, and an exponent. */
  public static double parse(CharSequence text, char mark) {
    int length = text.length();
    int start = pastSign(text, 0);
    int markAt = -1;
    long digits = 0;
    int at = start;
    for (; at < length; at++) {
      char next = text.charAt(at);
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + (next - '0');
      } else if (next == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int count = at - start - (markAt < 0 ? 0 : 1);
    if (count == 0 || (at < length && !isExponent(text, at))) {
      return Double.NaN;
    }
    if (at < length || count > EXACT_DIGITS) {
      return Double.parseDouble(text.toString().replace(mark, '.'));
    }
    double size = digits / POWERS[markAt < 0 ? 0 : at - markAt - 1];
    return text.charAt(0) == '-' ? -size : size;
  }

  /** Whether text is a number with a decimal point, a decimal comma or neither. */
  public static boolean isNumber(CharSequence text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** Whether the mark of a number could also set off thousands, as in 1,234 but not 0,234. */
  public static boolean mayBeGrouped(CharSequence number, char mark) {
    int start = pastSign(number, 0);
    int markAt = number.length() - 4;
    return markAt > start
        && markAt <= start + 3
        && number.charAt(markAt) == mark
        && number.charAt(start) != '0'
        && areDigits(number, markAt + 1, number.length());
  }

  /** Whether a number holds this mark. */
  public static boolean hasMark(CharSequence number, char mark) {
    for (int at = 0; at < number.length(); at++) {
      if (number.charAt(at) == mark) {
        return true;
      }
    }
    return false;
  }

  /** The value of a word for no limit, with its sign. */
  public static double unlimited(String text) {
    double sign = text.startsWith("-") ? -1 : 1;
    return switch (text.substring(pastSign(text, 0)).toLowerCase(Locale.ROOT)) {
      case "inf", "infinity", "infinite", "unlimited", "∞" -> sign * Double.POSITIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** Text with plain digits, signs and spaces for their full-width and typographic forms. */
  public static String plain(String text) {
    char[] letters = text.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      char letter = letters[at];
      if (letter >= '！' && letter <= '～') {
        letters[at] = (char) (letter - '！' + '!');
      } else if (letter == '−') {
        letters[at] = '-';
      } else if (letter == '’') {
        letters[at] = '\'';
      } else if (Character.isSpaceChar(letter)) {
        letters[at] = ' ';
      }
    }
    return new String(letters).strip();
  }

  /**
   * A number without the marks between its thousands: points, commas, spaces or apostrophes. Empty
   * if the text does not start with groups of three digits, set off by a mark that it uses for
   * nothing else.
   */
  public static String ungrouped(String text) {
    int start = pastSign(text, 0);
    int at = start;
    while (areDigits(text, at, at + 1)) {
      at++;
    }
    if (at == start || at > start + 3 || at == text.length() || text.charAt(start) == '0') {
      return "";
    }
    char group = text.charAt(at);
    while (areDigits(text, at + 1, at + 4) && text.charAt(at) == group) {
      at += 4;
    }
    boolean sound =
        ".,' ".indexOf(group) >= 0 && text.indexOf(group, at) < 0 && !areDigits(text, at, at + 1);
    return sound ? text.replace(String.valueOf(group), "") : "";
  }

  /** Whether a stretch of text is there, is not empty, and holds only digits. */
  public static boolean areDigits(CharSequence text, int start, int end) {
    if (start >= end || end > text.length()) {
      return false;
    }
    for (int at = start; at < end; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return true;
  }

  private static boolean isExponent(CharSequence text, int at) {
    return (text.charAt(at) | 0x20) == 'e'
        && areDigits(text, pastSign(text, at + 1), text.length());
  }

  private static int pastSign(CharSequence text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
