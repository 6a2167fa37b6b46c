package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.multicommodity.BlockingProgram.Round;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-bound over plans: each node solves the {@link BlockingProgram} for a set of plans, and
 * splits it into those that remove an element and those that keep it.
 *
 * <p>The search dives into the removing branch, and when a dive ends goes on from the lowest bound.
 * It discards plans only on a {@link FlowBound}. Invariant: every plan, the best one included, is
 * in a waiting node or leaves at least {@code discarded}.
 */
final class Search {
  /** A removal this close to 0 or 1 is an integer. */
  static final double INTEGRAL = 1e-7;

  /** A node is split unsolved once its bound can rise by at most this share of what it lacks. */
  private static final double SHORTFALL_SHARE = 0.2;

  /** Even then its relative gap must be this small, or the removals would be a poor guide. */
  private static final double ROUGH_GAP = 0.005;

  /** The removals of an unsolved node may be this far from the integers that they approach. */
  private static final double ROUGHLY_INTEGRAL = 0.02;

  /** The bound is told of this many times while the count of nodes doubles. */
  private static final int REPORTS_PER_DOUBLING = 32;

  private static final int NONE = -1;

  private final Monitor monitor;
  private final BestPlan best;
  private final Shipper shipper;
  private final AlternatingSolver solver;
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

  Search(CommodityInstance instance, Turns turns, Monitor monitor, BestPlan best) {
    this.monitor = monitor;
    this.best = best;
    shipper = new Shipper(instance, turns);
    fixings = Fixings.ofAllPlans(instance);
    int[] all = IntStream.range(0, instance.commodityCount()).toArray();
    solver = new AlternatingSolver(instance, turns, fixings, all, best.shipment().routes());
    branching = new Branching(instance.elementCount());
  }

