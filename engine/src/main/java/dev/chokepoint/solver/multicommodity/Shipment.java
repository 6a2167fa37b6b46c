package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Monitor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The largest total flow under one plan.
 *
 * @param plan the removed elements, in ascending order
 * @param least a flow that is sure to get through
 * @param most a flow that cannot be passed; the same, unless the work was stopped
 * @param flows by commodity; NaN if the work was stopped
 * @param tolls the proof of {@code most}, if that is finite
 * @param routes the routes that carry the flow
 */
@SuppressWarnings("ArrayRecordComponent")
record Shipment(
    int[] plan,
    double least,
    double most,
    double[] flows,
    @Nullable Tolls tolls,
    List<Route> routes) {

  /** The simplex method gets about this many digits right. */
  private static final MathContext DIGITS = new MathContext(13);

  /** A flow this far below the ceiling is computed again under a lower one, for more digits. */
  private static final double FAR_BELOW = 64;

  /**
   * Computes the flow under a plan.
   *
   * @param proof tolls that block every route, if some are known
   * @param seeds routes that are likely to be of use
   */
  static Shipment under(
      CommodityInstance instance,
      int[] plan,
      @Nullable Tolls proof,
      List<Route> seeds,
      Deadline deadline) {
    int[] limited = limitedCommodities(instance, plan);
    double known = proof == null ? Double.POSITIVE_INFINITY : proof.flowUnder(instance, plan);
    double ceiling = known > 0 ? Math.min(2 * known, instance.unlimited) : instance.unlimited;
    RouteProgram program = new RouteProgram(instance, false, ceiling);
    Relaxation relaxation = new Relaxation(instance, program, plan, limited);
    relaxation.seed(seeds);
    double least = 0;
    while (!deadline.expired() && program.solve(deadline)) {
      FlowBound flows = new FlowBound(instance, program);
      least = Math.max(least, flows.untouched());
      if (!relaxation.grow(flows, program::capacity, deadline)) {
        if (!relaxation.blocks()) {
          break;
        }
        double most =
            program
                .used()
                .intStream()
                .mapToDouble(
                    element -> program.capacity(element) * relaxation.blockingLength(element))
                .sum();
        if (most == 0 || most * FAR_BELOW > program.ceiling()) {
          return finished(instance, plan, relaxation, limited, least, most);
        }
        program.setCeiling(2 * most);
      }
    }
    double[] unknown = new double[instance.commodityCount()];
    Arrays.fill(unknown, Double.NaN);
    boolean unlimited = limited.length < unknown.length;
    return new Shipment(plan, unlimited ? known : least, known, unknown, proof, List.of());
  }

  /** Whether {@link #most} is the flow, to the tolerance of optimality. */
  boolean isExact() {
    return least >= most * (1 - Monitor.OPTIMALITY_TOLERANCE);
  }

  /**
   * Drops the digits of a part of a total that rounding has made up: 94.74999999999999 is 94.75.
   */
  static double tidy(double part, double total) {
    if (!Double.isFinite(part) || part == Math.rint(part)) {
      return part;
    }
    BigDecimal whole = BigDecimal.valueOf(total);
    int places = DIGITS.getPrecision() - whole.precision() + whole.scale();
    return BigDecimal.valueOf(part).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** Those with no route of unlimited capacity. */
  private static int[] limitedCommodities(CommodityInstance instance, int[] plan) {
    double[] lengths =
        Arrays.stream(instance.capacities).map(u -> Double.isFinite(u) ? 1 : 0).toArray();
    IntStream.of(plan).forEach(element -> lengths[element] = 1);
    Router router = new Router(instance);
    return IntStream.range(0, instance.commodityCount())
        .filter(commodity -> router.distance(commodity, lengths, 1) > 0)
        .toArray();
  }

  private static Shipment finished(
      CommodityInstance instance,
      int[] plan,
      Relaxation relaxation,
      int[] limited,
      double least,
      double most) {
    double[] flows = new double[instance.commodityCount()];
    Arrays.fill(flows, Double.POSITIVE_INFINITY);
    IntStream.of(limited).forEach(commodity -> flows[commodity] = 0);
    List<Route> routes = relaxation.program.routes();
    for (int route = 0; route < routes.size(); route++) {
      flows[routes.get(route).commodity()] += relaxation.program.flow(route);
    }
    Arrays.setAll(flows, commodity -> tidy(flows[commodity], most));
    if (limited.length < flows.length) {
      double infinity = Double.POSITIVE_INFINITY;
      return new Shipment(plan, infinity, infinity, flows, null, relaxation.busyRoutes());
    }
    Tolls tolls = Tolls.of(relaxation, plan);
    return new Shipment(plan, least, tidy(most, most), flows, tolls, relaxation.busyRoutes());
  }
}
