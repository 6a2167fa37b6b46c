package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.elimination.Elimination;
import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.PoolDual;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import dev.chokepoint.solver.maxflow.bound.ReducedProblem;
import dev.chokepoint.solver.maxflow.bound.Share;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import dev.chokepoint.solver.maxflow.bound.Threshold;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns the cuts of relaxed optima into plans within the budgets. Not thread-safe. */
final class Planner {
  private static final int MOST_REMEMBERED = 4096;

  /** With more attacks, a good plan is as near the best as the exact knapsack, at far less cost. */
  private static final int MOST_EXACT_ATTACKS = 150;

  /** Any other plan may look at this many states for each item. */
  private static final long WORK_PER_ITEM = 40;

  /**
   * Cut, graph size and threshold; as a list, since linking a record's hash takes longer than a
   * small solve. Cuts of two subgraphs may look alike; passing one over loses only a guess.
   */
  private final Set<List<Object>> attempts = new HashSet<>();

  void improve(BestSolution incumbent, PoolDual dual, List<Share> shares, Deadline deadline) {
    if (attempts.size() > MOST_REMEMBERED) {
      attempts.clear();
    }
    for (Share share : shares) {
      Candidate relaxed = share.candidate();
      incumbent.offer(relaxed);
      Subgraph graph = relaxed.graph;
      Threshold own = dual.relaxation.box.capacity().around(relaxed.capacityDeviations());
      if (graph.data.budgets().isEmpty()
          || !attempts.add(List.of(relaxed.cut, graph.size(), own.low()))) {
        continue;
      }
      long better = incumbent.value() - 1;
      if (CutKnapsack.serves(graph.data) && relaxed.attackCount() <= MOST_EXACT_ATTACKS) {
        incumbent.offer(CutKnapsack.solve(graph, relaxed.cut, own, better, deadline));
      } else {
        nearThresholdsOf(relaxed, dual, own, better, deadline).ifPresent(incumbent::offer);
      }
    }
  }

  /** A fixed threshold never counts too little, so a plan found under it fits the budgets. */
  private static Optional<Candidate> nearThresholdsOf(
      Candidate relaxed, PoolDual dual, Threshold capacity, long wanted, Deadline deadline) {
    Box box = dual.relaxation.box.withCapacity(capacity);
    for (int resource = 0; resource < box.resources().size(); resource++) {
      Threshold range = box.resources().get(resource);
      box = box.withResource(resource, range.around(relaxed.resourceDeviations(resource)));
    }
    Optional<BoxRelaxation> relaxation = BoxRelaxation.of(relaxed.graph, box);
    if (relaxation.isEmpty()) {
      return Optional.empty();
    }
    ReducedProblem problem =
        ReducedProblem.on(new Pricing(relaxation.get(), dual.multipliers()), relaxed.cut);
    long work = WORK_PER_ITEM * relaxed.choices.length * relaxed.graph.data.choiceCount();
    Elimination.Limits limits = new Elimination.Limits(0, 0, work, Integer.MAX_VALUE, false);
    IntList best = Elimination.solve(problem, problem.itemValue(wanted), limits, deadline).best();
    return best == null ? Optional.empty() : Optional.of(problem.candidate(best));
  }
}
