package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Wiring;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds by one minimum cut whether elements of infinite gain can close every route. */
public final class Blockade {
  /** {@link MinCut} needs the capacities to sum to less than 2⁶². */
  private static final double MOST_CAPACITY = 0x1p61;

  private Blockade() {}

  /**
   * The cheapest plan that leaves no path over the usable links, if the budget pays for it. It may
   * miss one when stopped, or when the costs are too fine for 64 bits.
   */
  public static Optional<AnsweredPlan> find(
      Wiring wiring, IntPredicate usable, double[] gains, Costs costs, Deadline deadline) {
    long[] capacities = new long[wiring.linkCount()];
    double total = 0;
    boolean anyClosable = false;
    for (int link = 0; link < capacities.length; link++) {
      int element = wiring.elements()[link];
      boolean closable =
          gains[element] == Double.POSITIVE_INFINITY && costs.units()[element] <= costs.budget();
      if (usable.test(link)) {
        anyClosable |= closable;
        capacities[link] = closable ? costs.units()[element] : costs.budget() + 1;
        total += (double) capacities[link];
      }
    }
    if (!anyClosable || total > MOST_CAPACITY) {
      return Optional.empty();
    }
    MinCut cut = MinCut.on(wiring.flowGraph());
    cut.setCapacities(capacities);
    long cost = cut.solve(deadline);
    if (cost == MinCut.STOPPED || cost > costs.budget()) {
      return Optional.empty();
    }
    BitSet plan = new BitSet();
    for (int link = 0; link < capacities.length; link++) {
      if (usable.test(link)
          && cut.onSourceSide(wiring.tails()[link])
          && !cut.onSourceSide(wiring.heads()[link])) {
        plan.set(wiring.elements()[link]);
      }
    }
    return Optional.of(new AnsweredPlan(plan, Route.NONE, Double.POSITIVE_INFINITY));
  }
}
