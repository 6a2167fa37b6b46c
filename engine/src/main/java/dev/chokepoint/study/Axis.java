package dev.chokepoint.study;

import dev.chokepoint.network.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A setting that a {@link Sweep} varies, and the values that it takes.
 *
 * @param name the setting's name, such as {@code budget}
 * @param values its values, in the order in which they are solved
 */
public record Axis(String name, List<Double> values) {
  /** A range must be far finer than any study before it meets this. */
  static final int MOST_SETTINGS = 1_000_000;

  /** Keeps exponents within those of a double, and so the arithmetic on ranges quick. */
  private static final int MOST_PLACES = 300;

  /** Copies the values, of which there must be at least one. */
  public Axis {
    values = List.copyOf(values);
    if (values.isEmpty()) {
      throw new InputException("the sweep has no value of " + name + "; give at least one");
    }
  }

  /** An axis of these values. */
  public static Axis of(String name, double... values) {
    return new Axis(name, Arrays.stream(values).boxed().toList());
  }

  /**
   * Reads numbers and ranges with commas between them, such as {@code 5,10:20:2.5,inf}.
   *
   * <p>A range is {@code FIRST:LAST:STEP}, or {@code FIRST:LAST} for steps of 1. Steps are taken in
   * decimal, so {@code 0.1:0.3:0.1} ends at 0.3. Both ends are included, even where the last step
   * falls short.
   *
   * @throws InputException if the text is no such list
   */
  public static Axis parse(String name, String text) {
    List<Double> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String place = name + " \"" + item.strip() + "\"";
      String[] parts = item.split(":", -1);
      if (item.strip().equalsIgnoreCase("inf")) {
        values.add(Double.POSITIVE_INFINITY);
      } else if (parts.length == 1) {
        values.add(number(place, item).doubleValue());
      } else if (parts.length <= 3) {
        BigDecimal step = parts.length == 3 ? number(place, parts[2]) : BigDecimal.ONE;
        addRange(values, place, number(place, parts[0]), number(place, parts[1]), step);
      } else {
        throw unreadable(place);
      }
    }
    return new Axis(name, values);
  }

  private static void addRange(
      List<Double> values, String place, BigDecimal first, BigDecimal last, BigDecimal step) {
    if (step.signum() <= 0) {
      throw new InputException(place + " has a step of 0 or less; write FIRST:LAST:STEP");
    }
    if (first.compareTo(last) > 0) {
      throw new InputException(place + " ends before it starts; write the lower end first");
    }
    BigDecimal reach = step.multiply(BigDecimal.valueOf(MOST_SETTINGS - (long) values.size()));
    if (last.subtract(first).compareTo(reach) >= 0) {
      throw new InputException(
          place + " has more than " + MOST_SETTINGS + " values; take a longer step");
    }
    for (BigDecimal value = first; value.compareTo(last) < 0; value = value.add(step)) {
      values.add(value.doubleValue());
    }
    values.add(last.doubleValue());
  }

  private static BigDecimal number(String place, String text) {
    try {
      BigDecimal number = new BigDecimal(text.strip());
      if (Math.abs((long) number.scale()) > MOST_PLACES) {
        throw unreadable(place);
      }
      return number;
    } catch (NumberFormatException notANumber) {
      throw unreadable(place);
    }
  }

  private static InputException unreadable(String place) {
    return new InputException(
        place + " is not a number or range; write a list such as 20,30 or a range such as 0:90:10");
  }
}
