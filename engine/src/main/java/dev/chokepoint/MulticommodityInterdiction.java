package dev.chokepoint;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.ResolvingAttacker;
import dev.chokepoint.solver.multicommodity.Commodity;
import dev.chokepoint.solver.multicommodity.CommodityInstance;
import dev.chokepoint.solver.multicommodity.CommoditySolver;
import dev.chokepoint.solver.multicommodity.CompactProgram;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the plan that leaves several commodities the least total flow. Immutable.
 *
 * <p>Each commodity ships from its source to its own sinks. All share each arc's {@code capacity},
 * both directions together where the arc is undirected, and flows may be fractional. A plan removes
 * arcs whose {@code resource} sums to at most the budget. A node in a plan lets nothing through,
 * but still sends and receives the commodities that start or end there.
 *
 * <p>Where no commodity is named, {@code s1} ships to {@code t1}, {@code t1a}, {@code t1b} and so
 * on, {@code s2} likewise. The methods are {@code AUTO}, {@code MIP} and {@code GROUPED}.
 *
 * <p>A result has each commodity's flow and the figure {@code resource_used}. Its {@code cut} lists
 * the open arcs that limit the flow.
 */
public final class MulticommodityInterdiction implements Problem {
  private final Network network;
  private final List<Commodity> commodities;
  private final double budget;
  private final double confidence;

  private MulticommodityInterdiction(
      Network network, List<Commodity> commodities, double budget, double confidence) {
    this.network = network;
    this.commodities = commodities;
    this.budget = budget;
    this.confidence = confidence;
  }

  /** Starts a problem with a budget of 0. */
  public static MulticommodityInterdiction on(Network network) {
    return new MulticommodityInterdiction(network, List.of(), 0, Double.NaN);
  }

  /**
   * Adds a commodity.
   *
   * @throws InputException if it has no sink, or its source is among its sinks
   */
  public MulticommodityInterdiction commodity(String source, String... sinks) {
    Commodity added = new Commodity(source, List.of(sinks));
    List<Commodity> all = Stream.concat(commodities.stream(), Stream.of(added)).toList();
    return new MulticommodityInterdiction(network, all, budget, confidence);
  }

  /** Sets the most resource that a plan may take. */
  public MulticommodityInterdiction budget(double budget) {
    return new MulticommodityInterdiction(
        network, commodities, Inputs.nonNegative("budget", budget), confidence);
  }

  /** Sets α, in (0, 1), for the uncertain capacities that have no confidence of their own. */
  public MulticommodityInterdiction confidence(double confidence) {
    return new MulticommodityInterdiction(
        network, commodities, budget, Inputs.confidence(confidence));
  }

  /** Lets the owner first protect arcs and nodes whose {@code defence} sums to at most this. */
  public Defence defend(double amount) {
    return new Defence(
        this,
        List.of(commodities, budget, confidence),
        amount,
        threads ->
            new ResolvingAttacker(
                network,
                -1,
                (changed, options) ->
                    new MulticommodityInterdiction(changed, commodities, budget, confidence)
                        .solve(options),
                this::evaluate));
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public Result solve(Options options) {
    Monitor monitor = new Monitor(options);
    CommodityInstance instance = instance();
    return instance.isMaxFlow() && options.method() == Method.AUTO
        ? CommoditySolver.fromMaxFlow(instance, asMaxFlow(instance).solve(options))
        : new CommoditySolver(instance, monitor).solve();
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    Monitor monitor = new Monitor(options);
    CommodityInstance instance = instance();
    return instance.isMaxFlow()
        ? CommoditySolver.fromMaxFlow(instance, asMaxFlow(instance).evaluate(plan, options))
        : new CommoditySolver(instance, monitor).evaluate(plan);
  }

  @Override
  public Ranking rank(Options options) {
    Monitor monitor = new Monitor(options);
    CommodityInstance instance = instance();
    return instance.isMaxFlow()
        ? asMaxFlow(instance).rank(options)
        : new CommoditySolver(instance, monitor).rank();
  }

  /** The model as a mixed-integer program. It is infeasible if no plan limits the flow. */
  public LinearProgram toLinearProgram() {
    return new CompactProgram(instance()).program();
  }

  private MaxFlowInterdiction asMaxFlow(CommodityInstance instance) {
    Commodity only = instance.commodities().get(0);
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(network)
            .from(only.source())
            .to(only.sinks().toArray(String[]::new))
            .budget(budget);
    return Double.isNaN(confidence) ? problem : problem.confidence(confidence);
  }

  private CommodityInstance instance() {
    return new CommodityInstance(network, commodities, budget, confidence);
  }
}
