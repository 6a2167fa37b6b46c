package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.knapsack.RobustKnapsack;
import dev.chokepoint.kernel.knapsack.Selection;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import dev.chokepoint.solver.maxflow.bound.Threshold;

/**
 * The best plan on one cut under a range of θ, where there is one resource and one level. It may
 * leave the box and the forced attacks behind, since any plan within the budget is welcome.
 */
final class CutKnapsack {
  private static final int ATTACK = 1;

  private CutKnapsack() {}

  static boolean serves(ScaledInstance data) {
    return data.budgets().size() == 1 && data.choiceCount() == 2;
  }

  static Candidate solve(Subgraph graph, Cut cut, Threshold range, long wanted, Deadline deadline) {
    ScaledInstance data = graph.data;
    ScaledInstance.Budget budget = data.budgets().get(0);
    long[] profits = new long[cut.items.length];
    long[] weights = new long[profits.length];
    long[] deviations = new long[profits.length];
    long open = graph.settled.capacity + range.constant();
    for (int index = 0; index < profits.length; index++) {
      int link = graph.links[cut.items[index]];
      long value = data.capacities(OPEN)[link] + range.excess(data.deviations(OPEN)[link]);
      long kept = data.capacities(ATTACK)[link] + range.excess(data.deviations(ATTACK)[link]);
      open += value;
      profits[index] = value - kept;
      boolean allowed = graph.allows(cut.items[index], ATTACK);
      weights[index] = allowed ? budget.amounts().get(ATTACK)[link] : Costs.UNAFFORDABLE;
      deviations[index] = budget.deviations().get(ATTACK)[link];
    }
    long floor = Math.max(0, open - wanted - 1);
    Selection best =
        RobustKnapsack.solve(
            profits, weights, deviations, budget.pi(), graph.room(0), floor, deadline);
    int[] choices = new int[profits.length];
    best.items().forEach(index -> choices[index] = ATTACK);
    return new Candidate(graph, cut, choices);
  }
}
