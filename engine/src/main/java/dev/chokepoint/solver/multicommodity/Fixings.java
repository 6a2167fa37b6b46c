package dev.chokepoint.solver.multicommodity;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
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
  private final boolean choosesPlan;
  private final State[] states;
  private final int[] targetsByCost;
  private long budgetLeft;

  private Fixings(CommodityInstance instance, boolean choosesPlan) {
    this.instance = instance;
    this.choosesPlan = choosesPlan;
    states = new State[instance.elementCount()];
    targetsByCost =
        IntStream.range(0, choosesPlan ? states.length : 0).filter(instance::isTarget).toArray();
    IntArrays.mergeSort(
        targetsByCost, (one, other) -> Long.compare(instance.costs[one], instance.costs[other]));
    reset();
  }

  /** All affordable plans. */
  static Fixings ofAllPlans(CommodityInstance instance) {
    return new Fixings(instance, true);
  }

  /** One plan, whatever it costs. */
  static Fixings ofPlan(CommodityInstance instance, int[] plan) {
    Fixings fixings = new Fixings(instance, false);
    IntStream.of(plan).forEach(element -> fixings.states[element] = State.REMOVED);
    fixings.budgetLeft = 0;
    return fixings;
  }

  /** False if these are of one plan, so that no element is ever open. */
  boolean choosesPlan() {
    return choosesPlan;
  }

  /** Whether no flow can use an element. */
  boolean isClosed(int element) {
    return states[element] == State.REMOVED || instance.capacities[element] == 0;
  }

  /** An element's capacity, cut off at a ceiling; 0 if it is removed. */
  double capacity(int element, double ceiling) {
    return states[element] == State.REMOVED ? 0 : Math.min(instance.capacities[element], ceiling);
  }

  /** The elements that all of these plans remove, in ascending order. */
  int[] removed() {
    return IntStream.range(0, states.length).filter(e -> states[e] == State.REMOVED).toArray();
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
