package dev.chokepoint;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.demand.DemandRanking;
import dev.chokepoint.solver.demand.DemandSolver;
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
public final class EvasionInterdiction implements Problem {
  private final EvasionProblem data;
  private final double budget;

  private EvasionInterdiction(EvasionProblem data, double budget) {
    this.data = data;
    this.budget = budget;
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

  @Override
  public Network network() {
    return data.network();
  }

  @Override
  public Result solve(Options options) {
    return new DemandSolver().solve(data, budget, options);
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return DemandSolver.evaluate(data, plan, options);
  }

  @Override
  public Ranking rank(Options options) {
    return DemandRanking.of(data, options);
  }

  @Override
  public WarmSolver warmSolver() {
    DemandSolver solver = new DemandSolver();
    return new WarmSeries<>(
        EvasionInterdiction.class,
        (next, options) -> solver.solve(next.data, next.budget, options));
  }

  /** The problem as one mixed-integer program, for any solver. */
  public LinearProgram toLinearProgram() {
    return data.open(1).program(budget);
  }
}
