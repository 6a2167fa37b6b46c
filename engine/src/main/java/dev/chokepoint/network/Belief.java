package dev.chokepoint.network;

import dev.chokepoint.column.Cells;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;

/** A capacity known only as an uncertain variable or a fuzzy number. Immutable. */
public final class Belief {
  private final String kind;
  private final double[] parameters;

  private Belief(String kind, double... parameters) {
    this.kind = kind;
    this.parameters = parameters;
    for (double part : parameters) {
      if (!(part >= 0 && Double.isFinite(part))) {
        throw new InputException(
            this + " has a negative or unlimited part; write numbers from 0 up");
      }
    }
    int corners = kind.equals("TS") ? 2 : parameters.length;
    for (int corner = 1; corner < corners; corner++) {
      if (parameters[corner - 1] > parameters[corner]) {
        throw new InputException(this + " has corners out of order; write them from low to high");
      }
    }
  }

  /** {@code L(a,b)}: a linear uncertain variable. */
  public static Belief linear(double a, double b) {
    return new Belief("L", a, b);
  }

  /** {@code Z(a,b,c)}: a zigzag uncertain variable with median b. */
  public static Belief zigzag(double a, double b, double c) {
    return new Belief("Z", a, b, c);
  }

  /** {@code T(a,b,c)}: a triangular fuzzy number. */
  public static Belief triangle(double a, double b, double c) {
    return new Belief("T", a, b, c);
  }

  /** {@code T(a,b,c,d)}: a trapezoidal fuzzy number by its corners. */
  public static Belief trapezoid(double a, double b, double c, double d) {
    return new Belief("T", a, b, c, d);
  }

  /** {@code TS(lo,hi,left,right)}: a trapezoidal fuzzy number by its core and spreads. */
  public static Belief spread(double low, double high, double left, double right) {
    return new Belief("TS", low, high, left, right);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Belief belief
        && kind.equals(belief.kind)
        && Arrays.equals(parameters, belief.parameters);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + Arrays.hashCode(parameters);
  }

  /** Whether {@link #value} depends on the confidence: true for L and Z. */
  public boolean needsConfidence() {
    return kind.equals("L") || kind.equals("Z");
  }

  /**
   * The number that stands for this belief: Φ⁻¹(1 - α) for L and Z, the rank for T and TS. It is
   * computed in decimals, so that L(6,10) at 0.9 is 6.4 exactly.
   *
   * @param confidence α, in (0, 1); ignored by T and TS
   */
  public double value(double confidence) {
    if (!needsConfidence()) {
      return rank().doubleValue();
    }
    BigDecimal share = BigDecimal.ONE.subtract(BigDecimal.valueOf(confidence));
    if (kind.equals("L")) {
      return between(0, share);
    }
    BigDecimal doubled = share.add(share);
    return confidence > 0.5 ? between(0, doubled) : between(1, doubled.subtract(BigDecimal.ONE));
  }

  /** The belief as a file writes it, such as {@code L(6,10)}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", kind + "(", ")");
    for (double part : parameters) {
      text.add(Cells.format(part));
    }
    return text.toString();
  }

  private double between(int corner, BigDecimal share) {
    return part(corner).add(part(corner + 1).subtract(part(corner)).multiply(share)).doubleValue();
  }

  private BigDecimal rank() {
    BigDecimal sum;
    if (kind.equals("TS")) {
      BigDecimal core = part(0).add(part(1));
      sum = core.add(core).add(part(3)).subtract(part(2));
    } else {
      int last = parameters.length - 1;
      sum = part(0).add(part(1)).add(part(last - 1)).add(part(last));
    }
    return sum.divide(BigDecimal.valueOf(4));
  }

  private BigDecimal part(int index) {
    return BigDecimal.valueOf(parameters[index]);
  }
}
