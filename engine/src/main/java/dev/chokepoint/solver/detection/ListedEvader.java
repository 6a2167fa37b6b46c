package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.chance.Shaping;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The detection model over listed scenarios, as Sadeghi and Seifi state it. A scenario is the set
 * of arcs that would detect, and a choice of the evader gets through in the scenarios that miss it.
 * Both are bit masks over the uncertain arcs; the arcs that never detect are in every choice. Not
 * thread-safe.
 */
final class ListedEvader {
  private final DetectionInstance instance;
  private final Passages passages;
  private final int[] arcs;
  private final Shaping shaping;
  private final double[] flows;
  private final double[] within;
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
    return isComplete() && shaping.minimise(this::bestPayoff, instance.penalty, deadline);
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
    bestPayoff(shaping.distribution(plan), Double.POSITIVE_INFINITY);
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

  private double bestPayoff(double[] distribution, double cutoff) {
    int all = flows.length - 1;
    double evasion = distribution[0];
    for (int scenario = all & ~lastChoice; scenario > 0; scenario = (scenario - 1) & ~lastChoice) {
      evasion += distribution[scenario];
    }
    if (Double.isFinite(cutoff) && payoff(lastChoice, evasion) >= cutoff) {
      return cutoff;
    }
    sumSubsets(distribution);
    double best = Double.NEGATIVE_INFINITY;
    for (int choice = 0; choice <= all; choice++) {
      double payoff = payoff(choice, within[all & ~choice]);
      if (payoff > best) {
        best = payoff;
        lastChoice = choice;
      }
    }
    return best;
  }

  /** Finds for each set of arcs the probability that no other arc detects. */
  private void sumSubsets(double[] distribution) {
    System.arraycopy(distribution, 0, within, 0, within.length);
    for (int stride = 1; stride < within.length; stride *= 2) {
      for (int set = stride; set < within.length; set = (set + 1) | stride) {
        within[set] += within[set - stride];
      }
    }
  }

  private double payoff(int choice, double evasion) {
    return flows[choice] > 0 && evasion > 0
        ? evasion * flows[choice] - (1 - evasion) * instance.penalty
        : -instance.penalty;
  }
}
