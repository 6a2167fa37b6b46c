package dev.chokepoint.solver.multicommodity;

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

  /** By element, then kept and removed: the sum of the rises for each unit of change. */
  private final double[] rises;

  private final int[] counts;

  Branching(int elementCount) {
    rises = new double[2 * elementCount];
    counts = new int[2 * elementCount];
  }

  /** Picks one of the elements whose removal is fractional at the program's optimum. */
  int pick(int[] fractional, BlockingProgram program, double ceiling, Deadline deadline) {
    double floor = ceiling * LEAST_RISE;
    int probes = 0;
    int best = fractional[0];
    double bestScore = -1;
    for (int element : fractional) {
      double removal = program.removal(element);
      if (Math.min(counts[2 * element], counts[2 * element + 1]) == 0
          && probes++ < MOST_PROBES
          && !deadline.expired()) {
        record(element, false, removal, program.rise(element, 0));
        record(element, true, removal, program.rise(element, 1));
      }
      double score =
          Math.sqrt(Math.max(floor, mean(2 * element) * removal))
              * Math.sqrt(Math.max(floor, mean(2 * element + 1) * (1 - removal)));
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
      int slot = 2 * element + (removed ? 1 : 0);
      rises[slot] += rise / change;
      counts[slot]++;
    }
  }

  private double mean(int slot) {
    return rises[slot] / Math.max(1, counts[slot]);
  }
}
