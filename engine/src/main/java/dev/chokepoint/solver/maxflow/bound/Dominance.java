package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Arrays;

/**
 * Forbids removing an item if every route through it also passes one that is no more expensive to
 * remove.
 *
 * <p>Roads are full of such chains, and each would otherwise multiply the search by its length.
 * Among equal items the lowest link stays, so no two solutions are dropped for each other's sake.
 */
final class Dominance {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  /** How far along a chain a cheaper item is looked for. */
  private static final int LONGEST_WALK = 32;

  private final ScaledInstance data;
  private final Subgraph.Shape shape;
  private final int[] links;
  private final int[] allowed;
  private final int removal;

  private Dominance(ScaledInstance data, Subgraph.Shape shape, int[] links, int[] allowed) {
    this.data = data;
    this.shape = shape;
    this.links = links;
    this.allowed = allowed;
    removal = data.choiceCount() - 1;
  }

  /** Clears the dominated removals in {@code allowed}. */
  static void apply(ScaledInstance data, Subgraph.Shape shape, int[] links, int[] allowed) {
    if (data.lastChoiceRemoves()) {
      Dominance dominance = new Dominance(data, shape, links, allowed);
      dominance.walk(shape.tails, shape.heads);
      dominance.walk(shape.heads, shape.tails);
    }
  }

  /** Follows each item's chain away from its near end. */
  private void walk(int[] near, int[] far) {
    int[] first = new int[shape.nodeCount];
    int[] second = new int[shape.nodeCount];
    Arrays.fill(first, NONE);
    Arrays.fill(second, NONE);
    for (int item = 0; item < links.length; item++) {
      int node = far[item];
      if (first[node] == NONE) {
        first[node] = item;
      } else {
        second[node] = second[node] == NONE ? item : SEVERAL;
      }
    }
    for (int item = 0; item < links.length; item++) {
      int step = item;
      for (int length = 0; length < LONGEST_WALK && step != NONE && removable(item); length++) {
        step = onlyNeighbour(first[near[step]], second[near[step]], near, far[step]);
        if (step != NONE && removable(step) && isCheaper(links[step], links[item])) {
          allowed[item] &= ~(1 << removal);
        }
      }
    }
  }

  /** Of a node's two items, the one that a route must take if it may not double back to a node. */
  private int onlyNeighbour(int first, int second, int[] near, int behind) {
    if (second == NONE || (second != SEVERAL && near[second] == behind)) {
      return first;
    }
    return second != SEVERAL && near[first] == behind ? second : NONE;
  }

  private boolean removable(int item) {
    return (allowed[item] & 1 << removal) != 0;
  }

  private boolean isCheaper(int link, int other) {
    boolean strictly = link < other;
    for (ScaledInstance.Budget budget : data.budgets()) {
      long amount = budget.amounts().get(removal)[link] - budget.amounts().get(removal)[other];
      long[] deviations = budget.deviations().get(removal);
      long deviation = deviations[link] - deviations[other];
      if (amount > 0 || amount + deviation > 0) {
        return false;
      }
      strictly |= amount < 0 || deviation < 0;
    }
    return strictly;
  }
}
