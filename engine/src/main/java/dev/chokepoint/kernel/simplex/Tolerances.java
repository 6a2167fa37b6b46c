package dev.chokepoint.kernel.simplex;

/**
 * How far the scaled solution may be from feasible while the methods iterate. They start loose,
 * which allows larger pivots, and tighten when an answer fails its {@code Certificate}.
 */
final class Tolerances {
  private static final double USUAL = 1e-7;
  private static final double TIGHTEST = 1e-12;

  double primal = USUAL;
  double dual = USUAL;

  void reset() {
    primal = USUAL;
    dual = USUAL;
  }

  void tightenPrimal() {
    primal = Math.max(TIGHTEST, primal / 30);
  }

  void tightenDual() {
    dual = Math.max(TIGHTEST, dual / 30);
  }

  /**
   * The reduced costs that the primal method still acts on. It is well below {@link #dual}, since a
   * small rate can apply over a long way, but above the rounding error of the largest cost.
   */
  double optimality(double largestCost) {
    return dual * Math.max(0.01, Math.min(1, 1e-7 * largestCost));
  }
}
