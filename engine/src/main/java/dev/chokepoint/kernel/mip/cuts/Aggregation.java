package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A sum of tight rows that grows by cancelling one column after another, and its cuts. */
final class Aggregation {
  /** A row or a column this near to a bound counts as being at it. */
  static final double TIGHT = 1e-6;

  /** A row that needs a weight beyond this, or its inverse, would drown the others or be lost. */
  private static final double LARGEST_WEIGHT = 1e4;

  /** How many times longer a balance row may be, and still go before a row with switches. */
  private static final int BALANCE_PREFERENCE = 10;

  /** The sum, over the variables of the {@link CutSpace}. It is zero at every point. */
  final SparseSum equation;

  private final Subproblem problem;
  private final CutSpace space;
  private final CutPool pool;
  private final Columns columns;
  private final BaseInequality base;
  private final MixedIntegerRounding rounding;
  private final FlowCover flowCover;
  private final SparseSum cut;
  private final IntArrayList path = new IntArrayList();
  private final boolean[] onPath;
  private final boolean[] isBalance;

  Aggregation(Subproblem problem, CutSpace space, CutPool pool) {
    this.problem = problem;
    this.space = space;
    this.pool = pool;
    columns = problem.columns;
    base = new BaseInequality(space);
    rounding = new MixedIntegerRounding(base);
    flowCover = new FlowCover(base);
    equation = new SparseSum(space.size());
    cut = new SparseSum(space.columnCount);
    Row[] rows = problem.model.rows();
    onPath = new boolean[rows.length];
    isBalance = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      isBalance[row] = Arrays.stream(rows[row].columns).allMatch(space::isFlow);
    }
  }

  boolean isTight(int row) {
    return space.slack(row) <= TIGHT;
  }

  /** The number of rows in the sum. */
  int length() {
    return path.size();
  }

  void start(int row, double weight) {
    equation.clear();
    while (!path.isEmpty()) {
      onPath[path.popInt()] = false;
    }
    append(row, weight);
  }

  private void append(int row, double weight) {
    path.add(row);
    onPath[row] = true;
    space.addEquation(equation, row, weight);
  }

  /** Adds the row of one of a column's entries, so that the column drops out. */
  void cancel(int column, int entry) {
    append(columns.row[entry], -equation.get(column) / columns.value[entry]);
    equation.take(column);
  }

  /**
   * A column's entry in a short tight row that is not in the sum, or -1. Chance varies it by round.
   *
   * @param alongFlow whether to follow balance rows, and never a flow's own variable bound
   */
  int cancellingEntry(int column, boolean alongFlow) {
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      int row = columns.row[entry];
      double weight = Math.abs(equation.get(column) / columns.value[entry]);
      if (onPath[row] || !isTight(row) || Math.max(weight, 1 / weight) >= LARGEST_WEIGHT) {
        continue;
      }
      int size = problem.model.rows()[row].size();
      boolean detour = alongFlow && !isBalance[row];
      double cost =
          size * (detour ? BALANCE_PREFERENCE : 1) * (1 + problem.job.random.nextDouble());
      if (cost < lowest && !(detour && size == 2)) {
        lowest = cost;
        best = entry;
      }
    }
    return best;
  }

  /** Offers the cuts of both directions of the sum, and says whether the pool took any. */
  boolean separateBothWays() {
    boolean found = separate(-1);
    return separate(1) || found;
  }

  /** Offers the rounding of sign · sum ≤ 0. The two signs differ only in how ties are broken. */
  void round(int sign) {
    if (base.read(equation, sign) && rounding.separate(cut)) {
      pool.offer(cut);
    }
  }

  /** Offers the rounding and the flow cover of sign · sum ≤ 0. */
  boolean separate(int sign) {
    if (!base.read(equation, sign) || !base.isFractional()) {
      return false;
    }
    boolean found = rounding.separate(cut) && pool.offer(cut);
    return (flowCover.separate(cut) && pool.offer(cut)) || found;
  }
}
