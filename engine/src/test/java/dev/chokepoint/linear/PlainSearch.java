package dev.chokepoint.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.stream.IntStream;

/** Textbook branch and bound, with no presolve, cuts or propagation: a second opinion. */
final class PlainSearch {
  private final LinearProgram program;
  private final Simplex simplex = new Simplex(LpModel.ofRows(new double[0], new double[0]));
  private double best = Double.POSITIVE_INFINITY;

  private PlainSearch(LinearProgram program) {
    this.program = program;
  }

  /** The optimum of a bounded program; the worst infinity if it is infeasible. */
  static double optimum(LinearProgram program) {
    PlainSearch search = new PlainSearch(program);
    int sign = program.maximizes() ? -1 : 1;
    for (int j = 0; j < program.variableCount(); j++) {
      search.simplex.addColumn(
          new int[0], new double[0], 0, sign * program.cost(j), program.lower(j), program.upper(j));
    }
    for (Constraint row : Checks.rows(program, 0)) {
      int[] columns = IntStream.range(0, row.size()).map(row::variable).toArray();
      double[] values = IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray();
      search.simplex.addRow(columns, values, row.size(), row.lower(), row.upper());
    }
    search.visit();
    return sign * search.best + program.constant();
  }

  private void visit() {
    LpStatus status = simplex.solve(Deadline.NONE);
    if (status != LpStatus.OPTIMAL) {
      assertEquals(LpStatus.INFEASIBLE, status);
      return;
    }
    int column = mostFractional();
    if (column < 0) {
      best = Math.min(best, simplex.objective());
    } else if (simplex.objective() < best - 1e-7) {
      double floor = Math.floor(simplex.value(column));
      double lower = simplex.columnLower(column);
      double upper = simplex.columnUpper(column);
      simplex.setColumnBounds(column, floor + 1, upper);
      visit();
      simplex.setColumnBounds(column, lower, floor);
      visit();
      simplex.setColumnBounds(column, lower, upper);
    }
  }

  private int mostFractional() {
    int column = -1;
    double largest = 1e-8;
    for (int j = 0; j < program.variableCount(); j++) {
      double fraction = Math.abs(simplex.value(j) - Math.rint(simplex.value(j)));
      if (program.isInteger(j) && fraction > largest) {
        column = j;
        largest = fraction;
      }
    }
    return column;
  }
}
