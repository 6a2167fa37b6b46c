package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.chance.Chances;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** One solve or evaluation of a survival problem: on a diagram if one fits, and else on samples. */
public final class SurvivalSolver {
  /** The name of the model. */
  public static final String MODEL = "survival";

  /** The methods that serve it. */
  public static final List<Method> METHODS = List.of(Method.AUTO, Method.SHAPING);

  /** Failed exchanges in a row that end a local search: few where a proof follows anyway. */
  private static final int EXCHANGES_BEFORE_PROOF = 2;

  private static final int EXCHANGES_ON_SAMPLES = 6;

  /** The shares of the time left for a diagram, a search on samples, and pricing its plan. */
  private static final double DIAGRAM_SHARE = 0.5;

  private static final double SEARCH_SHARE = 0.7;
  private static final double PRICING_SHARE = 0.5;

  private final SurvivalInstance instance;
  private final Monitor monitor;
  private final BitSet nothing = new BitSet();

  /** Starts the clock. */
  public SurvivalSolver(SurvivalInstance instance, Options options) {
    Methods.check(MODEL, METHODS, options.method());
    this.instance = instance;
    monitor = new Monitor(options);
  }

  /** Finds the best plan, or a good one where the network is too large. */
  public Result solve() {
    Costs costs = Costs.of(instance.resources, instance.budget);
    BitSet options = new BitSet();
    for (int arc = 0; arc < instance.resources.length; arc++) {
      options.set(arc, costs.units()[arc] != Costs.UNAFFORDABLE);
    }
    Roads roads = new Roads(instance, options);
    if (monitor.options().method() == Method.SHAPING) {
      return shape(roads, options, costs);
    }
    return DiagramBuilder.build(roads, new Grace(monitor.within(DIAGRAM_SHARE)))
        .map(diagram -> prove(roads, diagram, costs))
        .orElseGet(() -> sample(roads, costs));
  }

  /** Finds the expected cost under a plan. */
  public Result evaluate(Plan plan) {
    BitSet acted = Plans.elements(instance.network, plan, instance.resources);
    Roads roads = new Roads(instance, acted);
    if (monitor.options().method() != Method.SHAPING) {
      return price(
          roads, acted, DiagramBuilder.build(roads, new Grace(monitor.within(DIAGRAM_SHARE))));
    }
    ListedScenarios listed =
        new ListedScenarios(roads, acted, Costs.of(instance.resources, 0), new Grace(monitor));
    return listed.isComplete()
        ? describe(acted, listed.expectation(acted), listed.expectation(nothing), Double.NaN)
            .build()
        : price(roads, acted, Optional.empty());
  }

  /** Plays a plan against random failures. */
  public Sampler sampler(Plan plan) {
    BitSet acted = Plans.elements(instance.network, plan, instance.resources);
    Roads roads = new Roads(instance, acted);
    return seed -> {
      IntPredicate passable = arc -> Chances.happens(seed, arc, instance.chances.under(acted, arc));
      long successes =
          acted.stream().filter(instance.sign > 0 ? passable.negate() : passable).count();
      return new Sampler.Outcome(
          instance.cost(roads.distance(passable)), acted.cardinality(), (int) successes);
    };
  }

  private Result prove(Roads roads, Diagram diagram, Costs costs) {
    LocalSearch local = new LocalSearch(roads, diagram, costs, monitor);
    local.startFrom(nothing);
    local.exchange(EXCHANGES_BEFORE_PROOF);
    DiagramSearch search = new DiagramSearch(roads, diagram, costs, local.best(), monitor);
    search.run();
    BitSet plan = trimmed(search.best(), diagram);
    Expectation value = diagram.expectation(plan);
    double bound = checked(search.bound(), value);
    return describe(plan, value, diagram.expectation(nothing), bound)
        .counter("nodes", search.nodes())
        .counter("diagram_nodes", diagram.nodeCount())
        .build();
  }

