package dev.chokepoint.kernel.simplex.factor;

/** The order in which the rows of a triangular factor were pivoted. */
final class PivotOrder {
  /** The row at each rank. A vacated rank holds the spare slot of a {@code SparseVector}. */
  final int[] rowAt;

  final int[] rank;

  /** One bit for each rank that a solve has yet to visit; all clear between solves. */
  final long[] pending;

  int count;

  /** The first so many ranks belong to logicals, which have no entry but their pivot of 1. */
  int logicals;

  PivotOrder(int rows, int spareRanks) {
    rowAt = new int[rows + spareRanks];
    rank = new int[rows];
    pending = new long[(rows + spareRanks) / Long.SIZE + 1];
  }

  void append(int row) {
    rank[row] = count;
    rowAt[count++] = row;
  }

  void moveToEnd(int row) {
    rowAt[rank[row]] = rank.length;
    append(row);
  }

  void copyFrom(PivotOrder other) {
    count = other.count;
    logicals = other.logicals;
    System.arraycopy(other.rowAt, 0, rowAt, 0, count);
    System.arraycopy(other.rank, 0, rank, 0, rank.length);
  }
}
