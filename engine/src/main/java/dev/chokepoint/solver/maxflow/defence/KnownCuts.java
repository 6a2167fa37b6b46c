package dev.chokepoint.solver.maxflow.defence;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.knapsack.RobustKnapsack;
import dev.chokepoint.kernel.knapsack.Selection;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The cuts of the attacks found. Protecting a few arcs of a good cut mostly leaves it good, and the
 * best attack on the rest of it is a knapsack, which takes microseconds. For one resource and one
 * level. Not thread-safe.
 */
final class KnownCuts {
  private static final int ATTACK = 1;

  private final MaxFlowInstance instance;
  private final ScaledInstance data;

  /** The one that last did enough harm comes first. */
  private final List<CutAttack> cuts = new ArrayList<>();

  KnownCuts(MaxFlowInstance instance, ScaledInstance data) {
    this.instance = instance;
    this.data = data;
  }

  void add(CutAttack attack) {
    cuts.removeIf(known -> Arrays.equals(known.links, attack.links));
    cuts.add(0, attack);
  }

  /** The worst of an allowed attack and those on the cuts, or any that does enough harm. */
  CutAttack improve(CutAttack allowed, BitSet forbidden, double enough, Deadline deadline) {
    CutAttack best = allowed;
    for (int index = 0; index < cuts.size() && best.harm() < enough; index++) {
      CutAttack attack = attack(cuts.get(index), forbidden, best, deadline);
      if (attack.harm() >= enough) {
        cuts.add(0, cuts.remove(index));
      }
      best = attack;
    }
    return best;
  }

  /** The best attack on a cut at its own θ, if that beats a rival; else the rival. */
  private CutAttack attack(CutAttack cut, BitSet forbidden, CutAttack rival, Deadline deadline) {
    ScaledInstance.Budget budget = data.budgets().get(0);
    int[] links = cut.links;
    long[] profits = new long[links.length];
    long[] weights = new long[links.length];
    long[] deviations = new long[links.length];
    double perUnit = data.toValue(data.ceiling() - 1) / (double) (data.ceiling() - 1);
    long theta = (long) Math.min(cut.leastDeviation / perUnit, (double) data.ceiling());
    double open = (double) data.gamma() * (double) theta;
    for (int index = 0; index < links.length; index++) {
      int link = links[index];
      long whole = weight(OPEN, link, theta);
      open += (double) whole;
      profits[index] = whole - weight(ATTACK, link, theta);
      boolean allowed = !forbidden.get(instance.wiring().elements()[link]);
      weights[index] = allowed ? budget.amounts().get(ATTACK)[link] : Costs.UNAFFORDABLE;
      deviations[index] = budget.deviations().get(ATTACK)[link];
    }
    long floor = (long) Math.max(0, open + rival.harm() / perUnit);
    Selection best =
        RobustKnapsack.solve(
            profits, weights, deviations, budget.pi(), budget.total(), floor, deadline);
    if (best.profit() <= floor) {
      return rival;
    }
    int[] choices = new int[links.length];
    best.items().forEach(index -> choices[index] = ATTACK);
    CutAttack attack = new CutAttack(instance, links, choices);
    return attack.harm() > rival.harm() ? attack : rival;
  }

  private long weight(int choice, int link, long theta) {
    return data.capacities(choice)[link] + Math.max(0, data.deviations(choice)[link] - theta);
  }
}
