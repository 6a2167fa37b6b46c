package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.simplex.LpStatus;

/** Looks for a solution by rounding one column after another, solving again after each. */
final class Diving {
  /** Which column to round next, and which way. */
  enum Rule {
    /** The way that costs least for each row of the column; made for covering and partitioning. */
    VECTOR_LENGTH,
    /** Toward the incumbent, or with none to the nearer whole number. */
    GUIDED,
    /** The way that can break the fewest rows. */
    LOCKS,
    /** The way whose opposite is expected to cost most. */
    PSEUDOCOST
  }

  private final Subproblem problem;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Columns columns;

  Diving(Subproblem problem) {
    this.problem = problem;
    domain = problem.domain;
    relaxation = problem.relaxation;
    columns = problem.columns;
  }

  /** Offers the last solution if each fractional column can be rounded with no harm to a row. */
  void round() {
    if (problem.fractional.isEmpty()) {
      problem.offer(relaxation.values);
      return;
    }
    double objective = relaxation.bound();
    for (int i = 0; i < problem.fractional.size(); i++) {
      int column = problem.fractional.getInt(i);
      if (!isRoundable(column) || problem.job.hasLazyRows) {
        return;
      }
      objective += problem.model.cost()[column] * (rounded(column) - relaxation.values[column]);
    }
    if (objective < problem.cutoff()) {
      double[] point = relaxation.values.clone();
      for (int i = 0; i < problem.fractional.size(); i++) {
        point[problem.fractional.getInt(i)] = rounded(problem.fractional.getInt(i));
      }
      problem.offer(point);
    }
  }

  private boolean isRoundable(int column) {
    return columns.downLocks[column] == 0 || columns.upLocks[column] == 0;
  }

  private double rounded(int column) {
    return Math.floor(relaxation.values[column]) + (columns.downLocks[column] == 0 ? 0 : 1);
  }

  /** Dives from the last optimal solve. The domain and the basis are put back afterwards. */
  void dive(Rule rule, long workLimit) {
    Relaxation.Snapshot basis = relaxation.snapshot();
    int start = domain.mark();
    long end = relaxation.work() + workLimit;
    LpStatus status = LpStatus.OPTIMAL;
    while (status == LpStatus.OPTIMAL
        && !problem.fractional.isEmpty()
        && relaxation.work() < end
        && !problem.job.expired()) {
      int column = pick(rule);
      double value = relaxation.values[column];
      boolean up = goesUp(rule, column);
      int mark = domain.mark();
      status = roundAndSolve(column, value, up, end);
      if (status == LpStatus.CUTOFF) {
        domain.undoTo(mark);
        status = roundAndSolve(column, value, !up, end);
      }
      if (status == LpStatus.OPTIMAL) {
        round();
      }
    }
    domain.undoTo(start);
    relaxation.restore(basis);
  }

  private LpStatus roundAndSolve(int column, double value, boolean up, long end) {
    domain.tighten(column, !up, Math.floor(value) + (up ? 1 : 0));
    return problem.solve(Math.max(1, end - relaxation.work()));
  }

  private int pick(Rule rule) {
    int best = problem.fractional.getInt(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < problem.fractional.size(); i++) {
      int column = problem.fractional.getInt(i);
      double penalty = penalty(rule, column) * (domain.isBinary(column) ? 1 : 100);
      if (penalty < lowest) {
        lowest = penalty;
        best = column;
      }
    }
    return best;
  }

  private boolean goesUp(Rule rule, int column) {
    double value = relaxation.values[column];
    double fraction = value - Math.floor(value);
    if (isRoundable(column) && rule == Rule.LOCKS) {
      return fraction > 0.5;
    }
    return switch (rule) {
      case VECTOR_LENGTH -> problem.model.cost()[column] >= 0;
      case GUIDED ->
          problem.job.incumbent.exists() ? problem.incumbentValue(column) > value : fraction > 0.5;
      case LOCKS ->
          columns.upLocks[column] == columns.downLocks[column]
              ? fraction > 0.5
              : columns.upLocks[column] < columns.downLocks[column];
      case PSEUDOCOST ->
          fraction > 0.7 || (fraction > 0.3 && gain(column, true) <= gain(column, false));
    };
  }

  private double penalty(Rule rule, int column) {
    boolean up = goesUp(rule, column);
    double distance = Pseudocosts.distance(relaxation.values[column], up);
    return switch (rule) {
      case VECTOR_LENGTH ->
          distance * (Math.abs(problem.model.cost()[column]) + 1e-6) / (columns.size(column) + 1);
      case GUIDED -> distance;
      case LOCKS -> distance + (up ? columns.upLocks[column] : columns.downLocks[column]);
      case PSEUDOCOST -> Math.sqrt(distance) * (1 + gain(column, up)) / (1 + gain(column, !up));
    };
  }

  private double gain(int column, boolean up) {
    return problem.pseudocosts.gain(column, up, relaxation.values[column]);
  }
}
