package dev.chokepoint.kernel.mip.model;

/** The entries of some rows, by column: those of column j are start[j] to start[j + 1] - 1. */
public final class Columns {
  public final int[] start;
  public final int[] row;
  public final double[] value;

  /** How many limits a rise, or a fall, of each column can break. */
  public final int[] upLocks;

  public final int[] downLocks;

  public Columns(Row[] rows, int columnCount) {
    start = new int[columnCount + 1];
    for (Row each : rows) {
      for (int column : each.columns) {
        start[column + 1]++;
      }
    }
    for (int column = 0; column < columnCount; column++) {
      start[column + 1] += start[column];
    }
    row = new int[start[columnCount]];
    value = new double[row.length];
    upLocks = new int[columnCount];
    downLocks = new int[columnCount];
    int[] next = start.clone();
    for (int i = 0; i < rows.length; i++) {
      int above = Double.isFinite(rows[i].upper) ? 1 : 0;
      int below = Double.isFinite(rows[i].lower) ? 1 : 0;
      for (int k = 0; k < rows[i].size(); k++) {
        int column = rows[i].columns[k];
        double entry = rows[i].values[k];
        row[next[column]] = i;
        value[next[column]++] = entry;
        upLocks[column] += entry > 0 ? above : below;
        downLocks[column] += entry > 0 ? below : above;
      }
    }
  }

  /** Whether the column can rise, or can fall, without breaking any row. */
  public boolean hasSafeDirection(int column) {
    return downLocks[column] == 0 || upLocks[column] == 0;
  }

  public int size(int column) {
    return start[column + 1] - start[column];
  }
}
