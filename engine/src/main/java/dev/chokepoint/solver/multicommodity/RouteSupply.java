package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds routes shorter than 1, which a {@link RouteProgram} lacks.
 *
 * <p>Most elements have length 0, so short routes abound, and the program would block one arbitrary
 * route after another at its cheapest arc. The routes worth having are those that can carry flow.
 * So ties go to the least crowded route, which is then filled, and the next one is sought.
 */
final class RouteSupply {
  /** A route this close to length 1 counts as blocked. */
  static final double LONG_ENOUGH = 1 - 1e-10;

  /**
   * Routes for one commodity in one round; more would be priced on lengths that are out of date.
   */
  private static final int MOST_ROUTES = 20;

  /** Once this many routes had no room, further ones would only crowd the same bottleneck. */
  private static final int MOST_FULL_ROUTES = 2;

  /** A route with less than this share of its narrowest room to spare is full. */
  private static final double LEAST_SPARE = 1e-3;

  /** A full route is overloaded by this share of its narrowest room, so that the next differs. */
  private static final double OVERLOAD = 0.25;

  /** The length that a full element gets on top of its own. */
  private static final double CROWDING = 1e-4;

  /** The crowding of an empty element, which keeps routes short. */
  private static final double EMPTY = 0.01;

  private final Router router;
  private final double[] lengths;
  private final double[] rooms;
  private final double[] loads;
  private final double[] crowded;

  /**
   * Prepares one round.
   *
   * @param rooms the flow that each element can usefully carry, above 0
   * @param loads the flow that it carries now
   */
  RouteSupply(Router router, double[] lengths, double[] rooms, double[] loads) {
    this.router = router;
    this.lengths = lengths;
    this.rooms = rooms;
    this.loads = loads.clone();
    crowded = new double[lengths.length];
    for (int element = 0; element < crowded.length; element++) {
      weigh(element);
    }
  }

  /** Returns short routes of a commodity; perhaps none, if the only ones are barely short. */
  List<Route> routes(int commodity, Deadline deadline) {
    List<Route> routes = new ArrayList<>();
    int full = 0;
    while (routes.size() < MOST_ROUTES
        && full < MOST_FULL_ROUTES
        && !deadline.expired()
        && router.distance(commodity, crowded, LONG_ENOUGH) < LONG_ENOUGH) {
      Route route = router.route(commodity);
      routes.add(route);
      full += fill(route) ? 0 : 1;
    }
    return routes;
  }

  /** Loads a route to its limit, or beyond it so that the next differs. True if it had room. */
  private boolean fill(Route route) {
    double narrowest = Double.POSITIVE_INFINITY;
    double spare = Double.POSITIVE_INFINITY;
    for (int element : route.elements()) {
      narrowest = Math.min(narrowest, rooms[element]);
      spare = Math.min(spare, rooms[element] - loads[element]);
    }
    boolean hadRoom = spare > narrowest * LEAST_SPARE;
    for (int element : route.elements()) {
      loads[element] += hadRoom ? spare : narrowest * OVERLOAD;
      weigh(element);
    }
    return hadRoom;
  }

  private void weigh(int element) {
    double share = Math.min(2, loads[element] / rooms[element]);
    double square = share * share;
    crowded[element] = lengths[element] + CROWDING * (EMPTY + square * square);
  }
}
