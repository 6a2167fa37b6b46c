package dev.chokepoint.solver.defence;

import dev.chokepoint.solver.Costs;
import java.util.BitSet;

/** A defence under construction: what it holds, and what it may still take. Not thread-safe. */
final class Protection {
  private final long[] costs;
  private final BitSet taken;
  private final BitSet barred = new BitSet();
  private long left;

  /** The defence that holds all that is free to protect. */
  Protection(Costs costs) {
    this(costs.units(), new BitSet(), costs.budget());
    for (int element = 0; element < this.costs.length; element++) {
      taken.set(element, this.costs[element] == 0);
    }
  }

  private Protection(long[] costs, BitSet taken, long left) {
    this.costs = costs;
    this.taken = taken;
    this.left = left;
  }

  /** A copy with nothing barred. */
  Protection unbarred() {
    return new Protection(costs, (BitSet) taken.clone(), left);
  }

  /** The protected elements. The set is this object's own. */
  BitSet elements() {
    return taken;
  }

  long left() {
    return left;
  }

  long cost(int element) {
    return costs[element];
  }

  /** Whether an element that is not yet protected may be. */
  boolean isOpen(int element) {
    return costs[element] <= left && !barred.get(element);
  }

  /** How many of an attack's elements may be protected. */
  int openCount(Attack attack) {
    int count = 0;
    for (int element : attack.elements()) {
      count += isOpen(element) ? 1 : 0;
    }
    return count;
  }

  void take(int element) {
    taken.set(element);
    left -= costs[element];
  }

  void release(int element) {
    taken.clear(element);
    left += costs[element];
  }

  void bar(int element) {
    barred.set(element);
  }

  void unbar(int element) {
    barred.clear(element);
  }

  /** Whether a set holds an element of an attack. */
  static boolean meets(BitSet defence, Attack attack) {
    for (int element : attack.elements()) {
      if (defence.get(element)) {
        return true;
      }
    }
    return false;
  }
}
