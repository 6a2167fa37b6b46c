package dev.chokepoint.kernel.simplex.factor;

import static dev.chokepoint.kernel.simplex.factor.LengthBuckets.NONE;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.sparse.Entries;
import dev.chokepoint.kernel.simplex.sparse.Lines;
import dev.chokepoint.kernel.simplex.sparse.SparseVector;

/**
 * Eliminates the part of a basis that has no singletons, by Markowitz's rule with threshold
 * pivoting.
 *
 * <p>Among the entries that are not small within their column, it takes one with the least (row
 * length - 1)·(column length - 1), looking at only a few of the shortest lines. Values are kept by
 * column and only the pattern by row. Once what remains is dense, plain arrays finish the job.
 */
final class Nucleus {
  /** Hears of each pivot, in order. */
  interface PivotListener {
    void pivoted(int row, int column, double pivot);
  }

  private static final int LINES_TO_SEARCH = 4;
  private static final double DENSE_SHARE = 0.5;
  private static final int SMALLEST_DENSE = 12;
  private static final double UNKNOWN = -1;

  /** A stop costs the basis, so only an elimination of some hundredths of a second is stopped. */
  private static final double WORK_PER_LOOK = 3e7;

  private final Entries lower;
  private final Entries upper;
  private final PivotListener listener;
  private final Lines columns;
  private final Lines rows;
  private final LengthBuckets columnBuckets;
  private final LengthBuckets rowBuckets;
  private final int[] columnList;
  private final int[] rowList;
  private final double[] largestInColumn;

  /** The pivot column divided by the pivot, by row; zero elsewhere. */
  private final double[] multiplier;

  private final int[] seenAt;
  private int stamp;
  private int columnCount;
  private int rowCount;
  private long entryCount;
  private double threshold = 0.1;
  private double work;
  private double nextLook;
  private int bestRow;
  private int bestColumn;
  private long bestMerit;

  Nucleus(int size, Entries lower, Entries upper, PivotListener listener) {
    this.lower = lower;
    this.upper = upper;
    this.listener = listener;
    columns = new Lines(size);
    rows = new Lines(size);
    columnBuckets = new LengthBuckets(size);
    rowBuckets = new LengthBuckets(size);
    columnList = new int[size];
    rowList = new int[size];
    largestInColumn = new double[size];
    multiplier = new double[size];
    seenAt = new int[size];
  }

  void raiseThreshold() {
    threshold = Math.min(0.9, 2 * threshold);
  }

  double work() {
    return work;
  }

  void clear() {
    columns.reset();
    rows.reset();
    columnCount = 0;
    rowCount = 0;
    entryCount = 0;
    work = 0;
    stamp = 0;
  }

  void openRow(int row, int length) {
    rows.open(row, 2 * length + 2);
    seenAt[row] = 0;
    rowList[rowCount++] = row;
  }

  void openColumn(int column, int length) {
    columns.open(column, 2 * length + 2);
    largestInColumn[column] = UNKNOWN;
    columnList[columnCount++] = column;
  }

  void add(int row, int column, double value) {
    columns.append(column, row, value);
    rows.append(row, column, 0);
    entryCount++;
  }

  /** Pivots until no column, no acceptable pivot or no time is left. */
  void eliminate(Deadline deadline) {
    nextLook = WORK_PER_LOOK;
    columnBuckets.clear(rowCount);
    rowBuckets.clear(rowCount);
    for (int k = 0; k < columnCount; k++) {
      columnBuckets.add(columnList[k], columns.length(columnList[k]));
    }
    for (int k = 0; k < rowCount; k++) {
      rowBuckets.add(rowList[k], rows.length(rowList[k]));
    }
    for (int done = 0; done < columnCount; done++) {
      int left = rowCount - done;
      if (left >= SMALLEST_DENSE && entryCount > DENSE_SHARE * left * left) {
        finishDensely(deadline);
        return;
      }
      if (mustStop(deadline) || !findPivot(left)) {
        return;
      }
      pivot(bestRow, bestColumn);
    }
  }

