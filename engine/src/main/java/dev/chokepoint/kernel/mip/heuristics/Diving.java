package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import it.unimi.dsi.fastutil.ints.IntArrayList;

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

  /** Rounding more than this share of the fractional columns at once mostly fails. */
  private static final double WIDEST_STEP = 0.25;

  /** Rounding a binary decides more than rounding a general integer, so binaries go first. */
  private static final int GENERAL_PENALTY = 100;

  /** A value this near to an integer goes there, whatever its pseudocosts. */
  private static final double NEAR = 0.3;

  private final Subproblem problem;
  private final Rounding rounding;
  private final FixAndPropagate fixing;
  private final Domain domain;
  private final LpRelaxation relaxation;
  private final Columns columns;

  Diving(Subproblem problem, Rounding rounding, FixAndPropagate fixing) {
    this.problem = problem;
    this.fixing = fixing;
    this.rounding = rounding;
    domain = problem.domain;
    relaxation = problem.relaxation;
    columns = problem.columns;
  }

  /**
   * Dives from the last optimal solve. Where single steps would overrun the limit, each rounds
   * several columns. The domain and the basis are put back afterwards.
   */
  void dive(Rule rule, long workLimit) {
    LpRelaxation.Snapshot basis = relaxation.snapshot();
    int start = domain.mark();
    long end = relaxation.work() + workLimit;
    LpStatus status = LpStatus.OPTIMAL;
    for (int steps = 0; status == LpStatus.OPTIMAL && !problem.fractional.isEmpty(); steps++) {
      long left = end - relaxation.work();
      if (left <= 0 || problem.job.expired()) {
        status = LpStatus.ITERATION_LIMIT;
        break;
      }
      double stepsLeft = left * (steps + 1.0) / (workLimit - left + 1.0);
      double stride = problem.fractional.size() * Math.min(WIDEST_STEP, 1 / stepsLeft);
      status = step(rule, (int) Math.max(1, stride), end);
      if (status == LpStatus.OPTIMAL) {
        rounding.roundSafely();
      }
    }
    domain.undoTo(start);
    if (status != LpStatus.OPTIMAL && !problem.job.incumbent.exists() && !problem.job.expired()) {
      fixing.search(relaxation.values);
    }
    relaxation.restore(basis);
  }

  /** Rounds the best few columns; failing that the first alone, and at last the other way. */
  private LpStatus step(Rule rule, int count, long end) {
    IntArrayList fractional = problem.fractional;
    int[] order = Sorting.descending(fractional.size(), i -> merit(rule, fractional.getInt(i)));
    int first = fractional.getInt(order[0]);
    double value = relaxation.values[first];
    boolean up = goesUp(rule, first);
    int mark = domain.mark();
    LpStatus status = LpStatus.CUTOFF;
    if (count > 1) {
      for (int rank = 0; rank < count; rank++) {
        int column = fractional.getInt(order[rank]);
        round(column, relaxation.values[column], goesUp(rule, column));
      }
      status = solve(end);
    }
    for (int attempt = 0; attempt < 2 && status == LpStatus.CUTOFF; attempt++) {
      domain.undoTo(mark);
      status = round(first, value, up == (attempt == 0)) ? solve(end) : LpStatus.CUTOFF;
    }
    return status;
  }

  private boolean round(int column, double value, boolean up) {
    double floor = Math.floor(value);
    return up
        ? problem.restrict(column, floor + 1, domain.upper[column])
        : problem.restrict(column, domain.lower[column], floor);
  }

  private LpStatus solve(long end) {
    return problem.solve(Math.max(1, end - relaxation.work()));
  }

  private double merit(Rule rule, int column) {
    return -penalty(rule, column) * (domain.isBinary(column) ? 1 : GENERAL_PENALTY);
  }

  private boolean goesUp(Rule rule, int column) {
    double value = relaxation.values[column];
    double fraction = value - Math.floor(value);
    if (columns.hasSafeDirection(column) && rule == Rule.LOCKS) {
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
          fraction > 1 - NEAR || (fraction > NEAR && gain(column, true) <= gain(column, false));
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
