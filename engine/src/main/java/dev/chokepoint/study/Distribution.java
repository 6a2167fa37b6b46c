package dev.chokepoint.study;

import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values that a simulation drew. Immutable.
 *
 * <p>A value may be infinite, as a flow that nothing limits is. A figure that too few values leave
 * undefined is NaN.
 */
public final class Distribution {
  /** The 97.5th percentile of the normal distribution. */
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Student's 97.5th percentiles for 1 to 5 degrees of freedom, where the series is too coarse. */
  private static final double[] FIRST_STUDENT_QUANTILES = {
    12.706205, 4.302653, 3.182446, 2.776445, 2.570582
  };

  private final double[] sorted;
  private final double mean;
  private final double standardDeviation;

  /** Takes the array over. */
  Distribution(double[] values) {
    sorted = values;
    Arrays.sort(sorted);
    double average = Arrays.stream(sorted).average().orElse(Double.NaN);
    // Rounding must not move the mean of equal values off that value.
    mean = Math.max(min(), Math.min(max(), average));
    double squares = Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum();
    standardDeviation = sorted.length < 2 ? Double.NaN : Math.sqrt(squares / (sorted.length - 1));
  }

  /** The number of values. */
  public int size() {
    return sorted.length;
  }

  /** A copy of the values, in ascending order. */
  public double[] sortedValues() {
    return sorted.clone();
  }

  /** The least value. */
  public double min() {
    return percentile(0);
  }

  /** The largest value. */
  public double max() {
    return percentile(100);
  }

  /** The mean. */
  public double mean() {
    return mean;
  }

  /** The sample standard deviation. */
  public double standardDeviation() {
    return standardDeviation;
  }

  /** The value that this percentage of the values lie below, interpolated between neighbours. */
  public double percentile(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new InputException("the percentile " + percent + " is out of range; give 0 to 100");
    }
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = percent * (sorted.length - 1) / 100;
    double below = sorted[(int) Math.floor(rank)];
    double above = sorted[(int) Math.ceil(rank)];
    if (below == above || Double.isInfinite(below)) {
      return below;
    }
    return below + (rank - Math.floor(rank)) * (above - below);
  }

  /** The 95% confidence interval of the mean, by Student's t. */
  public Interval confidenceInterval() {
    if (sorted.length < 2) {
      return new Interval(Double.NaN, Double.NaN);
    }
    double radius =
        studentQuantile(sorted.length - 1) * standardDeviation / Math.sqrt(sorted.length);
    return new Interval(mean - radius, mean + radius);
  }

  /** The share of the values that are less than this one. */
  public double shareBelow(double limit) {
    return (double) Arrays.stream(sorted).filter(value -> value < limit).count() / sorted.length;
  }

  /** The share of the values that are greater than this one. */
  public double shareAbove(double limit) {
    return (double) Arrays.stream(sorted).filter(value -> value > limit).count() / sorted.length;
  }

  /**
   * Counts the finite values in at most {@code mostBins} bins of one width. For whole values the
   * width is whole too, so that no bin spans more of them than its neighbours.
   */
  public List<Bin> histogram(int mostBins) {
    if (mostBins < 1) {
      throw new InputException("the bin count " + mostBins + " is too low; give 1 or more");
    }
    double[] finite = Arrays.stream(sorted).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return List.of();
    }
    double start = finite[0];
    double span = finite[finite.length - 1] - start;
    boolean whole = Arrays.stream(finite).allMatch(value -> value == Math.rint(value));
    double width = whole ? Math.ceil((span + 1) / mostBins) : span / mostBins;
    List<Bin> bins = new ArrayList<>();
    for (int next = 0; next < finite.length; ) {
      double low = start + bins.size() * width;
      double high = start + (bins.size() + 1) * width;
      boolean last = bins.size() == mostBins - 1 || width == 0;
      int first = next;
      while (next < finite.length && (last || finite[next] < high)) {
        next++;
      }
      bins.add(new Bin(low, high, next - first));
    }
    return List.copyOf(bins);
  }

  /** The Cornish-Fisher series in 1 / freedom, good to five digits from 6 degrees on. */
  private static double studentQuantile(int freedom) {
    if (freedom <= FIRST_STUDENT_QUANTILES.length) {
      return FIRST_STUDENT_QUANTILES[freedom - 1];
    }
    double z = NORMAL_QUANTILE * NORMAL_QUANTILE;
    double first = (z + 1) / 4;
    double second = ((5 * z + 16) * z + 3) / 96;
    double third = (((3 * z + 19) * z + 17) * z - 15) / 384;
    double fourth = ((((79 * z + 776) * z + 1482) * z - 1920) * z - 945) / 92160;
    double series = (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom;
    return NORMAL_QUANTILE * (1 + series);
  }

  /**
   * A range of values.
   *
   * @param low its lower end
   * @param high its upper end
   */
  public record Interval(double low, double high) {}

  /**
   * One bar of a histogram.
   *
   * @param low the least value that it counts
   * @param high where the next bin starts; the last bin counts this value too
   * @param count the number of values in it
   */
  public record Bin(double low, double high, int count) {}
}
