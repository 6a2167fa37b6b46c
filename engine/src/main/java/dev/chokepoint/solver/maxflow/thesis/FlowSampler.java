package dev.chokepoint.solver.maxflow.thesis;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One run of the Monte Carlo scheme of Chauhan (2019, Algorithm 1): draws the capacities and what
 * each attack needs, carries out the attacks that were given enough, and finds the maximum flow.
 *
 * <p>Each flow starts from an earlier one. It is computed in whole units, so its value does not
 * depend on which that was. Not thread-safe.
 */
public final class FlowSampler implements Sampler {
  private final double[] levels;
  private final int[] choices;
  private final Attempts attempts;
  private final long[] capacities;
  private final MinCut minCut;

  /** The draws in ever finer units, as far as some flow has needed them. */
  private final List<CapacityDraws> scales = new ArrayList<>();

  private FlowSampler(MaxFlowInstance instance, Plan plan, boolean wholeDraws) {
    levels = instance.levels();
    choices = instance.choices(plan);
    attempts = new Attempts(instance, choices, wholeDraws);
    scales.add(new CapacityDraws(instance, wholeDraws));
    capacities = new long[choices.length];
    Wiring wiring = instance.wiring();
    minCut =
        MinCut.on(
            FlowGraph.of(
                wiring.nodeCount(),
                wiring.tails(),
                wiring.heads(),
                wiring.source(),
                wiring.sink()));
  }

  /**
   * A sampler of a plan, on an instance that has all its deviations.
   *
   * @param wholeDraws whether to draw whole numbers for the capacities, and for each resource,
   *     whose data are all whole
   */
  public static Sampler of(MaxFlowInstance instance, Plan plan, boolean wholeDraws) {
    return new FlowSampler(instance, plan, wholeDraws);
  }

  @Override
  public Outcome draw(long seed) {
    int[] successes =
        IntStream.range(0, attempts.count()).filter(k -> attempts.succeeds(k, seed)).toArray();
    for (int scale = 0; ; scale++) {
      if (scale == scales.size()) {
        scales.add(scales.get(scale - 1).finer());
      }
      CapacityDraws draws = scales.get(scale);
      long flow = maximumFlow(draws, seed, successes);
      if (!draws.isTooCoarseFor(flow)) {
        return new Outcome(draws.toValue(flow), attempts.count(), successes.length);
      }
    }
  }

  private long maximumFlow(CapacityDraws draws, long seed, int[] successes) {
    for (int link = 0; link < capacities.length; link++) {
      capacities[link] = draws.draw(link, seed, 1);
    }
    for (int attack : successes) {
      for (int link = attempts.firstLink(attack); link < attempts.endLink(attack); link++) {
        capacities[link] = draws.draw(link, seed, 1 - levels[choices[link] - 1]);
      }
    }
    minCut.setCapacities(capacities);
    return minCut.solve(Deadline.NONE);
  }
}
