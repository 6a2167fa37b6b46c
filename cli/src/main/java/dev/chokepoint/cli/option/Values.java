package dev.chokepoint.cli.option;

import dev.chokepoint.model.Parameter;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Reads the values of options, and refuses bad ones with the option's name and the way out. */
public final class Values {
  private Values() {}

  /** A number from 0 up, or {@code inf}. */
  static double amount(String option, String text) {
    double value = decimal(text);
    if (!(value >= 0)) {
      throw bad(option, text, "write a number from 0 up, such as 20 or 2.5");
    }
    return value;
  }

  /** A whole number from 0 up. One past the range of int is as good as unlimited. */
  public static int count(String option, String text) {
    double value = decimal(text);
    if (!(value >= 0) || value != Math.rint(value)) {
      throw bad(option, text, "write a whole number from 0 up");
    }
    return (int) value;
  }

  /** A share from 0 up, written as {@code 0.01} or {@code 1%}. */
  static double share(String option, String text) {
    double value = text.endsWith("%") ? decimal(withoutEnd(text, 1)) / 100 : decimal(text);
    if (!(value >= 0)) {
      throw bad(option, text, "write a share such as 0.01 or 1%");
    }
    return value;
  }

  /** Seconds, or a number with the unit ms, s, m or h. */
  static Duration duration(String option, String text) {
    double seconds;
    if (text.endsWith("ms")) {
      seconds = decimal(withoutEnd(text, 2)) / 1000;
    } else if (text.endsWith("m") || text.endsWith("h")) {
      seconds = decimal(withoutEnd(text, 1)) * (text.endsWith("m") ? 60 : 3600);
    } else {
      seconds = decimal(withoutEnd(text, text.endsWith("s") ? 1 : 0));
    }
    if (!(seconds >= 0)) {
      throw bad(option, text, "write seconds from 0 up, or a time such as 500ms, 2m or 1h");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** A parameter's number. */
  static double number(Parameter.Kind kind, String option, String text) {
    return switch (kind) {
      case COUNT -> count(option, text);
      case SHARE -> share(option, text);
      default -> amount(option, text);
    };
  }

  /** The constant whose {@link #label} is given. */
  public static <E extends Enum<E>> E choice(String option, String text, E[] choices) {
    List<String> labels = Arrays.stream(choices).map(Values::label).toList();
    return choices[labels.indexOf(choice(option, text, labels))];
  }

  /** The one of some words that is given, in any case. */
  static String choice(String option, String text, List<String> choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw bad(option, text, "use one of " + String.join(", ", choices));
  }

  /** A constant's name on the command line: {@code MAX_FLOW} is {@code max-flow}. */
  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The error for a value that an option cannot take. */
  public static InputException bad(String option, String text, String wayOut) {
    return new InputException(option + " cannot be \"" + text + "\"; " + wayOut);
  }

  /** A decimal number or inf, or else NaN. Java's own forms, such as 5d, are not numbers here. */
  static double decimal(String text) {
    if (text.equalsIgnoreCase("inf")) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String withoutEnd(String text, int letters) {
    return text.substring(0, text.length() - letters);
  }

  /** What a shell offers after {@code --method}. */
  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(Values::label).iterator();
    }
  }
}
