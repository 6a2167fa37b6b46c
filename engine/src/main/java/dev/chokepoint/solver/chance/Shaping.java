package dev.chokepoint.solver.chance;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Distribution shaping (Laumanns, Prestwich and Kawas 2014) over a list of all scenarios.
 *
 * <p>Bit k of a scenario tells whether the event of the k-th uncertain arc happens. Plans that
 * differ in one arc have neighbouring distributions: probability moves only within each pair of
 * scenarios that differ in that bit. The search adds arcs in order, shapes each plan's distribution
 * from its parent's, and prices every affordable plan. A distribution sums to {@link
 * Chances#CERTAIN}. Not thread-safe.
 */
public final class Shaping {
  /** A distribution then takes 8 MB. */
  private static final int MOST_ARCS = 20;

  /** Plans times scenarios; this many take about a minute. */
  private static final int MOST_WORK_BITS = 32;

  /** A plan must be better by this share to replace an earlier one, which rounding cannot do. */
  private static final double LEAST_IMPROVEMENT = 1e-12;

  /** It must also be better by this share of what cancels in the earlier one's loss. */
  private static final double CANCELLATION = 1e-14;

  /** What a distribution over the scenarios costs the planner. */
  public interface Loss {
    /** The loss, or a lower bound on it that is above {@code cutoff}. */
    double of(double[] distribution, double cutoff);

    /** The size of the terms that cancelled in the last loss that was not above its cutoff. */
    default double cancelled() {
      return 0;
    }
  }

  private final Chances chances;
  private final int[] arcs;
  private final long[] costs;
  private final long budget;
  private final BitSet plan = new BitSet();
  private BitSet best = new BitSet();

  /** By the size of a plan, room for its distribution. */
  private final List<double[]> distributions = new ArrayList<>();

  private double bestLoss;
  private double slack;
  private double bound;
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
    distribution[0] = Chances.CERTAIN;
    for (int bit = 0; bit < arcs.length; bit++) {
      shape(distribution, distribution, bit, chances.under(acted, arcs[bit]));
    }
    return distribution;
  }

  /** Searches for the plan of least loss, and returns whether it has seen all plans. */
  public boolean minimise(Loss loss, Deadline deadline) {
    distributions.add(distribution(plan));
    bound = loss.of(distributions.get(0), Double.POSITIVE_INFINITY);
    keep(bound, loss);
    plans = 1;
    return extend(0, budget, loss, deadline);
  }

  /** No plan that was priced has a lower loss, not even one that counted as a tie. */
  public double bound() {
    return bound;
  }

  /** The best plan found. */
  public BitSet best() {
    return best;
  }

  /** The number of plans priced. */
  public long plans() {
    return plans;
  }

  /** Each plan gets a copy to shape, since undoing a step would let rounding errors pile up. */
  private boolean extend(int from, long left, Loss loss, Deadline deadline) {
    int size = plan.cardinality();
    for (int bit = from; bit < arcs.length; bit++) {
      if (costs[bit] <= left) {
        if (deadline.expired()) {
          return false;
        }
        if (distributions.size() == size + 1) {
          distributions.add(new double[scenarios()]);
        }
        plan.set(arcs[bit]);
        shape(distributions.get(size), distributions.get(size + 1), bit, chances.after(arcs[bit]));
        price(distributions.get(size + 1), loss);
        if (!extend(bit + 1, left - costs[bit], loss, deadline)) {
          return false;
        }
        plan.clear(arcs[bit]);
      }
    }
    return true;
  }

  /** Of plans that tie, keeps one with the fewest arcs. */
  private void price(double[] distribution, Loss loss) {
    plans++;
    boolean smaller = plan.cardinality() < best.cardinality();
    double cutoff = smaller ? Math.nextUp(bestLoss + slack) : bestLoss - slack;
    double value = loss.of(distribution, Math.max(cutoff, bestLoss));
    bound = Math.min(bound, value);
    if (value < cutoff) {
      keep(Math.min(bestLoss, value), loss);
    }
  }

  private void keep(double value, Loss loss) {
    best = (BitSet) plan.clone();
    bestLoss = value;
    slack =
        Double.isFinite(value)
            ? LEAST_IMPROVEMENT * Math.abs(value) + CANCELLATION * loss.cancelled()
            : 0;
  }

  /** The papers scale by q / p, which fails at 0 and 1; sharing out each pair's sum is the same. */
  private static void shape(double[] from, double[] to, int bit, double probability) {
    int stride = 1 << bit;
    for (int block = 0; block < from.length; block += 2 * stride) {
      for (int without = block; without < block + stride; without++) {
        double pair = from[without] + from[without + stride];
        to[without] = pair * (1 - probability);
        to[without + stride] = pair * probability;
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
