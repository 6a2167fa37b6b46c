package dev.chokepoint.solver.chance;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Distribution shaping (Laumanns, Prestwich and Kawas 2014) over a list of all scenarios.
 *
 * <p>Bit k of a scenario tells whether the event of the k-th uncertain arc happens. Plans that
 * differ in one arc have neighbouring distributions: probability moves only within each pair of
 * scenarios that differ in that bit. The search adds arcs in order, shapes each plan's distribution
 * from its parent's, and prices every affordable plan. Not thread-safe.
 */
public final class Shaping {
  private static final int MOST_ARCS = 20;
  private static final int MOST_WORK_BITS = 32;

  /** A plan must be better by this share to replace an earlier one, which rounding cannot do. */
  private static final double LEAST_IMPROVEMENT = 1e-12;

  /** What a distribution over the scenarios costs the planner. */
  public interface Loss {
    /** The loss, or any value from {@code cutoff} up if the loss is that high. */
    double of(double[] distribution, double cutoff);
  }

  private final Chances chances;
  private final int[] arcs;
  private final long[] costs;
  private final long budget;
  private final BitSet plan = new BitSet();
  private BitSet best = new BitSet();
  private double least;
  private double magnitude;
  private long plans;

  /**
   * Lists the scenarios of some arcs.
   *
   * @throws InputException if there are too many
   */
  public Shaping(Network network, Chances chances, int[] arcs, Costs costs) {
    this.chances = chances;
    this.arcs = arcs;
    budget = costs.budget();
    this.costs =
        IntStream.of(arcs)
            .mapToLong(
                arc ->
                    chances.before(arc) == chances.after(arc)
                        ? Costs.UNAFFORDABLE
                        : costs.units()[arc])
            .toArray();
    if (arcs.length > MOST_ARCS) {
      throw new InputException(
          ("%s: shaping lists the scenarios of at most %d uncertain arcs, and there are %d; use"
                  + " --method auto")
              .formatted(network.name(), MOST_ARCS, arcs.length));
    }
    long count = countPlans(0, budget);
    if (count << arcs.length > 1L << MOST_WORK_BITS) {
      throw new InputException(
          ("%s: shaping takes at most 2^%d for plans times scenarios, and there are %d plans and %d"
                  + " scenarios; lower --budget, or use --method auto")
              .formatted(network.name(), MOST_WORK_BITS, count, scenarios()));
    }
  }

  /** The number of scenarios. */
  public int scenarios() {
    return 1 << arcs.length;
  }

  /** The probability of each scenario under a plan. */
  public double[] distribution(BitSet acted) {
    double[] distribution = new double[scenarios()];
    distribution[0] = 1;
    for (int bit = 0; bit < arcs.length; bit++) {
      shape(distribution, bit, chances.under(acted, arcs[bit]));
    }
    return distribution;
  }

  /**
   * Searches for the plan of least loss, and returns whether it has seen all plans.
   *
   * @param magnitude the size of the terms that cancel in a loss, which sets its rounding error
   */
  public boolean minimise(Loss loss, double magnitude, Deadline deadline) {
    this.magnitude = magnitude;
    double[] distribution = distribution(plan);
    least = loss.of(distribution, Double.POSITIVE_INFINITY);
    plans = 1;
    return extend(distribution, 0, budget, loss, deadline);
  }

  /** The best plan found. */
  public BitSet best() {
    return best;
  }

  /** The number of plans priced. */
  public long plans() {
    return plans;
  }

  private boolean extend(double[] distribution, int from, long left, Loss loss, Deadline deadline) {
    for (int bit = from; bit < arcs.length; bit++) {
      if (costs[bit] <= left) {
        if (deadline.expired()) {
          return false;
        }
        plan.set(arcs[bit]);
        shape(distribution, bit, chances.after(arcs[bit]));
        price(distribution, loss);
        if (!extend(distribution, bit + 1, left - costs[bit], loss, deadline)) {
          return false;
        }
        plan.clear(arcs[bit]);
        shape(distribution, bit, chances.before(arcs[bit]));
      }
    }
    return true;
  }

  /** Of plans that tie, keeps one with the fewest arcs. */
  private void price(double[] distribution, Loss loss) {
    plans++;
    double slack = LEAST_IMPROVEMENT * (Math.abs(least) + magnitude);
    double cutoff =
        plan.cardinality() < best.cardinality() ? Math.nextUp(least + slack) : least - slack;
    cutoff = Double.isInfinite(least) ? least : cutoff;
    double value = loss.of(distribution, cutoff);
    if (value < cutoff) {
      least = Math.min(least, value);
      best = (BitSet) plan.clone();
    }
  }

  /** The papers scale by q / p, which fails at 0 and 1; sharing out each pair's sum is the same. */
  private static void shape(double[] distribution, int bit, double probability) {
    int stride = 1 << bit;
    for (int block = 0; block < distribution.length; block += 2 * stride) {
      for (int without = block; without < block + stride; without++) {
        double pair = distribution[without] + distribution[without + stride];
        distribution[without] = pair * (1 - probability);
        distribution[without + stride] = pair * probability;
      }
    }
  }

  private long countPlans(int from, long left) {
    long count = 1;
    for (int bit = from; bit < arcs.length; bit++) {
      count += costs[bit] <= left ? countPlans(bit + 1, left - costs[bit]) : 0;
    }
    return count;
  }
}
