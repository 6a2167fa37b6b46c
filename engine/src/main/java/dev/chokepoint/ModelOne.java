package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.widening.ModelOneSolver;

/** The problem of {@link MaxFlowInterdiction#deviationsFirst}. */
record ModelOne(Network network, MaxFlowSettings settings) implements Problem {
  @Override
  public Result solve(Options options) {
    return solver(options).solve();
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return solver(options).evaluate(plan);
  }

  @Override
  public Ranking rank(Options options) {
    return solver(options).rank();
  }

  private ModelOneSolver solver(Options options) {
    Monitor monitor = new Monitor(options);
    return new ModelOneSolver(MaxFlowInstance.of(network, settings), monitor);
  }
}
