package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.maxflow.exact.MixtureProgram.Share;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the cuts of relaxed optima into plans within the budgets. Not thread-safe. */
final class Planner {
  private static final int MOST_REMEMBERED = 4096;

  /** After this many greedy plans, only every tenth is made: by then they rarely improve. */
  private static final int EAGER_GREEDY_PLANS = 100;

  /**
   * Cut, graph size and threshold; as a list, since linking a record's hash takes longer than a
   * small solve. Cuts of two subgraphs may look alike; passing one over loses only a guess.
   */
  private final Set<List<Object>> attempts = new HashSet<>();

  private long greedyCalls;

  void improve(Incumbent incumbent, PoolDual dual, List<Share> shares, Deadline deadline) {
    if (attempts.size() > MOST_REMEMBERED) {
      attempts.clear();
    }
    for (Share share : shares) {
      Candidate relaxed = share.candidate();
      incumbent.offer(relaxed);
      Subgraph graph = relaxed.graph;
      Threshold range = dual.relaxation.box.capacity();
      Threshold own = range.around(relaxed.capacityDeviations(range.low()));
      if (graph.data.budgets().isEmpty()
          || !attempts.add(List.of(relaxed.cut, graph.size(), own.low()))) {
        continue;
      }
      if (CutKnapsack.serves(graph.data)) {
        long better = incumbent.value() - 1;
        incumbent.offer(CutKnapsack.solve(graph, relaxed.cut, own, better, deadline).candidate());
      } else if (++greedyCalls <= EAGER_GREEDY_PLANS || greedyCalls % 10 == 0) {
        Pricing pricing = new Pricing(dual.relaxation, dual.multipliers());
        incumbent.offer(GreedyPlan.on(graph, relaxed.cut, own, pricing, deadline));
      }
    }
  }
}
