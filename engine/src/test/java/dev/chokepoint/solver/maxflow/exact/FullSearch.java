package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.StartingPoint;

/**
 * Solves a tiny problem by the steps that a large one takes, which a log of its own brings about.
 */
public final class FullSearch {
  private FullSearch() {}

  /** The bound that the search proves. */
  public static double optimum(Network network, MaxFlowSettings settings) {
    StartingPoint start = StartingPoint.of(MaxFlowInstance.of(network, settings));
    return new ExactSolver(start, new WarmStart(), new Monitor(Options.defaults().withThreads(1)))
        .solve(false, new SearchLog())
        .attacked()
        .bound();
  }
}
