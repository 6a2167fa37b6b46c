package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The model as one mixed-integer program: the dual of the flow problem, with the plan in it.
 *
 * <p>Commodity k gives node i a side a(k, i) in [0, 1], which is 0 at its source and 1 at its
 * sinks. Each of its links (i, j), standing for element e, needs a(k, i) - a(k, j) + toll(e) +
 * remove(e) ≥ 0. Tolls cost the capacity, and removals are 0 or 1 and fit the budget. An element of
 * unlimited capacity has no toll, so the program is infeasible if no plan limits the flow.
 */
public final class CompactProgram {
  private static final int NONE = -1;

  private final CommodityInstance instance;
  private final LinearProgram.Builder builder = LinearProgram.builder().name("multicommodity");
  private final int[] removals;
  private final int[] tolls;

  /** Writes out an instance. */
  public CompactProgram(CommodityInstance instance) {
    this.instance = instance;
    removals = new int[instance.elementCount()];
    tolls = new int[instance.elementCount()];
    Arrays.setAll(
        removals, e -> instance.isTarget(e) ? builder.binary("remove_" + name(e), 0) : NONE);
    Arrays.setAll(tolls, this::addToll);
    int budget = builder.atMost("budget", (double) instance.budget);
    targets().forEach(e -> builder.term(budget, removals[e], (double) instance.costs[e]));
    IntStream.range(0, instance.commodityCount()).forEach(this::addCommodity);
  }

  /** The program. Its budget row counts in the largest unit that divides all resources. */
  public LinearProgram program() {
    return builder.build();
  }

  /** The program with a plan to start from. */
  LinearProgram startingFrom(int[] plan) {
    LinearProgram program = program();
    double[] start = new double[program.variableCount()];
    IntStream.of(plan).forEach(element -> start[removals[element]] = 1);
    return program.withStart(start);
  }

  int[] plan(LinearSolution solution) {
    return targets().filter(element -> solution.value(removals[element]) > 0.5).toArray();
  }

  private IntStream targets() {
    return IntStream.range(0, removals.length).filter(instance::isTarget);
  }

  private int addToll(int element) {
    double capacity = instance.capacities[element];
    return Double.isFinite(capacity)
        ? builder.continuous("toll_" + name(element), 0, 1, capacity)
        : NONE;
  }

  private void addCommodity(int commodity) {
    Wiring wiring = instance.wirings.get(commodity);
    String prefix = "_" + (commodity + 1) + "_";
    int[] sides = new int[wiring.nodeCount()];
    Arrays.setAll(
        sides,
        node ->
            builder.continuous(
                "side" + prefix + (node + 1),
                node == wiring.sink() ? 1 : 0,
                node == wiring.source() ? 0 : 1,
                0));
    for (int link = 0; link < wiring.linkCount(); link++) {
      int row = builder.atLeast("link" + prefix + (link + 1), 0);
      builder.term(row, sides[wiring.tails()[link]], 1).term(row, sides[wiring.heads()[link]], -1);
      int element = wiring.elements()[link];
      IntStream.of(tolls[element], removals[element])
          .filter(variable -> variable != NONE)
          .forEach(variable -> builder.term(row, variable, 1));
    }
  }

  private String name(int element) {
    int arcs = instance.network.arcCount();
    return element < arcs ? "arc_" + (element + 1) : "node_" + (element - arcs + 1);
  }
}
