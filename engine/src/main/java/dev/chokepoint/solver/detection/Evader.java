package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Follower;
import dev.chokepoint.solver.cover.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The evader as the planner's search sees it: it remembers passages and guesses new ones, and only
 * {@link #answer} proves that there is no better one. Each passage is a true Benders cut, so bounds
 * hold whatever it overlooks. Not thread-safe.
 */
final class Evader implements Follower {
  /**
   * The best passage found under a plan.
   *
   * @param cost its cost
   * @param bound a cost that no passage is below
   */
  record Answer(BitSet plan, Passage passage, double cost, double bound) {
    boolean isProved() {
      return bound >= cost;
    }
  }

  private final DetectionInstance instance;
  private final Payoffs payoffs;
  private final PassageSearch search;
  private final Map<Passage, Route> known = new LinkedHashMap<>();

  Evader(DetectionInstance instance, Payoffs payoffs) {
    this.instance = instance;
    this.payoffs = payoffs;
    search = new PassageSearch(instance, payoffs);
  }

  @Override
  public double[] gains() {
    return instance.gains;
  }

  @Override
  public Route respond(BitSet plan, double enough, Deadline deadline) {
    Passage passage = bestKnown(plan);
    if (route(passage).cost(plan, gains()) > enough) {
      passage = search.guess(instance.risksUnder(plan), passage, deadline);
    }
    return route(passage);
  }

  @Override
  public void suggest(double[] shares, double target, Consumer<Route> routes) {
    known.values().forEach(routes);
  }

  /** Solves the evader's problem under a plan, within so many nodes. */
  Answer answer(BitSet plan, long mostNodes, Deadline deadline) {
    double[] risks = instance.risksUnder(plan);
    Passage start = search.guess(risks, bestKnown(plan), deadline);
    double bound = search.prove(risks, start, mostNodes, deadline);
    remember(search.best());
    return new Answer(plan, search.best(), search.best().cost(risks, payoffs), bound);
  }

  /** A passage as a cut, which is kept from now on. */
  Route route(Passage passage) {
    remember(passage);
    return known.getOrDefault(passage, Route.NONE);
  }

  long passageCount() {
    return known.size();
  }

  long nodes() {
    return search.nodes();
  }

  private void remember(Passage passage) {
    if (passage.flow() > 0 && !known.containsKey(passage)) {
      // Only certain detection limits an unlimited flow.
      int[] arcs =
          Arrays.stream(passage.arcs())
              .filter(arc -> Double.isFinite(passage.flow()) || Double.isInfinite(gains()[arc]))
              .toArray();
      known.put(passage, new Route(passage.cost(instance.risks, payoffs), arcs));
    }
  }

  private Passage bestKnown(BitSet plan) {
    Passage best = Passage.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<Passage, Route> entry : known.entrySet()) {
      double cost = entry.getValue().cost(plan, gains());
      if (cost < least) {
        least = cost;
        best = entry.getKey();
      }
    }
    return best;
  }
}
