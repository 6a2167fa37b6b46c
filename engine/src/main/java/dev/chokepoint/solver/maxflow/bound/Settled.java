package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Links that every solution of a subgraph cuts with the same choice. Immutable, and shared with the
 * subgraph's ancestors.
 */
public final class Settled {
  /** Above every budget, and low enough that sums do not overflow. */
  private static final long MOST_AMOUNT = 1L << 52;

  /** The capacity that all of them keep. */
  public final long capacity;

  /** How many of them are counted attacks. */
  final int attackCount;

  private final long[] amounts;
  private final int size;
  private final Solution own;
  private final @Nullable Settled earlier;

  private Settled(ScaledInstance data, Solution own, @Nullable Settled earlier) {
    this.own = own;
    this.earlier = earlier;
    size = own.size() + (earlier == null ? 0 : earlier.size);
    amounts = earlier == null ? new long[data.budgets().size()] : earlier.amounts.clone();
    long kept = earlier == null ? 0 : earlier.capacity;
    int attacks = earlier == null ? 0 : earlier.attackCount;
    for (int index = 0; index < own.size(); index++) {
      int link = own.link(index);
      int choice = own.choice(index);
      kept += data.capacities(choice)[link];
      attacks += choice != OPEN && data.isCounted(link, choice) ? 1 : 0;
      for (int resource = 0; resource < amounts.length; resource++) {
        long amount = data.budgets().get(resource).amounts().get(choice)[link];
        amounts[resource] = Math.min(amounts[resource] + amount, MOST_AMOUNT);
      }
    }
    capacity = kept;
    attackCount = attacks;
  }

  static Settled none(ScaledInstance data) {
    return new Settled(data, new Solution(new int[0], new int[0]), null);
  }

  Settled plus(ScaledInstance data, Solution more) {
    return more.size() == 0 ? this : new Settled(data, more, this);
  }

  /** What all of them take of a resource, with no deviation. */
  long amount(int resource) {
    return amounts[resource];
  }

  /** The solution that has these links and choices beside the settled ones. */
  Solution completed(int[] links, int[] choices) {
    int[] allLinks = Arrays.copyOf(links, links.length + size);
    int[] allChoices = Arrays.copyOf(choices, allLinks.length);
    int next = links.length;
    for (Settled part = this; part != null; part = part.earlier) {
      for (int index = 0; index < part.own.size(); index++, next++) {
        allLinks[next] = part.own.link(index);
        allChoices[next] = part.own.choice(index);
      }
    }
    return new Solution(allLinks, allChoices);
  }
}
