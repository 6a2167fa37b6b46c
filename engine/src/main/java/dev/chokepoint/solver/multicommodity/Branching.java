package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.BranchMeans;
import dev.chokepoint.kernel.Deadline;

/**
 * Picks the element to branch on: the one whose two branches promise the largest product of rises
 * in the bound. The promise comes from the element's earlier branchings, or from probing its first.
 */
final class Branching {
  /** Probes at one node; later nodes probe the rest. */
  private static final int MOST_PROBES = 8;

  /** A rise counts as this share of the ceiling at least, so that a product tells of the other. */
  private static final double LEAST_RISE = 1e-6;

  /** The rise for each unit of change; removing is up. */
  private final BranchMeans rises;

  Branching(int elementCount) {
    rises = new BranchMeans(elementCount);
  }

  /** Picks one of the elements whose removal is fractional at the program's optimum. */
  int pick(int[] fractional, BlockingProgram program, double ceiling, Deadline deadline) {
    double floor = ceiling * LEAST_RISE;
    int probes = 0;
    int best = fractional[0];
    double bestScore = -1;
    for (int element : fractional) {
      double removal = program.removal(element);
      if (rises.samples(element) == 0 && probes++ < MOST_PROBES && !deadline.expired()) {
        record(element, false, removal, program.rise(element, 0));
        record(element, true, removal, program.rise(element, 1));
      }
      double score =
          Math.sqrt(Math.max(floor, rises.mean(element, false, 0) * removal))
              * Math.sqrt(Math.max(floor, rises.mean(element, true, 0) * (1 - removal)));
      if (score > bestScore) {
        bestScore = score;
        best = element;
      }
    }
    return best;
  }

  /** Notes how much the bound rose when an element with this fractional removal was fixed. */
  void record(int element, boolean removed, double removal, double rise) {
    double change = removed ? 1 - removal : removal;
    if (change > Search.INTEGRAL) {
      rises.add(element, removed, rise / change);
    }
  }
}
