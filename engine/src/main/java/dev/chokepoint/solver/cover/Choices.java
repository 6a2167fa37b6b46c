package dev.chokepoint.solver.cover;

import dev.chokepoint.solver.Costs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Which elements a node of the search has taken into the plan, which it has barred, and which are
 * still open. Choices are undone in reverse order. Elements that cost nothing are taken from the
 * start, and those that gain nothing are barred.
 */
public final class Choices {
  private final long[] costs;
  private final boolean[] decided;
  private final BitSet taken = new BitSet();
  private final IntArrayList trail = new IntArrayList();
  private long budgetLeft;

  /** Starts with all elements open that gain something and that the budget pays for. */
  public Choices(Costs costs, double[] gains) {
    this.costs = costs.units();
    decided = new boolean[gains.length];
    long divisor = 0;
    for (int element = 0; element < gains.length; element++) {
      long cost = this.costs[element];
      boolean useful = gains[element] > 0 && cost != Costs.UNAFFORDABLE;
      decided[element] = !useful || cost == 0;
      taken.set(element, useful && cost == 0);
      divisor = useful ? greatestDivisor(divisor, cost) : divisor;
    }
    // What no plan can spend would only loosen the relaxation.
    budgetLeft = divisor == 0 ? 0 : costs.budget() / divisor * divisor;
  }

  /** What an element takes of the budget. */
  public long cost(int element) {
    return costs[element];
  }

  /** What the taken elements leave of the budget. */
  public long budgetLeft() {
    return budgetLeft;
  }

  /** Whether an element is in the plan. */
  public boolean isTaken(int element) {
    return taken.get(element);
  }

  /** Whether an element is undecided and the budget left pays for it. */
  public boolean isOpen(int element) {
    return !decided[element] && costs[element] <= budgetLeft;
  }

  /** Whether the budget left is at least twice the cost of an open element. */
  public boolean paysForTwo() {
    for (int element = 0; element < costs.length; element++) {
      if (!decided[element] && costs[element] <= budgetLeft / 2) {
        return true;
      }
    }
    return false;
  }

  /** A copy of the taken elements. */
  public BitSet plan() {
    return (BitSet) taken.clone();
  }

  /** Puts an open element into the plan. */
  public void take(int element) {
    bar(element);
    taken.set(element);
    budgetLeft -= costs[element];
  }

  /** Keeps an open element out of the plan. */
  public void bar(int element) {
    decided[element] = true;
    trail.add(element);
  }

  /** The point that {@link #undo} returns to. */
  int mark() {
    return trail.size();
  }

  /** Takes back the choices made since a mark; 0 takes back all. */
  public void undo(int mark) {
    while (trail.size() > mark) {
      int element = trail.popInt();
      decided[element] = false;
      if (taken.get(element)) {
        taken.clear(element);
        budgetLeft += costs[element];
      }
    }
  }

  private static long greatestDivisor(long left, long right) {
    return right == 0 ? left : greatestDivisor(right, left % right);
  }
}
