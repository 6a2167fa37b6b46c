package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Purpose;
import dev.chokepoint.kernel.mip.state.Subproblem;

/**
 * Looks for solutions by fixing most integer columns and searching the rest for a while.
 *
 * <p>RINS fixes the columns on which a relaxed solution agrees with the incumbent; RENS holds each
 * between the whole numbers next to its relaxed value. Both spare the columns of the smallest
 * reduced costs, and more of them for as long as the searches finish.
 */
final class Neighbourhoods {
  /** A neighbourhood is searched only if it fixes this share of the integer columns. */
  private static final double FIXED_SHARE = 0.5;

  private static final int FEWEST_SPARED = 16;

  /** What presolving and setting up a neighbourhood costs, in iterations. */
  private static final int OVERHEAD = 200;

  /** The iterations that a search may take, besides a tenth of those of the search around it. */
  private static final int ALLOWANCE = 2000;

  /** A search of the cheap columns fixes this share, which leaves a model quick to solve. */
  private static final double EXPENSIVE_SHARE = 0.85;

  /** The entries that fixing may visit; with long rows it would take quadratic time. */
  private static final long FIXING_WORK = 1_000_000;

  private static final long FIXING_WORK_PER_ENTRY = 50;

  /** A relaxed value this near to the incumbent's agrees with it. */
  private static final double AGREEMENT = 0.01;

  private final Subproblem problem;
  private final Domain domain;
  private final SubSearch subSearch;
  private final int depth;
  private double[] centre = {};

  /** The places of the integer columns, by falling reduced cost. */
  private int[] order = {};

  private int spared;
  private long work;

  Neighbourhoods(Subproblem problem, Mandate mandate, SubSearch subSearch) {
    this.problem = problem;
    this.subSearch = subSearch;
    domain = problem.domain;
    depth = mandate.depth();
  }

  /** The effort so far, in iterations. */
  long work() {
    return work;
  }

  /** Takes the last optimal solve as the centre of the searches that follow. */
  void recentre() {
    centre = problem.relaxation.values.clone();
    order = Sorting.descending(problem.integerColumns.length, this::blurredReducedCost);
  }

  private double blurredReducedCost(int place) {
    double cost = problem.relaxation.simplex().reducedCost(problem.integerColumns[place]);
    return (Math.abs(cost) + 1e-9) * (1 + problem.job.random.nextDouble());
  }

  /** RINS, or without the incumbent RENS. */
  void searchAround(boolean withIncumbent) {
    int mark = domain.mark();
    int end = order.length;
    for (int left = spared; left > 0 && end > 0; end--) {
      int column = problem.integerColumns[order[end - 1]];
      left -= domain.isFixed(column) || Tolerances.isFractional(centre[column]) ? 0 : 1;
    }
    restrictFirst(end, withIncumbent);
    boolean finished = search(mark);
    spared =
        finished ? Math.min(order.length / 2, Math.max(FEWEST_SPARED, 2 * spared)) : spared / 3;
  }

  /** Fixes only the columns of the highest reduced costs, which suits a model of many columns. */
  void searchCheapColumns() {
    int mark = domain.mark();
    restrictFirst((int) (EXPENSIVE_SHARE * order.length), false);
    search(mark);
  }

  private void restrictFirst(int count, boolean withIncumbent) {
    long end = domain.work() + FIXING_WORK + FIXING_WORK_PER_ENTRY * problem.columns.row.length;
    for (int rank = 0; rank < count && domain.work() < end; rank++) {
      int column = problem.integerColumns[order[rank]];
      double value = centre[column];
      if (withIncumbent && Math.abs(value - problem.incumbentValue(column)) > AGREEMENT) {
        continue;
      }
      if (withIncumbent || !Tolerances.isFractional(value)) {
        problem.restrict(column, Math.rint(value), Math.rint(value));
      } else {
        problem.restrict(column, Math.floor(value), Math.ceil(value));
      }
    }
  }

  /** Searches the domain if it is small enough, then goes back to the mark. True if it finished. */
  private boolean search(int mark) {
    Job job = problem.job;
    long before = job.effort();

    boolean finished = false;
    if (problem.fixedShare() >= FIXED_SHARE && !job.expired()) {
      long limit = ALLOWANCE + problem.relaxation.work() / 10;
      Mandate mandate = new Mandate(Purpose.HEURISTIC, depth + 1, 0, limit);
      double bound = subSearch.solve(problem.relaxation.currentModel(), problem, mandate);
      finished = bound == Double.POSITIVE_INFINITY;
    }
    domain.undoTo(mark);
    work += job.effort() - before + OVERHEAD;
    return finished;
  }
}
