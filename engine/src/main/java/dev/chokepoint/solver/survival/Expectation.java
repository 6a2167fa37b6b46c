package dev.chokepoint.solver.survival;

/**
 * What a plan costs the traveller.
 *
 * @param cost the expected cost
 * @param disconnection the probability that no path is left
 * @param margin half the width of a 95% confidence interval of the cost
 * @param samples the number of samples behind these figures; 0 if they are exact
 */
record Expectation(double cost, double disconnection, double margin, long samples) {
  static Expectation exact(double cost, double disconnection) {
    return new Expectation(cost, Math.min(1, disconnection), 0, 0);
  }
}
