package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.state.Subproblem;

/** Turns fractional points into solutions without a search. */
final class Rounding {
  private final Subproblem problem;

  private final Columns columns;
  private final double[] relaxed;

  Rounding(Subproblem problem) {
    this.problem = problem;

    columns = problem.columns;
    relaxed = problem.relaxation.values;
  }

  /** Offers the last solution if each fractional column can be rounded with no harm to a row. */
  void roundSafely() {
    if (problem.fractional.isEmpty()) {
      problem.offer(relaxed);
      return;
    }
    double objective = problem.relaxation.bound();
    for (int i = 0; i < problem.fractional.size(); i++) {
      int column = problem.fractional.getInt(i);
      if (!columns.hasSafeDirection(column) || problem.job.hasLazyRows) {
        return;
      }
      objective += problem.model.cost()[column] * (safeValue(column) - relaxed[column]);
    }
    if (objective < problem.cutoff()) {
      double[] point = relaxed.clone();
      for (int i = 0; i < problem.fractional.size(); i++) {
        point[problem.fractional.getInt(i)] = safeValue(problem.fractional.getInt(i));
      }
      problem.offer(point);
    }
  }

  private double safeValue(int column) {
    return Math.floor(relaxed[column]) + (columns.downLocks[column] == 0 ? 0 : 1);
  }
}
