package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.elimination.Elimination;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.Contraction;
import dev.chokepoint.solver.maxflow.bound.Decision;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import dev.chokepoint.solver.maxflow.bound.ReducedProblem;
import dev.chokepoint.solver.maxflow.bound.Share;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import dev.chokepoint.solver.maxflow.bound.Threshold;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds a plan near a node's bound.
 *
 * <p>At the best multipliers, the minimum cuts lie on both sides of the budget and differ in many
 * small pieces. Contracting as if the gap were tiny leaves just those pieces, the <i>core</i>, and
 * elimination picks the ones that fill the budget. The core grows until it pays no more.
 */
final class CoreSearch {
  /** Each core is so much wider than the last, whose work is then small beside its own. */
  private static final int GROWTH = 4;

  /** Cores that are too large to search in full; wider ones would only be more so. */
  private static final int MOST_MISSES = 2;

  // A guess may cost about as much as the cuts that led to it, so it keeps to small tables.
  private static final int WIDTH = 6;
  private static final int LIST_LENGTH = 64;
  private static final long WORK_PER_ITEM = 200;
  private static final long LEAST_WORK = 100_000;

  private final Pricing pricing;
  private final FlowCache cache;
  private final List<Share> shares;
  private final Subgraph graph;
  private final BestSolution incumbent;
  private final Effort effort;
  private final Deadline deadline;

  /** The cache must hold the maximum flow under the pricing. */
  CoreSearch(Pricing pricing, FlowCache cache, List<Share> shares, Task task) {
    this.pricing = pricing;
    this.cache = cache;
    this.shares = shares;
    graph = pricing.relaxation.graph;
    incumbent = task.incumbent;
    effort = task.effort;
    deadline = task.deadline;
  }

  /** Searches cores from one that holds the mixture's cuts, and this many units more. */
  void run(double leastUnits) {
    long cutWeight = cache.flow.lowerBound();
    long width = 0;
    for (Share share : shares) {
      width =
          Math.max(
              width,
              Math.min(pricing.weight(share.candidate()), pricing.heaviestCut(incumbent.wanted()))
                  - cutWeight);
    }
    width += 1 + pricing.toWeight(leastUnits);
    for (int round = 0, misses = 0; misses < MOST_MISSES && !deadline.expired(); round++) {
      long slack = pricing.heaviestCut(incumbent.wanted()) - cutWeight;
      // A core as wide as the gap is the node itself, which gets its own elimination.
      if (slack < 0 || (width >= slack && misses == 0 && round > 0)) {
        return;
      }
      long before = incumbent.value();
      boolean exact = search(Math.min(width, slack));
      if (width >= slack) {
        return;
      }
      misses += exact ? 0 : incumbent.value() < before ? 1 : MOST_MISSES;
      width *= GROWTH;
    }
  }

  /** Tells whether the core was searched to its end. */
  private boolean search(long width) {
    Optional<Contraction.Result> contracted =
        new Contraction(pricing, cache, width, true).contract(Decision.NOTHING);
    effort.items += graph.size();
    if (contracted.isEmpty()) {
      return true;
    }
    Subgraph core = contracted.get().graph();
    Optional<BoxRelaxation> relaxation =
        BoxRelaxation.of(core, pricing.relaxation.box.inheritedBy(core, graph));
    if (relaxation.isEmpty()) {
      return true;
    }
    Pricing own = new Pricing(relaxation.get(), pricing.multipliers);
    FlowCache flows = cache.on(core.shape);
    long heaviest = own.heaviestCut(incumbent.wanted());
    long cutWeight = flows.solve(own, heaviest, deadline);
    effort.countCut(core.size());
    if (cutWeight == MinCut.STOPPED || cutWeight > heaviest) {
      return true;
    }
    BitSet around =
        contracted.get().project(cheapestShare().cut, graph.shape).sourceSide(core.shape);
    ReducedProblem problem = ReducedProblem.of(own, flows.flow);
    for (Share share : shares) {
      reserveFor(share.candidate(), problem);
    }
    long work = LEAST_WORK + WORK_PER_ITEM * core.size();
    Elimination.Limits limits = new Elimination.Limits(WIDTH, work, work, LIST_LENGTH, false);
    while (true) {
      long most = problem.itemValue(incumbent.wanted());
      Elimination.Outcome outcome =
          Elimination.searchAround(problem, most, around::get, limits, deadline);
      effort.countStates(outcome.work());
      IntList best = outcome.best();
      if (best == null) {
        return outcome.proved();
      }
      Candidate candidate = problem.candidate(best);
      incumbent.offer(candidate);
      if (graph.data.affords(candidate.toSolution()) || !reserveFor(candidate, problem)) {
        return outcome.proved();
      }
    }
  }

  /** Keeps back what the box undercounts of a candidate's load; tells whether that is more. */
  private boolean reserveFor(Candidate candidate, ReducedProblem problem) {
    boolean more = false;
    List<Threshold> ranges = pricing.relaxation.box.resources();
    for (int resource = 0; resource < ranges.size(); resource++) {
      more |=
          problem.reserve(
              resource, ranges.get(resource).loss(candidate.resourceDeviations(resource)));
    }
    return more;
  }

  /** The candidate of the mixture that is likeliest to fit the budgets. */
  private Candidate cheapestShare() {
    Candidate cheapest = shares.get(0).candidate();
    for (Share share : shares) {
      cheapest =
          share.candidate().nominalValue() > cheapest.nominalValue() ? share.candidate() : cheapest;
    }
    return cheapest;
  }
}
