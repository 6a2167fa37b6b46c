package dev.chokepoint.study;

import dev.chokepoint.Problem;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;

/** Solves one problem after another. Not thread-safe. */
final class WarmSolver {
  Result solve(Problem problem, Options options) {
    return problem.solve(options);
  }
}
