package dev.chokepoint.study;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;

/** Solves one problem after another, from the last one's work where it can. Not thread-safe. */
final class WarmSolver {
  private final MaxFlowInterdiction.Series series = MaxFlowInterdiction.series();

  Result solve(Problem problem, Options options) {
    return problem instanceof MaxFlowInterdiction flow
        ? series.solve(flow, options)
        : problem.solve(options);
  }
}
