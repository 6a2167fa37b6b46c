package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.exact.MixtureProgram.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Explores one node: prunes it, or returns the nodes that replace it.
 *
 * <p>Minimum cuts are what costs, so one is made only where the pool says that it may prune the
 * node or leave a gap small enough to contract. Otherwise the box is split first.
 */
final class Explorer {
  private static final int MOST_CUTS = 30;

  /** A further cut must promise to close this share of the gap. */
  private static final double LEAST_PROMISE = 0.2;

  /** A gap below this share of a typical capacity lets contraction merge most nodes. */
  private static final double CONTRACTIBLE_SHARE = 0.5;

  /** A contracted subgraph is explored anew, without branching, if it is this much smaller. */
  private static final double SHRUNK = 0.7;

  private final Node node;
  private final Relaxation relaxation;
  private final Workbench bench;
  private final Incumbent incumbent;
  private final Planner planner;
  private final Deadline deadline;
  private final Effort effort;
  private long bound;
  private List<Share> shares = List.of();
  private Pricing pricing;
  private long cutWeight = MinCut.STOPPED;

  Explorer(Node node, Relaxation relaxation, Workbench bench, Task task) {
    this.node = node;
    this.relaxation = relaxation;
    this.bench = bench;
    incumbent = task.incumbent;
    planner = task.planner;
    deadline = task.deadline;
    effort = task.effort;
    bound = Math.max(node.bound, relaxation.constant());
    pricing = new Pricing(relaxation, node.multipliers);
  }

  /** The nodes that hold whatever better solutions this one does. */
  List<Node> explore() {
    if (bench.pool.isEmpty()) {
      if (!cut(node.multipliers)) {
        return unfinished();
      }
      Workbench.remember(bench.pool, bench.lastCut());
    }
    PoolDual dual = new PoolDual(relaxation, bench.pool, node.multipliers);
    double contractible = CONTRACTIBLE_SHARE * node.graph.typicalCapacity();
    boolean settled = false;
    for (int cuts = 0; ; cuts++) {
      plan(dual);
      if (bound > incumbent.wanted()) {
        return List.of();
      }
      boolean flowAtHand = cutWeight != MinCut.STOPPED;
      // The first node gets its cut in any case, so that there is a bound from early on.
      if ((flowAtHand || bound > 0) && incumbent.wanted() - dual.estimate() > contractible) {
        Optional<List<Node>> halves = splitter(dual).split(bound);
        if (halves.isPresent()) {
          return halves.get();
        }
      }
      if (!flowAtHand && bench.isLarge()) {
        Optional<List<Node>> halves = splitter(dual).peelTop(bound);
        if (halves.isPresent()) {
          return halves.get();
        }
      }
      if (flowAtHand && (settled || cuts == MOST_CUTS || !deservesCut(dual, contractible, cuts))) {
        return divide(dual);
      }
      boolean rough = bench.lacksAnchor();
      if (!cut(dual.multipliers())) {
        if (cutWeight == MinCut.STOPPED && effort.cuts == 1 && bench.pool.size() == 1) {
          // A bottleneck of the first, unfinished flow is far better than the starting cut.
          plan(new PoolDual(relaxation, List.of(bench.fullCut()), dual.multipliers()));
        }
        return unfinished();
      }
      Cut cut = bench.lastCut();
      boolean fresh = Workbench.remember(bench.pool, cut);
      if (fresh) {
        dual.add(cut);
      }
      settled = !fresh && !rough;
    }
  }

  private void plan(PoolDual dual) {
    dual.maximise(incumbent.wanted());
    shares = dual.shares();
    if (dual.estimate() < incumbent.value()) {
      // On a large network, the cuts before the first real one deserve only a quick plan.
      planner.improve(incumbent, dual, shares, bench.lacksAnchor() ? () -> true : deadline);
    }
  }

  private boolean deservesCut(PoolDual dual, double contractible, int cuts) {
    double proved = (double) pricing.bound(cutWeight);
    double gap = incumbent.wanted() + 1 - proved;
    boolean mayPrune = dual.estimate() > incumbent.wanted();
    if (gap <= contractible && cuts > 0 && node.graph.size() > 2000) {
      return false;
    }
    return mayPrune || dual.estimate() - proved > LEAST_PROMISE * gap;
  }

  /** Makes one minimum cut. Returns false if it pruned the node or the deadline stopped it. */
  private boolean cut(double[] multipliers) {
    pricing = new Pricing(relaxation, multipliers);
    if (bench.lacksAnchor()) {
      // The anchor has to be solved anyway, and its cut is a good enough first one.
      pricing = pricing.lowered();
    }
    long heaviest = pricing.heaviestCut(incumbent.wanted());
    cutWeight = bench.solve(pricing, heaviest, deadline);
    effort.countCut(node.graph.size());
    bound = Math.max(bound, pricing.bound(bench.flow.lowerBound()));
    if (cutWeight > heaviest) {
      bound = Math.max(bound, incumbent.wanted() + 1);
    }
    return cutWeight != MinCut.STOPPED && bound <= incumbent.wanted();
  }

  private List<Node> unfinished() {
    return bound > incumbent.wanted()
        ? List.of()
        : List.of(new Node(node.graph, node.box, bound, node.estimate, node.multipliers));
  }

  private BoxSplitter splitter(PoolDual dual) {
    return new BoxSplitter(dual, shares, bench.pool, incumbent.wanted());
  }

  /** Contracts if that helps, and branches otherwise. */
  private List<Node> divide(PoolDual dual) {
    Brancher brancher = new Brancher(node.graph, shares, bench.weights);
    Optional<Cut> unavoidable = brancher.unavoidable();
    if (unavoidable.isPresent() && CutKnapsack.serves(node.graph.data)) {
      Optional<List<Node>> rest = solveOnlyCut(unavoidable.get(), dual);
      if (rest.isPresent()) {
        return rest.get();
      }
    }
    long slack = pricing.heaviestCut(incumbent.wanted()) - cutWeight;
    Contraction contraction = new Contraction(relaxation, pricing, bench, slack);
    Optional<Subgraph> smaller = contraction.contract(Decision.NOTHING);
    if (smaller.isEmpty() || smaller.get().size() < SHRUNK * node.graph.size()) {
      return nodes(smaller.stream(), dual);
    }
    Optional<List<Node>> halves = splitter(dual).split(bound);
    if (halves.isPresent()) {
      return halves.get();
    }
    return nodes(
        brancher.decisions().stream().flatMap(d -> contraction.contract(d).stream()), dual);
  }

  /** What is left after the knapsack on the node's one cut; nothing if the knapsack gave up. */
  private Optional<List<Node>> solveOnlyCut(Cut cut, PoolDual dual) {
    Threshold range = relaxation.box.capacity();
    CutKnapsack best = CutKnapsack.solve(node.graph, cut, range, incumbent.wanted(), deadline);
    incumbent.offer(best.candidate());
    if (!best.proved()) {
      return Optional.empty();
    }
    List<Node> halves = new ArrayList<>();
    if (best.value() <= incumbent.wanted()) {
      long at = range.splitPoint(best.candidate().capacityDeviations(range.low()));
      for (Threshold half : List.of(range.below(at), range.from(at))) {
        Box box = relaxation.box.withCapacity(half);
        halves.add(new Node(node.graph, box, best.value(), best.value(), dual.multipliers()));
      }
    }
    return Optional.of(halves);
  }

  private List<Node> nodes(Stream<Subgraph> parts, PoolDual dual) {
    return parts
        .map(part -> new Node(part, relaxation.box, bound, dual.estimate(), dual.multipliers()))
        .toList();
  }
}
