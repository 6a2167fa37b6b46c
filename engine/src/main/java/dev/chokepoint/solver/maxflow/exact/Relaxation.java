package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Optional;

/**
 * A linear objective and linear rows that hold for every solution of a subgraph in a box.
 *
 * <p>Row 0 limits the number of attacks. Each resource has two rows: its budget, and what is left
 * of the budget for the costs above the cheapest once the fewest attacks are paid for. The second
 * stands for "at least this many attacks", whose own multiplier would make weights negative.
 */
final class Relaxation {
  static final int COUNT_ROW = 0;

  final Subgraph graph;
  final Box box;

  /** The right-hand side of each row; 0 or more. */
  final long[] limits;

  /** By resource, the least that a counted attack costs. */
  final long[] cheapest;

  private Relaxation(Subgraph graph, Box box) {
    this.graph = graph;
    this.box = box;
    cheapest = new long[box.resources().size()];
    limits = new long[rowCount(graph.data)];
    limits[COUNT_ROW] = box.mostAttacks();
    for (int resource = 0; resource < cheapest.length; resource++) {
      Threshold range = box.resources().get(resource);
      long budget = graph.data.budgets().get(resource).total() - range.constant();
      cheapest[resource] = graph.costRange(resource).cheapest(range);
      limits[budgetRow(resource)] = budget;
      limits[surplusRow(resource)] = budget - box.fewestAttacks() * cheapest[resource];
    }
  }

  /** The relaxation of the tightened box, or nothing if no solution lies in it. */
  static Optional<Relaxation> of(Subgraph graph, Box box) {
    Box tight = box.tightened(graph);
    return tight.isEmpty()
        ? Optional.empty()
        : Optional.of(new Relaxation(graph, tight)).filter(Relaxation::paysForcedAttacks);
  }

  static int rowCount(ScaledInstance data) {
    return 1 + 2 * data.budgets().size();
  }

  static int budgetRow(int resource) {
    return 1 + 2 * resource;
  }

  static int surplusRow(int resource) {
    return 2 + 2 * resource;
  }

  /** The part of the objective that no item carries. */
  long constant() {
    return graph.settled.capacity + box.capacity().constant();
  }

  /** What a cut link adds to the objective. */
  long value(int link, int choice) {
    return graph.data.capacities(choice)[link]
        + box.capacity().excess(graph.data.deviations(choice)[link]);
  }

  /** What a choice adds to a resource's budget row. */
  long cost(int resource, int link, int choice) {
    ScaledInstance.Budget budget = graph.data.budgets().get(resource);
    return budget.amounts().get(choice)[link]
        + box.resources().get(resource).excess(budget.deviations().get(choice)[link]);
  }

  /** Writes what an attack adds to each row, from {@code offset} on. */
  void writeCoefficients(int link, int choice, double[] into, int offset) {
    if (graph.isCounted(link, choice)) {
      into[offset + COUNT_ROW] = 1;
      for (int resource = 0; resource < cheapest.length; resource++) {
        long cost = cost(resource, link, choice);
        into[offset + budgetRow(resource)] = (double) cost;
        into[offset + surplusRow(resource)] = (double) (cost - cheapest[resource]);
      }
    }
  }

  private boolean paysForcedAttacks() {
    for (int resource = 0; resource < cheapest.length && graph.forcedCount > 0; resource++) {
      long room = limits[budgetRow(resource)];
      for (int item = 0; item < graph.size() && room >= 0; item++) {
        if (!graph.allows(item, OPEN) && graph.isDirect(item)) {
          room -= leastCost(resource, item);
        }
      }
      if (room < 0) {
        return false;
      }
    }
    return true;
  }

  private long leastCost(int resource, int item) {
    long least = Long.MAX_VALUE;
    for (int choice = 1; choice < graph.data.choiceCount(); choice++) {
      if (graph.allows(item, choice)) {
        least = Math.min(least, cost(resource, graph.links[item], choice));
      }
    }
    return least;
  }
}
