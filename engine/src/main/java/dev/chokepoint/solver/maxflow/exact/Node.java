package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.List;

/** A part of the search: the solutions of a subgraph that lie in a box. */
final class Node {
  final Subgraph graph;
  final Box box;

  /** No solution here is below this. */
  final long bound;

  /** A guess at the bound that exploring the node will give. */
  final double estimate;

  /** Multipliers to start from. */
  final double[] multipliers;

  /** Cuts to start from. */
  final List<Cut> cuts;

  /** Its number in a certificate; nothing else reads or sets it. */
  long number;

  Node(Subgraph graph, Box box, long bound, double estimate, double[] multipliers, List<Cut> cuts) {
    this.cuts = cuts;
    this.graph = graph;
    this.box = box;
    this.bound = bound;
    this.estimate = estimate;
    this.multipliers = multipliers;
  }
}
