package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;

/** Turns fractional points into solutions without a search. */
final class Rounding {
  private final Subproblem problem;
  private final Domain domain;
  private final Columns columns;
  private final double[] relaxed;

  Rounding(Subproblem problem) {
    this.problem = problem;
    domain = problem.domain;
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

  /** Needs no relaxation: each column heads for the bound at which it can break fewer rows. */
  void roundByLocks() {
    double[] point = new double[relaxed.length];
    for (int column = 0; column < point.length; column++) {
      int pull = columns.downLocks[column] - columns.upLocks[column];
      boolean up = pull == 0 ? problem.model.cost()[column] < 0 : pull > 0;
      double bound = up ? domain.upper[column] : domain.lower[column];
      point[column] = Math.abs(bound) < 1e6 ? bound : 0;
    }
    fixAndPropagate(point);
  }

  /**
   * Fixes each integer column as near to a point as propagation allows, and offers the outcome. The
   * domain is left as it was.
   */
  void fixAndPropagate(double[] guide) {
    int[] integers = problem.integerColumns;
    int[] order =
        Sorting.descending(integers.length, i -> urgency(integers[i], guide[integers[i]]));
    int start = domain.mark();
    long end = domain.work() + 100_000 + 50L * columns.row.length;
    boolean feasible = true;
    for (int rank = 0; rank < order.length && feasible; rank++) {
      int column = integers[order[rank]];
      feasible = domain.isFixed(column) || (fixNear(column, guide[column]) && domain.work() < end);
      feasible &= rank % 1024 != 0 || !problem.job.expired();
    }
    double[] point = new double[guide.length];
    for (int column = 0; column < point.length; column++) {
      point[column] = domain.clamp(column, guide[column]);
    }
    domain.undoTo(start);
    if (feasible) {
      problem.offer(point);
    }
  }

  /** Nearly whole values go first; of equals, those that most rows depend on. */
  private double urgency(int column, double value) {
    return 1e-9 * columns.size(column) - Math.abs(value - Math.rint(value));
  }

  private boolean fixNear(int column, double value) {
    double nearest = domain.clamp(column, Math.rint(value));
    boolean up =
        nearest == domain.lower[column] || (value > nearest && nearest < domain.upper[column]);
    double other = nearest + (up ? 1 : -1);
    return domain.restrict(column, nearest, nearest) || domain.restrict(column, other, other);
  }
}
