package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/** Takes the elements out of a plan that its value does not need. */
public final class Trimming {
  /** A larger plan is first rebuilt from the routes that it blocks, which is faster. */
  private static final int SMALL_PLAN = 64;

  private Trimming() {}

  /** A plan of the same value that needs each of its elements, unless the deadline expires. */
  public static AnsweredPlan trim(
      AnsweredPlan best, Follower follower, Costs costs, Scale scale, Deadline deadline) {
    double worse =
        best.value() == Double.POSITIVE_INFINITY
            ? Double.MAX_VALUE
            : best.value() - (scale.above(best.value()) - best.value());
    BitSet plan =
        best.plan().cardinality() > SMALL_PLAN
            ? rebuilt(best.plan(), follower, worse, deadline)
            : (BitSet) best.plan().clone();
    int[] dearestFirst = plan.stream().toArray();
    IntArrays.mergeSort(
        dearestFirst, (left, right) -> Long.compare(costs.units()[right], costs.units()[left]));
    for (int element : dearestFirst) {
      plan.clear(element);
      Route route = deadline.expired() ? null : follower.respond(plan, worse, deadline);
      plan.set(element, route == null || route.cost(plan, follower.gains()) <= worse);
    }
    return new AnsweredPlan(plan, best.route(), best.route().cost(plan, follower.gains()));
  }

  private static BitSet rebuilt(BitSet plan, Follower follower, double worse, Deadline deadline) {
    BitSet kept = new BitSet();
    for (int size = -1; size < kept.cardinality() && !deadline.expired(); ) {
      size = kept.cardinality();
      Route route = follower.respond(kept, worse, deadline);
      if (route == null) {
        break;
      }
      if (route.cost(kept, follower.gains()) > worse) {
        return kept;
      }
      for (int element : route.elements()) {
        kept.set(element, plan.get(element));
      }
    }
    return (BitSet) plan.clone();
  }
}
