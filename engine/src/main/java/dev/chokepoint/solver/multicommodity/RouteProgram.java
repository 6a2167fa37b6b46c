package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.BasisStatus;
import dev.chokepoint.kernel.simplex.LpModel;
import dev.chokepoint.kernel.simplex.LpStatus;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The linear program that blocks a set of routes most cheaply. Not thread-safe.
 *
 * <p>Element e has a <i>toll</i> p ≥ 0 that costs its capacity and, if plans are to be chosen, a
 * <i>removal</i> w in [0, 1] that draws on the budget. Its length is p + w, and each route must
 * have length 1 or more. With all routes and whole removals, the least toll is the largest total
 * flow under that plan: the duals of the routes are their flows.
 *
 * <p>An element gets its columns when a route first uses it. Capacities are cut off at a
 * <i>ceiling</i>, which changes no flow below the ceiling, gives unlimited capacities a cost, and
 * keeps the costs in a range that suits the simplex method's tolerances.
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

  RouteProgram(CommodityInstance instance, boolean choosesPlan, double ceiling) {
    this.instance = instance;
    this.choosesPlan = choosesPlan;
    double[] none = {-INFINITY, -INFINITY};
    simplex = new Simplex(LpModel.ofRows(none, new double[] {1, instance.elementCount()}));
    tollColumns = new int[instance.elementCount()];
    Arrays.fill(tollColumns, NONE);
    setCeiling(ceiling);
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
    return true;
  }

  /** Restricts the removals to a set of plans. Routes added later need another call. */
  void restrict(Fixings fixings) {
    int removed = 0;
    for (int index = 0; index < used.size(); index++) {
      int element = used.getInt(index);
      if (hasRemoval(element)) {
        State state = fixings.state(element);
        simplex.setColumnBounds(
            tollColumns[element] + 1, state == State.REMOVED ? 1 : 0, state == State.KEPT ? 0 : 1);
        removed += state == State.REMOVED && instance.costs[element] > 0 ? 1 : 0;
      }
    }
    simplex.setRowBounds(COUNT_ROW, -INFINITY, removed + fixings.mostRemovals());
  }

  /** Returns true at an optimum. The flows of any other end still prove a {@link FlowBound}. */
  boolean solve(Deadline deadline) {
    solves++;
    if (simplex.solve(deadline) != LpStatus.OPTIMAL) {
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
    if (count < 100 + routes.size() / 4) {
      return;
    }
    simplex.removeRows(dropped);
    int kept = 0;
    for (int route = 0; route < routes.size(); route++) {
      if (dropped[FIRST_ROUTE_ROW + route]) {
        known.remove(routes.get(route));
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
    return hasRemoval(element) ? clean(simplex.value(tollColumns[element] + 1)) : 0;
  }

  /** The flow on a route, by its place in {@link #routes}. */
  double flow(int route) {
    return price(simplex.dual(FIRST_ROUTE_ROW + route));
  }

  /** The flow that one more unit of the budget would stop. */
  double budgetPrice() {
    return price(-simplex.dual(BUDGET_ROW)) / Math.max(1, instance.budget);
  }

  /** The flow that one more removal would stop. */
  double countPrice() {
    return price(-simplex.dual(COUNT_ROW));
  }

  /** Estimates from below how much the optimum rises if a removal is fixed at 0 or 1. */
  double rise(int element, double removal, int iterations) {
    double probed = simplex.probe(tollColumns[element] + 1, removal, removal, INFINITY, iterations);
    return Math.min(ceiling, Math.max(0, probed - simplex.objective()) * unit);
  }

  long iterations() {
    return simplex.iterations();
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
