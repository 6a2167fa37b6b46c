package dev.chokepoint.solver.mincost;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.solver.AttackVariables;
import dev.chokepoint.solver.demand.Links;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Least-cost supply interdiction as one mixed-integer program: the dual of the operator's problem,
 * in which a removal is a toll, maximised over plans too.
 *
 * <pre>
 * maximise   Σ demand · min(price, penalty) - Σ supply · price - Σ capacity · rent
 * subject to price[head] - price[tail] - rent - toll · x ≤ cost   for each link
 *            Σ resource · x ≤ budget,   0 ≤ price ≤ the highest penalty,   rent ≥ 0,   x binary
 * </pre>
 *
 * <p>Each link's toll is its {@link SupplyNetwork#loss}, the least that is sure to empty it.
 */
final class SupplyProgram {
  private SupplyProgram() {}

  static LinearProgram of(SupplyNetwork wired, double budget) {
    SupplyInstance instance = wired.instance;
    Links links = wired.links;
    LinearProgram.Builder program = LinearProgram.builder().name(SupplyProblem.MODEL).maximize();
    addPrices(wired, program);
    double[] strengths = wired.strengths();
    int[] useful = IntStream.range(0, strengths.length).filter(e -> strengths[e] > 0).toArray();
    int[] attacks =
        AttackVariables.add(program, instance.network, useful, instance.resources, budget);
    double[] capacities = links.byLink(instance.capacities, Double.POSITIVE_INFINITY);
    int[] rents = new int[links.elementCount()];
    Arrays.fill(rents, AttackVariables.NONE);
    for (int link = 0; link < links.count(); link++) {
      int element = links.elements()[link];
      if (wired.loss(link) == 0) {
        continue; // no unit is worth shipping this way
      }
      int row = program.atMost("link" + (link + 1), wired.costs[link]);
      program.term(row, links.heads()[link], 1).term(row, links.tails()[link], -1);
      if (capacities[link] < Double.POSITIVE_INFINITY) {
        // An undirected arc carries flow one way at a time, so its links share their rent.
        if (rents[element] == AttackVariables.NONE) {
          rents[element] =
              program.continuous(
                  "rent" + (element + 1), 0, Double.POSITIVE_INFINITY, -capacities[link]);
        }
        program.term(row, rents[element], -1);
      }
      if (attacks[element] != AttackVariables.NONE) {
        program.term(row, attacks[element], -wired.loss(link));
      }
    }
    return program.build();
  }

  /** Each node's price is the variable of its own number. */
  private static void addPrices(SupplyNetwork wired, LinearProgram.Builder program) {
    double[] supplies = new double[wired.supplies.length];
    for (int node = 0; node < wired.instance.supplies.length; node++) {
      supplies[wired.terminal(node)] = wired.instance.supplies[node];
    }
    double highest = Arrays.stream(wired.penalties).max().orElse(0);
    for (int node = 0; node < supplies.length; node++) {
      boolean unlimited = supplies[node] == Double.POSITIVE_INFINITY;
      boolean capped = supplies[node] < 0 && wired.penalties[node] < highest;
      double worth = unlimited || capped ? 0 : 0 - supplies[node];
      program.continuous("price" + (node + 1), 0, unlimited ? 0 : highest, worth);
    }
    for (int node = 0; node < supplies.length; node++) {
      if (supplies[node] < 0 && wired.penalties[node] < highest) {
        int paid =
            program.continuous("paid" + (node + 1), 0, wired.penalties[node], -supplies[node]);
        int row = program.atMost("demand" + (node + 1), 0);
        program.term(row, paid, 1).term(row, node, -1);
      }
    }
  }
}
