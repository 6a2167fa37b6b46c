package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Finds the routes of a nearly largest flow, by the method of multipliers. Not thread-safe.
 *
 * <p>On a mesh, the simplex method would gather these routes a few at a time, over hundreds of
 * rounds. Here an element's length is its multiplier plus a penalty that grows with its load, and 0
 * if that sum is negative. Each step adds the shortest routes, moves flow from longer routes to
 * shorter ones, and draws the multipliers towards the lengths. Nothing is proved: the routes only
 * feed the program.
 */
final class Balancer {
  /** The length that an element gains when its load grows by all its room. */
  private static final double STIFFNESS = 0.1;

  private static final int MOST_STEPS = 600;
  private static final int NEWTON_STEPS = 3;

  /**
   * The share of the way to its length that a multiplier goes in a step; all the way oscillates.
   */
  private static final double DAMPING = 0.1;

  /** The relative gap between the flow and the bound of its lengths at which to stop. */
  private static final double CLOSE = 0.003;

  /** The length of a full element on top of its own, so that ties go to the less crowded route. */
  private static final double CROWDING = 1e-4;

  /** Not shipping at all: flow moves to and from it as if it were a route of length 1. */
  private static final Lane IDLE = new Lane(new Route(-1, new int[0]), Double.POSITIVE_INFINITY);

  private final Router router;
  private final int[] shipping;
  private final double[] rooms;
  private final double[] slopes;
  private final double[] loads;

  /** Each element's multiplier plus penalty. */
  private final double[] pressures;

  private final double[] lengths;
  private final List<Lane> lanes = new ArrayList<>();
  private final Set<Route> known = new HashSet<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** For one move: 1 on the elements that gain flow, and -1 on those that lose it. */
  private final byte[] signs;

  private final int[] moved;

  private static final class Lane {
    final Route route;
    double flow;

    Lane(Route route, double flow) {
      this.route = route;
      this.flow = flow;
    }
  }

  /**
   * Starts with no flow.
   *
   * @param rooms the flow that each element can usefully carry; 0 closes it
   */
  Balancer(Router router, int[] shipping, double[] rooms) {
    this.router = router;
    this.shipping = shipping;
    this.rooms = rooms;
    slopes = Arrays.stream(rooms).map(room -> room > 0 ? STIFFNESS / room : 0).toArray();
    pressures = Arrays.stream(rooms).map(room -> room > 0 ? -STIFFNESS : 2).toArray();
    loads = new double[rooms.length];
    lengths = new double[rooms.length];
    signs = new byte[rooms.length];
    moved = new int[rooms.length];
  }

  /** Puts flow on a route to start with, if the route is open. */
  void start(Route route, double flow) {
    if (Arrays.stream(route.elements()).allMatch(element -> rooms[element] > 0)
        && known.add(route)) {
      lanes.add(new Lane(route, flow));
      for (int element : route.elements()) {
        load(element, flow);
      }
    }
  }

  /** Balances the flow, and returns the routes that carry it. */
  List<Route> routes(Deadline deadline) {
    double bound = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && !deadline.expired(); step++) {
      double shortest = Double.POSITIVE_INFINITY;
      double tolls = measure();
      for (int commodity : shipping) {
        shortest = Math.min(shortest, addShortest(commodity));
      }
      bound = Math.min(bound, tolls / shortest);
      lanes.forEach(lane -> move(lane, anyLane()));
      lanes.forEach(lane -> move(lane, IDLE));
      dropEmptyLanes();
      updateMultipliers();
      if (fittingFlow() >= bound * (1 - CLOSE)) {
        break;
      }
    }
    return lanes.stream().map(lane -> lane.route).toList();
  }

  /** Sets the lengths, and returns what the rooms collect under them. */
  private double measure() {
    double tolls = 0;
    for (int element = 0; element < lengths.length; element++) {
      double toll = Math.max(0, pressures[element]);
      double share = loads[element] * slopes[element] / STIFFNESS;
      lengths[element] = toll + CROWDING * (0.1 + share * share);
      tolls += toll * rooms[element];
    }
    return tolls;
  }

  /** Returns the length of the commodity's shortest route, which gets flow if it is new. */
  private double addShortest(int commodity) {
    double distance = router.distance(commodity, lengths, 2);
    if (distance == 2) {
      return distance;
    }
    Route route = router.route(commodity);
    double crowding = 0;
    for (int element : route.elements()) {
      crowding += lengths[element] - Math.max(0, pressures[element]);
    }
    if (known.add(route)) {
      Lane lane = new Lane(route, 0);
      lanes.add(lane);
      move(lane, IDLE);
      move(lane, anyLane());
    }
    return Math.max(0, distance - crowding);
  }

  private Lane anyLane() {
    return lanes.get(random.nextInt(lanes.size()));
  }

  /** Moves flow between two lanes until they are about equally long, or one is empty. */
  private void move(Lane to, Lane from) {
    int count = markDifference(to.route.elements(), from.route.elements());
    double low = -to.flow;
    double high = from.flow;
    double amount = 0;
    for (int step = 0; step < NEWTON_STEPS && count > 0; step++) {
      double excess = from == IDLE ? -1 : 0;
      double slope = 0;
      double steepest = 0;
      for (int index = 0; index < count; index++) {
        int element = moved[index];
        double pressure = pressures[element] + signs[element] * slopes[element] * amount;
        steepest = Math.max(steepest, slopes[element]);
        if (pressure > 0) {
          excess += signs[element] * pressure;
          slope += slopes[element];
        }
      }
      double next = amount - excess / Math.max(slope, steepest);
      amount = Math.max(low, Math.min(high, next));
    }
    for (int index = 0; index < count; index++) {
      load(moved[index], signs[moved[index]] * amount);
      signs[moved[index]] = 0;
    }
    to.flow += amount;
    if (from != IDLE) {
      from.flow -= amount;
    }
  }

  /** Lists and signs the elements that only one of two routes has, and returns their number. */
  private int markDifference(int[] gaining, int[] losing) {
    for (int element : gaining) {
      signs[element] = 1;
    }
    int count = 0;
    for (int element : losing) {
      if (--signs[element] != 0) {
        moved[count++] = element;
      }
    }
    for (int element : gaining) {
      if (signs[element] != 0) {
        moved[count++] = element;
      }
    }
    return count;
  }

  private void load(int element, double amount) {
    loads[element] += amount;
    pressures[element] += slopes[element] * amount;
  }

  private void dropEmptyLanes() {
    lanes.removeIf(lane -> lane.flow <= 0 && known.remove(lane.route));
  }

  private void updateMultipliers() {
    for (int element = 0; element < rooms.length; element++) {
      double penalty = slopes[element] * (loads[element] - rooms[element]);
      double multiplier = pressures[element] - penalty;
      pressures[element] += DAMPING * (Math.max(0, pressures[element]) - multiplier);
    }
  }

  /** The total once each lane is scaled down by the worst overload on it. */
  private double fittingFlow() {
    double total = 0;
    for (Lane lane : lanes) {
      double overload = 1;
      for (int element : lane.route.elements()) {
        overload = Math.max(overload, loads[element] * slopes[element] / STIFFNESS);
      }
      total += lane.flow / overload;
    }
    return total;
  }
}
