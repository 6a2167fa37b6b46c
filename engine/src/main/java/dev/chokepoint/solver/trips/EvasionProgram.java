package dev.chokepoint.solver.trips;

import static dev.chokepoint.solver.trips.EvasionContest.chance;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.AttackVariables;

/**
 * The placement of sensors as one mixed-integer program (Pan and Morton 2008), with one chance c of
 * passing unseen for each tree and node. A link lets the share r pass, or s with a sensor.
 *
 * <pre>
 * minimise   Σ trips · c[leaf]
 * subject to c[head] ≥ r · c[tail] - (r - s) · most · x          for each tree and link
 *            c[head] ≥ s · c[tail] + (r - s) · least · (1 - x)
 *            Σ resource · x ≤ budget,   c[root] = 1,   x binary
 * </pre>
 *
 * <p>The bounds on c[tail] are least and most, so the two rows are the convex hull of one link.
 */
final class EvasionProgram extends TreeProgram {
  EvasionProgram(Network network, Journeys journeys, double budget) {
    super(
        network,
        journeys,
        budget,
        LinearProgram.builder().name(EvasionProblem.MODEL).constant(journeys.pairs.local()));
  }

  @Override
  int addNode(String name, int node, double trips) {
    return program.continuous("c" + name, chance(farthest[node]), chance(nearest[node]), trips);
  }

  @Override
  void addLink(String name, int link, int tail, int head) {
    int element = journeys.links.elements()[link];
    double passes = chance(journeys.lengths[link]);
    int row = program.atLeast("link" + name, 0);
    program.term(row, variables[head], 1).term(row, variables[tail], -passes);
    if (attacks[element] == AttackVariables.NONE) {
      return;
    }
    double watched = chance(journeys.lengths[link] + journeys.delays[element]);
    double most =
        passes * chance(nearest[tail])
            - Math.max(watched * chance(nearest[tail]), chance(farthest[head]));
    program.term(row, attacks[element], most);
    if (watched * chance(nearest[tail]) > chance(farthest[head])) {
      double least = (passes - watched) * chance(farthest[tail]);
      row = program.atLeast("sensor" + name, least);
      program.term(row, variables[head], 1).term(row, variables[tail], -watched);
      program.term(row, attacks[element], least);
    }
  }
}
