package dev.chokepoint.solver.maxflow.sampling;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.flow.SavedFlow;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One run of the Monte Carlo scheme of Chauhan (2019, Algorithm 1): draws the capacities and what
 * each attack needs, carries out the attacks that were given enough, and finds the maximum flow.
 *
 * <p>Each flow starts from the <i>floor</i>: a maximum flow under the least capacities, with all
 * attacks carried out, which fits every draw. The previous run's flow would be twice as slow a
 * start, as a new draw breaks it all over the network. Not thread-safe.
 */
public final class FlowSampler implements Sampler {
  private final double[] levels;
  private final int[] choices;
  private final Attempts attempts;
  private final long[] capacities;
  private final MinCut minCut;

  /** The draws in ever finer units, as far as some flow has needed them. */
  private final List<Scale> scales = new ArrayList<>();

  private FlowSampler(MaxFlowInstance instance, Plan plan, boolean wholeDraws) {
    levels = instance.levels();
    choices = instance.choices(plan);
    attempts = new Attempts(instance, choices, wholeDraws);
    minCut = MinCut.on(instance.wiring().flowGraph());
    capacities = minCut.capacities();
    addScale(new CapacityDraws(instance, wholeDraws));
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
        addScale(scales.get(scale - 1).draws().finer());
      }
      CapacityDraws draws = scales.get(scale).draws();
      fill(successes, (link, share) -> draws.draw(link, seed, share));
      minCut.restoreFlow(scales.get(scale).floor());
      long flow = minCut.solve(Deadline.NONE);
      if (!draws.isTooCoarseFor(flow)) {
        return new Outcome(draws.toValue(flow), attempts.count(), successes.length);
      }
    }
  }

  private void addScale(CapacityDraws draws) {
    fill(IntStream.range(0, attempts.count()).toArray(), draws::least);
    minCut.clearFlow();
    minCut.solve(Deadline.NONE);
    // With its own flow for capacities, the pseudoflow sheds its excesses and deficits.
    minCut.setCapacities(minCut.maximumFlow());
    minCut.solve(Deadline.NONE);
    scales.add(new Scale(draws, minCut.saveFlow()));
  }

  private void fill(int[] successes, Capacity capacity) {
    for (int link = 0; link < capacities.length; link++) {
      capacities[link] = capacity.of(link, 1);
    }
    for (int attack : successes) {
      for (int link = attempts.firstLink(attack); link < attempts.endLink(attack); link++) {
        capacities[link] = capacity.of(link, 1 - levels[choices[link] - 1]);
      }
    }
  }

  /** The units of a link that keeps a share of its capacity. */
  @FunctionalInterface
  private interface Capacity {
    long of(int link, double share);
  }

  /** Draws in some unit, and the floor in that unit. */
  private record Scale(CapacityDraws draws, SavedFlow floor) {}
}
