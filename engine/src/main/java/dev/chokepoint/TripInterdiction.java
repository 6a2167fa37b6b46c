package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.demand.DemandAttacker;
import dev.chokepoint.solver.trips.TripProblem;
import java.util.List;

/**
 * Makes the trips of a whole table as long as possible, in sum. Each trip takes its shortest path
 * and there is no congestion. It costs that length, or the penalty where that is less or no path is
 * left. Attacks are those of {@link ShortestPathInterdiction}; a node under attack still sends and
 * receives its own trips.
 *
 * <p>A result has {@link Field#TRIPS_CUT_OFF} and {@link Field#PAIRS}. Immutable: each setting
 * returns a changed copy.
 */
public final class TripInterdiction extends DemandInterdiction {
  private final TripProblem data;

  private TripInterdiction(TripProblem data, double budget) {
    super(data, budget);
    this.data = data;
  }

  /** The problem of these trips on this network, with a budget of 0. It still needs a penalty. */
  public static TripInterdiction on(Network network, Trips trips) {
    return new TripInterdiction(
        new TripProblem(network, trips, Double.NaN, Double.POSITIVE_INFINITY), 0);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public TripInterdiction budget(double amount) {
    return new TripInterdiction(data, Inputs.nonNegative("budget", amount));
  }

  /** Sets what a trip costs that has no shorter path. */
  public TripInterdiction penalty(double length) {
    double penalty = Inputs.nonNegative("penalty", length);
    return new TripInterdiction(
        new TripProblem(network(), data.trips(), penalty, data.delay()), budget);
  }

  /** Sets the delay of the arcs that have none in a {@code delay} column. Infinity removes them. */
  public TripInterdiction delay(double length) {
    double delay = Inputs.nonNegative("delay", length);
    return new TripInterdiction(
        new TripProblem(network(), data.trips(), data.penalty(), delay), budget);
  }

  /** Lets the owner first protect arcs and nodes whose {@code defence} sums to at most this. */
  public Defence defend(double amount) {
    return new Defence(
        this, List.of(data, budget), amount, threads -> new DemandAttacker(data, budget, threads));
  }
}
