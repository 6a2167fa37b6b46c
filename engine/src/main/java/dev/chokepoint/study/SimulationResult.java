package dev.chokepoint.study;

import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a {@link Simulation} drew. Immutable. */
public final class SimulationResult {
  private final Status status;
  private final List<Performance> plans;
  private final Optional<Distribution> difference;
  private final Duration time;

  SimulationResult(
      Status status, List<Performance> plans, Optional<Distribution> difference, Duration time) {
    this.status = status;
    this.plans = List.copyOf(plans);
    this.difference = difference;
    this.time = time;
  }

  /** {@link Status#ESTIMATED} once all runs are done, or else what stopped them. */
  public Status status() {
    return status;
  }

  /** The number of runs done. They are always the first runs of the seed. */
  public int runs() {
    return plans.get(0).values().size();
  }

  /** How the plan did, and then its rival if there is one. */
  public List<Performance> plans() {
    return plans;
  }

  /** With a rival: its value less the first plan's, run by run. Equal infinite values give 0. */
  public Optional<Distribution> difference() {
    return difference;
  }

  /** The time that the simulation took. */
  public Duration time() {
    return time;
  }

  /**
   * How one plan did.
   *
   * @param values its flow, payoff or cost in each run
   * @param attempts how many of its actions were put to the test, over all runs
   * @param successes how many of those worked
   */
  public record Performance(Distribution values, long attempts, long successes) {
    /** The share of the attempts that worked; NaN if there were none. */
    public double successRate() {
      return (double) successes / attempts;
    }
  }
}
