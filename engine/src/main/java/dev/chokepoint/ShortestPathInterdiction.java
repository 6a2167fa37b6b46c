package dev.chokepoint;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.path.PathAttacker;
import dev.chokepoint.solver.path.PathInstance;
import dev.chokepoint.solver.path.PathProgram;
import dev.chokepoint.solver.path.PathRanking;
import dev.chokepoint.solver.path.PathSolver;
import java.util.List;

/**
 * Makes the shortest path as long as possible (Israeli and Wood 2002). An attack adds an arc's
 * {@code delay} to its {@code length}, or removes the arc where no delay is given. Nodes that have
 * a {@code resource} can be attacked in the same way.
 *
 * <p>A result lists the arcs {@code route} and {@code baseline_route} in the order of travel, and
 * has the figure {@code resource_used}. Immutable: each setting returns a changed copy.
 */
public final class ShortestPathInterdiction implements Problem {
  private final Network network;
  private final List<String> sources;
  private final List<String> sinks;
  private final double budget;
  private final double delay;

  private ShortestPathInterdiction(
      Network network, List<String> sources, List<String> sinks, double budget, double delay) {
    this.network = network;
    this.sources = sources;
    this.sinks = sinks;
    this.budget = budget;
    this.delay = delay;
  }

  /** The problem on this network, with a budget of 0. */
  public static ShortestPathInterdiction on(Network network) {
    return new ShortestPathInterdiction(network, List.of(), List.of(), 0, Double.POSITIVE_INFINITY);
  }

  /** Names the nodes to start from. By default the file's own, or the node {@code s}. */
  public ShortestPathInterdiction from(String... names) {
    return new ShortestPathInterdiction(network, List.of(names), sinks, budget, delay);
  }

  /** Names the nodes to reach. By default the file's own, or the node {@code t}. */
  public ShortestPathInterdiction to(String... names) {
    return new ShortestPathInterdiction(network, sources, List.of(names), budget, delay);
  }

  /** Sets the most that a plan's {@code resource} may sum to. */
  public ShortestPathInterdiction budget(double amount) {
    return new ShortestPathInterdiction(
        network, sources, sinks, Inputs.nonNegative("budget", amount), delay);
  }

  /** Sets the delay of the arcs that have none in a {@code delay} column. Infinity removes them. */
  public ShortestPathInterdiction delay(double amount) {
    return new ShortestPathInterdiction(
        network, sources, sinks, budget, Inputs.nonNegative("delay", amount));
  }

  /** Lets the owner first protect arcs and nodes whose {@code defence} sums to at most this. */
  public Defence defend(double amount) {
    return new Defence(
        this,
        List.of(sources, sinks, budget, delay),
        amount,
        threads -> new PathAttacker(instance()));
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public Result solve(Options options) {
    return new PathSolver(instance(), options).solve();
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return new PathSolver(instance(), options).evaluate(plan);
  }

  @Override
  public Ranking rank(Options options) {
    Monitor monitor = new Monitor(options);
    return PathRanking.of(instance(), monitor);
  }

  /**
   * The problem as one mixed-integer program, for any solver. The sink's distance has an upper
   * limit beyond every path; an optimum at that limit means that the plan leaves no path.
   */
  public LinearProgram toLinearProgram() {
    return PathProgram.of(instance());
  }

  private PathInstance instance() {
    return new PathInstance(network, sources, sinks, budget, delay);
  }
}
