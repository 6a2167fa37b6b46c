package dev.chokepoint.solver.path;

import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.Blockade;
import dev.chokepoint.solver.cover.CoverSearch;
import dev.chokepoint.solver.cover.Route;
import dev.chokepoint.solver.cover.Trimming;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** One solve or evaluation of a shortest-path interdiction. */
public final class PathSolver {
  /** The name of the model. */
  public static final String MODEL = "shortest-path";

  /** The methods that serve it. */
  public static final List<Method> METHODS = List.of(Method.AUTO);

  private final PathInstance instance;
  private final Monitor monitor;
  private final Traveller traveller;
  private final PathScale scale;
  private final AnsweredPlan baseline;

  /** Starts the clock, and finds the shortest path of the untouched network. */
  public PathSolver(PathInstance instance, Options options) {
    Methods.check(MODEL, METHODS, options.method());
    this.instance = instance;
    monitor = new Monitor(options);
    traveller = new Traveller(instance);
    scale = new PathScale(instance.unit, options.gap());
    baseline = answered(new BitSet());
  }

  /** Finds the best plan. */
  public Result solve() {
    Costs costs = Costs.of(instance.resources, instance.budget);
    Wiring wiring = instance.wiring;
    IntPredicate usable = link -> Double.isFinite(instance.lengths[wiring.elements()[link]]);
    AnsweredPlan start =
        Blockade.find(wiring, usable, traveller.gains(), costs, monitor).orElse(baseline);
    CoverSearch search = new CoverSearch(traveller, costs, scale, start, monitor, monitor::report);
    search.run();
    AnsweredPlan best = Trimming.trim(search.best(), traveller, costs, scale, new Grace(monitor));
    return describe(best, scale.value(search.checkedBound(best.value())))
        .counter("nodes", search.nodes())
        .counter("cuts", search.cuts())
        .build();
  }

  /** Finds the shortest path under a plan. */
  public Result evaluate(Plan plan) {
    BitSet elements = Plans.elements(instance.network, plan, instance.resources);
    return describe(answered(elements), Double.NaN).build();
  }

  private AnsweredPlan answered(BitSet plan) {
    Route route = traveller.respond(plan);
    return new AnsweredPlan(plan, route, route.cost(plan, traveller.gains()));
  }

  private Result.Builder describe(AnsweredPlan best, double bound) {
    Result.Builder result =
        monitor
            .result(MODEL, scale.value(best.value()), bound)
            .baseline(scale.value(baseline.value()))
            .put(Field.ROUTE, Plans.arcs(instance.network, best.route().elements()))
            .put(Field.BASELINE_ROUTE, Plans.arcs(instance.network, baseline.route().elements()));
    if (best.value() == Double.POSITIVE_INFINITY) {
      result.status(Status.DISCONNECTED);
    }
    return Plans.describe(result, instance.network, best.plan(), instance.resources);
  }
}
