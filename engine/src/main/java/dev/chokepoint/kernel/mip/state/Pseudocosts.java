package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.BranchMeans;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Postsolve;
import java.util.Arrays;

/**
 * What branching on each column has achieved so far, in each direction.
 *
 * <p>Columns go by their original numbers, so that the record outlives a restart.
 */
public final class Pseudocosts {
  /** Each conflict counts this much more than the one before. */
  private static final double CONFLICT_GROWTH = 1.02;

  /** The weight of conflicts in a score, and that of inferences and cutoffs; gains weigh 1. */
  private static final double CONFLICT_WEIGHT = 1e-2;

  private static final double TIE_WEIGHT = 1e-4;

  /** A child that gains nothing must not hide what the other gains. */
  private static final double LEAST_FACTOR = 1e-6;

  /** A smaller mean is rounding error, and no unit to measure by. */
  private static final double SMALLEST_MEAN = 1e-9;

  /** The rise of the bound for each unit by which a column was moved. */
  private final BranchMeans gains;

  /** The number of bounds that propagation moved after a branch. */
  private final BranchMeans inferences;

  /** The share of branches that were cut off at once. */
  private final BranchMeans cutoffs;

  /** How much each column has had to do with recent conflicts. */
  private final double[] conflicts;

  private double conflictTotal;
  private double conflictWeight = 1;
  private final int[] origin;

  /** An empty record, to be given its columns by {@link #over}. */
  public Pseudocosts(int originalColumns) {
    this(
        new BranchMeans(originalColumns),
        new BranchMeans(originalColumns),
        new BranchMeans(originalColumns),
        new int[0]);
  }

  private Pseudocosts(
      BranchMeans gains, BranchMeans inferences, BranchMeans cutoffs, int[] origin) {
    this.gains = gains;
    this.inferences = inferences;
    this.cutoffs = cutoffs;
    this.origin = origin;
    conflicts = new double[origin.length];
  }

  /** A copy for the columns of another presolved model. */
  public Pseudocosts over(Postsolve postsolve) {
    return new Pseudocosts(gains.copy(), inferences.copy(), cutoffs.copy(), postsolve.origin);
  }

  /** A copy for the same columns. */
  public Pseudocosts copy() {
    return new Pseudocosts(gains.copy(), inferences.copy(), cutoffs.copy(), origin);
  }

  /** Pools what this record and another have learned since both were equal to a base. */
  public void merge(Pseudocosts other, Pseudocosts base) {
    gains.merge(other.gains, base.gains);
    inferences.merge(other.inferences, base.inferences);
    cutoffs.merge(other.cutoffs, base.cutoffs);
  }

  void recordConflict(int column) {
    conflicts[column] += conflictWeight;
    conflictTotal += conflictWeight;
  }

  /** Makes the conflicts so far count less than those to come. */
  void ageConflicts() {
    conflictWeight *= CONFLICT_GROWTH;
    if (conflictWeight > Float.MAX_VALUE) {
      Arrays.setAll(conflicts, column -> conflicts[column] / conflictWeight);
      conflictTotal /= conflictWeight;
      conflictWeight = 1;
    }
  }

  /** A column's part in recent conflicts, from 0 to 1; an average column has a half. */
  public double conflictScore(int column) {
    double mean = conflictTotal / conflicts.length;
    return mean == 0 ? 0 : conflicts[column] / (conflicts[column] + mean);
  }

  public void recordGain(int column, boolean up, double distance, double gain) {
    if (distance > Tolerances.INTEGRALITY && Double.isFinite(gain)) {
      gains.add(origin[column], up, Math.max(gain, 0) / distance);
    }
  }

  public void recordOutcome(int column, boolean up, int inferred, boolean cutOff) {
    inferences.add(origin[column], up, inferred);
    cutoffs.add(origin[column], up, cutOff ? 1 : 0);
  }

  /** The number of gains recorded in the direction that has fewer. */
  public int samples(int column) {
    return gains.samples(origin[column]);
  }

  /** The expected rise of the bound when a column is rounded from a value. */
  public double gain(int column, boolean up, double value) {
    return mean(gains, column, up) * distance(value, up);
  }

  /**
   * How good a branch with these gains is. Conflicts, inferences and cutoffs decide close calls.
   */
  public double score(int column, double downGain, double upGain) {
    return product(gains, downGain, upGain)
        + CONFLICT_WEIGHT * conflictScore(column)
        + TIE_WEIGHT * (product(inferences, column) + product(cutoffs, column));
  }

  /** A branch with no samples reads as the mean of all. */
  private double mean(BranchMeans means, int column, boolean up) {
    return means.mean(origin[column], up, means.overall());
  }

  private double product(BranchMeans means, int column) {
    return product(means, mean(means, column, false), mean(means, column, true));
  }

  /** Maps a pair of values into [0, 1): by their product, as both children must be searched. */
  private static double product(BranchMeans means, double down, double up) {
    double mean = Math.max(means.overall(), SMALLEST_MEAN);
    double product = Math.max(down / mean, LEAST_FACTOR) * Math.max(up / mean, LEAST_FACTOR);
    return product / (1 + product);
  }

  public static double distance(double value, boolean up) {
    return up ? Math.floor(value) + 1 - value : value - Math.floor(value);
  }
}
