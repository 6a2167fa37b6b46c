package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The {@link BlockingProgram} on a set of routes, for the simplex method: a route is a row, and its
 * dual is the route's flow. An element gets its columns when a route first uses it. Not
 * thread-safe.
 */
final class RouteProgram {
  private static final int NONE = -1;
  private static final int BUDGET_ROW = 0;
  private static final int COUNT_ROW = 1;
  private static final int FIRST_ROUTE_ROW = 2;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The ceiling's cost is near this, so a dual tolerance of 1e-7 is under 1e-11 of the flow. */
  private static final double CEILING_COST = 1 << 14;

  /** Values this close to 0 or 1 differ from them by rounding. */
  private static final double NOISE = 1e-12;

  /** A route that has been slack for this many solves may be dropped. */
  private static final int IDLE_SOLVES = 30;

  /** Dropping rows costs a factorisation, so it waits for this many, and a quarter of all. */
  private static final int FEWEST_DROPPED = 100;

  private final CommodityInstance instance;
  private final boolean choosesPlan;
  private final Simplex simplex;
  private final int[] tollColumns;
  private final IntList used = new IntArrayList();
  private final List<Route> routes = new ArrayList<>();
  private final Set<Route> known = new HashSet<>();
  private final IntArrayList lastTight = new IntArrayList();
  private double ceiling;
  private double unit;
  private int solves;
  private long routesAdded;
  private long entries;
  private long work;

  RouteProgram(CommodityInstance instance, boolean choosesPlan) {
    this.instance = instance;
    this.choosesPlan = choosesPlan;
    double[] none = {-INFINITY, -INFINITY};
    simplex = new Simplex(LpModel.ofRows(none, new double[] {1, instance.elementCount()}));
    tollColumns = new int[instance.elementCount()];
    Arrays.fill(tollColumns, NONE);
    setCeiling(instance.unlimited);
  }

  void setCeiling(double ceiling) {
    this.ceiling = ceiling;
    unit = Math.max(Double.MIN_NORMAL, Math.scalb(1 / CEILING_COST, Math.getExponent(ceiling)));
    used.forEach(element -> simplex.setCost(tollColumns[element], capacity(element) / unit));
  }

  double ceiling() {
    return ceiling;
  }

  /** An element's capacity, cut off at the ceiling. */
  double capacity(int element) {
    return Math.min(instance.capacities[element], ceiling);
  }

  /** The elements that some route has used. */
  IntList used() {
    return used;
  }

  List<Route> routes() {
    return routes;
  }

  /** Adds a route, unless it is there already. */
  boolean add(Route route) {
    if (!known.add(route)) {
      return false;
    }
    IntArrayList columns = new IntArrayList();
    for (int element : route.elements()) {
      if (tollColumns[element] == NONE) {
        addColumns(element);
      }
      columns.add(tollColumns[element]);
      if (hasRemoval(element)) {
        columns.add(tollColumns[element] + 1);
      }
    }
    double[] ones = new double[columns.size()];
    Arrays.fill(ones, 1);
    simplex.addRow(columns.elements(), ones, ones.length, 1, INFINITY);
    routes.add(route);
    lastTight.add(solves);
    routesAdded++;
    entries += route.elements().length;
    return true;
  }

