package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** A cut of a subgraph with a choice for each of its items. It need not fit the budgets. */
final class Candidate {
  final Subgraph graph;
  final Cut cut;
  final int[] choices;

  Candidate(Subgraph graph, Cut cut, int[] choices) {
    this.graph = graph;
    this.cut = cut;
    this.choices = choices;
  }

  int link(int index) {
    return graph.links[cut.items[index]];
  }

  /** The deviations above a floor that the items keep, in ascending order. */
  long[] capacityDeviations(long floor) {
    LongArrayList kept = new LongArrayList();
    for (int index = 0; index < choices.length; index++) {
      long deviation = graph.data.deviations(choices[index])[link(index)];
      if (deviation > floor) {
        kept.add(deviation);
      }
    }
    return ascending(kept);
  }

  /** The attacks' deviations in one resource, in ascending order. */
  long[] resourceDeviations(int resource) {
    ScaledInstance.Budget budget = graph.data.budgets().get(resource);
    LongArrayList paid = new LongArrayList();
    for (int index = 0; index < choices.length; index++) {
      if (choices[index] != OPEN) {
        paid.add(budget.deviations().get(choices[index])[link(index)]);
      }
    }
    return ascending(paid);
  }

  int attackCount() {
    int count = 0;
    for (int index = 0; index < choices.length; index++) {
      count += choices[index] != OPEN && graph.isCounted(link(index), choices[index]) ? 1 : 0;
    }
    return count;
  }

  /** About what the attacks take of one resource in their worst case. */
  double load(int resource) {
    ScaledInstance.Budget budget = graph.data.budgets().get(resource);
    long[] deviations = resourceDeviations(resource);
    double load = 0;
    for (int index = 0; index < choices.length; index++) {
      load += (double) budget.amounts().get(choices[index])[link(index)];
    }
    for (int index = Math.max(0, deviations.length - budget.pi());
        index < deviations.length;
        index++) {
      load += (double) deviations[index];
    }
    return load;
  }

  boolean fitsBudgets() {
    for (int resource = 0; resource < graph.data.budgets().size(); resource++) {
      ScaledInstance.Budget budget = graph.data.budgets().get(resource);
      long room = budget.total();
      for (int index = 0; index < choices.length && room >= 0; index++) {
        room -= budget.amounts().get(choices[index])[link(index)];
      }
      long[] deviations = room < 0 ? new long[0] : resourceDeviations(resource);
      int first = Math.max(0, deviations.length - budget.pi());
      for (int index = first; index < deviations.length && room >= 0; index++) {
        room -= deviations[index];
      }
      if (room < 0) {
        return false;
      }
    }
    return true;
  }

  /** The capacity that stays open, the settled links' included, with no deviation. */
  long nominalValue() {
    long value = graph.settled.capacity;
    for (int index = 0; index < choices.length; index++) {
      value += graph.data.capacities(choices[index])[link(index)];
    }
    return value;
  }

  /** The same solution on the whole network. */
  Solution toSolution() {
    int[] settled = graph.settled.links();
    int[] links = new int[choices.length + settled.length];
    Arrays.setAll(links, k -> k < choices.length ? link(k) : settled[k - choices.length]);
    return new Solution(links, Arrays.copyOf(choices, links.length));
  }

  private static long[] ascending(LongArrayList values) {
    long[] sorted = values.toLongArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
