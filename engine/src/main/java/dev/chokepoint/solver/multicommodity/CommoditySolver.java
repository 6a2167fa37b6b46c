package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.rank.Ranker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves and evaluates multicommodity interdiction. One object serves one call.
 *
 * <p>Every method starts from the plan of {@link Multicuts}. Then {@code AUTO} runs the {@link
 * Search}, {@code GROUPED} only its root, and {@code MIP} solves the {@link CompactProgram}.
 */
public final class CommoditySolver {
  /** The name of the model. */
  public static final String MODEL = "multicommodity";

  /** The methods that serve it. */
  public static final List<Method> METHODS = List.of(Method.AUTO, Method.MIP, Method.GROUPED);

  /** The baseline can be harder than the plan, so it gets only this share of a time limit first. */
  private static final double BASELINE_SHARE = 0.25;

  /** The general solver's bound may be this far above a plan, relatively, by its tolerances. */
  private static final double MIP_TOLERANCE = 1e-6;

  private static final int[] EMPTY_PLAN = {};

  private final CommodityInstance instance;
  private final Monitor monitor;
  private final Turns turns;
  private final Shipper shipper;

  /** A plan is of little use without its flow, so computing that may run a little over time. */
  private final Deadline grace;

  private Map<String, Long> counters = Map.of();
  private boolean troubled;

  /** Prepares one call, which the monitor times. */
  public CommoditySolver(CommodityInstance instance, Monitor monitor) {
    this(instance, monitor, Turns.of(instance));
  }

  CommoditySolver(CommodityInstance instance, Monitor monitor, Turns turns) {
    this.instance = instance;
    this.monitor = monitor;
    this.turns = turns;
    shipper = new Shipper(instance, turns);
    grace = new Grace(monitor);
  }

  /** Restates the result of the max-flow problem that an instance with one commodity is. */
  public static Result fromMaxFlow(CommodityInstance instance, Result flow) {
    Commodity only = instance.commodities.get(0);
    Result.Builder result =
        Result.builder(MODEL, flow.method())
            .status(flow.status())
            .objective(flow.objective())
            .bound(flow.bound())
            .baseline(flow.baseline())
            .plan(flow.plan())
            .put(Field.CUT, flow.cut())
            .commodities(
                List.of(
                    new CommodityFlow(
                        only.source(), only.sinks(), flow.baseline(), flow.objective())))
            .history(flow.history())
            .time(flow.time());
    flow.figures().forEach(result::figure);
    flow.counters().forEach(result::counter);
    return result.build();
  }

  /** Finds the best plan by the monitor's method. */
  public Result solve() {
    Method method = monitor.options().method();
    Methods.check(MODEL, METHODS, method);
    Multicuts.Choice start = Multicuts.find(instance, monitor);
    Shipment first = ship(start.plan(), start.tolls(), List.of(), grace);
    BestPlan incumbent = new BestPlan(instance, shipper, first, monitor, grace);
    Shipment baseline = start.plan().length == 0 ? first : baseline(start, first, earlyShare());
    incumbent.descend();
    if (method == Method.MIP) {
      solveCompact(incumbent);
    } else {
      Search search = new Search(instance, turns, monitor, incumbent);
      search.run(method == Method.GROUPED ? 1 : Long.MAX_VALUE);
      counters = search.counters();
      troubled = search.isTroubled();
    }
    Shipment best = incumbent.shipment();
    if (!baseline.isExact() && !monitor.expired()) {
      baseline = baseline(start, best, grace);
    }
    double bound = incumbent.bound();
    Result.Builder result = describe(best, withoutIdle(best), baseline, bound);
    if (best.most() == Double.POSITIVE_INFINITY && bound == best.most()) {
      result.status(Status.UNBOUNDED);
    } else if (troubled && !monitor.closeEnough(best.most(), bound) && !monitor.expired()) {
      result.status(Status.NUMERICAL_TROUBLE);
    }
    if (method == Method.GROUPED) {
      Tolls tolls = best.tolls();
      double estimate = tolls != null && tolls.areWhole() ? best.most() : start.capacity();
      result.put(Field.ESTIMATE, Shipper.tidy(estimate, estimate));
    }
    counters.forEach(result::counter);
    return result.build();
  }

  /** Computes the flow under a plan. */
  public Result evaluate(Plan plan) {
    int[] elements = Elements.attackable(instance.network, plan, instance.resources);
    Shipment after = ship(elements, null, List.of(), grace);
    Shipment before = elements.length == 0 ? after : ship(EMPTY_PLAN, null, after.routes(), grace);
    Result.Builder result = describe(after, elements, before, Double.NaN);
    if (!after.isExact()) {
      result.objective(Double.NaN);
      if (!monitor.expired()) {
        result.status(Status.NUMERICAL_TROUBLE);
      }
    } else {
      result.status(Double.isFinite(after.most()) ? Status.FEASIBLE : Status.UNBOUNDED);
    }
    return result.build();
  }

