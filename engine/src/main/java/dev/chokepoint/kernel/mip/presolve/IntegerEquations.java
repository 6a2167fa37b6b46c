package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.mip.model.Lattice;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells whether the equations of a model have no integer solution, whatever the bounds. Branching
 * would have to enumerate the ranges of the columns to find that out.
 *
 * <p>The real columns are eliminated in exact arithmetic. What is left are linear Diophantine
 * equations: Euclid's algorithm on the columns brings each to a single entry, which must divide its
 * limit. An equation that is not in small fractions, or a number that overflows, proves nothing.
 */
public final class IntegerEquations {
  /** The elimination is dense, so a system may have this many rows times columns. */
  private static final int LARGEST_SYSTEM = 40_000;

  /** The smallest entry of a row may be this many times their common step. */
  private static final double MOST_STEPS = 1e6;

  /** A limit that is known less well than this could be either of two integers. */
  private static final double WIDEST_TOLERANCE = 0.25;

  private final boolean[] integer;
  private final List<Equation> equations = new ArrayList<>();

  /** Σ entries·x = limit, give or take the tolerance. */
  private static final class Equation {
    final long[] entries;
    double limit;
    double tolerance;

    Equation(Row row, double step, int width) {
      entries = new long[width];
      for (int k = 0; k < row.size(); k++) {
        entries[row.columns[k]] = Math.round(row.values[k] / step);
      }
      limit = row.upper / step;
      tolerance = Tolerances.FEASIBILITY / step + Tolerances.ROUNDOFF * Math.abs(limit);
    }

    void cancel(int column, Equation pivot) {
      long own = pivot.entries[column];
      long other = -entries[column];
      long divisor = 0;
      for (int j = 0; j < entries.length; j++) {
        entries[j] =
            Math.addExact(
                Math.multiplyExact(own, entries[j]), Math.multiplyExact(other, pivot.entries[j]));
        divisor = divisor == 1 ? 1 : Lattice.gcd(Math.absExact(entries[j]), divisor);
      }
      divisor = Math.max(1, divisor);
      for (int j = 0; j < entries.length && divisor > 1; j++) {
        entries[j] /= divisor;
      }
      limit = (own * limit + other * pivot.limit) / divisor;
      tolerance = (Math.abs(own * tolerance) + Math.abs(other * pivot.tolerance)) / divisor;
    }
  }

  private IntegerEquations(MipModel system) {
    integer = system.integer();
    for (Row row : system.rows()) {
      double step = Lattice.step(row.values, MOST_STEPS, Tolerances.ROUNDOFF);
      if (step > 0) {
        equations.add(new Equation(row, step, integer.length));
      }
    }
  }

  /** True only if no point with integer values meets all the equations. */
  public static boolean areUnsolvable(MipModel model) {
    Row[] rows = Arrays.stream(model.rows()).filter(Row::isEquation).toArray(Row[]::new);
    if (Arrays.stream(rows).noneMatch(row -> hasGeneralInteger(row, model))) {
      return false;
    }
    for (Component component : Component.split(model.withRows(rows))) {
      MipModel system = component.model();
      if ((long) system.rows().length * system.columnCount() <= LARGEST_SYSTEM
          && Arrays.stream(system.rows()).anyMatch(row -> hasGeneralInteger(row, system))
          && new IntegerEquations(system).isUnsolvable()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasGeneralInteger(Row row, MipModel model) {
    return Arrays.stream(row.columns)
        .anyMatch(j -> model.integer()[j] && model.upper()[j] - model.lower()[j] > 1);
  }

  private boolean isUnsolvable() {
    try {
      eliminateRealColumns();
      for (Equation equation : equations) {
        if (Math.abs(equation.limit - Math.rint(equation.limit)) > equation.tolerance) {
          return true;
        }
      }
      equations.removeIf(equation -> !(equation.tolerance < WIDEST_TOLERANCE));
      return hasNoIntegerSolution();
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  private void eliminateRealColumns() {
    for (int column = 0; column < integer.length; column++) {
      Equation pivot = null;
      for (int i = equations.size() - 1; i >= 0 && !integer[column]; i--) {
        if (equations.get(i).entries[column] == 0) {
          continue;
        }
        if (pivot == null) {
          pivot = equations.remove(i);
        } else {
          equations.get(i).cancel(column, pivot);
        }
      }
    }
  }

  /** Solves each equation for one new variable, and puts its value into those that follow. */
  private boolean hasNoIntegerSolution() {
    long[] limits = equations.stream().mapToLong(equation -> Math.round(equation.limit)).toArray();
    for (int i = 0; i < limits.length; i++) {
      int column = gatherInOneColumn(i);
      long entry = equations.get(i).entries[column];
      if (entry == 0 ? limits[i] != 0 : limits[i] % entry != 0) {
        return true;
      }
      for (int later = i + 1; later < limits.length && entry != 0; later++) {
        long[] entries = equations.get(later).entries;
        limits[later] =
            Math.subtractExact(
                limits[later], Math.multiplyExact(entries[column], limits[i] / entry));
        entries[column] = 0;
      }
    }
    return false;
  }

  /** Changes variables, one integer point for another, until a row has at most one entry. */
  private int gatherInOneColumn(int row) {
    long[] entries = equations.get(row).entries;
    int kept = 0;
    for (int column = 1; column < entries.length; column++) {
      int other = column;
      while (entries[other] != 0) {
        long quotient = entries[kept] / entries[other];
        for (int i = row; i < equations.size() && quotient != 0; i++) {
          long[] changed = equations.get(i).entries;
          changed[kept] =
              Math.subtractExact(changed[kept], Math.multiplyExact(quotient, changed[other]));
        }
        int smaller = kept;
        kept = other;
        other = smaller;
      }
    }
    return kept;
  }
}
