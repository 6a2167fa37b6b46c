package dev.chokepoint.solver.maxflow.heuristic;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.WorstCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition with the simultaneous penalty heuristic for its master (Chauhan 2019,
 * section 4.4).
 *
 * <p>A <i>scenario</i> is a set of at most Γ links that deviate, and stands for one optimality cut.
 * For each scenario the master takes a minimum cut under representative capacities, in which the
 * other scenarios' links carry a part of their deviations, and solves the robust knapsack on it.
 * The worst case of the dearest of these solutions is the next scenario.
 *
 * <p>The master's value is no bound, since the master is not solved to optimality. It is reported
 * as the estimate, and one more minimum cut proves a bound.
 */
final class BendersHeuristic {
  private static final int[] NOMINAL = new int[0];
  private static final long NO_ESTIMATE = -1;

  private final HeuristicSearch search;
  private final List<int[]> scenarios = new ArrayList<>();
  private final BitSet inSomeScenario = new BitSet();

  /** The thesis's "lower bound", as a weight. */
  private long estimate = NO_ESTIMATE;

  BendersHeuristic(HeuristicSearch search) {
    this.search = search;
  }

  /** Section 4.4.2: the first master sees nominal capacities, and the last gives the estimate. */
  double fromNominal(int iterations) {
    iterate(iterations, false);
    return finish();
  }

  /**
   * Section 4.5: starts from the search's best plan and bound, and returns the highest estimate.
   */
  double fromBestPlan(int iterations) {
    estimate = search.lowerBound() * search.grains;
    if (!search.isProvedGoodEnough()) {
      add(search.scenario(search.best()));
      iterate(iterations, true);
    }
    return finish();
  }

  private void iterate(int iterations, boolean keepHighest) {
    for (int link = 0; link < search.capacities.length; link++) {
      search.setWeight(link, search.capacities[link] * search.grains);
    }
    for (int iteration = 0; iteration < iterations; iteration++) {
      Candidate master = solveMaster();
      if (master == null) {
        return;
      }
      search.countIteration();
      search.offer(master.solution());
      estimate = keepHighest ? Math.max(estimate, master.weight()) : master.weight();
      double enough = (1 - HeuristicSearch.TOLERANCE) * search.upperBound() * search.grains;
      if (estimate >= enough || !add(search.scenario(master.solution()))) {
        return;
      }
    }
  }

  /** Adds a scenario, or returns false if it is known. */
  private boolean add(int[] scenario) {
    if (scenarios.stream().anyMatch(known -> Arrays.equals(known, scenario))) {
      return false;
    }
    Arrays.stream(scenario).forEach(inSomeScenario::set);
    return scenarios.add(scenario);
  }

  /** Section 4.4.1. Returns null if the solve is stopped. */
  private @Nullable Candidate solveMaster() {
    Candidate dearest = null;
    for (int[] scenario : scenarios.isEmpty() ? List.of(NOMINAL) : scenarios) {
      IntToLongFunction weight = representativeWeights(scenario);
      inSomeScenario.stream().forEach(link -> search.setWeight(link, weight.applyAsLong(link)));
      if (search.minimumCut() == MinCut.STOPPED) {
        return null;
      }
      Solution solution =
          search.attack(search.cutLinks(), link -> !WorstCase.holds(scenario, link), weight);
      // Equation 4.4.24 prints δ = 1 for the links that stay open.
      long left = Arrays.stream(HeuristicSearch.openLinks(solution)).mapToLong(weight).sum();
      if (dearest == null || left > dearest.weight()) {
        dearest = new Candidate(solution, left);
      }
    }
    return dearest;
  }

  /** Equations 4.4.22 and 4.4.23. */
  private IntToLongFunction representativeWeights(int[] scenario) {
    long total = HeuristicSearch.sum(scenario, search.capacityDeviations) * search.grains;
    long penalty = total / Math.max(1, scenario.length);
    return link -> {
      long nominal = search.capacities[link] * search.grains;
      long deviation = search.capacityDeviations[link] * search.grains;
      if (WorstCase.holds(scenario, link)) {
        return nominal + deviation;
      }
      return inSomeScenario.get(link) ? nominal + Math.max(0, deviation - penalty) : nominal;
    };
  }

  private double finish() {
    if (!search.isProvedGoodEnough()) {
      proveBound();
    }
    return estimate == NO_ESTIMATE ? Double.NaN : search.weightToValue(estimate);
  }

  /** Takes the Lagrangian bound at the prices that the best plan's cut suggests. */
  private void proveBound() {
    LagrangianDual dual = new LagrangianDual(search);
    for (int link : search.scenario(search.best())) {
      dual.capacityPrices[link] = 1;
    }
    dual.budgetPrice = criticalPrice(HeuristicSearch.links(search.best(), any -> true));
    dual.minimise();
  }

  /** The capacity per resource of the first link that a greedy attack on a cut cannot pay for. */
  private double criticalPrice(int[] cut) {
    List<Integer> dearestFirst =
        Arrays.stream(cut)
            .filter(link -> search.canAttack(link) && search.resources[link] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -price(link)))
            .toList();
    long room = search.budget;
    for (int link : dearestFirst) {
      room -= search.resources[link];
      if (room < 0) {
        return price(link);
      }
    }
    return 0;
  }

  private double price(int link) {
    return (double) search.capacities[link] / search.resources[link];
  }

  /** A solution of the master, and the weight that it leaves open. */
  private record Candidate(Solution solution, long weight) {}
}
