package dev.chokepoint.kernel;

/**
 * The running means of something that branching measures, for each variable and direction. Where
 * the samples are the rise of the bound for each unit moved, these are <i>pseudocosts</i>. Not
 * thread-safe.
 */
public final class BranchMeans {
  /** By {@link #slot}. */
  private final double[] sums;

  private final int[] counts;
  private double total;
  private long totalCount;

  /** A table with no samples. */
  public BranchMeans(int variableCount) {
    sums = new double[2 * variableCount];
    counts = new int[2 * variableCount];
  }

  /** Records what one branch gave. */
  public void add(int variable, boolean up, double sample) {
    sums[slot(variable, up)] += sample;
    counts[slot(variable, up)]++;
    total += sample;
    totalCount++;
  }

  /** The number of samples in the direction that has fewer. */
  public int samples(int variable) {
    return Math.min(counts[slot(variable, false)], counts[slot(variable, true)]);
  }

  /** The mean of a branch's samples, or {@code absent} if it has none. */
  public double mean(int variable, boolean up, double absent) {
    int slot = slot(variable, up);
    return counts[slot] == 0 ? absent : sums[slot] / counts[slot];
  }

  /** The mean of a branch's samples and of one guess, which steadies it while they are few. */
  public double meanWith(int variable, boolean up, double guess) {
    int slot = slot(variable, up);
    return (sums[slot] + guess) / (counts[slot] + 1);
  }

  /** The mean of all samples, or 0 if there are none. */
  public double overall() {
    return totalCount == 0 ? 0 : total / totalCount;
  }

  /** A table with the same samples. */
  public BranchMeans copy() {
    BranchMeans copy = new BranchMeans(sums.length / 2);
    copy.copyFrom(this);
    return copy;
  }

  /** Gives this table, another and a base what the two have learned since all three were equal. */
  public void merge(BranchMeans other, BranchMeans base) {
    for (int slot = 0; slot < sums.length; slot++) {
      sums[slot] += other.sums[slot] - base.sums[slot];
      counts[slot] += other.counts[slot] - base.counts[slot];
    }
    total += other.total - base.total;
    totalCount += other.totalCount - base.totalCount;
    other.copyFrom(this);
    base.copyFrom(this);
  }

  private void copyFrom(BranchMeans other) {
    System.arraycopy(other.sums, 0, sums, 0, sums.length);
    System.arraycopy(other.counts, 0, counts, 0, counts.length);
    total = other.total;
    totalCount = other.totalCount;
  }

  private static int slot(int variable, boolean up) {
    return 2 * variable + (up ? 1 : 0);
  }
}
