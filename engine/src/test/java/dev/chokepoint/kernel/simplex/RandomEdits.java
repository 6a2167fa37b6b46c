package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.INFINITY;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.Basis;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes the same random edits to a {@link Simplex} and to a plain copy of its program. */
final class RandomEdits {
  final Simplex simplex;
  private final SplittableRandom random;
  private final DenseProgram program;
  private Basis saved;

  RandomEdits(SplittableRandom random, DenseProgram program) {
    this.random = random;
    this.program = program;
    simplex = new Simplex(program.toModel());
    saved = simplex.basis();
  }

  void applyOne() {
    int row = random.nextInt(program.rows());
    int column = random.nextInt(program.columns());
    switch (random.nextInt(12)) {
      case 0 -> addRow(row);
      case 1 -> addColumn(column);
      case 2 -> removeRowsExcept(row);
      case 3 -> saved = simplex.basis();
      case 4 -> simplex.setBasis(saved);
      case 5 -> simplex.solve(INFINITY, 1, Deadline.NONE);
      case 6 -> {
        program.cost[column] *= random.nextInt(-1, 3);
        simplex.setCost(column, program.cost[column]);
      }
      case 7, 8 -> {
        moveBounds(program.rowLower, program.rowUpper, row);
        simplex.setRowBounds(row, program.rowLower[row], program.rowUpper[row]);
      }
      default -> {
        moveBounds(program.columnLower, program.columnUpper, column);
        simplex.setColumnBounds(column, program.columnLower[column], program.columnUpper[column]);
      }
    }
  }

  private void moveBounds(double[] lower, double[] upper, int at) {
    double anchor = Double.isFinite(lower[at]) ? lower[at] : 0;
    double other = Double.isFinite(upper[at]) ? upper[at] : anchor;
    double middle = (anchor + other) / 2;
    double step = Math.abs(anchor) + Math.abs(other);
    double[] lowers = {-INFINITY, middle - step, middle - step, middle};
    double[] uppers = {INFINITY, middle + step, middle + step, middle};
    lower[at] = lowers[random.nextInt(lowers.length)];
    upper[at] = uppers[random.nextInt(uppers.length)];
  }

  /** A variation on a row, which keeps to the units of the columns. */
  private void addRow(int like) {
    double[] entries = vary(program.matrix[like]);
    program.row(-INFINITY, program.rowUpper[like], entries);
    simplex.addRow(all(entries), entries, entries.length, -INFINITY, program.rowUpper[like]);
  }

  private void addColumn(int like) {
    double[] entries = vary(program.column(like));
    double cost = program.cost[like];
    double upper = Math.abs(program.columnUpper[like]);
    program.addColumn(cost, 0, upper, entries);
    simplex.addColumn(all(entries), entries, entries.length, cost, 0, upper);
  }

  private void removeRowsExcept(int kept) {
    boolean[] removed = new boolean[program.rows()];
    for (int i = 0; i < removed.length; i++) {
      removed[i] = i != kept && random.nextInt(8) == 0;
    }
    program.removeRows(removed);
    simplex.removeRows(removed);
  }

  private double[] vary(double[] entries) {
    return Arrays.stream(entries).map(entry -> entry * random.nextInt(3)).toArray();
  }

  private static int[] all(double[] entries) {
    return IntStream.range(0, entries.length).toArray();
  }
}
