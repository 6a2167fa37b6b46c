package dev.chokepoint.kernel.mip.model;

import dev.chokepoint.kernel.simplex.model.LpModel;
import java.util.Arrays;
import java.util.List;

/**
 * Minimise cost·x + offset subject to rows, bounds and integrality. Nothing writes to the arrays.
 *
 * @param priority the search branches on columns of higher priority first
 */
@SuppressWarnings("ArrayRecordComponent")
public record MipModel(
    Row[] rows,
    double[] cost,
    double offset,
    double[] lower,
    double[] upper,
    boolean[] integer,
    int[] priority) {

  /** The program without integrality, and without the offset. */
  public LpModel relaxation() {
    Columns columns = new Columns(rows, columnCount());
    double[] rowLower = new double[rows.length];
    double[] rowUpper = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rowLower[i] = rows[i].lower;
      rowUpper[i] = rows[i].upper;
    }
    return new LpModel(
        columns.start, columns.row, columns.value, cost, lower, upper, rowLower, rowUpper);
  }

  public int columnCount() {
    return cost.length;
  }

  public int[] integerColumns() {
    int[] columns = new int[integer.length];
    int count = 0;
    for (int column = 0; column < integer.length; column++) {
      if (integer[column]) {
        columns[count++] = column;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  public double objective(double[] point) {
    double sum = 0;
    for (int column = 0; column < cost.length; column++) {
      sum += cost[column] * point[column];
    }
    return sum + offset;
  }

  /** The objective values of solutions lie this far apart, or 0 if no such step is known. */
  public double objectiveStep() {
    for (int column = 0; column < cost.length; column++) {
      if (!integer[column] && cost[column] != 0) {
        return 0;
      }
    }
    return Lattice.step(cost, 1e6, Tolerances.ROUNDOFF);
  }

  public MipModel withBounds(double[] newLower, double[] newUpper) {
    return new MipModel(rows, cost, offset, newLower, newUpper, integer, priority);
  }

  public MipModel withObjective(double[] newCost, double newOffset) {
    return new MipModel(rows, newCost, newOffset, lower, upper, integer, priority);
  }

  public MipModel withRows(Row[] newRows) {
    return new MipModel(newRows, cost, offset, lower, upper, integer, priority);
  }

  public MipModel plusRows(List<Row> more) {
    Row[] all = Arrays.copyOf(rows, rows.length + more.size());
    for (int i = 0; i < more.size(); i++) {
      all[rows.length + i] = more.get(i);
    }
    return withRows(all);
  }

  /** The model of some columns alone, with rows that number them in that order. */
  public MipModel restrictedTo(int[] columns, List<Row> newRows, double newOffset) {
    boolean[] keptInteger = new boolean[columns.length];
    int[] keptPriority = new int[columns.length];
    for (int place = 0; place < columns.length; place++) {
      keptInteger[place] = integer[columns[place]];
      keptPriority[place] = priority[columns[place]];
    }
    return new MipModel(
        newRows.toArray(new Row[0]),
        select(cost, columns),
        newOffset,
        select(lower, columns),
        select(upper, columns),
        keptInteger,
        keptPriority);
  }

  private static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    Arrays.setAll(selected, i -> values[indices[i]]);
    return selected;
  }
}
