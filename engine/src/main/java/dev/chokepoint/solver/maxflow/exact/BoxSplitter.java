package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.PoolDual;
import dev.chokepoint.solver.maxflow.bound.Share;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import dev.chokepoint.solver.maxflow.bound.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides whether and where to split a box. It proposes a split for each range that the relaxed
 * optimum exploits, and estimates both halves on the pool, which needs no minimum cut.
 */
final class BoxSplitter {
  /** A split must be able to close this share of the gap. */
  private static final double LEAST_SHARE = 0.05;

  /** The share of its counted deviations that a cut outside the pool is likely to dodge. */
  private static final double DODGED = 0.5;

  /**
   * The top part of a range from 0 is one in this many: narrow enough to count its deviations
   * almost in full, and wide enough that the rest counts more of them than a cut can dodge.
   */
  private static final int TOP_PART = 12;

  /** A split of the count undoes no undercounting, so its halves must close this share each. */
  private static final double LEAST_COUNT_SHARE = 0.1;

  /**
   * A split that closes this share of the gap shows that the box causes it, and not a poor plan.
   */
  private static final double EXPLAINING_SHARE = 0.4;

  // Gains are shares of the gap. One of nothing must not hide the other half's, and beyond pruning
  // with a margin only an empty half is better, as it needs no cut.
  private static final double LEAST_GAIN = 0.01;
  private static final double MOST_GAIN = 1.5;
  private static final double EMPTY_GAIN = 2;

  private static final double FRACTION = 1e-6;

  private final PoolDual dual;
  private final List<Share> shares;
  private final long wanted;
  private final Box box;
  private final double gap;

  BoxSplitter(PoolDual dual, List<Share> shares, long wanted) {
    this.dual = dual;
    this.shares = shares;
    this.wanted = wanted;
    box = dual.relaxation.box;
    gap = Math.max(1, wanted + 1 - dual.estimate());
  }

  /** The two halves, if some split is worth making. */
  Optional<List<Node>> split(long bound) {
    Optional<List<Node>> best = Optional.empty();
    double bestScore = 0;
    for (Proposal proposal : proposals()) {
      List<Node> halves = new ArrayList<>();
      double lower = estimate(proposal.lower(), bound, halves);
      double upper = estimate(proposal.upper(), bound, halves);
      double score = (lower + LEAST_GAIN) * (upper + LEAST_GAIN);
      boolean useful = proposal.undercounts() || score >= LEAST_COUNT_SHARE * LEAST_COUNT_SHARE;
      if (useful && score > bestScore) {
        bestScore = score;
        best = Optional.of(halves);
      }
    }
    return best;
  }

  /**
   * Splits the top off a range of θ from 0 that the pool prunes only narrowly. The range counts
   * each deviation in full or not at all, so a real cut would dodge enough of them to escape.
   */
  Optional<List<Node>> peelTop(long bound) {
    Threshold range = box.capacity();
    double margin = dual.estimate() - wanted;
    boolean narrowly = margin > 0 && margin < DODGED * range.count() * range.high();
    if (range.low() > 0 || range.high() < TOP_PART || !narrowly || !countsSomeDeviation()) {
      return Optional.empty();
    }
    long at = range.high() - range.high() / TOP_PART;
    List<Node> halves = new ArrayList<>();
    estimate(box.withCapacity(range.below(at)), bound, halves);
    estimate(box.withCapacity(range.from(at)), bound, halves);
    return Optional.of(halves);
  }

  /** Whether the best split closes much of the gap in both halves. */
  boolean explainsGap() {
    List<Node> halves = split(0).orElse(List.of());
    boolean explains = !halves.isEmpty();
    for (Node half : halves) {
      explains &= half.estimate - dual.estimate() >= EXPLAINING_SHARE * gap;
    }
    return explains;
  }

  /** Splits a range that makes a candidate seem better or cheaper than it is. */
  List<Node> against(Candidate candidate, long bound) {
    Threshold capacity = box.capacity();
    long[] deviations = candidate.capacityDeviations();
    Proposal proposal =
        capacity.loss(deviations) > 0
            ? halves(capacity, capacity.splitPoint(deviations), box::withCapacity)
            : null;
    Subgraph graph = candidate.graph;
    for (int index = 0; index < box.resources().size(); index++) {
      int resource = index;
      if (graph.data.load(candidate.toSolution(), resource)
          > graph.data.budgets().get(resource).total()) {
        Threshold range = box.resources().get(resource);
        long at = range.splitPoint(candidate.resourceDeviations(resource));
        proposal = halves(range, at, half -> box.withResource(resource, half));
      }
    }
    if (proposal == null) {
      throw new IllegalStateException("a solution that the box counts in full was not accepted");
    }
    List<Node> halves = new ArrayList<>();
    estimate(proposal.lower(), bound, halves);
    estimate(proposal.upper(), bound, halves);
    return halves;
  }

