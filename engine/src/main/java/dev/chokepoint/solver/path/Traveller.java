package dev.chokepoint.solver.path;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.path.Dijkstra;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.cover.Follower;
import dev.chokepoint.solver.cover.Route;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** The follower who takes the shortest path. Costs are in the instance's {@link Lengths}. */
final class Traveller implements Follower {
  private final Wiring wiring;
  private final double[] lengths;
  private final double[] delays;
  private final double[] remaining;
  private final Dijkstra dijkstra;
  private final ThinRoutes thinRoutes;

  Traveller(PathInstance instance) {
    wiring = instance.wiring;
    lengths = instance.unit.toUnits(instance.lengths);
    delays = instance.unit.toUnits(instance.delays);
    double[] linkLengths = wiring.byLink(lengths, 0);
    remaining =
        new Dijkstra(wiring.nodeCount(), wiring.heads(), wiring.tails())
            .distances(wiring.sink(), link -> linkLengths[link]);
    dijkstra = new Dijkstra(wiring.nodeCount(), wiring.tails(), wiring.heads());
    thinRoutes = new ThinRoutes(wiring, lengths, delays, remaining);
  }

  @Override
  public double[] gains() {
    return delays;
  }

  /** The shortest path under a plan. */
  Route respond(BitSet plan) {
    int[] elements = wiring.elements();
    return shortest(
        link -> lengths[elements[link]] + (plan.get(elements[link]) ? delays[elements[link]] : 0));
  }

  @Override
  public Route respond(BitSet plan, double enough, Deadline deadline) {
    return respond(plan);
  }

  @Override
  public void suggest(double[] shares, double target, Consumer<Route> routes) {
    thinRoutes.find(shares, target, links -> routes.accept(route(links)));
    int[] elements = wiring.elements();
    double mostUseful = target - remaining[wiring.source()];
    routes.accept(
        shortest(
            link -> {
              int element = elements[link];
              return lengths[element] + shares[element] * Math.min(mostUseful, delays[element]);
            }));
  }

  private Route shortest(IntToDoubleFunction linkLengths) {
    double length = dijkstra.search(wiring.source(), wiring.sink(), linkLengths, remaining);
    return length == Double.POSITIVE_INFINITY ? Route.NONE : route(dijkstra.pathTo(wiring.sink()));
  }

  /** Turns the links into elements, in place. */
  private Route route(int[] links) {
    double length = 0;
    for (int step = 0; step < links.length; step++) {
      links[step] = wiring.elements()[links[step]];
      length += lengths[links[step]];
    }
    return new Route(length, links);
  }
}
