package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.chance.Shaping;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The detection model over listed scenarios, as Sadeghi and Seifi state it. A scenario is the set
 * of arcs that would detect, and a choice of the evader gets through in the scenarios that miss it.
 * Both are bit masks over the uncertain arcs; the arcs that never detect are in every choice. Not
 * thread-safe.
 */
final class ListedEvader implements Shaping.Loss {
  /** The most that a sum over 2²⁰ scenarios can be off by, relatively. */
  private static final double LONG_SUM_ROUNDING = 1e-9;

  private final DetectionInstance instance;
  private final Passages passages;
  private final int[] arcs;
  private final Shaping shaping;
  private final double[] flows;

  /** By set of arcs: the chance that no other arc detects, and the chance that one does. */
  private final double[] within;

  private final double[] beyond;
  private int listed;

  /** The choice that was best last time. It refutes most plans, as a Benders cut would. */
  private int lastChoice;

  /** Lists the flow of each choice, unless the deadline expires. */
  ListedEvader(DetectionInstance instance, Costs costs, Deadline deadline) {
    this.instance = instance;
    passages = new Passages(instance);
    arcs =
        Arrays.stream(instance.wiring.elements())
            .distinct()
            .filter(arc -> Double.isFinite(instance.risks[arc]) && instance.chances.after(arc) > 0)
            .toArray();
    shaping = new Shaping(instance.network, instance.chances, arcs, costs);
    flows = new double[shaping.scenarios()];
    within = new double[flows.length];
    beyond = new double[flows.length];
    for (; listed < flows.length && !deadline.expired(); listed++) {
      flows[listed] = passage(listed).flow();
    }
  }

  /** Whether all choices were listed. */
  boolean isComplete() {
    return listed == flows.length;
  }

  /** Searches for the best plan, and returns whether it has seen them all. */
  boolean minimise(Deadline deadline) {
    return isComplete() && shaping.minimise(this, deadline);
  }

  /** After a complete search: no plan has a lower payoff. */
  double bound() {
    return shaping.bound();
  }

  BitSet best() {
    return shaping.best();
  }

  long plans() {
    return shaping.plans();
  }

  long scenarios() {
    return flows.length;
  }

  /** The evader's best choice under a plan. */
  Passage answer(BitSet plan) {
    of(shaping.distribution(plan), Double.POSITIVE_INFINITY);
    return within[~lastChoice & (flows.length - 1)] > 0 ? passage(lastChoice) : Passage.NONE;
  }

  private Passage passage(int choice) {
    double[] risks = instance.risks.clone();
    for (int bit = 0; bit < arcs.length; bit++) {
      risks[arcs[bit]] = ((choice >> bit) & 1) == 1 ? 0 : Double.POSITIVE_INFINITY;
    }
    Passage unlimited = passages.safestPath(risks, Double.POSITIVE_INFINITY);
    return unlimited.flow() > 0
        ? unlimited
        : passages.largestFlow(arc -> Double.isFinite(risks[arc]), Deadline.NONE);
  }

  /** The evader's best payoff. */
  @Override
  public double of(double[] distribution, double cutoff) {
    double evasion = 0;
    double detection = 0;
    for (int scenario = 0; scenario < distribution.length; scenario++) {
      if ((scenario & lastChoice) == 0) {
        evasion += distribution[scenario];
      } else {
        detection += distribution[scenario];
      }
    }
    double known = payoff(lastChoice, evasion, detection);
    if (known == Double.POSITIVE_INFINITY && Double.isFinite(cutoff)) {
      return known;
    }
    // These long sums are less exact than those below, so they refute only what is clearly worse.
    double sure = known - LONG_SUM_ROUNDING * (earnings(lastChoice, evasion) + Math.abs(known));
    if (sure > cutoff) {
      return sure;
    }
    sumSubsets(distribution);
    int all = flows.length - 1;
    double best = Double.NEGATIVE_INFINITY;
    for (int choice = 0; choice <= all; choice++) {
      double payoff = payoff(choice, within[all & ~choice], beyond[all & ~choice]);
      if (payoff > best) {
        best = payoff;
        lastChoice = choice;
      }
    }
    return best;
  }

  @Override
  public double cancelled() {
    return earnings(lastChoice, within[~lastChoice & (flows.length - 1)]);
  }

  /** Sums both chances, since 1 less the first would lose a small chance of a large penalty. */
  private void sumSubsets(double[] distribution) {
    System.arraycopy(distribution, 0, within, 0, within.length);
    Arrays.fill(beyond, 0);
    for (int stride = 1; stride < within.length; stride *= 2) {
      for (int set = stride; set < within.length; set = (set + 1) | stride) {
        beyond[set] += beyond[set - stride];
        beyond[set - stride] = beyond[set] + within[set];
        within[set] += within[set - stride];
      }
    }
  }

  private double earnings(int choice, double evasion) {
    return evasion > 0 ? evasion * flows[choice] / Chances.CERTAIN : 0;
  }

  private double payoff(int choice, double evasion, double detection) {
    return flows[choice] > 0 && evasion > 0
        ? earnings(choice, evasion) - detection * instance.penalty / Chances.CERTAIN
        : -instance.penalty;
  }
}
