package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.Largest;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.Arrays;
import java.util.List;

/** A cut of a subgraph with a choice for each of its items. It need not fit the budgets. */
public final class Candidate {
  public final Subgraph graph;
  public final Cut cut;
  public final int[] choices;

  public Candidate(Subgraph graph, Cut cut, int[] choices) {
    this.graph = graph;
    this.cut = cut;
    this.choices = choices;
  }

  int link(int index) {
    return graph.links[cut.items[index]];
  }

  /** The Γ largest deviations that the items keep, in ascending order. */
  public long[] capacityDeviations() {
    Largest kept = new Largest(graph.data.gamma());
    for (int index = 0; index < choices.length; index++) {
      kept.offer(graph.data.deviations(choices[index])[link(index)]);
    }
    return kept.ascending();
  }

  /** The Π largest deviations of the attacks in one resource, in ascending order. */
  public long[] resourceDeviations(int resource) {
    ScaledInstance.Budget budget = graph.data.budgets().get(resource);
    Largest paid = new Largest(budget.pi());
    for (int index = 0; index < choices.length; index++) {
      paid.offer(budget.deviations().get(choices[index])[link(index)]);
    }
    return paid.ascending();
  }

  public int attackCount() {
    int count = 0;
    for (int index = 0; index < choices.length; index++) {
      count += choices[index] != OPEN && graph.data.isCounted(link(index), choices[index]) ? 1 : 0;
    }
    return count;
  }

  /** The capacity that stays open, the settled links' included, with no deviation. */
  public long nominalValue() {
    long value = graph.settled.capacity;
    for (int index = 0; index < choices.length; index++) {
      value += graph.data.capacities(choices[index])[link(index)];
    }
    return value;
  }

  /** The same solution on the whole network. */
  public Solution toSolution() {
    int[] links = new int[choices.length];
    Arrays.setAll(links, this::link);
    return graph.settled.completed(links, choices);
  }

  /** What the attacks take of one resource, the settled ones included, with no deviation. */
  public long nominalLoad(int resource) {
    List<long[]> amounts = graph.data.budgets().get(resource).amounts();
    double load = (double) graph.settled.amount(resource);
    for (int index = 0; index < choices.length; index++) {
      load += (double) amounts.get(choices[index])[link(index)];
    }
    return (long) load;
  }
}
