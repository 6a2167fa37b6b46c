package dev.chokepoint.solver.trips;

import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.DemandProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of a placement of sensors against evaders.
 *
 * @param trips the evaders; or null for one, from the sources to the sinks
 */
public record EvasionProblem(
    Network network, @Nullable Trips trips, List<String> sources, List<String> sinks)
    implements DemandProblem {
  /** The name of the model. */
  public static final String MODEL = "evasion";

  @Override
  public String model() {
    return MODEL;
  }

  @Override
  public Contest open(int threads) {
    return EvasionContest.of(this, threads);
  }
}
