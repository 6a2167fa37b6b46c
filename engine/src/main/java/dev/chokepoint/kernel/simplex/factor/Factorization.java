package dev.chokepoint.kernel.simplex.factor;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.ScaledMatrix;
import dev.chokepoint.kernel.simplex.sparse.Entries;
import dev.chokepoint.kernel.simplex.sparse.Lines;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * The basis matrix as B = L·R⁻¹·U, kept current by Forrest-Tomlin updates.
 *
 * <p>Each basic variable sits at the position of its pivot row, so solves need no permutation. An
 * update puts the entering column, as it stands after L and R (the spike), in place of the leaving
 * one, moves that pivot last, and clears its row of U with one more row eta in R. Both ingredients
 * are by-products of the iteration's own solves.
 *
 * <p>While frozen, updates go to a product-form file instead, and thawing forgets them. That lets
 * strong branching pivot and come back without copying the factors.
 */
public final class Factorization {
  private static final int SPARE_PER_ROW = 2;

  private final int maxUpdates;
  private final Elimination elimination;
  private final PivotOrder lowerOrder;
  private final PivotOrder upperOrder;
  private final double[] inversePivot;
  private final Triangle lowerColumns;
  private final Triangle lowerRows;
  private final Triangle upperColumns;
  private final Triangle upperRows;
  private final EtaFile rowEtas = new EtaFile();
  private final EtaFile frozenEtas = new EtaFile();
  private final int[] spikeIndex;
  private final double[] spikeValue;
  private int spikeCount;
  private final SparseVector partialRow;
  private boolean lowerIsIdentity;
  private boolean frozen;
  private int updates;
  private long upperGrowth;
  private double rebuildCost;
  private double pastOverhead;

  public Factorization(ScaledMatrix matrix) {
    int rows = matrix.rowCount;
    maxUpdates = Math.min(2000, 150 + rows / 20);
    elimination = new Elimination(matrix);
    lowerOrder = elimination.order;
    upperOrder = new PivotOrder(rows, maxUpdates + 1);
    inversePivot = elimination.inversePivot;
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    lowerColumns = new Triangle(lowerOrder, ones, true);
    lowerRows = new Triangle(lowerOrder, ones, false);
    upperColumns = new Triangle(upperOrder, inversePivot, false);
    upperRows = new Triangle(upperOrder, inversePivot, true);
    spikeIndex = new int[rows];
    spikeValue = new double[rows];
    partialRow = new SparseVector(rows);
  }

  /**
   * Factorises the first {@code count} variables of {@code basic} and rewrites it in pivot
   * positions. Logicals take the place of dependent or missing columns, and of those that a long
   * factorisation has not reached by the deadline.
   *
   * @return whether the variables given were a basis
   */
  public boolean factorize(int[] basic, int count, Deadline deadline) {
    boolean regular = elimination.run(basic, count, deadline);
    Entries lower = elimination.lower;
    Entries upper = elimination.upper;
    lowerIsIdentity = lower.count == 0;
    if (!lowerIsIdentity) {
      lowerColumns.lines.load(lower.column, lower.row, lower.value, lower.count, 0);
      lowerRows.lines.load(lower.row, lower.column, lower.value, lower.count, 0);
      lowerColumns.findBusyLines();
      lowerRows.findBusyLines();
    }
    upperColumns.lines.load(upper.column, upper.row, upper.value, upper.count, 0);
    upperRows.lines.load(upper.row, upper.column, upper.value, upper.count, SPARE_PER_ROW);
    upperOrder.copyFrom(lowerOrder);
    rowEtas.clear();
    updates = 0;
    upperGrowth = 0;
    pastOverhead = 0;
    rebuildCost = elimination.work();
    return regular;
  }

  /** Makes later factorisations prefer stability to sparsity. */
  public void pivotMoreCarefully() {
    elimination.raiseThreshold();
  }

  public boolean isFresh() {
    return updates == 0 && frozenEtas.count() == 0;
  }

  /** Whether the updates now slow an iteration by more than a rebuild adds to the average one. */
  public boolean isWornOut() {
    return !frozen && (updates >= maxUpdates || overhead() * updates > pastOverhead + rebuildCost);
  }

  private double overhead() {
    return 2.0 * rowEtas.entryCount() + 10.0 * rowEtas.count() + upperGrowth;
  }

  public void freeze() {
    frozen = true;
  }

  public boolean isFrozen() {
    return frozen;
  }

  public void thaw() {
    frozen = false;
    frozenEtas.clear();
  }

  /** Replaces a vector by B⁻¹ times it. */
  public void solve(SparseVector vector) {
    solve(vector, false);
  }

  /** Solves for the column that may enter at the next {@link #update}. */
  public void solveEntering(SparseVector column) {
    solve(column, !frozen);
  }

