package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.multicommodity.Fixings.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-price over plans: each node solves the {@link Relaxation} for a set of plans, and
 * splits it into those that remove an element and those that keep it.
 *
 * <p>The search dives into the removing branch, and when a dive ends goes on from the lowest bound.
 * It discards plans only on a {@link FlowBound}. Invariant: every plan is in a waiting node, or
 * leaves at least {@code discarded}, or at least the incumbent's flow.
 */
final class Search {
  /** A removal this close to 0 or 1 is whole. */
  static final double WHOLE = 1e-7;

  private static final int NONE = -1;
  private static final int[] NOTHING = {};

  private final CommodityInstance instance;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private final RouteProgram program;
  private final Relaxation relaxation;
  private final Fixings fixings;
  private final Branching branching;
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private double discarded = Double.POSITIVE_INFINITY;
  private long nodes;
  private boolean troubled;

  /** Decisions on top of the parent's: e removes element e, and ~e keeps it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Decisions(@Nullable Decisions parent, int[] made) {}

  /** A set of plans, split off at the element of its last decision, which had this removal. */
  private record Node(@Nullable Decisions decisions, double bound, double removal) {}

  Search(CommodityInstance instance, Monitor monitor, Incumbent incumbent, List<Route> seeds) {
    this.instance = instance;
    this.monitor = monitor;
    this.incumbent = incumbent;
    program = new RouteProgram(instance, true, incumbent.ceiling());
    int[] all = IntStream.range(0, instance.commodityCount()).toArray();
    relaxation = new Relaxation(instance, program, NOTHING, all);
    relaxation.seed(seeds);
    fixings = new Fixings(instance);
    branching = new Branching(instance.elementCount());
  }

  /** Searches until the incumbent is proved, the monitor expires, or this many nodes are done. */
  void run(long mostNodes) {
    Node node = new Node(null, 0, 0);
    while (node != null && nodes < mostNodes && !monitor.expired()) {
      Node next = isHopeless(node.bound()) ? null : visit(node);
      node = next == null ? waiting.poll() : next;
      double lowest =
          Math.min(discarded, waiting.isEmpty() ? discarded : waiting.element().bound());
      publish(node == null ? lowest : Math.min(lowest, node.bound()), node == null);
    }
    if (node != null) {
      waiting.add(node);
      publish(Math.min(discarded, waiting.element().bound()), true);
    }
  }

  /** Whether rounding left a set of plans without a proof. */
  boolean isTroubled() {
    return troubled;
  }

  Map<String, Long> counters() {
    return new TreeMap<>(
        Map.of(
            "nodes", nodes, "routes", program.routesAdded(), "iterations", program.iterations()));
  }

  /** Tells of the bound ever less often, so that the history stays short. */
  private void publish(double bound, boolean last) {
    if (last || nodes % (Long.highestOneBit(nodes) / 32 + 1) == 0) {
      incumbent.raiseBound(bound >= proof() ? Double.POSITIVE_INFINITY : bound);
    }
  }

  /** A bound from this on proves the incumbent optimal. No limited flow reaches the second. */
  private double proof() {
    return Math.min(
        incumbent.value() * (1 - Monitor.OPTIMALITY_TOLERANCE / 2), 0.75 * instance.unlimited);
  }

  /** Discards plans with this bound if the gap allows it. */
  private boolean isHopeless(double bound) {
    double enough = incumbent.value() * (1 - monitor.options().gap());
    boolean hopeless = bound >= proof() || (Double.isFinite(enough) && bound >= enough);
    if (hopeless) {
      discarded = Math.min(discarded, bound);
    }
    return hopeless;
  }

  /** Bounds a node and splits it. Returns the node to go on with, if any. */
  private @Nullable Node visit(Node node) {
    nodes++;
    if (!restore(node.decisions())) {
      return null;
    }
    relaxation.restart();
    program.dropIdleRoutes();
    if (incumbent.ceiling() < program.ceiling()) {
      program.setCeiling(incumbent.ceiling());
    }
    double bound = node.bound();
    FlowBound flows;
    boolean solved;
    do {
      program.restrict(fixings);
      solved = program.solve(monitor);
      flows = new FlowBound(instance, program);
      bound = Math.max(bound, flows.under(fixings));
      if (node.decisions() == null) {
        publish(bound, true);
      }
    } while (solved && !isHopeless(bound) && grow(flows) && !monitor.expired());
    learn(node, bound);
    if (isHopeless(bound)) {
      return null;
    }
    if (monitor.expired()) {
      return new Node(node.decisions(), bound, 0);
    }
    return solved ? split(node, bound, flows) : giveUp(bound);
  }

