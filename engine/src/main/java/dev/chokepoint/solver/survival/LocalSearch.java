package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Finds a good plan: adds the arcs with the most effect for their cost, then tries to force other
 * arcs in. Not thread-safe.
 */
final class LocalSearch {
  /** The effects are computed again whenever this share of the budget has been spent. */
  private static final int REFRESHES = 8;

  /** Each exchange prices all arcs again, and the later ones seldom help. */
  private static final int MOST_EXCHANGES = 30;

  /** What a free arc counts as costing, so that it ranks above any other of its effect. */
  private static final double FREE_COST = 0.5;

  private final Roads roads;
  private final Pricing pricing;
  private final long[] costs;
  private final long budget;
  private final Deadline deadline;
  private BitSet best = new BitSet();
  private double bestScore = Double.NEGATIVE_INFINITY;

  LocalSearch(Roads roads, Pricing pricing, Costs costs, Deadline deadline) {
    this.roads = roads;
    this.pricing = pricing;
    this.deadline = deadline;
    this.costs = costs.units();
    budget = costs.budget();
  }

  BitSet best() {
    return best;
  }

  /** Fills up an affordable plan, and returns whether it is the best so far. */
  boolean startFrom(BitSet start) {
    BitSet plan = (BitSet) start.clone();
    boolean grown = true;
    while (grown && !deadline.expired() && roads.arcs.stream().anyMatch(arc -> fits(plan, arc))) {
      grown = addBest(plan);
    }
    double score = pricing.score(plan);
    boolean better = score > bestScore && (best.isEmpty() || !deadline.expired());
    if (better) {
      best = plan;
      bestScore = score;
    }
    return better;
  }

  /** Forces one arc at a time into the best plan, until so many in a row have not helped. */
  void exchange(int patience) {
    int[] outside = {};
    int next = 0;
    boolean changed = true;
    for (int tried = 0; tried < MOST_EXCHANGES && !deadline.expired(); tried++) {
      if (changed) {
        double[] effects = pricing.effects(best);
        outside = ranked(effects, arc -> !best.get(arc) && effects[arc] > 0);
        next = 0;
      }
      if (next == Math.min(patience, outside.length)) {
        return;
      }
      changed = startFrom(withForced(outside[next++]));
    }
  }

  private BitSet withForced(int forced) {
    BitSet plan = (BitSet) best.clone();
    plan.set(forced);
    int[] inside = ranked(pricing.effects(plan), arc -> best.get(arc) && costs[arc] > 0);
    for (int index = inside.length - 1; spent(plan) > budget; index--) {
      plan.clear(inside[index]);
    }
    return plan;
  }

  private boolean addBest(BitSet plan) {
    double[] effects = pricing.effects(plan);
    long before = spent(plan);
    long added = 0;
    boolean grown = false;
    for (int arc : ranked(effects, other -> effects[other] > 0 && !plan.get(other))) {
      if (before + added + costs[arc] <= budget) {
        plan.set(arc);
        added += costs[arc];
        grown = true;
        if (added > budget / REFRESHES && !deadline.expired()) {
          break;
        }
      }
    }
    return grown;
  }

  private boolean fits(BitSet plan, int arc) {
    return roads.isWorthActingOn(arc) && !plan.get(arc) && costs[arc] <= budget - spent(plan);
  }

  /** Some of the options, with the most effect for their cost first. */
  private int[] ranked(double[] effects, IntPredicate wanted) {
    int[] arcs =
        roads.arcs.stream().filter(arc -> roads.isWorthActingOn(arc) && wanted.test(arc)).toArray();
    IntToDoubleFunction worth = arc -> effects[arc] / Math.max(FREE_COST, (double) costs[arc]);
    IntArrays.mergeSort(
        arcs, (one, other) -> Double.compare(worth.applyAsDouble(other), worth.applyAsDouble(one)));
    return arcs;
  }

  private long spent(BitSet plan) {
    return plan.stream().mapToLong(arc -> costs[arc]).sum();
  }
}
