package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.Blockade;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The plans that a search by single arcs would miss, since their arcs work only together: a whole
 * cut for an attacker, and a whole path for a protector.
 */
final class Openings {
  /** What the whole budget may cost a path in log-probability; each is tried in turn. */
  private static final double[] BUDGET_PRICES = {0.01, 1, 10, 1e4};

  private Openings() {}

  /** Such a plan, if the budget pays for one. */
  static Optional<BitSet> find(Roads roads, Costs costs, Deadline deadline) {
    if (roads.instance.sign > 0) {
      return cut(roads, costs, deadline);
    }
    return Arrays.stream(BUDGET_PRICES)
        .mapToObj(price -> path(roads, costs, price))
        .filter(
            plan -> plan.stream().mapToDouble(arc -> costs.units()[arc]).sum() <= costs.budget())
        .findFirst();
  }

  private static Optional<BitSet> cut(Roads roads, Costs costs, Deadline deadline) {
    Wiring wiring = roads.instance.wiring;
    double[] gains = new double[costs.units().length];
    Arrays.setAll(gains, arc -> roads.isWorthActingOn(arc) ? Double.POSITIVE_INFINITY : 0);
    return Blockade.find(
            wiring, link -> roads.isPossible(wiring.elements()[link]), gains, costs, deadline)
        .map(AnsweredPlan::plan);
  }

  private static BitSet path(Roads roads, Costs costs, double price) {
    Wiring wiring = roads.instance.wiring;
    Chances chances = roads.instance.chances;
    double[] weights = new double[costs.units().length];
    BitSet protecting = new BitSet();
    for (int arc = 0; arc < weights.length; arc++) {
      double share = (double) costs.units()[arc] / (double) Math.max(1, costs.budget());
      double alone = -Math.log(chances.before(arc));
      double helped = -Math.log(chances.after(arc)) + price * share;
      protecting.set(arc, roads.isWorthActingOn(arc) && helped < alone);
      weights[arc] = protecting.get(arc) ? helped : alone;
    }
    double[] distances =
        roads.forward.distances(wiring.source(), link -> weights[wiring.elements()[link]]);
    BitSet plan = new BitSet();
    if (Double.isFinite(distances[wiring.sink()])) {
      Arrays.stream(roads.forward.pathTo(wiring.sink()))
          .forEach(link -> plan.set(wiring.elements()[link]));
    }
    plan.and(protecting);
    return plan;
  }
}
