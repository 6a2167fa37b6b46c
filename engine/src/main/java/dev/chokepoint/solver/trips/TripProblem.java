package dev.chokepoint.solver.trips;

import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.DemandProblem;
import dev.chokepoint.solver.path.PathSolver;

/**
 * The data of a shortest-path interdiction against a trip table.
 *
 * @param penalty NaN if none was given
 * @param delay the delay of the elements that have none of their own
 */
public record TripProblem(Network network, Trips trips, double penalty, double delay)
    implements DemandProblem {
  @Override
  public String model() {
    return PathSolver.MODEL;
  }

  @Override
  public Contest open(int threads) {
    return TripContest.of(this, threads);
  }
}
