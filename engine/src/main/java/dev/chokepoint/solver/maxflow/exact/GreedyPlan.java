package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A good plan on one cut, for several resources or levels. It takes attacks in the order of their
 * gain less their price while they fit, then tries to replace each one.
 */
final class GreedyPlan {
  /** Attacks beyond this many times the plan's size are not tried as replacements. */
  private static final int REPLACEMENTS_PER_ATTACK = 4;

  private final Candidate plan;
  private final ScaledInstance data;
  private final Threshold range;

  /** By resource, the budget less the plan's amounts without their deviations. */
  private final long[] room;

  private long gain;

  private GreedyPlan(Subgraph graph, Cut cut, Threshold range) {
    plan = new Candidate(graph, cut, new int[cut.items.length]);
    data = graph.data;
    this.range = range;
    room = data.budgets().stream().mapToLong(ScaledInstance.Budget::total).toArray();
  }

  static Candidate on(
      Subgraph graph, Cut cut, Threshold range, Pricing pricing, Deadline deadline) {
    GreedyPlan greedy = new GreedyPlan(graph, cut, range);
    List<Attack> attacks = new ArrayList<>();
    for (int index = 0; index < cut.items.length; index++) {
      int link = greedy.plan.link(index);
      for (int choice = 1; choice < graph.data.choiceCount(); choice++) {
        if (graph.allows(cut.items[index], choice)) {
          attacks.add(
              new Attack(index, choice, pricing.weight(link, choice) - pricing.weight(link, OPEN)));
        }
      }
    }
    attacks.sort(Comparator.comparingLong(Attack::regret));
    greedy.fill(attacks, -1, deadline);
    int tried = REPLACEMENTS_PER_ATTACK * (greedy.plan.attackCount() + 4);
    greedy.replaceEach(attacks.subList(0, Math.min(tried, attacks.size())), deadline);
    return greedy.plan;
  }

  private void replaceEach(List<Attack> attacks, Deadline deadline) {
    List<Attack> byGain = new ArrayList<>(attacks);
    byGain.sort(
        Comparator.comparingLong(a -> value(a.index(), a.choice()) - value(a.index(), OPEN)));
    for (int index = 0; index < plan.choices.length && !deadline.expired(); index++) {
      if (plan.choices[index] != OPEN) {
        int[] before = plan.choices.clone();
        long gainBefore = gain;
        choose(index, OPEN);
        fill(byGain, index, deadline);
        if (gain <= gainBefore) {
          for (int other = 0; other < before.length; other++) {
            choose(other, before[other]);
          }
        }
      }
    }
  }

  private void fill(List<Attack> attacks, int skipped, Deadline deadline) {
    for (Attack attack : attacks) {
      int index = attack.index();
      int old = plan.choices[index];
      if (index != skipped && value(index, attack.choice()) < value(index, old)) {
        choose(index, attack.choice());
        if (!hasRoom() || deadline.expired() || !plan.fitsBudgets()) {
          choose(index, old);
        }
      }
    }
  }

  private boolean hasRoom() {
    for (long left : room) {
      if (left < 0) {
        return false;
      }
    }
    return true;
  }

  private void choose(int index, int choice) {
    int old = plan.choices[index];
    if (old == choice) {
      return;
    }
    int link = plan.link(index);
    for (int resource = 0; resource < room.length; resource++) {
      List<long[]> amounts = data.budgets().get(resource).amounts();
      room[resource] += amounts.get(old)[link] - amounts.get(choice)[link];
    }
    gain += value(index, old) - value(index, choice);
    plan.choices[index] = choice;
  }

  private long value(int index, int choice) {
    int link = plan.link(index);
    return data.capacities(choice)[link] + range.excess(data.deviations(choice)[link]);
  }

  /** An attack on the cut's item at an index, and how much heavier it is than leaving it open. */
  private record Attack(int index, int choice, long regret) {}
}