  /**
   * Solves for the column that may enter, and for a second vector. Where both are dense, they share
   * one pass over the factors. The second gets no list, and can only be read and cleared.
   */
  public void solveEntering(SparseVector column, SparseVector other) {
    if (column.likelyToStaySparse() || other.likelyToStaySparse()) {
      solveEntering(column);
      solve(other);
      return;
    }
    if (!lowerIsIdentity) {
      lowerColumns.sweepBusyLines(column.value, other.value);
    }
    rowEtas.gather(column.value, other.value);
    if (!frozen) {
      keepDenseSpike(column.value);
    }
    upperColumns.sweepDown(column, other.value);
    if (frozenEtas.count() > 0) {
      frozenEtas.scatter(column.value, true);
      frozenEtas.scatter(other.value, true);
      column.relist();
    }
    column.recordDensity();
    other.markDense();
  }

  private void keepDenseSpike(double[] values) {
    int count = 0;
    for (int i = 0; i < inversePivot.length; i++) {
      spikeIndex[count] = i;
      spikeValue[count] = values[i];
      count += SparseVector.oneIfAbove(Math.abs(values[i]), SparseVector.TINY);
    }
    spikeCount = count;
  }

  private void solve(SparseVector vector, boolean keepSpike) {
    boolean sparse = vector.likelyToStaySparse();
    if (!lowerIsIdentity) {
      if (sparse) {
        lowerColumns.solveHypersparse(vector);
      } else {
        lowerColumns.sweepBusyLines(vector.value);
        // The sweep of U needs no list; only the spike does.
        vector.count = 0;
        if (keepSpike) {
          vector.relist();
        }
      }
    }
    rowEtas.gather(vector, true);
    if (keepSpike) {
      keepSpike(vector);
    }
    if (sparse) {
      upperColumns.solveHypersparse(vector);
      frozenEtas.scatter(vector, true);
    } else {
      upperColumns.sweepDown(vector);
      if (frozenEtas.count() > 0) {
        frozenEtas.scatter(vector.value, true);
        vector.relist();
      }
    }
    vector.recordDensity();
  }

  private void keepSpike(SparseVector vector) {
    int count = 0;
    for (int k = 0; k < vector.count; k++) {
      int i = vector.index[k];
      spikeIndex[count] = i;
      spikeValue[count] = vector.value[i];
      count += SparseVector.oneIfAbove(Math.abs(vector.value[i]), SparseVector.TINY);
    }
    spikeCount = count;
  }

  /** Replaces a vector by itself times B⁻¹. */
  public void solveTransposed(SparseVector vector) {
    solveTransposed(vector, false);
  }

  /** Computes the row of B⁻¹ for the position that may leave at the next {@link #update}. */
  public void solveLeaving(int position, SparseVector row) {
    row.setUnit(position);
    solveTransposed(row, !frozen);
  }

  private void solveTransposed(SparseVector vector, boolean keepPartial) {
    frozenEtas.gather(vector, false);
    boolean sparse = vector.likelyToStaySparse();
    // A unit vector is still sparse after U, long after the whole row has become dense.
    if (sparse || (keepPartial && partialRow.likelyToStaySparse())) {
      upperRows.solveHypersparse(vector);
    } else {
      upperRows.sweepUp(vector, firstRank(vector));
    }
    if (keepPartial) {
      keepPartialRow(vector);
    }
    if (sparse) {
      rowEtas.scatter(vector, false);
      if (!lowerIsIdentity) {
        lowerRows.solveHypersparse(vector);
      }
    } else {
      rowEtas.scatter(vector.value, false);
      if (!lowerIsIdentity) {
        lowerRows.sweepBusyLines(vector.value);
      }
      vector.relist();
    }
    vector.recordDensity();
  }

  /** Before this rank, a transposed solve meets only zeros. */
  private int firstRank(SparseVector vector) {
    return vector.count == 1 ? upperOrder.rank[vector.index[0]] : 0;
  }

  private void keepPartialRow(SparseVector vector) {
    // Only listed entries of the copy are ever read, so the stale ones may stay.
    for (int k = 0; k < vector.count; k++) {
      int i = vector.index[k];
      partialRow.index[k] = i;
      partialRow.value[i] = vector.value[i];
    }
    partialRow.count = vector.count;
    partialRow.recordDensity();
  }

  /** Exchanges the last leaving position for the last entering column, given as solved. */
  public void update(int position, SparseVector column) {
    double alpha = column.value[position];
    if (frozen) {
      frozenEtas.append(position, column, -1 / alpha, 1 / alpha - 1);
      return;
    }
    rowEtas.append(position, partialRow, 1 / inversePivot[position], 0);
    rowEtas.dropLastIfEmpty();
    Lines columns = upperColumns.lines;
    Lines rows = upperRows.lines;
    removeLine(columns, rows, position);
    removeLine(rows, columns, position);
    columns.open(position, spikeCount);
    for (int k = 0; k < spikeCount; k++) {
      int i = spikeIndex[k];
      if (i != position) {
        columns.append(position, i, spikeValue[k]);
        rows.append(i, position, spikeValue[k]);
      }
    }
    upperGrowth += columns.length(position);
    inversePivot[position] /= alpha;
    upperOrder.moveToEnd(position);
    updates++;
    pastOverhead += overhead();
  }

  private void removeLine(Lines lines, Lines crossing, int line) {
    for (int e = lines.begin[line]; e < lines.end[line]; e++) {
      crossing.remove(lines.index[e], line);
    }
    upperGrowth -= lines.length(line);
    lines.end[line] = lines.begin[line];
  }
}
