package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fixes the integer columns one by one, each as near to a guide as propagation allows. At a dead
 * end it backs up and takes the other side, and the nogoods that it learns steer it round the next.
 * It needs no relaxation. The domain is left as it was.
 */
final class FixAndPropagate {
  /** The entries that one run may visit, and how many more for each entry of the model. */
  private static final int WORK = 100_000;

  private static final int WORK_PER_ENTRY = 50;

  private static final int STEPS_PER_LOOK = 1024;

  /** Conflicts, and after them the number of rows, only break ties in the order. */
  private static final double CONFLICT_WEIGHT = 1e-4;

  private static final double ROW_WEIGHT = 1e-9;

  private final Subproblem problem;
  private final Domain domain;
  private final Columns columns;

  /** For each choice that can be taken back: the mark before it, and its column's rank. */
  private final IntArrayList marks = new IntArrayList();

  private final IntArrayList ranks = new IntArrayList();

  FixAndPropagate(Subproblem problem) {
    this.problem = problem;
    domain = problem.domain;
    columns = problem.columns;
  }

  /** Looks for a solution near a guide, and offers it. */
  void search(double[] guide) {
    int start = domain.mark();
    boolean found = fixAll(guide);
    double[] point = nearest(guide);
    domain.undoTo(start);
    if (found) {
      problem.offer(point);
    }
  }

  /**
   * Rounds a point with no backing up, some given columns first. A column that fits neither way is
   * just rounded.
   */
  double[] round(double[] guide, int[] first) {
    int start = domain.mark();
    long end = workLimit();
    for (int column :
        IntStream.concat(Arrays.stream(first), Arrays.stream(order(guide))).toArray()) {
      if (!domain.isFixed(column) && domain.work() < end) {
        double value = target(column, guide);
        if (!problem.restrict(column, value, value)) {
          avoid(column, value, guide[column]);
        }
      }
    }
    double[] point = nearest(guide);
    domain.undoTo(start);
    return point;
  }

  private boolean fixAll(double[] guide) {
    int[] order = order(guide);
    long end = workLimit();
    marks.clear();
    ranks.clear();
    for (int rank = 0, steps = 0; rank < order.length; steps++) {
      int column = order[rank];
      if (domain.isFixed(column)) {
        rank++;
        continue;
      }
      if (domain.work() + steps > end || (steps % STEPS_PER_LOOK == 0 && problem.job.expired())) {
        return false;
      }
      double value = target(column, guide);
      marks.add(domain.mark());
      ranks.add(rank);
      boolean feasible = problem.restrict(column, value, value);
      while (!feasible) {
        if (marks.isEmpty()) {
          return false;
        }
        domain.undoTo(marks.popInt());
        rank = ranks.popInt();
        feasible = avoid(order[rank], target(order[rank], guide), guide[order[rank]]);
      }
    }
    return true;
  }

  private long workLimit() {
    return domain.work() + WORK + (long) WORK_PER_ENTRY * columns.row.length;
  }

  /** Nearly whole values go first; of equals, those in recent conflicts or in the most rows. */
  private int[] order(double[] guide) {
    int[] integers = problem.integerColumns;
    int[] order =
        Sorting.descending(integers.length, i -> urgency(integers[i], guide[integers[i]]));
    Arrays.setAll(order, rank -> integers[order[rank]]);
    return order;
  }

  private double urgency(int column, double value) {
    return CONFLICT_WEIGHT * problem.pseudocosts.conflictScore(column)
        + ROW_WEIGHT * columns.size(column)
        - Math.abs(value - Math.rint(value));
  }

  private double target(int column, double[] guide) {
    return domain.clamp(column, Math.rint(guide[column]));
  }

  /** Keeps a column on one side of a value: that of the guide, if there is room. */
  private boolean avoid(int column, double value, double guide) {
    boolean up = value == domain.lower[column] || (guide > value && value < domain.upper[column]);
    return up
        ? problem.restrict(column, value + 1, domain.upper[column])
        : problem.restrict(column, domain.lower[column], value - 1);
  }

  private double[] nearest(double[] guide) {
    double[] point = new double[guide.length];
    for (int column = 0; column < point.length; column++) {
      boolean integer = problem.model.integer()[column];
      point[column] = integer ? target(column, guide) : domain.clamp(column, guide[column]);
    }
    return point;
  }
}
