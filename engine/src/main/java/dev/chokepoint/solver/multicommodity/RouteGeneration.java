package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Grows a {@link RouteProgram} until its lengths block every route. Not thread-safe. */
final class RouteGeneration implements BlockingProgram {
  /** Enough dual iterations to tell a branch that matters from one that does not. */
  private static final int PROBE_ITERATIONS = 20;

  /** While the budget has no price yet, all of it counts as worth this share of the ceiling. */
  private static final double LEAST_BUDGET_WORTH = 1e-6;

  /** A room is at least this share of the ceiling, so that loads can be divided by it. */
  private static final double LEAST_ROOM = 1e-15;

  private final CommodityInstance instance;
  private final Fixings fixings;
  private final int[] shipping;
  private final RouteProgram program;
  private final Router router;
  private final double[] lengths;
  private List<Route> seeds;
  private FlowBound flows;
  private boolean atOptimum;

  /** Whether {@link #lengths} are those of the last optimum, and no route was found lacking. */
  private boolean complete;

  private double shortest;

  RouteGeneration(CommodityInstance instance, Fixings fixings, int[] shipping, List<Route> seeds) {
    this.instance = instance;
    this.fixings = fixings;
    this.shipping = shipping;
    this.seeds = seeds;
    program = new RouteProgram(instance, fixings.choosesPlan());
    router = new Router(instance);
    lengths = new double[instance.elementCount()];
    flows = program.flows();
  }

  @Override
  public void begin(double ceiling) {
    Arrays.setAll(lengths, element -> fixings.isClosed(element) ? 1 : 0);
    program.dropIdleRoutes();
    program.setCeiling(ceiling);
    seeds.stream()
        .filter(route -> Arrays.binarySearch(shipping, route.commodity()) >= 0)
        .filter(route -> route.length(lengths) == 0)
        .forEach(program::add);
    seeds = List.of();
    atOptimum = false;
    complete = false;
  }

  @Override
  public Round advance(Deadline deadline) {
    if (atOptimum && !grow(deadline)) {
      complete = true;
      return Round.SOLVED;
    }
    program.restrict(fixings);
    atOptimum = program.solve(deadline);
    flows = program.flows();
    return atOptimum ? Round.UNFINISHED : Round.FAILED;
  }

  @Override
  public FlowBound flows() {
    return flows;
  }

  @Override
  public double upperValue() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double removal(int element) {
    return program.removal(element);
  }

  @Override
  public double rise(int element, int removal) {
    return program.rise(element, removal, PROBE_ITERATIONS);
  }

  @Override
  public Optional<Tolls> tolls() {
    return complete ? Tolls.scaled(instance, lengths, shortest) : Optional.empty();
  }

  @Override
  public double[] shipped() {
    double[] shipped = new double[instance.commodityCount()];
    for (int route = 0; route < program.routes().size(); route++) {
      shipped[program.routes().get(route).commodity()] += program.flow(route);
    }
    return shipped;
  }

  @Override
  public List<Route> busyRoutes() {
    return IntStream.range(0, program.routes().size())
        .filter(route -> program.flow(route) > 0)
        .mapToObj(program.routes()::get)
        .toList();
  }

  @Override
  public long work() {
    return program.work();
  }

  long routesAdded() {
    return program.routesAdded();
  }

  long iterations() {
    return program.iterations();
  }

  /** Adds routes that the last optimum leaves short, and returns whether there were any. */
  private boolean grow(Deadline deadline) {
    IntList used = program.used();
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      lengths[element] = Math.min(1, program.toll(element) + program.removal(element));
    }
    shortest = 1;
    RouteSupply supply = null;
    boolean grown = false;
    for (int commodity : shipping) {
      double distance = router.distance(commodity, lengths, 1);
      shortest = Math.min(shortest, distance);
      if (distance < RouteSupply.LONG_ENOUGH) {
        Route plain = router.route(commodity);
        supply = supply == null ? new RouteSupply(router, lengths, rooms(), flows.loads()) : supply;
        boolean added = false;
        for (Route route : supply.routes(commodity, deadline)) {
          added |= program.add(route);
        }
        grown |= added || program.add(plain);
      }
    }
    return grown;
  }

  /** Flow beyond an open element's price would be lost to the plan, so it has no room for it. */
  private double[] rooms() {
    double least = Math.max(Double.MIN_NORMAL, program.ceiling() * LEAST_ROOM);
    double leastPrice = LEAST_BUDGET_WORTH * program.ceiling() / (instance.budget + 1);
    double[] rooms = new double[instance.elementCount()];
    for (int element = 0; element < rooms.length; element++) {
      double room = program.capacity(element);
      if (fixings.state(element) == State.OPEN) {
        room = Math.min(room, Math.max(flows.price(element), leastPrice * instance.costs[element]));
      }
      rooms[element] = Math.max(least, room);
    }
    return rooms;
  }
}
