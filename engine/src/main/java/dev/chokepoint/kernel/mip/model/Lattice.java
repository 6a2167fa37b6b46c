package dev.chokepoint.kernel.mip.model;

/** Finds the step of which some numbers are all whole multiples. */
public final class Lattice {
  private Lattice() {}

  /**
   * The largest step that divides every value, or 0 if there is none.
   *
   * @param mostSteps how many steps the smallest value may hold, unless all are whole numbers
   * @param tolerance the relative error allowed in a value
   */
  public static double step(double[] values, double mostSteps, double tolerance) {
    long divisor = 0;
    boolean whole = true;
    double smallest = Double.POSITIVE_INFINITY;
    for (double value : values) {
      double size = Math.abs(value);
      if (size > 0) {
        smallest = Math.min(smallest, size);
        whole &= size == Math.rint(size) && size < 1e15;
        divisor = whole && divisor != 1 ? gcd((long) size, divisor) : divisor;
      }
    }
    if (whole) {
      return (double) divisor;
    }
    double steps = 1;
    for (double value : values) {
      double multiple = Math.abs(value) / smallest * steps;
      steps *= denominator(multiple, mostSteps, tolerance);
      // Past this size the tolerance would let any number pass for a whole one.
      if (steps > mostSteps || Math.abs(value) / smallest * steps * tolerance > 1e-5) {
        return 0;
      }
    }
    return smallest / steps;
  }

  /** The least whole number that makes the value whole, by continued fractions. */
  private static double denominator(double value, double limit, double tolerance) {
    double previous = 0;
    double current = 1;
    double rest = value - Math.floor(value);
    while (current <= limit
        && Math.abs(current * value - Math.rint(current * value)) > tolerance * current * value) {
      double quotient = Math.floor(1 / rest);
      rest = 1 / rest - quotient;
      double next = quotient * current + previous;
      previous = current;
      current = next;
    }
    return current;
  }

  /** The greatest common divisor of two numbers that are not negative. */
  public static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }
}
