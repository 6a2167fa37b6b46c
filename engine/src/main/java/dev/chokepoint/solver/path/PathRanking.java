package dev.chokepoint.solver.path;

import dev.chokepoint.result.Ranking;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.cover.Route;
import dev.chokepoint.solver.rank.Ranker;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Ranks the elements of a shortest-path problem. Only those on one shortest path matter, and the
 * search for each one's detour is steered by the distances of the untouched network.
 */
public final class PathRanking {
  private PathRanking() {}

  /** The shortest path with each element attacked alone. */
  public static Ranking of(PathInstance instance, Monitor monitor) {
    Traveller traveller = new Traveller(instance);
    Route shortest = traveller.respond(new BitSet());
    BitSet used = new BitSet();
    Arrays.stream(shortest.elements()).forEach(used::set);
    return new Ranker(instance.network, e -> Double.isFinite(instance.resources[e]), monitor)
        .rank(
            instance.unit.fromUnits(shortest.base()),
            used::get,
            element -> {
              BitSet plan = new BitSet();
              plan.set(element);
              return instance.unit.fromUnits(traveller.respond(plan).cost(plan, traveller.gains()));
            });
  }
}