  /** Restricts the removals to a set of plans. Routes added later need another call. */
  void restrict(Fixings fixings) {
    int removed = 0;
    long spent = 0;
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      if (hasRemoval(element)) {
        State state = fixings.state(element);
        simplex.setColumnBounds(
            tollColumns[element] + 1, state == State.REMOVED ? 1 : 0, state == State.KEPT ? 0 : 1);
        removed += state == State.REMOVED && instance.costs[element] > 0 ? 1 : 0;
        spent += state == State.REMOVED ? instance.costs[element] : 0;
      }
    }
    double share = (double) (spent + fixings.budgetLeft()) / Math.max(1, instance.budget);
    simplex.setRowBounds(BUDGET_ROW, -INFINITY, share);
    simplex.setRowBounds(COUNT_ROW, -INFINITY, removed + fixings.mostRemovals());
  }

  /** Returns true at an optimum. The flows of any other end still prove a {@link FlowBound}. */
  boolean solve(Deadline deadline) {
    solves++;
    long before = simplex.iterations();
    LpStatus status = simplex.solve(deadline);
    work += (simplex.iterations() - before) * entries;
    if (status != LpStatus.OPTIMAL) {
      return false;
    }
    for (int route = 0; route < routes.size(); route++) {
      if (simplex.rowStatus(FIRST_ROUTE_ROW + route) != BasisStatus.BASIC) {
        lastTight.set(route, solves);
      }
    }
    return true;
  }

  /** Drops the routes that have long been slack, once they are many. Ends the last solution. */
  void dropIdleRoutes() {
    boolean[] dropped = new boolean[FIRST_ROUTE_ROW + routes.size()];
    int count = 0;
    for (int route = 0; route < routes.size(); route++) {
      dropped[FIRST_ROUTE_ROW + route] = solves - lastTight.getInt(route) > IDLE_SOLVES;
      count += dropped[FIRST_ROUTE_ROW + route] ? 1 : 0;
    }
    if (count < FEWEST_DROPPED + routes.size() / 4) {
      return;
    }
    simplex.removeRows(dropped);
    int kept = 0;
    for (int route = 0; route < routes.size(); route++) {
      if (dropped[FIRST_ROUTE_ROW + route]) {
        known.remove(routes.get(route));
        entries -= routes.get(route).elements().length;
      } else {
        routes.set(kept, routes.get(route));
        lastTight.set(kept++, lastTight.getInt(route));
      }
    }
    routes.subList(kept, routes.size()).clear();
    lastTight.size(kept);
  }

  double toll(int element) {
    return clean(simplex.value(tollColumns[element]));
  }

  double removal(int element) {
    return tollColumns[element] != NONE && hasRemoval(element)
        ? clean(simplex.value(tollColumns[element] + 1))
        : 0;
  }

  /** The flow on a route, by its place in {@link #routes}. */
  double flow(int route) {
    return price(simplex.dual(FIRST_ROUTE_ROW + route));
  }

  /** The flows of the last solve, with the flow that more budget or one more removal would stop. */
  FlowBound flows() {
    double[] loads = new double[instance.elementCount()];
    double total = 0;
    for (int route = 0; route < routes.size(); route++) {
      double flow = flow(route);
      if (flow > 0) {
        total += flow;
        for (int element : routes.get(route).elements()) {
          loads[element] += flow;
        }
      }
    }
    double budgetPrice =
        solves == 0 ? 0 : price(-simplex.dual(BUDGET_ROW)) / Math.max(1, instance.budget);
    double countPrice = solves == 0 ? 0 : price(-simplex.dual(COUNT_ROW));
    return new FlowBound(instance, ceiling, used, loads, total, budgetPrice, countPrice);
  }

  /** Estimates from below how much the optimum rises if a removal is fixed at 0 or 1. */
  double rise(int element, double removal, int iterations) {
    double probed = simplex.probe(tollColumns[element] + 1, removal, removal, INFINITY, iterations);
    return Math.min(ceiling, Math.max(0, probed - simplex.objective()) * unit);
  }

  long iterations() {
    return simplex.iterations();
  }

  /** The routes' entries, once for each iteration. */
  long work() {
    return work;
  }

  long routesAdded() {
    return routesAdded;
  }

  private boolean hasRemoval(int element) {
    return choosesPlan && instance.isTarget(element);
  }

  private void addColumns(int element) {
    int[] rows = {BUDGET_ROW, COUNT_ROW};
    long cost = instance.costs[element];
    double[] draws = {(double) cost / Math.max(1, instance.budget), 1};
    tollColumns[element] = simplex.addColumn(rows, draws, 0, capacity(element) / unit, 0, INFINITY);
    if (hasRemoval(element)) {
      simplex.addColumn(rows, draws, cost > 0 ? rows.length : 0, 0, 0, 1);
    }
    used.add(element);
  }

  private double price(double dual) {
    return dual > 0 && dual < INFINITY ? dual * unit : 0;
  }

  private static double clean(double value) {
    return value < NOISE ? 0 : value > 1 - NOISE ? 1 : value;
  }
}
