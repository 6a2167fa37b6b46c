package dev.chokepoint.solver.maxflow.bound;

/**
 * The extremes of what the counted attacks of a subgraph take of one resource.
 *
 * @param isUniform whether all amounts are the same
 */
record CostRange(long leastAmount, long leastDeviation, boolean isUniform) {
  /** The extremes over the subgraph's allowed choices; all 0 if it has no counted attack. */
  static CostRange of(Subgraph graph, int resource) {
    long leastAmount = Long.MAX_VALUE;
    long leastDeviation = Long.MAX_VALUE;
    long mostAmount = 0;
    for (int choice = 1; choice < graph.data.choiceCount(); choice++) {
      long[] amounts = graph.data.budgets().get(resource).amounts().get(choice);
      long[] deviations = graph.data.budgets().get(resource).deviations().get(choice);
      for (int item = 0; item < graph.size(); item++) {
        int link = graph.links[item];
        if (graph.allows(item, choice)
            && (amounts[link] > 0 || graph.data.isCounted(link, choice))) {
          leastAmount = Math.min(leastAmount, amounts[link]);
          mostAmount = Math.max(mostAmount, amounts[link]);
          leastDeviation = Math.min(leastDeviation, deviations[link]);
        }
      }
    }
    return leastAmount == Long.MAX_VALUE
        ? new CostRange(0, 0, true)
        : new CostRange(leastAmount, leastDeviation, mostAmount == leastAmount);
  }

  /** The least that a counted attack takes under a range of ζ. */
  long cheapest(Threshold range) {
    return leastAmount + range.excess(leastDeviation);
  }

  /** The most attacks that a budget can pay for under a range of ζ. */
  long mostAttacks(long budget, Threshold range) {
    long cheapest = cheapest(range);
    long inRange = cheapest == 0 ? Long.MAX_VALUE : (budget - range.constant()) / cheapest;
    long deviating = leastAmount + leastDeviation;
    if (deviating > 0 && budget / deviating < range.count()) {
      return Math.min(inRange, budget / deviating);
    }
    return leastAmount == 0
        ? inRange
        : Math.min(inRange, (budget - range.count() * leastDeviation) / leastAmount);
  }
}
