package dev.chokepoint.solver.maxflow.exact;

/** Counts work. It depends on the input alone, so decisions based on it repeat exactly. */
final class Effort {
  long nodes;
  long cuts;

  /** The items of all cuts together: a measure of time. */
  long items;

  void countCut(int size) {
    cuts++;
    items += size;
  }

  void add(Effort other) {
    nodes += other.nodes;
    cuts += other.cuts;
    items += other.items;
  }
}
