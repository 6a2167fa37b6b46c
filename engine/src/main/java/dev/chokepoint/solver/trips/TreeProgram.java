package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.path.TreeRepair;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.AttackVariables;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A mixed-integer program with one variable for each tree and node, and rows for each tree and
 * link. Each variable lies between its values with no attack and with all, which makes the
 * coefficients of the attacks as small as they can be, and most rows needless.
 */
abstract class TreeProgram {
  /** A program of more rows does not fit a heap of ordinary size, and no solver would finish it. */
  private static final long MOST_ROWS = 20_000_000;

  final Journeys journeys;
  final LinearProgram.Builder program;

  /** By node, for the tree in hand: the distance with no attack and with all, and the variable. */
  final double[] nearest;

  final double[] farthest;
  final int[] variables;

  /** By element. */
  final int[] attacks;

  TreeProgram(Network network, Journeys journeys, double budget, LinearProgram.Builder program) {
    if (journeys.work() > MOST_ROWS) {
      throw new InputException(
          "%s: the program would have %d rows, one for each zone and arc; export fewer trips, or use solve"
              .formatted(network.name(), journeys.work()));
    }
    this.journeys = journeys;
    this.program = program;
    nearest = new double[journeys.links.nodeCount()];
    farthest = new double[nearest.length];
    variables = new int[nearest.length];
    int[] attackable = journeys.attackable().stream().toArray();
    attacks = AttackVariables.add(program, network, attackable, journeys.resources, budget);
  }

  /** Adds the variable of a node that so many trips end at. */
  abstract int addNode(String name, int node, double trips);

  /** Adds the rows of a link whose tail is reached. */
  abstract void addLink(String name, int link, int tail, int head);

  final LinearProgram build() {
    TreeRepair repair = journeys.newRepair();
    BitSet all = journeys.attackable();
    double[] longest = journeys.lengthsUnder(all);
    int[] arrivals = new int[nearest.length];
    double[] trips = new double[nearest.length];
    Pairs pairs = journeys.pairs;
    for (int tree = 0; tree < journeys.roots.length; tree++) {
      repair.build(journeys.roots[tree], journeys.lengths, nearest, arrivals);
      repair.build(journeys.roots[tree], longest, farthest, arrivals);
      Arrays.fill(trips, 0);
      for (int pair = pairs.firstPair(tree); pair < pairs.firstPair(tree + 1); pair++) {
        trips[journeys.leaves[pair]] = pairs.count(pair);
      }
      for (int node = 0; node < trips.length; node++) {
        if (trips[node] > 0 || nearest[node] < Double.POSITIVE_INFINITY) {
          variables[node] = addNode((tree + 1) + "_" + (node + 1), node, trips[node]);
        }
      }
      for (int link = 0; link < longest.length; link++) {
        int tail = journeys.links.tails()[link];
        int head = journeys.links.heads()[link];
        double shortest = nearest[tail] + journeys.lengths[link];
        if (shortest < Math.min(farthest[head], journeys.valuation.horizon())) {
          addLink((tree + 1) + "_" + (link + 1), link, tail, head);
        }
      }
    }
    return program.build();
  }
}