  /** Searches until the best plan is proved, the monitor expires, or this many nodes are done. */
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
    Map<String, Long> counters = new TreeMap<>(solver.counters());
    counters.put("nodes", nodes);
    return counters;
  }

  /** Tells of the bound ever less often, so that the history stays short. */
  private void publish(double bound, boolean last) {
    if (last || nodes % (Long.highestOneBit(nodes) / REPORTS_PER_DOUBLING + 1) == 0) {
      best.raiseBound(bound);
    }
  }

  /** Plans with this bound or more need no search. */
  private double cutoff() {
    double enough = best.value() * (1 - monitor.options().gap());
    return Double.isFinite(enough) ? Math.min(enough, best.proof()) : best.proof();
  }

  /** Discards plans with this bound if the gap allows it. */
  private boolean isHopeless(double bound) {
    boolean hopeless = bound >= cutoff();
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
    solver.begin(best.ceiling());
    double bound = node.bound();
    Round round;
    do {
      round = solver.advance(monitor);
      bound = Math.max(bound, solver.program().flows().under(fixings));
      if (node.decisions() == null) {
        publish(bound, true);
      }
    } while (round == Round.UNFINISHED && bound < cutoff() && !mustSplit() && !monitor.expired());
    learn(node, bound);
    if (isHopeless(bound)) {
      return null;
    }
    if (monitor.expired()) {
      return new Node(node.decisions(), bound, 0);
    }
    if (round == Round.FAILED) {
      return splitByFlow(node, bound);
    }
    return split(node, bound, round == Round.SOLVED ? INTEGRAL : ROUGHLY_INTEGRAL);
  }

  /** Whether it is already clear that solving the node would not discard it. */
  private boolean mustSplit() {
    double lower = solver.program().flows().under(fixings);
    double room = solver.program().upperValue() - lower;
    return room <= Math.min(SHORTFALL_SHARE * (cutoff() - lower), ROUGH_GAP * lower);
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

  private void learn(Node node, double bound) {
    Decisions decisions = node.decisions();
    if (decisions != null && node.removal() > 0) {
      int decision = decisions.made()[0];
      branching.record(
          decision < 0 ? ~decision : decision, decision >= 0, node.removal(), bound - node.bound());
    }
  }

  private @Nullable Node split(Node node, double bound, double integral) {
    BlockingProgram program = solver.program();
    int[] fractional =
        program
            .flows()
            .open(fixings)
            .filter(e -> Math.abs(program.removal(e) - 0.5) < 0.5 - integral)
            .toArray();
    double before = best.value();
    program.tolls().ifPresent(tolls -> round(tolls, program, fractional.length == 0));
    if (isHopeless(bound)) {
      return null;
    }
    // A lower ceiling gives a better bound, and an unsolved node may now be within reach of a
    // proof.
    if (best.ceiling() < solver.ceiling() / 2
        || (best.value() < before && integral > INTEGRAL && !mustSplit())) {
      return new Node(node.decisions(), bound, 0);
    }
    if (fractional.length == 0) {
      return splitByFlow(node, bound);
    }
    int element = branching.pick(fractional, program, solver.ceiling(), monitor);
    int[] forced = forced(program.flows(), element);
    Decisions shared =
        forced.length == 0 ? node.decisions() : new Decisions(node.decisions(), forced);
    return branch(shared, element, bound, program.removal(element));
  }

  private Node branch(@Nullable Decisions shared, int element, double bound, double removal) {
    waiting.add(new Node(new Decisions(shared, new int[] {~element}), bound, removal));
    return new Node(new Decisions(shared, new int[] {element}), bound, removal);
  }

  /** Offers the plans that the relaxation's optimum suggests. */
  private void round(Tolls tolls, BlockingProgram program, boolean integral) {
    List<Route> seeds = program.busyRoutes();
    if (integral) {
      IntStream chosen = program.flows().open(fixings).filter(e -> program.removal(e) > 0.5);
      best.offer(
          IntStream.concat(chosen, IntStream.of(fixings.removed())).sorted().toArray(),
          tolls,
          seeds);
    }
    best.offer(tolls, seeds, Long.bitCount(nodes) == 1);
  }

  /** The decisions whose opposite would lift the bound out of reach. */
  private int[] forced(FlowBound flows, int except) {
    double proved = flows.under(fixings);
    IntArrayList decisions = new IntArrayList();
    for (int element : flows.open(fixings).filter(element -> element != except).toArray()) {
      double profit = flows.profit(element);
      if (isHopeless(proved + Math.abs(profit))) {
        decisions.add(profit > 0 ? element : ~element);
      }
    }
    return decisions.toIntArray();
  }

  /**
   * Splits a node whose relaxation is no guide: it failed, or its removals are integers that pass
   * the budget by a tolerance. A plan can lower the flow that the decided removals leave only by
   * removing an element that this flow uses. If none of those is open, the flow is the bound.
   */
  private @Nullable Node splitByFlow(Node node, double bound) {
    BlockingProgram program = solver.program();
    int element = busiest(program.flows(), e -> program.removal(e) > 0.5);
    if (element != NONE) {
      return branch(node.decisions(), element, bound, 0);
    }
    Shipment left =
        shipper.ship(
            fixings.removed(),
            best.shipment().tolls(),
            List.of(),
            Double.POSITIVE_INFINITY,
            monitor);
    best.offer(left);
    if (monitor.expired()) {
      return new Node(node.decisions(), bound, 0);
    }
    FlowBound flows = left.proof();
    if (flows == null) {
      flows = program.flows();
    }
    element = busiest(flows, e -> true);
    if (element != NONE) {
      return branch(node.decisions(), element, bound, 0);
    }
    double proved = Math.max(bound, flows.unpriced(fixings));
    troubled |= proved < cutoff();
    discarded = Math.min(discarded, proved);
    return null;
  }

  /** Of the open elements that pass a test, the one with the most flow, if any has some. */
  private int busiest(FlowBound flows, IntPredicate test) {
    double[] loads = flows.loads();
    return flows
        .open(fixings)
        .filter(e -> loads[e] > 0 && test.test(e))
        .reduce((one, other) -> loads[other] > loads[one] ? other : one)
        .orElse(NONE);
  }
}
