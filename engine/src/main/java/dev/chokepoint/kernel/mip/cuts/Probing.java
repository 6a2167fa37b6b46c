package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Sets binary columns at the root, one at a time, to see what propagation makes of each value. It
 * finds fixed columns, conflicts between binaries, and variable bounds.
 *
 * <p>A literal is 2·column + value: the statement that a binary column has that value.
 */
public final class Probing {
  private static final int[] NONE = {};

  /** The entries that probing may visit: a floor, more for each of the model, and a ceiling. */
  private static final long WORK = 500_000;

  private static final long WORK_PER_ENTRY = 200;

  private static final long MOST_WORK = 50_000_000;

  final VariableBounds variableBounds;

  private final Subproblem problem;
  private final Domain domain;

  /** For each literal tried, the literals that cannot hold with it. */
  private final int[][] conflicts;

  /** The bounds that the first value of the column in hand implied, where it moved any. */
  private final double[] firstLower;

  private final double[] firstUpper;
  private final int[] seenIn;
  private final long workLimit;
  private long work;
  private boolean infeasible;

  public Probing(Subproblem problem, VariableBounds variableBounds) {
    this.problem = problem;
    domain = problem.domain;
    int count = problem.model.columnCount();
    this.variableBounds = variableBounds;
    conflicts = new int[2 * count][];
    firstLower = new double[count];
    firstUpper = new double[count];
    seenIn = new int[count];
    workLimit = Math.min(MOST_WORK, WORK + WORK_PER_ENTRY * problem.columns.row.length);
  }

  /** Tries the fractional columns, then others while it pays. False if no point is left. */
  public boolean probeAll(boolean quick) {
    long allowance = quick ? workLimit / 50 : workLimit / 10;
    IntArrayList order = new IntArrayList(problem.fractional);
    order.addElements(order.size(), problem.integerColumns);
    for (int i = 0; i < order.size() && work < allowance && !infeasible; i++) {
      int mark = domain.mark();
      probe(order.getInt(i));
      if (domain.mark() > mark) {
        allowance = Math.min(workLimit / 2, allowance + workLimit / 100);
      }
    }
    return !infeasible;
  }

  /** Whether probing has shown that no point is left. */
  boolean foundInfeasible() {
    return infeasible;
  }

  /** The literals known to be false when a literal is true. */
  int[] conflictsOf(int literal) {
    probe(literal >> 1);
    return conflicts[literal] == null ? NONE : conflicts[literal];
  }

  private void probe(int column) {
    if (conflicts[2 * column] != null
        || !domain.isBinary(column)
        || infeasible
        || work > workLimit
        || problem.job.expired()) {
      return;
    }
    long before = domain.work();
    IntArrayList common = new IntArrayList();
    int mark = domain.mark();
    for (int value = 0; value <= 1; value++) {
      domain.tighten(column, value == 0, value);
      boolean feasible = domain.propagate();
      if (feasible) {
        record(column, value, mark, common);
      }
      domain.undoTo(mark);
      if (!feasible) {
        domain.tighten(column, value == 1, 1 - value);
        break;
      }
    }
    for (int i = 0; i < common.size(); i++) {
      int other = common.getInt(i);
      domain.tighten(other, false, firstLower[other]);
      domain.tighten(other, true, firstUpper[other]);
    }
    infeasible = !domain.propagate();
    work += domain.work() - before + 10;
  }

  /** Notes what a value implies. After the second value, lists the columns that both have moved. */
  private void record(int column, int value, int mark, IntArrayList common) {
    int literal = 2 * column + value;
    IntArrayList excluded = new IntArrayList();
    for (int change = mark + 1; change < domain.mark(); change++) {
      int other = domain.changedColumn(change);
      if (seenIn[other] == literal + 1) {
        continue;
      }
      if (value == 1 && seenIn[other] == literal) {
        firstLower[other] = Math.min(firstLower[other], domain.lower[other]);
        firstUpper[other] = Math.max(firstUpper[other], domain.upper[other]);
        common.add(other);
      } else {
        firstLower[other] = domain.lower[other];
        firstUpper[other] = domain.upper[other];
      }
      seenIn[other] = literal + 1;
      MipModel model = problem.model;
      if (model.integer()[other] && model.lower()[other] == 0 && model.upper()[other] == 1) {
        excluded.add(2 * other + (domain.upper[other] == 0 ? 1 : 0));
      } else {
        addBound(literal, other, true, model.upper()[other], domain.upper[other]);
        addBound(literal, other, false, model.lower()[other], domain.lower[other]);
      }
    }
    conflicts[literal] = excluded.toIntArray();
  }

  private void addBound(int literal, int column, boolean isUpper, double usual, double implied) {
    if (implied != usual && Double.isFinite(usual)) {
      double atZero = (literal & 1) == 0 ? implied : usual;
      double atOne = (literal & 1) == 1 ? implied : usual;
      variableBounds.add(new Bound(column, isUpper, literal >> 1, atOne - atZero, atZero));
    }
  }
}