  /** Whether the relaxed optimum has a deviation above the range of θ. */
  boolean countsSomeDeviation() {
    Threshold range = box.capacity();
    return shares.stream()
        .anyMatch(
            s -> Arrays.stream(s.candidate().capacityDeviations()).anyMatch(d -> d > range.high()));
  }

  /** Adds the half's node, and returns the share of the gap that it closes. */
  private double estimate(Box half, long bound, List<Node> halves) {
    Optional<BoxRelaxation> relaxation = BoxRelaxation.of(dual.relaxation.graph, half);
    if (relaxation.isEmpty()) {
      Subgraph graph = dual.relaxation.graph;
      long beyond = graph.data.ceiling();
      halves.add(new Node(graph, half, beyond, (double) beyond, dual.multipliers(), List.of()));
      return EMPTY_GAIN;
    }
    PoolDual child = dual.under(relaxation.get()).maximise(wanted);
    halves.add(
        new Node(
            dual.relaxation.graph,
            half,
            bound,
            child.estimate(),
            child.multipliers(),
            child.activeCuts()));
    return Math.min(MOST_GAIN, Math.max(0, child.estimate() - dual.estimate()) / gap);
  }

  private List<Proposal> proposals() {
    List<Proposal> proposals = new ArrayList<>();
    Threshold capacity = box.capacity();
    if (capacity.count() > 0) {
      splitPoint(capacity, 1, Candidate::capacityDeviations)
          .map(at -> halves(capacity, at, box::withCapacity))
          .ifPresent(proposals::add);
    }
    for (int index = 0; index < box.resources().size(); index++) {
      int resource = index;
      Threshold range = box.resources().get(resource);
      if (range.count() > 0) {
        splitPoint(range, lossPrice(resource), candidate -> candidate.resourceDeviations(resource))
            .map(at -> halves(range, at, half -> box.withResource(resource, half)))
            .ifPresent(proposals::add);
      }
    }
    double attacks =
        shares.stream().mapToDouble(s -> s.share() * s.candidate().attackCount()).sum();
    int whole = (int) (attacks + FRACTION);
    if (attacks - whole > FRACTION && whole >= box.fewestAttacks() && whole < box.mostAttacks()) {
      proposals.add(
          new Proposal(
              box.withAttacks(box.fewestAttacks(), whole),
              box.withAttacks(whole + 1, box.mostAttacks()),
              false));
    }
    return proposals;
  }

  /**
   * What undercounting a unit of a resource costs the bound. A budget that only seems to be slack
   * has no multiplier, and one that is slack when counted in full gains nothing from a split.
   */
  private double lossPrice(int resource) {
    Subgraph graph = dual.relaxation.graph;
    double load =
        shares.stream()
            .mapToDouble(s -> s.share() * graph.data.load(s.candidate().toSolution(), resource))
            .sum();
    boolean overdrawn = load > graph.data.budgets().get(resource).total();
    double price = unitPrice(resource);
    if (!overdrawn) {
      return 0;
    }
    return price == 0 ? Double.POSITIVE_INFINITY : price;
  }

  /** What a unit of a resource is worth, if the multipliers of all rows stand for it. */
  private double unitPrice(int resource) {
    double[] multipliers = dual.multipliers();
    long cheapest = dual.relaxation.cheapest[resource];
    return multipliers[BoxRelaxation.budgetRow(resource)]
        + Math.max(
            multipliers[BoxRelaxation.surplusRow(resource)],
            cheapest == 0 ? 0 : multipliers[BoxRelaxation.COUNT_ROW] / cheapest);
  }

  private Optional<Long> splitPoint(
      Threshold range, double unitPrice, Function<Candidate, long[]> deviationsOf) {
    double total = 0;
    double largest = 0;
    long[] worst = {};
    for (Share share : shares) {
      long[] deviations = deviationsOf.apply(share.candidate());
      double loss = share.share() * range.loss(deviations);
      total += loss;
      if (loss > largest) {
        largest = loss;
        worst = deviations;
      }
    }
    return total * unitPrice >= LEAST_SHARE * gap
        ? Optional.of(range.splitPoint(worst))
        : Optional.empty();
  }

  private static Proposal halves(Threshold range, long at, Function<Threshold, Box> boxOf) {
    return new Proposal(boxOf.apply(range.below(at)), boxOf.apply(range.from(at)), true);
  }

  private record Proposal(Box lower, Box upper, boolean undercounts) {}
}
