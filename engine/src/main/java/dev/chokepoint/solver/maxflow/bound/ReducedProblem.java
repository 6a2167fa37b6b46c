package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.elimination.CutProblem;
import dev.chokepoint.kernel.flow.MinCut;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A relaxation in integers, with the reduced costs of a flow, as bucket elimination takes it. Its
 * rows are the budgets, and those of the others that have a price.
 */
public final class ReducedProblem implements CutProblem {
  private final BoxRelaxation relaxation;
  private final Subgraph graph;
  private final Pricing pricing;
  private final Subgraph.Shape shape;

  /** The item that each arc stands for, in ascending order. */
  private final int[] items;

  private final long[] flows;
  private final IntToLongFunction excesses;
  private final long flowValue;
  private final int[] rows;
  private final long[] limits;

  private ReducedProblem(
      Pricing pricing,
      Subgraph.Shape shape,
      int[] items,
      long[] flows,
      IntToLongFunction excesses,
      long flowValue) {
    this.pricing = pricing;
    this.shape = shape;
    this.items = items;
    this.flows = flows;
    this.excesses = excesses;
    this.flowValue = flowValue;
    relaxation = pricing.relaxation;
    graph = relaxation.graph;
    rows = neededRows();
    limits = new long[rows.length];
    Arrays.setAll(limits, row -> relaxation.limits[rows[row]]);
  }

  /** The whole subgraph. The flow must be one under the pricing, and stay as it is meanwhile. */
  public static ReducedProblem of(Pricing pricing, MinCut flow) {
    Subgraph graph = pricing.relaxation.graph;
    int[] items = new int[graph.size()];
    long[] flows = new long[items.length];
    for (int item = 0; item < items.length; item++) {
      items[item] = item;
      flows[item] = flow.pseudoflow(item);
    }
    return new ReducedProblem(pricing, graph.shape, items, flows, flow::excess, flow.lowerBound());
  }

  /** The plans on one cut. */
  public static ReducedProblem on(Pricing pricing, Cut cut) {
    int[] heads = new int[cut.items.length];
    long[] flows = new long[heads.length];
    long weight = 0;
    for (int index = 0; index < heads.length; index++) {
      heads[index] = Merger.SINK;
      flows[index] = pricing.weight(cut.items[index]);
      weight += flows[index];
    }
    Subgraph.Shape shape =
        new Subgraph.Shape(2, new int[heads.length], heads, Merger.SOURCE, Merger.SINK);
    return new ReducedProblem(pricing, shape, cut.items, flows, node -> 0, weight);
  }

  /**
   * Keeps some of a budget back, for deviations that the relaxation does not count. Tells whether
   * that is more than before.
   */
  public boolean reserve(int resource, long amount) {
    int row = Arrays.binarySearch(rows, BoxRelaxation.budgetRow(resource));
    long before = limits[row];
    limits[row] = Math.min(before, Math.max(0, relaxation.limits[rows[row]] - amount));
    return limits[row] < before;
  }

  /** The most that the items may keep in a solution of at most this value. */
  public long itemValue(long value) {
    return value - relaxation.constant();
  }

  /** The candidate that elimination has found. */
  public Candidate candidate(IntList labels) {
    int[] sorted = labels.toIntArray();
    Arrays.sort(sorted);
    int[] cut = new int[sorted.length];
    int[] choices = new int[sorted.length];
    for (int index = 0; index < sorted.length; index++) {
      cut[index] = items[sorted[index] / optionCount()];
      choices[index] = sorted[index] % optionCount();
    }
    return new Candidate(graph, new Cut(cut), choices);
  }

  private int[] neededRows() {
    IntArrayList needed = new IntArrayList();
    boolean counts = pricing.price(BoxRelaxation.COUNT_ROW) > 0;
    for (int resource = 0; resource < relaxation.cheapest.length; resource++) {
      needed.add(BoxRelaxation.budgetRow(resource));
      if (pricing.price(BoxRelaxation.surplusRow(resource)) > 0) {
        needed.add(BoxRelaxation.surplusRow(resource));
        counts = true; // states of equal count then follow each other, and can dominate
      }
    }
    if (counts) {
      needed.add(0, BoxRelaxation.COUNT_ROW);
    }
    return needed.toIntArray();
  }

  @Override
  public int nodeCount() {
    return shape.nodeCount;
  }

  @Override
  public int source() {
    return shape.source;
  }

  @Override
  public int sink() {
    return shape.sink;
  }

  @Override
  public int[] tails() {
    return shape.tails;
  }

  @Override
  public int[] heads() {
    return shape.heads;
  }

  @Override
  public int optionCount() {
    return graph.data.choiceCount();
  }

  @Override
  public long[] limits() {
    return limits;
  }

  @Override
  public double[] prices() {
    double[] prices = new double[rows.length];
    Arrays.setAll(prices, row -> pricing.price(rows[row]));
    return prices;
  }

  @Override
  public long reducedCost(int arc, int option) {
    return graph.allows(items[arc], option)
        ? pricing.weight(graph.links[items[arc]], option) - flows[arc]
        : BARRED;
  }

  @Override
  public long value(int arc, int option) {
    return relaxation.value(graph.links[items[arc]], option);
  }

  @Override
  public long use(int arc, int option, int row) {
    return relaxation.coefficient(rows[row], graph.links[items[arc]], option);
  }

  @Override
  public long backwardCost(int arc) {
    return flows[arc];
  }

  @Override
  public long excess(int node) {
    return excesses.applyAsLong(node);
  }

  @Override
  public long slack(long value) {
    return value < 0 ? -1 : pricing.heaviestCut(value + relaxation.constant()) - flowValue;
  }

  @Override
  public long below(long value) {
    return value - relaxation.step;
  }
}
