package dev.chokepoint.linear;

import dev.chokepoint.network.InputException;

/** One row of a linear program: lower ≤ Σ coefficient · variable ≤ upper. Immutable. */
public final class Constraint {
  private final double lower;
  private final double upper;
  private final int[] variables;
  private final double[] coefficients;

  private Constraint(double lower, double upper, int[] variables, double[] coefficients) {
    if (variables.length != coefficients.length) {
      throw new InputException(
          "a constraint has %d variables and %d coefficients; give one coefficient for each"
              .formatted(variables.length, coefficients.length));
    }
    Numbers.checkBounds("constraint", "", lower, upper);
    for (double coefficient : coefficients) {
      Numbers.checkFinite("a coefficient of a constraint", coefficient);
    }
    this.lower = lower;
    this.upper = upper;
    this.variables = variables.clone();
    this.coefficients = coefficients.clone();
  }

  /** A sum between two limits, either of which may be infinite. Repeated variables add up. */
  public static Constraint between(
      double lower, double upper, int[] variables, double[] coefficients) {
    return new Constraint(lower, upper, variables, coefficients);
  }

  /** A sum of at most {@code upper}. */
  public static Constraint atMost(double upper, int[] variables, double[] coefficients) {
    return between(Double.NEGATIVE_INFINITY, upper, variables, coefficients);
  }

  /** A sum of at least {@code lower}. */
  public static Constraint atLeast(double lower, int[] variables, double[] coefficients) {
    return between(lower, Double.POSITIVE_INFINITY, variables, coefficients);
  }

  /** The least value of the sum, or minus infinity. */
  public double lower() {
    return lower;
  }

  /** The greatest value of the sum, or infinity. */
  public double upper() {
    return upper;
  }

  /** The number of terms. */
  public int size() {
    return variables.length;
  }

  /** The variable of a term, which counts from 0. */
  public int variable(int term) {
    return variables[term];
  }

  /** The coefficient of a term, which counts from 0. */
  public double coefficient(int term) {
    return coefficients[term];
  }
}
