package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/**
 * Chooses the variable that enters in a dual iteration: the bound-flipping ratio test with Harris's
 * tolerance.
 *
 * <p>As the dual step grows, the dual objective rises at a slope that starts at the leaving
 * variable's violation. Each reduced cost that reaches zero is a breakpoint: flipping that variable
 * to its other bound passes it and lowers the slope by |alpha|·range. Breakpoints are passed in
 * groups that lie within the tolerance of each other, until the slope is spent. The largest pivot
 * of the last group enters, or that of an earlier group if it is much too small.
 */
final class DualRatioTest {
  static final int NONE = -1;

  /** Each group scans all the breakpoints left, so more than this many are thinned out first. */
  private static final int CROWD = 1000;

  /** The candidates; after {@link #choose}, the first {@link #flipCount} are to be flipped. */
  final int[] variable;

  int flipCount;

  /** The pivot row's entry for the variable chosen. */
  double pivot;

  private final Tableau tableau;
  private final double[] size;
  private final double[] slack;
  private final int[] groupEnd;
  private double slope;

  DualRatioTest(Tableau tableau) {
    this.tableau = tableau;
    variable = new int[tableau.variables + 1];
    size = new double[tableau.variables + 1];
    slack = new double[tableau.variables + 1];
    groupEnd = new int[tableau.variables + 1];
  }

  /**
   * Returns the entering variable, or {@link #NONE} if the dual objective rises without end.
   *
   * @param violation the leaving value less the bound it breaks
   */
  int choose(PivotRow row, double violation, double smallestPivot, Tolerances tolerances) {
    double sign = Math.signum(violation);
    int count = collect(row, sign, smallestPivot);
    slope = Math.abs(violation);
    int passed = 0;
    int groups = 0;
    groupEnd[0] = 0;
    do {
      double step = harrisStep(passed, count, tolerances.dual);
      int end = pass(passed, count, step);
      if (end == passed) {
        return NONE;
      }
      passed = end;
      groupEnd[++groups] = passed;
      if (groups == 2 && slope > tolerances.primal && count - passed > 16) {
        count = dropDistant(passed, count, step);
        if (count - passed > CROWD) {
          count = narrow(passed, count, tolerances.primal);
          passed = groupEnd[0];
          groups = 0;
        }
      }
    } while (slope > tolerances.primal);
    int chosen = choosePivot(groups);
    pivot = size[chosen] * sign * tableau.move[variable[chosen]];
    return variable[chosen];
  }

  /** Lists the variables whose reduced cost moves towards zero. */
  private int collect(PivotRow row, double sign, double smallestPivot) {
    double[] move = tableau.move;
    if (tableau.hasFreeNonbasic) {
      for (int k = 0; k < row.count; k++) {
        if (tableau.state[row.variable[k]] == Tableau.FREE) {
          move[row.variable[k]] = Math.copySign(1, sign * row.alpha[k]);
        }
      }
    }
    int count = 0;
    for (int k = 0; k < row.count; k++) {
      int j = row.variable[k];
      double entry = row.alpha[k] * sign * move[j];
      variable[count] = j;
      size[count] = entry;
      count += SparseVector.oneIfAbove(entry, smallestPivot);
    }
    for (int k = 0; k < count; k++) {
      slack[k] = move[variable[k]] * tableau.reducedCost[variable[k]];
    }
    return count;
  }

  /** The longest step that leaves no reduced cost more than the tolerance on the wrong side. */
  private double harrisStep(int from, int to, double tolerance) {
    double step = Double.POSITIVE_INFINITY;
    for (int k = from; k < to; k++) {
      if (slack[k] + tolerance < step * size[k]) {
        step = (slack[k] + tolerance) / size[k];
      }
    }
    // The margin keeps the breakpoint that set the step inside it, whatever the rounding.
    return Math.max(0, step) * (1 + 1e-15);
  }

  /** Moves the breakpoints within a step to the front, pays their slope and returns their end. */
  private int pass(int from, int to, double step) {
    int end = from;
    for (int k = from; k < to; k++) {
      if (slack[k] <= step * size[k]) {
        int j = variable[k];
        slope -= size[k] * (tableau.upper[j] - tableau.lower[j]);
        swap(k, end++);
      }
    }
    return end;
  }

  /** Finds by growing steps which breakpoints can matter, so that groups scan only those. */
  private int dropDistant(int from, int to, double reached) {
    double unspent = slope;
    int end = from;
    double step = Math.max(reached, 1e-9);
    while (slope > 0 && end < to && step < Double.POSITIVE_INFINITY) {
      step *= 4;
      end = pass(end, to, step);
    }
    slope = unspent;
    return end;
  }

  /**
   * Closes in on the breakpoint that spends the slope, as quickselect does. Those before {@code
   * groupEnd[0]} are passed for good; those from the place returned are out of reach.
   */
  private int narrow(int first, int last, double tolerance) {
    int from = first;
    int to = last;
    while (to - from > CROWD / 4) {
      int middle = (from + to) >>> 1;
      double unspent = slope;
      int end = pass(from, to, slack[middle] / size[middle] * (1 + 1e-15));
      if (slope > tolerance && end > from && end < to) {
        from = end;
        continue;
      }
      boolean spent = slope <= 0;
      slope = unspent;
      if (!spent || end == to) {
        break;
      }
      to = end;
    }
    groupEnd[0] = from;
    return to;
  }

  private int choosePivot(int groups) {
    int best = largest(groupEnd[groups - 1], groupEnd[groups]);
    int group = groups;
    if (groups > 1 && size[best] < 1) {
      double enough = Math.min(1, 0.1 * size[largest(groupEnd[0], groupEnd[groups])]);
      while (size[best] < enough) {
        group--;
        best = largest(groupEnd[group - 1], groupEnd[group]);
      }
    }
    flipCount = groupEnd[group - 1];
    return best;
  }

  private int largest(int from, int to) {
    int best = from;
    for (int k = from + 1; k < to; k++) {
      if (size[k] > size[best]) {
        best = k;
      }
    }
    return best;
  }

  private void swap(int a, int b) {
    int j = variable[a];
    variable[a] = variable[b];
    variable[b] = j;
    double entry = size[a];
    size[a] = size[b];
    size[b] = entry;
    double room = slack[a];
    slack[a] = slack[b];
    slack[b] = room;
  }
}
