package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.multicommodity.BlockingProgram.Round;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Computes the {@link Shipment} of a plan. Not thread-safe. */
final class Shipper {
  /** The simplex method gets about this many digits right. */
  private static final int DIGITS = 13;

  /** The share of a flow that is beyond those digits. */
  private static final double ROUNDING = 5e-14;

  /** A flow this far below the ceiling is computed again under a lower one, for more digits. */
  private static final double FAR_BELOW = 64;

  private final CommodityInstance instance;
  private final Turns turns;

  Shipper(CommodityInstance instance, Turns turns) {
    this.instance = instance;
    this.turns = turns;
  }

  /**
   * Computes the flow under a plan.
   *
   * @param known tolls that block every route, if some are known
   * @param seeds routes that are likely to be of use
   * @param cutoff the work stops once the flow is sure to be above this
   */
  Shipment ship(
      int[] plan, @Nullable Tolls known, List<Route> seeds, double cutoff, Deadline deadline) {
    int[] limited = limitedCommodities(plan);
    Fixings fixings = Fixings.ofPlan(instance, plan);
    double most = known == null ? Double.POSITIVE_INFINITY : known.flowUnder(instance, plan);
    AlternatingSolver solver = new AlternatingSolver(instance, turns, fixings, limited, seeds);
    solver.begin(most > 0 ? Math.min(2 * most, instance.unlimited) : instance.unlimited);
    double least = 0;
    Round round = Round.UNFINISHED;
    Tolls tolls = null;
    while (round == Round.UNFINISHED && least <= cutoff && !deadline.expired()) {
      round = solver.advance(deadline);
      BlockingProgram program = solver.program();
      least = Math.max(least, program.flows().under(fixings));
      tolls = round == Round.SOLVED ? program.tolls().orElse(null) : null;
      double upper =
          tolls == null ? program.upperValue() : tolls.flowUnder(fixings, solver.ceiling());
      if (upper > 0 && upper * FAR_BELOW < solver.ceiling()) {
        solver.begin(2 * upper);
        round = Round.UNFINISHED;
      } else if (tolls != null) {
        return finished(plan, program, tolls, limited, least, upper);
      }
    }
    return stopped(plan, known, limited.length < instance.commodityCount() ? most : least, most);
  }

  /**
   * Drops the digits of a part of a total that rounding has made up: 94.74999999999999 is 94.75.
   */
  static double tidy(double part, double total) {
    if (!Double.isFinite(part) || part == Math.rint(part)) {
      return part;
    }
    BigDecimal whole = BigDecimal.valueOf(total);
    int places = DIGITS - whole.precision() + whole.scale();
    return BigDecimal.valueOf(part).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** The number with the fewest digits between two limits of a flow that nearly meet. */
  private static double shortestBetween(double least, double most) {
    if (most == Math.rint(most)) {
      return most;
    }
    BigDecimal top = BigDecimal.valueOf(most * (1 + ROUNDING));
    for (int digits = 1; digits < DIGITS; digits++) {
      double rounded = top.round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue();
      if (rounded
          >= Math.max(least * (1 - ROUNDING), most * (1 - 2 * PotentialProgram.SOLVED_GAP))) {
        return rounded;
      }
    }
    return tidy(most, most);
  }

  /** Those with no route of unlimited capacity. */
  private int[] limitedCommodities(int[] plan) {
    double[] lengths =
        Arrays.stream(instance.capacities).map(u -> Double.isFinite(u) ? 1 : 0).toArray();
    IntStream.of(plan).forEach(element -> lengths[element] = 1);
    Router router = new Router(instance);
    return IntStream.range(0, instance.commodityCount())
        .filter(commodity -> router.distance(commodity, lengths, 1) > 0)
        .toArray();
  }

  private Shipment stopped(int[] plan, @Nullable Tolls known, double least, double most) {
    double[] unknown = new double[instance.commodityCount()];
    Arrays.fill(unknown, Double.NaN);
    return new Shipment(plan, least, most, unknown, known, null, List.of());
  }

  private Shipment finished(
      int[] plan, BlockingProgram program, Tolls tolls, int[] limited, double least, double most) {
    double[] shipped = program.shipped();
    double[] flows = new double[shipped.length];
    Arrays.fill(flows, Double.POSITIVE_INFINITY);
    IntStream.of(limited).forEach(commodity -> flows[commodity] = tidy(shipped[commodity], most));
    if (limited.length < flows.length) {
      double infinity = Double.POSITIVE_INFINITY;
      return new Shipment(plan, infinity, infinity, flows, null, null, program.busyRoutes());
    }
    return new Shipment(
        plan,
        least,
        shortestBetween(least, most),
        flows,
        tolls,
        program.flows(),
        program.busyRoutes());
  }
}
