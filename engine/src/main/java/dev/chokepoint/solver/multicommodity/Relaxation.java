package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A {@link RouteProgram} that grows until its lengths block every route. Not thread-safe. */
final class Relaxation {
  /** The {@link Balancer} pays only after this many rounds and this many simplex iterations. */
  private static final int PATIENT_ROUNDS = 5;

  private static final int PATIENT_ITERATIONS = 400;

  final RouteProgram program;

  private final CommodityInstance instance;
  private final Router router;
  private final int[] shipping;
  private final double[] lengths;
  private final BitSet closed = new BitSet();
  private double shortest;
  private int rounds;
  private long iterationsAtRestart;

  /**
   * Starts with no routes.
   *
   * @param closed elements that no route may use
   * @param shipping the commodities to route
   */
  Relaxation(CommodityInstance instance, RouteProgram program, int[] closed, int[] shipping) {
    this.instance = instance;
    this.program = program;
    this.shipping = shipping;
    router = new Router(instance);
    lengths = new double[instance.elementCount()];
    Arrays.setAll(lengths, element -> instance.capacities[element] == 0 ? 1 : 0);
    IntStream.of(closed).forEach(element -> lengths[element] = 1);
    IntStream.of(closed).forEach(this.closed::set);
  }

  /** Adds those of the routes that are open here. Call it before the first solve. */
  void seed(List<Route> routes) {
    routes.stream()
        .filter(route -> Arrays.binarySearch(shipping, route.commodity()) >= 0)
        .filter(route -> route.length(lengths) == 0)
        .forEach(program::add);
  }

  /**
   * Adds routes that the program's last optimum leaves short. If there are none, that optimum holds
   * for all routes, and stays readable.
   *
   * @param rooms the flow that an element can usefully carry
   * @return whether routes were added
   */
  boolean grow(FlowBound flows, IntToDoubleFunction rooms, Deadline deadline) {
    IntList used = program.used();
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      lengths[element] = Math.min(1, program.toll(element) + program.removal(element));
    }
    shortest = 1;
    RouteSupply supply = null;
    List<Route> balanced = List.of();
    boolean grown = false;
    for (int commodity : shipping) {
      double distance = router.distance(commodity, lengths, 1);
      shortest = Math.min(shortest, distance);
      if (distance < RouteSupply.LONG_ENOUGH) {
        Route plain = router.route(commodity);
        if (supply == null) {
          supply = new RouteSupply(router, lengths, tabulate(rooms), flows.loads());
          if (++rounds >= PATIENT_ROUNDS
              && program.iterations() >= iterationsAtRestart + PATIENT_ITERATIONS) {
            balanced = balance(rooms, deadline);
            restart();
          }
        }
        boolean added = false;
        for (Route route : supply.routes(commodity, deadline)) {
          added |= program.add(route);
        }
        grown |= added || program.add(plain);
      }
    }
    for (Route route : balanced) {
      grown |= program.add(route);
    }
    return grown;
  }

  /** Starts again to count the work that decides on calling the {@link Balancer}. */
  void restart() {
    rounds = 0;
    iterationsAtRestart = program.iterations();
  }

  /**
   * After {@link #grow}: lengths under which every route is 1 or longer, or else infinite ones. Any
   * flow is at most the sum of capacity times length over the elements that are left.
   */
  double blockingLength(int element) {
    return shortest > 0 ? lengths[element] / shortest : Double.POSITIVE_INFINITY;
  }

  /** After {@link #grow}: whether {@link #blockingLength} is finite. */
  boolean blocks() {
    return shortest > 0;
  }

  /** The routes that carry flow at the last optimum. */
  List<Route> busyRoutes() {
    return IntStream.range(0, program.routes().size())
        .filter(route -> program.flow(route) > 0)
        .mapToObj(program.routes()::get)
        .toList();
  }

  private List<Route> balance(IntToDoubleFunction rooms, Deadline deadline) {
    double[] table = tabulate(rooms);
    Arrays.setAll(table, e -> closed.get(e) || rooms.applyAsDouble(e) == 0 ? 0 : table[e]);
    Balancer balancer = new Balancer(router, shipping, table);
    for (int route = 0; route < program.routes().size(); route++) {
      if (program.flow(route) > 0) {
        balancer.start(program.routes().get(route), program.flow(route));
      }
    }
    return balancer.routes(deadline);
  }

  private double[] tabulate(IntToDoubleFunction rooms) {
    double least = Math.max(Double.MIN_NORMAL, program.ceiling() * 1e-15);
    double[] table = new double[instance.elementCount()];
    Arrays.setAll(table, element -> Math.max(least, rooms.applyAsDouble(element)));
    return table;
  }
}