  private boolean mustStop(Deadline deadline) {
    if (work < nextLook) {
      return false;
    }
    nextLook = work + WORK_PER_LOOK;
    return deadline.expired();
  }

  private boolean findPivot(int longest) {
    bestMerit = Long.MAX_VALUE;
    int searched = 0;
    for (int length = 1; length <= longest; length++) {
      long unbeatable = (long) (length - 1) * (length - 1);
      for (int j = columnBuckets.first(length); j != NONE; j = columnBuckets.next(j)) {
        searchColumn(j, length);
        if (isGoodEnough(++searched, unbeatable)) {
          return true;
        }
      }
      for (int i = rowBuckets.first(length); i != NONE; i = rowBuckets.next(i)) {
        searchRow(i, length);
        if (isGoodEnough(++searched, unbeatable + length - 1)) {
          return true;
        }
      }
    }
    return bestMerit != Long.MAX_VALUE;
  }

  private boolean isGoodEnough(int searched, long unbeatable) {
    return bestMerit <= unbeatable || (searched >= LINES_TO_SEARCH && bestMerit != Long.MAX_VALUE);
  }

  private void searchColumn(int column, int length) {
    double smallest = smallestPivot(column);
    for (int e = columns.begin[column]; e < columns.end[column]; e++) {
      long merit = (long) (length - 1) * (rows.length(columns.index[e]) - 1);
      if (merit < bestMerit && Math.abs(columns.value[e]) >= smallest) {
        propose(columns.index[e], column, merit);
      }
    }
  }

  private void searchRow(int row, int length) {
    for (int e = rows.begin[row]; e < rows.end[row]; e++) {
      int column = rows.index[e];
      long merit = (long) (length - 1) * (columns.length(column) - 1);
      if (merit < bestMerit
          && Math.abs(columns.value[columns.find(column, row)]) >= smallestPivot(column)) {
        propose(row, column, merit);
      }
    }
  }

  private void propose(int row, int column, long merit) {
    bestRow = row;
    bestColumn = column;
    bestMerit = merit;
  }

  private double smallestPivot(int column) {
    double largest = largestInColumn[column];
    if (largest == UNKNOWN) {
      for (int e = columns.begin[column]; e < columns.end[column]; e++) {
        double size = Math.abs(columns.value[e]);
        largest = size > largest ? size : largest;
      }
      largestInColumn[column] = largest;
    }
    return Math.max(Elimination.SMALLEST_PIVOT, threshold * largest);
  }

  private void pivot(int pivotRow, int pivotColumn) {
    columnBuckets.remove(pivotColumn);
    rowBuckets.remove(pivotRow);
    entryCount -= columns.length(pivotColumn) + rows.length(pivotRow) - 1;
    double pivot = columns.remove(pivotColumn, pivotRow);
    rows.remove(pivotRow, pivotColumn);
    listener.pivoted(pivotRow, pivotColumn, pivot);
    int firstMultiplier = lower.count;
    for (int e = columns.begin[pivotColumn]; e < columns.end[pivotColumn]; e++) {
      int row = columns.index[e];
      rows.remove(row, pivotColumn);
      if (Math.abs(columns.value[e]) > SparseVector.TINY) {
        multiplier[row] = columns.value[e] / pivot;
        lower.add(row, pivotRow, multiplier[row]);
      }
    }
    for (int k = 0; k < rows.length(pivotRow); k++) {
      int column = rows.index[rows.begin[pivotRow] + k];
      double entry = columns.remove(column, pivotRow);
      if (Math.abs(entry) > SparseVector.TINY) {
        upper.add(pivotRow, column, entry);
        updateColumn(column, entry, firstMultiplier);
      }
      largestInColumn[column] = UNKNOWN;
      columnBuckets.remove(column);
      columnBuckets.add(column, columns.length(column));
    }
    for (int e = columns.begin[pivotColumn]; e < columns.end[pivotColumn]; e++) {
      int row = columns.index[e];
      multiplier[row] = 0;
      rowBuckets.remove(row);
      rowBuckets.add(row, rows.length(row));
    }
    columns.end[pivotColumn] = columns.begin[pivotColumn];
    rows.end[pivotRow] = rows.begin[pivotRow];
    work += 150;
  }

