package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.Contraction;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.Decision;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.PoolDual;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import dev.chokepoint.solver.maxflow.bound.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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

  /** For a search of the core, the bound must be this near the best, in typical capacities. */
  private static final double CORE_SHARE = 0.02;

  /** A contracted subgraph is explored anew, without branching, if it is this much smaller. */
  private static final double SHRUNK = 0.7;

  /** Up to this many items, a cut costs about as much as the contraction that it might improve. */
  private static final int MOST_CHEAP_ITEMS = 2000;

  /** Up to this many items, a contraction costs more than it saves the elimination after it. */
  private static final int MOST_TINY_ITEMS = 40;

  /** A gap of this many typical capacities lets contraction merge next to nothing. */
  private static final double FUTILE_GAP = 3;

  /** Cuts of so many items together are priced in a fraction of a millisecond. */
  private static final int LEAST_POOL_ITEMS = 10_000;

  /** The first node is split only with a bound this near its best, as all others inherit that. */
  private static final double ROOT_PRECISION = 0.002;

  /** In a long search, so is any node, so that a stop leaves a small gap. */
  private static final double LATE_PRECISION = 0.005;

  private static final double ANY_DISTANCE = Double.POSITIVE_INFINITY;

  private final Node node;
  private final BoxRelaxation relaxation;
  private final FlowCache cache;
  private final Task task;
  private final SearchLog.Entry log;
  private final BestSolution incumbent;
  private final Deadline deadline;
  private final Effort effort;
  private final long typicalCapacity;
  private final Eliminator eliminator;
  private long bound;
  private List<Share> shares = List.of();
  private Pricing pricing;
  private long cutWeight = MinCut.STOPPED;

  Explorer(Node node, BoxRelaxation relaxation, FlowCache cache, Task task, SearchLog.Entry log) {
    this.log = log;
    this.node = node;
    this.relaxation = relaxation;
    this.cache = cache;
    this.task = task;
    incumbent = task.incumbent;
    deadline = task.deadline;
    effort = task.effort;
    eliminator = new Eliminator(node.graph, task, log);
    typicalCapacity = node.graph.typicalCapacity();
    bound = Math.max(node.bound, relaxation.constant());
    pricing = new Pricing(relaxation, node.multipliers);
  }

  /** The nodes that hold whatever better solutions this one does. */
  List<Node> explore() {
    if (cache.pool.isEmpty()) {
      if (!cut(node.multipliers)) {
        return unfinished();
      }
      FlowCache.remember(cache.pool, cache.lastCut());
    }
    PoolDual dual = new PoolDual(relaxation, startingCuts(), node.multipliers);
    return raiseBound(dual, ANY_DISTANCE)
        .or(() -> shrinkOrEliminate(dual))
        .or(() -> searchCore(dual))
        .or(() -> eliminateInFull(dual))
        .or(() -> splitter(dual).split(bound))
        .orElseGet(() -> branch(dual));
  }

  /** The newest cuts, as many as cost less to price than a real one to make, and the node's own. */
  private List<Cut> startingCuts() {
    int first = cache.pool.size();
    for (long items = 0; first > 0 && items < Math.max(LEAST_POOL_ITEMS, node.graph.size()); ) {
      items += cache.pool.get(--first).items.length;
    }
    Set<Cut> cuts = new LinkedHashSet<>(cache.pool.subList(first, cache.pool.size()));
    cuts.addAll(node.cuts);
    return new ArrayList<>(cuts);
  }

  /**
   * Makes cuts while they pay, and at least until the bound is within so many units of the best.
   * Returns nothing if the node goes on, with the flow of its last cut.
   */
  private Optional<List<Node>> raiseBound(PoolDual dual, double within) {
    double contractible = CONTRACTIBLE_SHARE * typicalCapacity;
    boolean settled = false;
    for (int cuts = 0; ; cuts++) {
      plan(dual, within);
      if (isPruned()) {
        return Optional.of(List.of());
      }
      boolean flowAtHand = cutWeight != MinCut.STOPPED;
      Optional<List<Node>> halves = Optional.empty();
      double promise = dual.estimate() - bound - 1;
      boolean bounded =
          node.bound == 0
              ? flowAtHand && promise <= ROOT_PRECISION * bound
              : !task.isLate || flowAtHand || promise <= LATE_PRECISION * bound;
      boolean wide = within == ANY_DISTANCE && wanted() - dual.estimate() > contractible;
      if (bounded && wide) {
        halves = splitter(dual).split(bound);
      }
      if (halves.isEmpty() && !flowAtHand && cache.isLarge()) {
        halves = splitter(dual).peelTop(bound);
      }
      if (halves.isPresent()) {
        return halves;
      }
      // Where the box causes the gap, no plan or contraction helps before it is bounded and split.
      boolean waits =
          wide && !bounded && flowAtHand && cache.isLarge() && splitter(dual).explainsGap();
      if (flowAtHand
          && (settled || cuts == MOST_CUTS || !(waits || deservesCut(dual, within, cuts)))) {
        return Optional.empty();
      }
      Optional<double[]> handy =
          cuts == 0 && within == ANY_DISTANCE ? nearAnchor(dual) : Optional.empty();
      boolean rough = cache.lacksAnchor(node.graph) || handy.isPresent();
      if (!cut(handy.orElse(dual.multipliers()))) {
        if (cutWeight == MinCut.STOPPED && effort.cuts == 1 && cache.pool.size() == 1) {
          // A bottleneck of the first, unfinished flow is far better than the starting cut.
          plan(new PoolDual(relaxation, List.of(cache.fullCut()), dual.multipliers()), within);
        }
        return Optional.of(unfinished());
      }
      Cut cut = cache.lastCut();
      boolean fresh = FlowCache.remember(cache.pool, cut);
      if (fresh) {
        dual.add(cut);
      }
      settled = !fresh && !rough;
    }
  }

  /**
   * Multipliers that suit the anchor's flow, if they leave a gap small enough to contract. Lower
   * ones would need a new anchor; and where no deviation counts, its own need no more flow at all.
   */
  private Optional<double[]> nearAnchor(PoolDual dual) {
    FlowCache.Anchor anchor = cache.anchor();
    double[] best = dual.multipliers();
    if (anchor == null || anchor.multipliers.length != best.length) {
      return Optional.empty();
    }
    double[] near = anchor.multipliers.clone();
    if (splitter(dual).countsSomeDeviation()) {
      Arrays.setAll(near, row -> Math.max(near[row], best[row]));
    }
    return Arrays.equals(near, best)
            || wanted() - dual.estimate(near) > CONTRACTIBLE_SHARE * typicalCapacity
        ? Optional.empty()
        : Optional.of(near);
  }

  private void plan(PoolDual dual, double within) {
    dual.maximise(wanted(), within / 2);
    shares = dual.shares();
    if (dual.estimate() < incumbent.value() && within == ANY_DISTANCE) {
      // On a large network, the cuts before the first real one deserve only a quick plan.
      task.worker
          .planner()
          .improve(incumbent, dual, shares, cache.lacksAnchor(node.graph) ? () -> true : deadline);
    }
  }

  private boolean deservesCut(PoolDual dual, double within, int cuts) {
    double proved = pricing.fractionalBound(cutWeight);
    double gap = wanted() + 1 - proved;
    double promise = dual.estimate() - proved;
    if (promise > within) {
      return true;
    }
    boolean contractible = gap <= CONTRACTIBLE_SHARE * typicalCapacity;
    if (contractible && cuts > 0 && node.graph.size() > MOST_CHEAP_ITEMS) {
      return false;
    }
    return dual.estimate() > wanted() || promise > LEAST_PROMISE * gap;
  }

  /** Makes one minimum cut. Returns false if it pruned the node or the deadline stopped it. */
  private boolean cut(double[] multipliers) {
    pricing = new Pricing(relaxation, multipliers);
    if (cache.lacksAnchor(node.graph)) {
      // The anchor has to be solved anyway, and its cut is a good enough first one.
      pricing = pricing.lowered();
    }
    long heaviest = pricing.heaviestCut(wanted());
    cutWeight = cache.solve(pricing, heaviest, deadline);
    effort.countCut(node.graph.size());
    long proved = pricing.bound(cache.flow.lowerBound());
    proved = cutWeight > heaviest ? Math.max(proved, incumbent.wanted() + 1) : proved;
    log.bounded(pricing, cache.flow, proved);
    bound = Math.max(bound, proved);
    return cutWeight != MinCut.STOPPED && !isPruned();
  }

  /** The bound may be an ancestor's, and so must not be rounded to this relaxation's values. */
  private boolean isPruned() {
    return bound > incumbent.wanted();
  }

  /** The largest value that is worth finding and that this node's relaxation can take. */
  private long wanted() {
    return relaxation.roundDown(incumbent.wanted());
  }

  private List<Node> unfinished() {
    return isPruned()
        ? List.of()
        : List.of(
            new Node(node.graph, node.box, bound, node.estimate, node.multipliers, node.cuts));
  }

  private BoxSplitter splitter(PoolDual dual) {
    return new BoxSplitter(dual, shares, wanted());
  }

  /** What is left of the node under each decision. */
  private List<Optional<Contraction.Result>> contract(List<Decision> decisions) {
    Contraction contraction =
        new Contraction(
            pricing, cache, pricing.heaviestCut(wanted()) - cutWeight, !task.log.isProof());
    List<Optional<Contraction.Result>> parts = new ArrayList<>();
    for (Decision decision : decisions) {
      parts.add(contraction.contract(decision));
      effort.items += node.graph.size();
    }
    return parts;
  }

  private List<Node> children(
      List<Decision> decisions, List<Optional<Contraction.Result>> parts, PoolDual dual) {
    log.contracted(incumbent.wanted(), decisions, parts);
    List<Node> children = new ArrayList<>();
    for (Optional<Contraction.Result> part : parts) {
      part.ifPresent(result -> children.add(child(result, dual)));
    }
    return children;
  }

  /** Tries both, the cheaper first. A log keeps the usual order, so that it sees contractions. */
  private Optional<List<Node>> shrinkOrEliminate(PoolDual dual) {
    return node.graph.size() <= MOST_TINY_ITEMS && task.log == SearchLog.NONE
        ? eliminateIfCheap(dual).or(() -> shrink(dual))
        : shrink(dual).or(() -> eliminateIfCheap(dual));
  }

  private Optional<List<Node>> eliminateIfCheap(PoolDual dual) {
    return node.graph.size() <= MOST_CHEAP_ITEMS && eliminator.mayRun()
        ? eliminate(dual, 0)
        : Optional.empty();
  }

  /** The contracted node, if that is much smaller. */
  private Optional<List<Node>> shrink(PoolDual dual) {
    if (node.graph != task.whole
        && node.graph.size() > MOST_CHEAP_ITEMS
        && wanted() - bound > FUTILE_GAP * typicalCapacity) {
      return Optional.empty();
    }
    List<Decision> nothing = List.of(Decision.NOTHING);
    List<Optional<Contraction.Result>> parts = contract(nothing);
    Optional<Contraction.Result> smaller = parts.get(0);
    return smaller.isEmpty() || smaller.get().graph().size() < SHRUNK * node.graph.size()
        ? Optional.of(children(nothing, parts, dual))
        : Optional.empty();
  }

  /** Looks for a plan near the bound, and shrinks the node if one is found. */
  private Optional<List<Node>> searchCore(PoolDual dual) {
    double within = CORE_SHARE * typicalCapacity;
    if (wanted() - dual.estimate() <= within || !task.worker.coreShare().allows(effort)) {
      return Optional.empty();
    }
    long before = incumbent.value();
    long spent = effort.items;
    Optional<List<Node>> ended = raiseBound(dual, within);
    if (ended.isEmpty()) {
      new CoreSearch(pricing, cache, shares, task).run(within);
    }
    boolean improved = incumbent.value() < before;
    task.worker.coreShare().charge(improved ? 0 : effort.items - spent);
    if (isPruned()) {
      return Optional.of(List.of());
    }
    return ended.isEmpty() && improved
        ? raiseBound(dual, ANY_DISTANCE).or(() -> shrink(dual))
        : ended;
  }

  private List<Node> branch(PoolDual dual) {
    List<Decision> decisions = new Brancher(pricing, dual, shares, cache.weights()).decisions();
    if (decisions.isEmpty()) {
      // Only elimination may end a decided node, and only the deadline can keep it from that.
      if (deadline.expired()) {
        return unfinished();
      }
      throw new IllegalStateException("a node has neither a proof nor a way to branch");
    }
    return children(decisions, contract(decisions), dual);
  }

  /**
   * A price on the count gives the best bound, but keeps apart states that differ in it. If they
   * are too many, one budget alone is priced: its states then form one Pareto frontier.
   */
  private Optional<List<Node>> eliminateInFull(PoolDual dual) {
    if (!eliminator.mayRun()) {
      return Optional.empty();
    }
    boolean oneBudget = node.graph.data.budgets().size() == 1;
    if (oneBudget && !pricing.pricesCount()) {
      return eliminate(dual, Eliminator.MOST_FRONTIER_STATES);
    }
    Optional<List<Node>> rest = eliminate(dual, Eliminator.MOST_STATES);
    if (rest.isPresent() || eliminator.isTooWide() || !oneBudget) {
      return rest;
    }
    if (!cut(pricing.onBudgetAlone())) {
      return Optional.of(unfinished());
    }
    rest = eliminate(dual, Eliminator.MOST_FRONTIER_STATES);
    return rest.isPresent() || cut(dual.multipliers()) ? rest : Optional.of(unfinished());
  }

  /** What is left after elimination; nothing if it gave up. */
  private Optional<List<Node>> eliminate(PoolDual dual, long moreStates) {
    Optional<Eliminator.Proof> proof = eliminator.run(pricing, cache.flow, wanted(), moreStates);
    if (proof.isEmpty()) {
      return Optional.empty();
    }
    Candidate best = proof.get().best();
    bound = Math.max(bound, proof.get().least());
    return Optional.of(
        best == null || isPruned() ? List.of() : splitter(dual).against(best, bound));
  }

  private Node child(Contraction.Result part, PoolDual dual) {
    List<Cut> cuts = new ArrayList<>();
    for (Candidate known : dual.known(shares)) {
      FlowCache.remember(cuts, part.project(known.cut, node.graph.shape));
    }
    Box box = relaxation.box.inheritedBy(part.graph(), node.graph);
    return new Node(part.graph(), box, bound, dual.estimate(), dual.multipliers(), cuts);
  }
}