  private boolean restore(@Nullable Decisions last) {
    fixings.reset();
    for (Decisions decisions = last; decisions != null; decisions = decisions.parent()) {
      for (int decision : decisions.made()) {
        if (decision < 0) {
          fixings.keep(~decision);
        } else if (!fixings.remove(decision)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean grow(FlowBound flows) {
    return relaxation.grow(flows, element -> room(element, flows), monitor);
  }

  /** Flow beyond an open element's price would be lost to the plan, so it has no room for it. */
  private double room(int element, FlowBound flows) {
    double leastPrice = 1e-6 * program.ceiling() / (instance.budget + 1) * instance.costs[element];
    return switch (fixings.state(element)) {
      case REMOVED -> 0;
      case KEPT -> program.capacity(element);
      case OPEN -> Math.min(program.capacity(element), Math.max(flows.price(element), leastPrice));
    };
  }

  private void learn(Node node, double bound) {
    Decisions decisions = node.decisions();
    if (decisions != null && node.removal() > 0) {
      int decision = decisions.made()[0];
      branching.record(
          decision < 0 ? ~decision : decision, decision >= 0, node.removal(), bound - node.bound());
    }
  }

  private @Nullable Node split(Node node, double bound, FlowBound flows) {
    int[] fractional =
        open().filter(e -> Math.abs(program.removal(e) - 0.5) < 0.5 - WHOLE).toArray();
    round(fractional.length == 0);
    if (isHopeless(bound)) {
      return null;
    }
    if (incumbent.ceiling() < program.ceiling() / 2) {
      return new Node(node.decisions(), bound, 0); // a lower ceiling gives a better bound
    }
    int element =
        fractional.length > 0 ? branching.pick(fractional, program, monitor) : anyInUse(flows);
    if (element == NONE) {
      return giveUp(bound);
    }
    int[] forced = forced(flows, element);
    Decisions shared =
        forced.length == 0 ? node.decisions() : new Decisions(node.decisions(), forced);
    double removal = program.removal(element);
    waiting.add(new Node(new Decisions(shared, new int[] {~element}), bound, removal));
    return new Node(new Decisions(shared, new int[] {element}), bound, removal);
  }

  /** Offers the plans that the relaxation's optimum suggests. */
  private void round(boolean whole) {
    if (relaxation.blocks()) {
      Tolls tolls = Tolls.of(relaxation, NOTHING);
      List<Route> seeds = relaxation.busyRoutes();
      if (whole) {
        int[] plan = IntStream.of(tolls.elements()).filter(e -> program.removal(e) > 0.5).toArray();
        incumbent.offer(plan, tolls, seeds);
      }
      incumbent.offer(tolls, seeds, Long.bitCount(nodes) == 1);
    }
  }

  /** The decisions whose opposite would lift the bound out of reach. */
  private int[] forced(FlowBound flows, int except) {
    double proved = flows.under(fixings);
    IntArrayList decisions = new IntArrayList();
    for (int element : open().filter(element -> element != except).toArray()) {
      double profit = flows.profit(element);
      if (isHopeless(proved + Math.abs(profit))) {
        decisions.add(profit > 0 ? element : ~element);
      }
    }
    return decisions.toIntArray();
  }

  /** Whole removals that prove nothing pass the budget by a tolerance, or lean on the ceiling. */
  private int anyInUse(FlowBound flows) {
    return open()
        .filter(e -> program.removal(e) > 0 || flows.profit(e) > 0)
        .findFirst()
        .orElse(NONE);
  }

  private @Nullable Node giveUp(double bound) {
    troubled = true;
    discarded = Math.min(discarded, bound);
    return null;
  }

  private IntStream open() {
    return program.used().intStream().filter(element -> fixings.state(element) == State.OPEN);
  }
}
