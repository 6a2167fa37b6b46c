package dev.chokepoint.solver.multicommodity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A set of plans: some elements are removed, some are kept, and the rest are open to choice. */
final class Fixings {
  /** What the plans of the set do with an element. */
  enum State {
    OPEN,
    KEPT,
    REMOVED
  }

  private final CommodityInstance instance;
  private final State[] states;
  private final int[] targetsByCost;
  private long budgetLeft;

  /** Starts with all plans. */
  Fixings(CommodityInstance instance) {
    this.instance = instance;
    states = new State[instance.elementCount()];
    targetsByCost =
        IntStream.range(0, states.length)
            .filter(instance::isTarget)
            .boxed()
            .sorted(Comparator.comparingLong(element -> instance.costs[element]))
            .mapToInt(element -> element)
            .toArray();
    reset();
  }

  void reset() {
    Arrays.fill(states, State.KEPT);
    for (int element : targetsByCost) {
      states[element] = State.OPEN;
    }
    budgetLeft = instance.budget;
  }

  /** Keeps an open element. */
  void keep(int element) {
    states[element] = State.KEPT;
  }

  /**
   * Removes an element, and returns false if the budget does not reach, so that no plan is left.
   */
  boolean remove(int element) {
    states[element] = State.REMOVED;
    budgetLeft -= instance.costs[element];
    return budgetLeft >= 0;
  }

  /** An open element that the rest of the budget cannot pay for counts as kept. */
  State state(int element) {
    State state = states[element];
    return state == State.OPEN && instance.costs[element] > budgetLeft ? State.KEPT : state;
  }

  long budgetLeft() {
    return budgetLeft;
  }

  /** The most open elements of positive cost that one plan can remove. */
  int mostRemovals() {
    long left = budgetLeft;
    int count = 0;
    for (int element : targetsByCost) {
      long cost = instance.costs[element];
      if (cost > left) {
        break;
      }
      if (cost > 0 && states[element] == State.OPEN) {
        left -= cost;
        count++;
      }
    }
    return count;
  }
}
