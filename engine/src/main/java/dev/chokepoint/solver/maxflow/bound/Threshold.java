package dev.chokepoint.solver.maxflow.bound;

/**
 * A range for the k-th largest of a solution's deviations: θ for a cut, ζ for a plan.
 *
 * <p>If the k-th largest lies in [low, high], the k largest sum to at least k·low, plus (deviation
 * - low) for each deviation above high. This is linear in the solution, and exact for low = high.
 *
 * @param count k: Γ or Π
 */
public record Threshold(int count, long low, long high) {
  /** The part of the sum that every solution in the range pays. */
  public long constant() {
    return count * low;
  }

  /** The part of the sum that one deviation adds. */
  public long excess(long deviation) {
    return deviation > high ? deviation - low : 0;
  }

  /** The exact range of a solution with these ascending deviations, unless it is below this one. */
  public Threshold around(long[] ascending) {
    if (count == 0) {
      return this;
    }
    long own = ascending.length < count ? low : Math.max(low, ascending[ascending.length - count]);
    return new Threshold(count, own, own);
  }

  /** By how much the range undercounts the k largest of these ascending deviations. */
  public long loss(long[] ascending) {
    long loss = 0;
    for (int index = Math.max(0, ascending.length - count); index < ascending.length; index++) {
      if (ascending[index] > low && ascending[index] <= high) {
        loss += ascending[index] - low;
      }
    }
    return loss;
  }

  /**
   * The low end of the upper part, chosen so that both parts count as much more of these ascending
   * deviations as they can. Their {@link #loss} must be positive.
   */
  public long splitPoint(long[] ascending) {
    int index = ascending.length - 1;
    while (ascending[index] > high) {
      index--;
    }
    int uncounted = count - (ascending.length - 1 - index);
    long best = ascending[index];
    double bestGain = 0;
    double lowerGain = 0;
    for (; index >= 0 && ascending[index] > low; index--) {
      lowerGain += (double) (ascending[index] - low);
      double gain = Math.min(lowerGain, (double) uncounted * (ascending[index] - low));
      if (gain > bestGain) {
        bestGain = gain;
        best = ascending[index];
      }
    }
    return best;
  }

  public Threshold below(long split) {
    return new Threshold(count, low, Math.min(high, split - 1));
  }

  public Threshold from(long split) {
    return new Threshold(count, split, high);
  }
}
