package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.multicommodity.BlockingProgram.Round;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves one {@link BlockingProgram} by the method whose {@link Turns turn} it is. Not thread-safe.
 */
final class AlternatingSolver {
  private final CommodityInstance instance;
  private final Turns turns;
  private final Fixings fixings;
  private final int[] shipping;
  private final RouteGeneration routes;
  private @Nullable PotentialProgram potentials;
  private BlockingProgram current;
  private double ceiling;
  private long workBefore;

  /**
   * Prepares the program. Call {@link #begin} first, and again whenever the fixings have changed.
   *
   * @param shipping the commodities to route, in ascending order
   * @param seeds routes that are likely to be of use
   */
  AlternatingSolver(
      CommodityInstance instance, Turns turns, Fixings fixings, int[] shipping, List<Route> seeds) {
    this.instance = instance;
    this.turns = turns;
    this.fixings = fixings;
    this.shipping = shipping;
    routes = new RouteGeneration(instance, fixings, shipping, seeds);
    current = routes;
  }

  void begin(double newCeiling) {
    ceiling = newCeiling;
    if (turns.usesPotentials() && potentials == null) {
      potentials = new PotentialProgram(instance, fixings, shipping, ceiling);
    }
    current = turns.usesPotentials() && potentials != null ? potentials : routes;
    current.begin(ceiling);
    workBefore = current.work();
  }

  Round advance(Deadline deadline) {
    if (turns.isOver(current.work() - workBefore)) {
      turns.pass();
      begin(ceiling);
    }
    return current.advance(deadline);
  }

  /** The program of the last round. */
  BlockingProgram program() {
    return current;
  }

  double ceiling() {
    return ceiling;
  }

  Map<String, Long> counters() {
    return Map.of(
        "routes", routes.routesAdded(),
        "iterations", routes.iterations(),
        "gradient_steps", potentials == null ? 0 : potentials.steps());
  }
}
