package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.trips.EvasionProblem;
import java.util.List;

/**
 * Places sensors so that as few evaders as possible pass unseen (Pan and Morton 2008). An arc
 * detects with probability {@code p}, or {@code q} once it has a sensor, independently of the
 * others. Each evader sees the sensors and takes the route that is least likely to detect.
 *
 * <p>A result has {@link Field#EVASION_PROBABILITY}; and {@link Field#EVADERS} for a table of
 * trips, or {@link Field#ROUTE} and {@link Field#BASELINE_ROUTE} for one evader. Immutable: each
 * setting returns a changed copy.
 */
public final class EvasionInterdiction extends DemandInterdiction {
  private final EvasionProblem data;

  private EvasionInterdiction(EvasionProblem data, double budget) {
    super(data, budget);
    this.data = data;
  }

  /** The problem of one evader on this network, with a budget of 0. */
  public static EvasionInterdiction on(Network network) {
    return new EvasionInterdiction(new EvasionProblem(network, null, List.of(), List.of()), 0);
  }

  /** The problem of the evaders of a trip table on this network, with a budget of 0. */
  public static EvasionInterdiction on(Network network, Trips trips) {
    return new EvasionInterdiction(new EvasionProblem(network, trips, List.of(), List.of()), 0);
  }

  /** Names where the one evader may start. By default the file's own, or the node {@code s}. */
  public EvasionInterdiction from(String... names) {
    return new EvasionInterdiction(
        new EvasionProblem(network(), data.trips(), List.of(names), data.sinks()), budget);
  }

  /** Names where the one evader may end. By default the file's own, or the node {@code t}. */
  public EvasionInterdiction to(String... names) {
    return new EvasionInterdiction(
        new EvasionProblem(network(), data.trips(), data.sources(), List.of(names)), budget);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public EvasionInterdiction budget(double amount) {
    return new EvasionInterdiction(data, Inputs.nonNegative("budget", amount));
  }
}