  /**
   * Checks a bound on the score against a plan, and returns it as a cost: the plan's if it meets
   * it.
   */
  private double checked(double mostScore, Expectation value) {
    Bounds.checkBelow(-mostScore, -instance.sign * value.cost());
    double bound = Math.abs(mostScore);
    return monitor.status(value.cost(), bound) == Status.OPTIMAL ? value.cost() : bound;
  }

  /** Takes out the arcs that a plan does not need. */
  private BitSet trimmed(BitSet found, Diagram diagram) {
    BitSet plan = (BitSet) found.clone();
    double score = diagram.score(plan);
    double enough = score - DiagramSearch.RESOLUTION * Math.abs(score);
    Deadline grace = new Grace(monitor);
    for (int arc = plan.nextSetBit(0);
        arc >= 0 && !grace.expired();
        arc = plan.nextSetBit(arc + 1)) {
      plan.clear(arc);
      plan.set(arc, diagram.score(plan) < enough);
    }
    return plan;
  }

  private Result sample(Roads roads, Costs costs) {
    Deadline deadline = monitor.within(SEARCH_SHARE);
    LocalSearch local =
        new LocalSearch(
            roads, new Samples(roads, monitor.options().seed(), deadline), costs, deadline);
    local.startFrom(nothing);
    Openings.find(roads, costs, deadline).ifPresent(local::startFrom);
    local.exchange(EXCHANGES_ON_SAMPLES);
    // Where arcs are uncertain only once acted on, the plan's own diagram may be small.
    Roads planned = new Roads(instance, local.best());
    Optional<Diagram> diagram =
        planned.arcs.equals(roads.arcs)
            ? Optional.empty()
            : DiagramBuilder.build(planned, monitor.within(PRICING_SHARE));
    return price(planned, local.best(), diagram);
  }

  private Result shape(Roads roads, BitSet options, Costs costs) {
    ListedScenarios listed = new ListedScenarios(roads, options, costs, new Grace(monitor));
    if (!listed.isComplete()) {
      return price(roads, nothing, Optional.empty());
    }
    boolean complete = listed.optimise(monitor);
    BitSet plan = listed.shaping.best();
    Expectation value = listed.expectation(plan);
    return describe(
            plan,
            value,
            listed.expectation(nothing),
            complete ? checked(-listed.shaping.bound(), value) : Double.NaN)
        .counter("scenarios", listed.shaping.scenarios())
        .counter("plans", listed.shaping.plans())
        .build();
  }

  /** The result for a plan about which nothing is proved. */
  private Result price(Roads roads, BitSet plan, Optional<Diagram> diagram) {
    if (diagram.isPresent()) {
      Diagram exact = diagram.get();
      return describe(plan, exact.expectation(plan), exact.expectation(nothing), Double.NaN)
          .build();
    }
    Samples samples = new Samples(roads, monitor.options().seed(), monitor);
    Expectation value = samples.estimate(plan, new Grace(monitor.within(PRICING_SHARE)));
    Expectation baseline = plan.isEmpty() ? value : samples.estimate(nothing, new Grace(monitor));
    return describe(plan, value, baseline, Double.NaN).build();
  }

  private Result.Builder describe(
      BitSet plan, Expectation value, Expectation baseline, double bound) {
    Result.Builder result =
        monitor
            .result(MODEL, value.cost(), bound)
            .baseline(baseline.cost())
            .put(Field.DISCONNECTION_PROBABILITY, value.disconnection());
    if (value.samples() > 0) {
      result
          .put(Field.INTERVAL_LOW, Math.max(0, value.cost() - value.margin()))
          .put(Field.INTERVAL_HIGH, value.cost() + value.margin())
          .counter("samples", value.samples());
      if (monitor.status(0, Double.NaN) != Status.INTERRUPTED) {
        result.status(Status.ESTIMATED);
      }
    }
    return Plans.describe(result, instance.network, plan, instance.resources);
  }
}
