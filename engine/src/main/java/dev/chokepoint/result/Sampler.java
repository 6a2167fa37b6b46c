package dev.chokepoint.result;

/** Plays one plan against random draws of a problem's data. Not thread-safe: use one per thread. */
@FunctionalInterface
public interface Sampler {
  /**
   * Plays the draw that the seed stands for. The outcome depends on the seed alone, and samplers of
   * one problem see the same data for the same seed, whatever their plans.
   */
  Outcome draw(long seed);

  /**
   * What one draw gave.
   *
   * @param value the flow, payoff or cost
   * @param attempts how many of the plan's actions were put to the test
   * @param successes how many of those worked
   */
  record Outcome(double value, int attempts, int successes) {}
}