  /** Subtracts {@code entry} times the multipliers, which are the tail of L, from a column. */
  private void updateColumn(int column, double entry, int firstMultiplier) {
    int mark = ++stamp;
    int[] index = columns.index;
    double[] value = columns.value;
    for (int e = columns.begin[column], end = columns.end[column]; e < end; e++) {
      int row = index[e];
      value[e] -= entry * multiplier[row];
      seenAt[row] = mark;
    }
    for (int k = firstMultiplier; k < lower.count; k++) {
      if (seenAt[lower.row[k]] != mark) {
        add(lower.row[k], column, -entry * lower.value[k]);
      }
    }
    work += 20 + 3 * columns.length(column);
  }

  private void finishDensely(Deadline deadline) {
    int height = keepOccupied(rowList, rowCount, rows);
    int width = keepOccupied(columnList, columnCount, columns);
    for (int i = 0; i < height; i++) {
      seenAt[rowList[i]] = i;
    }
    sortColumnsByLength(width, height);
    double[][] dense = new double[width][height];
    for (int j = 0; j < width; j++) {
      for (int e = columns.begin[columnList[j]]; e < columns.end[columnList[j]]; e++) {
        dense[j][seenAt[columns.index[e]]] = columns.value[e];
      }
    }
    double workPerColumn = 0.2 * height * height;
    for (int j = 0; j < width && height > 0 && !mustStop(deadline); j++) {
      work += workPerColumn;
      int best = 0;
      for (int i = 1; i < height; i++) {
        best = Math.abs(dense[j][i]) > Math.abs(dense[j][best]) ? i : best;
      }
      if (Math.abs(dense[j][best]) >= Elimination.SMALLEST_PIVOT) {
        pivotDensely(dense, j, best, --height);
      }
    }
  }

  private void sortColumnsByLength(int width, int longest) {
    int sorted = 0;
    for (int length = 1; length <= longest && sorted < width; length++) {
      for (int j = columnBuckets.first(length); j != NONE; j = columnBuckets.next(j)) {
        columnList[sorted++] = j;
      }
    }
  }

  /** Row {@code last} takes the pivot row's place, so the open rows stay at the front. */
  private void pivotDensely(double[][] dense, int j, int pivotAt, int last) {
    int pivotRow = rowList[pivotAt];
    rowList[pivotAt] = rowList[last];
    double[] multipliers = dense[j];
    double pivot = multipliers[pivotAt];
    multipliers[pivotAt] = multipliers[last];
    listener.pivoted(pivotRow, columnList[j], pivot);
    for (int i = 0; i < last; i++) {
      if (Math.abs(multipliers[i]) > SparseVector.TINY) {
        multipliers[i] /= pivot;
        lower.add(rowList[i], pivotRow, multipliers[i]);
      } else {
        multipliers[i] = 0;
      }
    }
    for (int k = j + 1; k < dense.length; k++) {
      double[] column = dense[k];
      double entry = column[pivotAt];
      column[pivotAt] = column[last];
      if (Math.abs(entry) > SparseVector.TINY) {
        upper.add(pivotRow, columnList[k], entry);
        for (int i = 0; i < last; i++) {
          column[i] -= entry * multipliers[i];
        }
      }
    }
  }

  private static int keepOccupied(int[] list, int count, Lines lines) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (lines.length(list[k]) > 0) {
        list[kept++] = list[k];
      }
    }
    return kept;
  }
}
