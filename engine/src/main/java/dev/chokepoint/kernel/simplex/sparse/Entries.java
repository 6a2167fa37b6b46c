package dev.chokepoint.kernel.simplex.sparse;

import java.util.Arrays;

/** A growing list of matrix entries, in no order. */
public final class Entries {
  public int[] row = new int[16];
  public int[] column = new int[16];
  public double[] value = new double[16];
  public int count;

  public void add(int atRow, int atColumn, double entry) {
    if (count == row.length) {
      grow();
    }
    row[count] = atRow;
    column[count] = atColumn;
    value[count++] = entry;
  }

  private void grow() {
    row = Arrays.copyOf(row, 2 * count);
    column = Arrays.copyOf(column, 2 * count);
    value = Arrays.copyOf(value, 2 * count);
  }
}