  /** Computes the flow without each element that carries some, from the routes with all there. */
  public Ranking rank() {
    Ranker ranker =
        new Ranker(instance.network, e -> Double.isFinite(instance.resources[e]), monitor);
    Shipment before = ship(EMPTY_PLAN, null, List.of(), monitor);
    FlowBound flow = before.proof();
    return ranker.rank(
        before.isExact() ? before.most() : Double.NaN,
        element -> flow == null || flow.loads()[element] > 0,
        element -> {
          Shipment after = ship(new int[] {element}, before.tolls(), before.routes(), monitor);
          if (!after.isExact()) {
            return Double.NaN;
          }
          return after.most() >= before.least() ? before.most() : after.most();
        });
  }

  private Shipment baseline(Multicuts.Choice start, Shipment similar, Deadline deadline) {
    return ship(EMPTY_PLAN, start.tolls(), similar.routes(), deadline);
  }

  private Deadline earlyShare() {
    Deadline share = new Grace(monitor.within(BASELINE_SHARE));
    return () -> grace.expired() || share.expired();
  }

  private Shipment ship(int[] plan, @Nullable Tolls known, List<Route> seeds, Deadline deadline) {
    return shipper.ship(plan, known, seeds, Double.POSITIVE_INFINITY, deadline);
  }

  private void solveCompact(BestPlan incumbent) {
    if (monitor.expired() || incumbent.value() == 0) {
      return;
    }
    CompactProgram compact = new CompactProgram(instance);
    LinearSolution solution =
        compact
            .startingFrom(incumbent.shipment().plan())
            .solve(monitor.inner().withGap(monitor.options().gap()));
    if (solution.hasValues()) {
      incumbent.offer(compact.plan(solution), null, incumbent.shipment().routes());
    }
    // A bound above a plan's true flow, or a plan that fails it, shows that a tolerance misled.
    boolean contradicted = solution.bound() > incumbent.value() * (1 + MIP_TOLERANCE);
    if (!contradicted) {
      incumbent.raiseBound(Math.min(solution.bound(), incumbent.value()));
    }
    troubled = contradicted || solution.status() != Status.FEASIBLE;
    counters = solution.counters();
  }

  /** Leaves out the elements that the plan's tolls do not need to block every route. */
  private int[] withoutIdle(Shipment shipment) {
    Tolls tolls = shipment.tolls();
    if (tolls == null) {
      return shipment.most() < Double.POSITIVE_INFINITY ? shipment.plan() : EMPTY_PLAN;
    }
    double[] lengths = Arrays.stream(instance.capacities).map(u -> u == 0 ? 1 : 0).toArray();
    for (int index = 0; index < tolls.elements().length; index++) {
      lengths[tolls.elements()[index]] = tolls.lengths()[index];
    }
    IntStream.of(shipment.plan()).forEach(element -> lengths[element] = 1);
    Router router = new Router(instance);
    for (int element : shipment.plan()) {
      lengths[element] = 0;
      boolean needed =
          grace.expired()
              || IntStream.range(0, instance.commodityCount())
                  .anyMatch(k -> router.distance(k, lengths, 1) < RouteSupply.LONG_ENOUGH);
      lengths[element] = needed ? 1 : 0;
    }
    return IntStream.of(shipment.plan()).filter(element -> lengths[element] > 0).toArray();
  }

  private Result.Builder describe(Shipment after, int[] plan, Shipment before, double bound) {
    List<CommodityFlow> flows = new ArrayList<>();
    for (Commodity commodity : instance.commodities) {
      int index = flows.size();
      flows.add(
          new CommodityFlow(
              commodity.source(),
              commodity.sinks(),
              before.flows()[index],
              (plan.length == 0 && before.isExact() ? before : after).flows()[index]));
    }
    double[] resources = IntStream.of(plan).mapToDouble(e -> instance.resources[e]).toArray();
    return monitor
        .result(MODEL, after.most(), bound)
        .plan(Elements.toPlan(instance.network, plan))
        .baseline(before.isExact() ? before.most() : Double.NaN)
        .put(Field.CUT, cut(after))
        .commodities(flows)
        .put(Field.RESOURCE_USED, Decimals.sum(resources));
  }

  /** The open arcs that have a toll: every route has one, and a largest flow fills them all. */
  private List<Integer> cut(Shipment shipment) {
    Tolls tolls = shipment.tolls();
    return IntStream.of(tolls == null ? new int[0] : tolls.elements())
        .filter(element -> element < instance.network.arcCount())
        .filter(arc -> Arrays.binarySearch(shipment.plan(), arc) < 0)
        .boxed()
        .toList();
  }
}
