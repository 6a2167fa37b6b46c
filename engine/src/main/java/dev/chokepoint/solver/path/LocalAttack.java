package dev.chokepoint.solver.path;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.Route;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Improves a plan by adding and exchanging single elements.
 *
 * <p>The best element to add lies on the shortest route, and each other route that is known bounds
 * what it can reach. So a few searches find it among hundreds, and the routes that are kept from
 * earlier calls often spare all of them. Not thread-safe.
 */
final class LocalAttack {
  /** To price this many routes takes less time than one search on a road network. */
  private static final int KEPT_ROUTES = 200;

  private static final int NONE = -1;

  private final Traveller traveller;
  private final Costs costs;
  private final double[] gains;
  private final Deque<Route> routes = new ArrayDeque<>();
  private final BitSet onRoute = new BitSet();

  LocalAttack(Traveller traveller, Costs costs) {
    this.traveller = traveller;
    this.costs = costs;
    gains = traveller.gains();
  }

  /** The shortest route under a plan, which is kept. */
  AnsweredPlan answer(BitSet plan) {
    Route route = traveller.respond(plan);
    routes.addFirst(route);
    if (routes.size() > KEPT_ROUTES) {
      routes.removeLast();
    }
    return new AnsweredPlan(plan, route, route.cost(plan, gains));
  }

  /** Changes a plan until no single step improves it, or it costs the traveller enough. */
  AnsweredPlan improve(AnsweredPlan start, BitSet forbidden, double enough, Deadline deadline) {
    AnsweredPlan best = start;
    double before = Double.NEGATIVE_INFINITY;
    while (best.value() > before && best.value() < enough) {
      before = best.value();
      best = withOneMore(best.plan(), best, forbidden, deadline);
      int[] elements = best.value() > before ? new int[0] : best.plan().stream().toArray();
      for (int index = 0; index < elements.length && best.value() == before; index++) {
        BitSet rest = (BitSet) best.plan().clone();
        rest.clear(elements[index]);
        best = withOneMore(rest, best, forbidden, deadline);
      }
    }
    return best;
  }

  /** The best plan with one more element, if that beats a rival; else the rival. */
  private AnsweredPlan withOneMore(
      BitSet plan, AnsweredPlan rival, BitSet forbidden, Deadline deadline) {
    long left = costs.budget() - plan.stream().mapToLong(element -> costs.units()[element]).sum();
    int[] candidates =
        Arrays.stream(rival.route().elements())
            .filter(e -> costs.units()[e] <= left && !plan.get(e) && !forbidden.get(e))
            .toArray();
    if (candidates.length == 0 || deadline.expired()) {
      return rival;
    }
    double[] bounds = new double[candidates.length];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    tighten(bounds, candidates, rival.route(), plan);
    routes.forEach(route -> tighten(bounds, candidates, route, plan));
    AnsweredPlan best = rival;
    for (int next = highest(bounds, best.value());
        next != NONE && !deadline.expired();
        next = highest(bounds, best.value())) {
      BitSet larger = (BitSet) plan.clone();
      larger.set(candidates[next]);
      AnsweredPlan tried = answer(larger);
      best = tried.value() > best.value() ? tried : best;
      tighten(bounds, candidates, tried.route(), plan);
      bounds[next] = tried.value();
    }
    return best;
  }

  private void tighten(double[] bounds, int[] candidates, Route route, BitSet plan) {
    double cost = route.cost(plan, gains);
    for (int element : route.elements()) {
      onRoute.set(element);
    }
    for (int index = 0; index < candidates.length; index++) {
      double gain = onRoute.get(candidates[index]) ? gains[candidates[index]] : 0;
      bounds[index] = Math.min(bounds[index], cost + gain);
    }
    for (int element : route.elements()) {
      onRoute.clear(element);
    }
  }

  /** The index of the highest bound, if that is above a floor. */
  private static int highest(double[] bounds, double floor) {
    int best = NONE;
    for (int index = 0; index < bounds.length; index++) {
      best = bounds[index] > (best == NONE ? floor : bounds[best]) ? index : best;
    }
    return best;
  }
}
