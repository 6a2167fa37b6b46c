package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.BranchMeans;
import dev.chokepoint.solver.cover.Choices;

/**
 * Picks the element to split on, by how far taking and barring it have lowered the bound before. An
 * element with no history counts as average. Not thread-safe.
 */
final class Branching {
  /** A share this close to 0 or 1 is no fraction, and tells nothing of a fall for each unit. */
  private static final double LEAST_MOVE = 1e-4;

  private final BranchMeans falls;

  Branching(int elementCount) {
    falls = new BranchMeans(elementCount);
  }

  /** Records how far the bound fell when an element of some share was taken or barred. */
  void observe(int element, boolean taken, double share, double fall) {
    double moved = taken ? 1 - share : share;
    if (moved > LEAST_MOVE) {
      falls.add(element, taken, Math.max(0, fall) / moved);
    }
  }

  /** The most promising of some open elements. Where none is a fraction, that of the best gain. */
  int choose(int[] open, Estimate estimate, Choices choices) {
    double average = falls.overall() > 0 ? falls.overall() : 1;
    int best = open[0];
    double bestScore = -1;
    double bestGain = -1;
    for (int element : open) {
      double share = estimate.shares()[element];
      double barring = share * falls.meanWith(element, false, average);
      double taking = (1 - share) * falls.meanWith(element, true, average);
      double score = share > 1 - LEAST_MOVE ? 0 : barring * taking;
      double gain = estimate.bound().gain(element) / choices.cost(element);
      if (score > bestScore || (score == bestScore && gain > bestGain)) {
        best = element;
        bestScore = score;
        bestGain = gain;
      }
    }
    return best;
  }
}
