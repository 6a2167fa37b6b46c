package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is still undecided of a network: merged nodes, and <i>items</i> between them. Immutable.
 *
 * <p>An item is a link with the choices that it may still take if it is cut; with none, it cannot
 * be cut. Links whose fate is sure, and whose deviations do not count, are {@link Settled}.
 */
public final class Subgraph {
  /** How many items a sample looks at. */
  private static final int SAMPLE = 255;

  public final ScaledInstance data;
  public final Shape shape;
  public final int[] links;

  /** For each item, a bit for each choice. */
  public final int[] allowed;

  public final Settled settled;

  /** The items' capacities and deviations together, plus the ceiling: more than any cut's value. */
  final long totalValue;

  /** How many items cannot be left open. */
  final int forcedCount;

  private final boolean attackable;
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
    int choices = 0;
    for (int item = 0; item < links.length; item++) {
      total += capacities[links[item]] + deviations[links[item]];
      forced += allows(item, OPEN) ? 0 : 1;
      choices |= allowed[item];
    }
    totalValue = total;
    forcedCount = forced;
    attackable = choices > 1 << OPEN;
    costRanges = new CostRange[data.budgets().size()];
    Arrays.setAll(costRanges, resource -> CostRange.of(this, resource));
  }

  /** The whole network: item k is link k, with every choice that the budgets can pay for. */
  public static Subgraph whole(Wiring wiring, ScaledInstance data) {
    int[] allowed = new int[wiring.linkCount()];
    Arrays.fill(allowed, (1 << data.choiceCount()) - 1);
    for (ScaledInstance.Budget budget : data.budgets()) {
      for (int choice = 1; choice < data.choiceCount(); choice++) {
        forbidUnaffordable(budget.amounts().get(choice), choice, allowed);
      }
    }
    return new Subgraph(data, new Shape(wiring), wiring.links(), allowed, Settled.none(data));
  }

  public int size() {
    return links.length;
  }

  public boolean allows(int item, int choice) {
    return (allowed[item] & 1 << choice) != 0;
  }

  /** Whether no attack and no deviation can change a weight, so that one minimum cut decides. */
  boolean hasFixedWeights() {
    return !attackable && data.gamma() == 0;
  }

  /** Whether an item runs from the source to the sink, and so is in every cut. */
  public boolean isDirect(int item) {
    return shape.tails[item] == shape.source && shape.heads[item] == shape.sink;
  }

  /** Whether one solution is left at most. */
  public boolean isDecided() {
    return shape.nodeCount == 2
        && Arrays.stream(allowed).allMatch(bits -> Integer.bitCount(bits) <= 1);
  }

  /** What the settled attacks leave of a budget; may be negative. */
  public long room(int resource) {
    return data.budgets().get(resource).total() - settled.amount(resource);
  }

  CostRange costRange(int resource) {
    return costRanges[resource];
  }

  /** The median capacity of a sample of the items, those without a limit aside. */
  public long typicalCapacity() {
    int count = Math.min(SAMPLE, size());
    long[] capacities = data.capacities(OPEN);
    long[] sample = new long[count];
    int limited = 0;
    for (int index = 0; index < count; index++) {
      long capacity = capacities[links[(int) ((long) index * size() / count)]];
      if (capacity < data.ceiling()) {
        sample[limited++] = capacity;
      }
    }
    Arrays.sort(sample, 0, limited);
    return limited == 0 ? 0 : sample[limited / 2];
  }

  private static void forbidUnaffordable(long[] amounts, int choice, int[] allowed) {
    for (int link = 0; link < allowed.length; link++) {
      if (amounts[link] == Costs.UNAFFORDABLE) {
        allowed[link] &= ~(1 << choice);
      }
    }
  }

  /** The nodes, and the ends of each item. */
  public static final class Shape {
    public final int nodeCount;
    public final int[] tails;
    public final int[] heads;
    final int source;
    public final int sink;
    private final @Nullable Wiring wiring;

    /** The shape of a whole network. */
    public Shape(Wiring wiring) {
      nodeCount = wiring.nodeCount();
      tails = wiring.tails();
      heads = wiring.heads();
      source = wiring.source();
      sink = wiring.sink();
      this.wiring = wiring;
    }

    Shape(int nodeCount, int[] tails, int[] heads, int source, int sink) {
      this.nodeCount = nodeCount;
      this.tails = tails;
      this.heads = heads;
      this.source = source;
      this.sink = sink;
      wiring = null;
    }

    /** The items, grouped by the node that they leave. */
    Adjacency leaving() {
      return wiring == null ? new Adjacency(nodeCount, tails, tails.length) : wiring.leaving();
    }

    public boolean isInner(int node) {
      return node != source && node != sink;
    }
  }
}
