package dev.chokepoint.linear;

import dev.chokepoint.network.InputException;

/** The checks that every number of a linear program passes. */
final class Numbers {
  private Numbers() {}

  static void checkFinite(String place, double value) {
    if (!Double.isFinite(value)) {
      throw notFinite(place, value);
    }
  }

  /** Crossed bounds pass: they make a program infeasible, not malformed. */
  static void checkBounds(String kind, String name, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      String place = name.isEmpty() ? "a " + kind : kind + " \"" + name + "\"";
      throw new InputException(
          "%s has the bounds %s and %s; give numbers, or -infinity below and infinity above"
              .formatted(place, lower, upper));
    }
  }

  static InputException notFinite(String place, double value) {
    return new InputException(place + " is " + value + "; give a finite number");
  }

  static InputException unknown(String kind, int number, int count) {
    return new InputException(
        "there is no %s %d among the program's %d; use a number that the builder returned"
            .formatted(kind, number, count));
  }
}
