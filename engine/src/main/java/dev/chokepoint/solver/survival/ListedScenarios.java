package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.chance.Shaping;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The survival model over listed scenarios, as Sadeghi, Seifi and Hooshmand Khaligh state it: one
 * shortest path for each set of passable arcs. Not thread-safe.
 */
final class ListedScenarios {
  final Shaping shaping;
  private final SurvivalInstance instance;
  private final double[] costs;
  private final BitSet cut = new BitSet();
  private int listed;

  /** Finds the cost of each scenario of the uncertain arcs, unless the deadline expires. */
  ListedScenarios(Roads roads, BitSet options, Costs budget, Deadline deadline) {
    instance = roads.instance;
    int[] arcs =
        Arrays.stream(instance.wiring.elements())
            .distinct()
            .filter(arc -> instance.chances.isUncertain(options, arc))
            .toArray();
    shaping = new Shaping(instance.network, instance.chances, arcs, budget);
    costs = new double[shaping.scenarios()];
    boolean[] passable = new boolean[instance.lengths.length];
    for (int arc = 0; arc < passable.length; arc++) {
      passable[arc] = roads.isSure(arc);
    }
    for (; listed < costs.length && !deadline.expired(); listed++) {
      for (int bit = 0; bit < arcs.length; bit++) {
        passable[arcs[bit]] = ((listed >> bit) & 1) == 1;
      }
      double distance = roads.distance(arc -> passable[arc]);
      costs[listed] = instance.cost(distance);
      cut.set(listed, distance == Double.POSITIVE_INFINITY);
    }
  }

  /** Whether all scenarios were listed. */
  boolean isComplete() {
    return listed == costs.length;
  }

  /** Searches for the best plan, and returns whether it has seen them all. */
  boolean optimise(Deadline deadline) {
    return shaping.minimise(
        (distribution, cutoff) -> -instance.sign * mean(distribution), deadline);
  }

  Expectation expectation(BitSet plan) {
    double[] distribution = shaping.distribution(plan);
    return Expectation.exact(
        mean(distribution),
        cut.stream().mapToDouble(scenario -> distribution[scenario]).sum() / Chances.CERTAIN);
  }

  private double mean(double[] distribution) {
    double mean = 0;
    for (int scenario = 0; scenario < costs.length; scenario++) {
      mean += distribution[scenario] * costs[scenario];
    }
    return mean / Chances.CERTAIN;
  }
}
