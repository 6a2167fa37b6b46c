package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Postsolve;

/**
 * What branching on each column has achieved so far, in each direction.
 *
 * <p>Columns go by their original numbers, so that the record outlives a restart.
 */
public final class Pseudocosts {
  /** The rise of the bound for each unit by which a column was moved. */
  private final Means gains;

  /** The number of bounds that propagation moved after a branch. */
  private final Means inferences;

  /** The share of branches that were cut off at once. */
  private final Means cutoffs;

  private final int[] origin;

  /** Running means by column and direction. One with no samples reads as the mean of all. */
  private static final class Means {
    final double[] sums;
    final int[] counts;
    double total;
    long count;

    Means(int size) {
      sums = new double[size];
      counts = new int[size];
    }

    Means copy() {
      Means copy = new Means(sums.length);
      System.arraycopy(sums, 0, copy.sums, 0, sums.length);
      System.arraycopy(counts, 0, copy.counts, 0, counts.length);
      copy.total = total;
      copy.count = count;
      return copy;
    }

    void add(int key, double sample) {
      sums[key] += sample;
      counts[key]++;
      total += sample;
      count++;
    }

    double overall() {
      return count == 0 ? 0 : total / count;
    }

    double of(int key) {
      return counts[key] == 0 ? overall() : sums[key] / counts[key];
    }

    /** Maps a pair of values into [0, 1): by their product, as both children must be searched. */
    double score(double down, double up) {
      double mean = Math.max(overall(), 1e-9);
      double product = Math.max(down / mean, 1e-6) * Math.max(up / mean, 1e-6);
      return product / (1 + product);
    }
  }

  /** An empty record, to be given its columns by {@link #over}. */
  public Pseudocosts(int originalColumns) {
    this(
        new Means(2 * originalColumns),
        new Means(2 * originalColumns),
        new Means(2 * originalColumns),
        new int[0]);
  }

  private Pseudocosts(Means gains, Means inferences, Means cutoffs, int[] origin) {
    this.gains = gains;
    this.inferences = inferences;
    this.cutoffs = cutoffs;
    this.origin = origin;
  }

  /** A copy for the columns of another presolved model. */
  public Pseudocosts over(Postsolve postsolve) {
    return new Pseudocosts(gains.copy(), inferences.copy(), cutoffs.copy(), postsolve.origin);
  }

  public void recordGain(int column, boolean up, double distance, double gain) {
    if (distance > Tolerances.INTEGRALITY && Double.isFinite(gain)) {
      gains.add(key(column, up), Math.max(gain, 0) / distance);
    }
  }

  public void recordOutcome(int column, boolean up, int inferred, boolean cutOff) {
    inferences.add(key(column, up), inferred);
    cutoffs.add(key(column, up), cutOff ? 1 : 0);
  }

  /** The number of gains recorded in the direction that has fewer. */
  public int samples(int column) {
    return Math.min(gains.counts[key(column, false)], gains.counts[key(column, true)]);
  }

  /** The expected rise of the bound when a column is rounded from a value. */
  public double gain(int column, boolean up, double value) {
    return gains.of(key(column, up)) * distance(value, up);
  }

  /** How good a branch with these gains is. Inferences and cutoffs decide where gains do not. */
  public double score(int column, double downGain, double upGain) {
    int down = key(column, false);
    int up = key(column, true);
    return gains.score(downGain, upGain)
        + 1e-4 * inferences.score(inferences.of(down), inferences.of(up))
        + 1e-4 * cutoffs.score(cutoffs.of(down), cutoffs.of(up));
  }

  public static double distance(double value, boolean up) {
    return up ? Math.floor(value) + 1 - value : value - Math.floor(value);
  }

  private int key(int column, boolean up) {
    return 2 * origin[column] + (up ? 1 : 0);
  }
}
