package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves integer equations modulo a small prime, by Gaussian elimination.
 *
 * <p>An equation such as x + y + z - 2·k = 1 says that a sum is odd, which no relaxation sees.
 * Together, such equations may contradict each other or leave a column one remainder, which fixes a
 * binary.
 */
final class Congruences {
  /** In both, each nonzero number is its own inverse. Larger primes are rare in models. */
  private static final int[] PRIMES = {2, 3};

  /** The elimination is dense, so its steps, rows² · columns, are limited. */
  private static final double MOST_STEPS = 2e8;

  /** Below this size, a double holds an integer and its remainder exactly. */
  private static final double EXACT = 1e15;

  private static final int PIVOTS_PER_LOOK = 32;

  private final Presolve model;
  private final int prime;
  private final Deadline deadline;

  private Congruences(Presolve model, int prime, Deadline deadline) {
    this.model = model;
    this.prime = prime;
    this.deadline = deadline;
  }

  /** Moves bounds to the remainders that the equations imply, or finds that there are none. */
  static void tighten(Presolve model, Deadline deadline) {
    for (int prime : PRIMES) {
      new Congruences(model, prime, deadline).tighten();
    }
  }

  private void tighten() {
    List<Row> equations = Arrays.stream(model.rows).filter(this::statesRemainder).toList();
    int[] columns =
        equations.stream()
            .flatMapToInt(row -> Arrays.stream(row.columns))
            .sorted()
            .distinct()
            .toArray();
    if ((double) equations.size() * equations.size() * columns.length > MOST_STEPS) {
      return;
    }
    byte[][] matrix = new byte[equations.size()][columns.length + 1];
    for (int i = 0; i < matrix.length; i++) {
      Row row = equations.get(i);
      for (int k = 0; k < row.size(); k++) {
        matrix[i][Arrays.binarySearch(columns, row.columns[k])] = remainder(row.values[k]);
      }
      matrix[i][columns.length] = remainder(row.upper);
    }
    eliminate(matrix, columns.length);
    for (byte[] row : matrix) {
      int[] terms = IntStream.range(0, columns.length).filter(j -> row[j] != 0).limit(2).toArray();
      if (terms.length == 0) {
        model.infeasible |= row[columns.length] != 0;
      } else if (terms.length == 1) {
        restrict(columns[terms[0]], row[columns.length] * row[terms[0]]);
      }
    }
  }

  /** Whether a row is an equation in integers from which the modulus removes a column. */
  private boolean statesRemainder(Row row) {
    if (!row.isEquation()
        || row.upper != Math.rint(row.upper)
        || !row.isIntegral(model.integer)
        || Math.max(row.largestValue(), Math.abs(row.upper)) >= EXACT) {
      return false;
    }
    return Arrays.stream(row.values).anyMatch(value -> remainder(value) == 0);
  }

  private byte remainder(double value) {
    return (byte) Math.floorMod((long) value, prime);
  }

  /** Every row stays a sum of the equations, so the deadline may end this anywhere. */
  private void eliminate(byte[][] matrix, int width) {
    int pivots = 0;
    for (byte[] pivotRow : matrix) {
      if (++pivots % PIVOTS_PER_LOOK == 0 && deadline.expired()) {
        return;
      }
      int pivot = 0;
      while (pivot < width && pivotRow[pivot] == 0) {
        pivot++;
      }
      for (int i = 0; i < matrix.length && pivot < width; i++) {
        byte[] row = matrix[i];
        if (row != pivotRow && row[pivot] != 0) {
          int multiple = prime - row[pivot] * pivotRow[pivot] % prime;
          for (int j = pivot; j <= width; j++) {
            if (pivotRow[j] != 0) {
              row[j] = (byte) ((row[j] + multiple * pivotRow[j]) % prime);
            }
          }
        }
      }
    }
  }

  private void restrict(int column, int wanted) {
    double lower = model.lower[column];
    double upper = model.upper[column];
    double least = Math.abs(lower) < EXACT ? lower + remainder(wanted - lower) : lower;
    double most = Math.abs(upper) < EXACT ? upper - remainder(upper - wanted) : upper;
    if (least > most) {
      model.infeasible = true;
    } else if (least > lower || most < upper) {
      model.lower[column] = least;
      model.upper[column] = most;
      model.changes++;
    }
  }
}
