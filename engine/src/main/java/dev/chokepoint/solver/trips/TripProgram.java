package dev.chokepoint.solver.trips;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.AttackVariables;
import dev.chokepoint.solver.Lengths;
import dev.chokepoint.solver.path.PathSolver;

/**
 * Interdiction of a trip table as one mixed-integer program: the dual of each tree's shortest
 * paths, maximised over plans too.
 *
 * <pre>
 * maximise   Σ trips · d[leaf]
 * subject to d[head] - d[tail] - delay · x ≤ length   for each tree and link
 *            Σ resource · x ≤ budget,   d[root] = 0,   d ≤ penalty,   x binary
 * </pre>
 *
 * <p>A delay is cut down to what the bounds on the two distances leave room for.
 */
final class TripProgram extends TreeProgram {
  private final Lengths unit;

  TripProgram(Network network, Journeys journeys, Lengths unit, double budget) {
    super(network, journeys, budget, LinearProgram.builder().name(PathSolver.MODEL).maximize());
    this.unit = unit;
  }

  @Override
  int addNode(String name, int node, double trips) {
    return program.continuous("d" + name, cost(nearest[node]), cost(farthest[node]), trips);
  }

  @Override
  void addLink(String name, int link, int tail, int head) {
    double length = journeys.lengths[link];
    int row = program.atMost("link" + name, unit.fromUnits(length));
    program.term(row, variables[head], 1).term(row, variables[tail], -1);
    int element = journeys.links.elements()[link];
    if (attacks[element] != AttackVariables.NONE) {
      double room = journeys.valuation.of(farthest[head]) - nearest[tail] - length;
      program.term(
          row, attacks[element], -unit.fromUnits(Math.min(room, journeys.delays[element])));
    }
  }

  private double cost(double distance) {
    return unit.fromUnits(journeys.valuation.of(distance));
  }
}
