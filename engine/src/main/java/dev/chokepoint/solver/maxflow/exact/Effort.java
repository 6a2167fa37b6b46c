package dev.chokepoint.solver.maxflow.exact;

/** Counts work. It depends on the input alone, so decisions based on it repeat exactly. */
final class Effort {
  /** Elimination looks at about so many states in the time that a cut takes for one item. */
  private static final int STATES_PER_ITEM = 8;

  long nodes;
  long cuts;

  /** The items of all cuts together: a measure of time. */
  long items;

  void countCut(int size) {
    cuts++;
    items += size;
  }

  void countStates(long states) {
    items += states / STATES_PER_ITEM;
  }

  void add(Effort other) {
    nodes += other.nodes;
    cuts += other.cuts;
    items += other.items;
  }
}
