package dev.chokepoint.solver.cover;

/**
 * An inequality Σ weight · x ≥ 1 that every plan of a subtree meets if it lifts the route to the
 * target. Immutable.
 */
final class Cut {
  final Route route;
  final int[] elements;
  final double[] weights;

  /** How far the fractional plan that it was made for lies from its plane. */
  final double depth;

  Cut(Route route, int[] elements, double[] weights, double depth) {
    this.route = route;
    this.elements = elements;
    this.weights = weights;
    this.depth = depth;
  }
}
