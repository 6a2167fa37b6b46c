package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.survival.SurvivalInstance;
import dev.chokepoint.solver.survival.SurvivalSolver;
import java.util.List;

/**
 * Changes the chances that arcs survive (Sadeghi, Seifi and Hooshmand Khaligh). An arc is passable
 * with probability {@code p}, or {@code q} once acted on, independently of the others. The
 * traveller sees the outcome and pays the {@code length} of the shortest path, or the penalty where
 * there is none. The plan maximises the expected cost, or minimises it under {@link #protect}.
 *
 * <p>A result has the figures {@code disconnection_probability} and {@code resource_used}; a
 * sampled one adds {@code interval_low} and {@code interval_high}, a 95% confidence interval of its
 * objective. Immutable: each setting returns a changed copy.
 */
public final class SurvivalInterdiction implements Problem {
  private final Network network;
  private final List<String> sources;
  private final List<String> sinks;
  private final double budget;
  private final double penalty;
  private final boolean protecting;

  private SurvivalInterdiction(
      Network network,
      List<String> sources,
      List<String> sinks,
      double budget,
      double penalty,
      boolean protecting) {
    this.network = network;
    this.sources = sources;
    this.sinks = sinks;
    this.budget = budget;
    this.penalty = penalty;
    this.protecting = protecting;
  }

  /** The problem on this network, with a budget of 0. */
  public static SurvivalInterdiction on(Network network) {
    return new SurvivalInterdiction(network, List.of(), List.of(), 0, Double.NaN, false);
  }

  /** Names the nodes to start from. By default the file's own, or the node {@code s}. */
  public SurvivalInterdiction from(String... names) {
    return new SurvivalInterdiction(network, List.of(names), sinks, budget, penalty, protecting);
  }

  /** Names the nodes to reach. By default the file's own, or the node {@code t}. */
  public SurvivalInterdiction to(String... names) {
    return new SurvivalInterdiction(network, sources, List.of(names), budget, penalty, protecting);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public SurvivalInterdiction budget(double amount) {
    return new SurvivalInterdiction(
        network, sources, sinks, Inputs.nonNegative("budget", amount), penalty, protecting);
  }

  /** Sets what the traveller pays when no path is left. There is no default. */
  public SurvivalInterdiction penalty(double amount) {
    return new SurvivalInterdiction(
        network, sources, sinks, budget, Inputs.nonNegative("penalty", amount), protecting);
  }

  /** Makes the plan strengthen arcs, so that {@code q} is at least {@code p}. */
  public SurvivalInterdiction protect() {
    return new SurvivalInterdiction(network, sources, sinks, budget, penalty, true);
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public Result solve(Options options) {
    return new SurvivalSolver(instance(), options).solve();
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return new SurvivalSolver(instance(), options).evaluate(plan);
  }

  /**
   * Plays a plan against random failures. A draw's value is the traveller's cost; its attempts are
   * the plan's actions, and its successes those whose arc fails, or survives under {@link
   * #protect}.
   */
  public Sampler sampler(Plan plan) {
    return new SurvivalSolver(instance(), Options.defaults()).sampler(plan);
  }

  private SurvivalInstance instance() {
    return new SurvivalInstance(network, sources, sinks, budget, penalty, protecting);
  }
}
