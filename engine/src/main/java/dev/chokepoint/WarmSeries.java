package dev.chokepoint;

import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.util.function.BiFunction;

/** Solves the problems of one class from the work of the last, and any other from scratch. */
record WarmSeries<P extends Problem>(Class<P> type, BiFunction<P, Options, Result> warm)
    implements Problem.WarmSolver {
  @Override
  public Result solve(Problem problem, Options options) {
    return type.isInstance(problem)
        ? warm.apply(type.cast(problem), options)
        : problem.solve(options);
  }
}
