package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.detection.DetectionInstance;
import dev.chokepoint.solver.detection.DetectionSolver;
import dev.chokepoint.solver.rank.Ranker;
import java.util.List;

/**
 * Places sensors against an evader who sees them (Sadeghi and Seifi). A used arc detects with
 * probability {@code p}, or {@code q} once it has a sensor. The evader picks arcs that carry some
 * flow within their {@code capacity}; one detection loses all of it and costs the penalty. The plan
 * minimises the evader's best expected payoff.
 *
 * <p>A result lists the arcs {@code evader_arcs}, and has the figures {@code evader_flow}, {@code
 * evasion_probability} and {@code resource_used}. Immutable: each setting returns a changed copy.
 */
public final class DetectionInterdiction implements Problem {
  private final Network network;
  private final List<String> sources;
  private final List<String> sinks;
  private final double budget;
  private final double penalty;
  private final double confidence;

  private DetectionInterdiction(
      Network network,
      List<String> sources,
      List<String> sinks,
      double budget,
      double penalty,
      double confidence) {
    this.network = network;
    this.sources = sources;
    this.sinks = sinks;
    this.budget = budget;
    this.penalty = penalty;
    this.confidence = confidence;
  }

  /** The problem on this network, with a budget of 0. */
  public static DetectionInterdiction on(Network network) {
    return new DetectionInterdiction(network, List.of(), List.of(), 0, Double.NaN, Double.NaN);
  }

  /** Names the nodes to start from. By default the file's own, or the node {@code s}. */
  public DetectionInterdiction from(String... names) {
    return new DetectionInterdiction(network, List.of(names), sinks, budget, penalty, confidence);
  }

  /** Names the nodes to reach. By default the file's own, or the node {@code t}. */
  public DetectionInterdiction to(String... names) {
    return new DetectionInterdiction(network, sources, List.of(names), budget, penalty, confidence);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public DetectionInterdiction budget(double amount) {
    return new DetectionInterdiction(
        network, sources, sinks, Inputs.nonNegative("budget", amount), penalty, confidence);
  }

  /** Sets what the evader pays when detected. There is no default. */
  public DetectionInterdiction penalty(double amount) {
    return new DetectionInterdiction(
        network, sources, sinks, budget, Inputs.nonNegative("penalty", amount), confidence);
  }

  /** Sets α for uncertain capacities that have none in a {@code confidence} column. */
  public DetectionInterdiction confidence(double level) {
    return new DetectionInterdiction(
        network, sources, sinks, budget, penalty, Inputs.confidence(level));
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public Result solve(Options options) {
    return new DetectionSolver(instance(), options).solve();
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return new DetectionSolver(instance(), options).evaluate(plan);
  }

  @Override
  public Ranking rank(Options options) {
    return Ranker.of(network, new Monitor(options))
        .byEvaluation(this::evaluate, baseline -> baseline.get(Field.EVADER_ARCS).orElseThrow());
  }

  /**
   * Plays the evader's best answer to a plan against random detections. A draw's value is the flow,
   * or minus the penalty; its attempts are the sensors that the evader passes, and its successes
   * those that detect.
   */
  public Sampler sampler(Plan plan) {
    return new DetectionSolver(instance(), Options.defaults()).sampler(plan);
  }

  private DetectionInstance instance() {
    return new DetectionInstance(network, sources, sinks, budget, penalty, confidence);
  }
}
