package dev.chokepoint.solver.multicommodity;

/**
 * A group of variables of {@link GradientSteps}, with the earlier values that Halpern's iteration
 * needs. The arrays are open to the steps' inner loops.
 */
final class Iterate {
  final double[] values;

  /** The values at the last restart. */
  final double[] anchor;

  /** Each variable's step size at a primal weight of 1; 0 fixes the variable. */
  final double[] steps;

  private final double[] previous;

  Iterate(int size) {
    values = new double[size];
    anchor = new double[size];
    steps = new double[size];
    previous = new double[size];
  }

  /** Makes the values the anchor. */
  void restart() {
    System.arraycopy(values, 0, anchor, 0, values.length);
  }

  /** Keeps the values, before a plain step. */
  void remember() {
    System.arraycopy(values, 0, previous, 0, values.length);
  }

  /** Turns the plain step since {@link #remember} into a reflected one, drawn to the anchor. */
  void reflect(double share) {
    for (int index = 0; index < values.length; index++) {
      values[index] = share * (2 * values[index] - previous[index]) + (1 - share) * anchor[index];
    }
  }

  /** The squared length of the step since {@link #remember}. */
  double squaredStep() {
    return squaredDistance(previous);
  }

  /** The squared distance from the anchor. */
  double squaredTravel() {
    return squaredDistance(anchor);
  }

  private double squaredDistance(double[] other) {
    double sum = 0;
    for (int index = 0; index < values.length; index++) {
      if (steps[index] > 0) {
        double difference = values[index] - other[index];
        sum += difference * difference / steps[index];
      }
    }
    return sum;
  }
}
