package dev.chokepoint.solver.maxflow.exact;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is still undecided of a network: merged nodes, and <i>items</i> between them. Immutable.
 *
 * <p>An item is a link with the choices that it may still take if it is cut; with none, it cannot
 * be cut. Links that are sure to be cut, stay open and have no deviation that counts are {@link
 * Settled}.
 */
final class Subgraph {
  /** How many items a sample looks at. */
  private static final int SAMPLE = 255;

  final ScaledInstance data;
  final Shape shape;
  final int[] links;

  /** For each item, a bit for each choice. */
  final int[] allowed;

  final Settled settled;

  /** The items' capacities and deviations together, plus the ceiling: more than any cut's value. */
  final long totalValue;

  /** How many items cannot be left open. */
  final int forcedCount;

  private final CostRange[] costRanges;

  Subgraph(ScaledInstance data, Shape shape, int[] links, int[] allowed, Settled settled) {
    this.data = data;
    this.shape = shape;
    this.links = links;
    this.allowed = allowed;
    this.settled = settled;
    long[] capacities = data.capacities(OPEN);
    long[] deviations = data.deviations(OPEN);
    long total = data.ceiling();
    int forced = 0;
    for (int item = 0; item < links.length; item++) {
      total += capacities[links[item]] + deviations[links[item]];
      forced += allows(item, OPEN) ? 0 : 1;
    }
    totalValue = total;
    forcedCount = forced;
    costRanges = new CostRange[data.budgets().size()];
    Arrays.setAll(costRanges, resource -> CostRange.of(this, resource));
  }

  /** The whole network: item k is link k, with every choice that the budgets can pay for. */
  static Subgraph whole(Wiring wiring, ScaledInstance data) {
    int[] allowed = new int[wiring.linkCount()];
    Arrays.fill(allowed, (1 << data.choiceCount()) - 1);
    for (ScaledInstance.Budget budget : data.budgets()) {
      for (int choice = 1; choice < data.choiceCount(); choice++) {
        forbidUnaffordable(budget.amounts().get(choice), choice, allowed);
      }
    }
    Shape shape =
        new Shape(
            wiring.nodeCount(), wiring.tails(), wiring.heads(), wiring.source(), wiring.sink());
    int[] links = new int[allowed.length];
    Arrays.setAll(links, link -> link);
    return new Subgraph(data, shape, links, allowed, Settled.NONE);
  }

  int size() {
    return links.length;
  }

  boolean allows(int item, int choice) {
    return (allowed[item] & 1 << choice) != 0;
  }

  /** Whether an item runs from the source to the sink, and so is in every cut. */
  boolean isDirect(int item) {
    return shape.tails[item] == shape.source && shape.heads[item] == shape.sink;
  }

  /** Whether a choice takes anything of any resource. */
  boolean isCounted(int link, int choice) {
    List<ScaledInstance.Budget> budgets = data.budgets();
    for (int resource = 0; resource < budgets.size(); resource++) {
      ScaledInstance.Budget budget = budgets.get(resource);
      if (budget.amounts().get(choice)[link] > 0 || budget.deviations().get(choice)[link] > 0) {
        return true;
      }
    }
    return false;
  }

  CostRange costRange(int resource) {
    return costRanges[resource];
  }

  /** The median capacity of a sample of the items. */
  long typicalCapacity() {
    int count = Math.min(SAMPLE, size());
    long[] sample =
        IntStream.range(0, count)
            .mapToLong(k -> data.capacities(OPEN)[links[(int) ((long) k * size() / count)]])
            .sorted()
            .toArray();
    return count == 0 ? 0 : sample[count / 2];
  }

  private static void forbidUnaffordable(long[] amounts, int choice, int[] allowed) {
    for (int link = 0; link < allowed.length; link++) {
      if (amounts[link] == Costs.UNAFFORDABLE) {
        allowed[link] &= ~(1 << choice);
      }
    }
  }

  /** The nodes, and the ends of each item. */
  static final class Shape {
    final int nodeCount;
    final int[] tails;
    final int[] heads;
    final int source;
    final int sink;

    Shape(int nodeCount, int[] tails, int[] heads, int source, int sink) {
      this.nodeCount = nodeCount;
      this.tails = tails;
      this.heads = heads;
      this.source = source;
      this.sink = sink;
    }

    boolean isInner(int node) {
      return node != source && node != sink;
    }
  }

  /** Links that are cut and open in every solution, shared with the subgraph's ancestors. */
  static final class Settled {
    static final Settled NONE = new Settled(new int[0], 0, null);

    /** The capacity of all of them. */
    final long capacity;

    private final int[] links;
    private final @Nullable Settled earlier;

    private Settled(int[] links, long capacity, @Nullable Settled earlier) {
      this.links = links;
      this.capacity = capacity;
      this.earlier = earlier;
    }

    Settled plus(int[] more, long moreCapacity) {
      return more.length == 0 ? this : new Settled(more, capacity + moreCapacity, this);
    }

    int[] links() {
      IntStream.Builder all = IntStream.builder();
      for (Settled part = this; part != null; part = part.earlier) {
        Arrays.stream(part.links).forEach(all);
      }
      return all.build().toArray();
    }
  }
}
