package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.LinearBound;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fractional plan that some cuts allow to be worth most, as a linear program. It has a column
 * for each part and for some of the elements, a row for the budget and one for each cut.
 *
 * <p>Its objective is never used as a bound. Its duals only say how to mix the cuts, and any
 * mixture is a bound, so neither rounding in the simplex nor a missing column can make one wrong.
 * Not thread-safe.
 */
final class MasterProgram {
  private static final int NONE = -1;
  private static final int BUDGET_ROW = 0;

  /** Far more than a restart takes; only a program that cycles gets there. */
  private static final int MOST_ITERATIONS = 50_000;

  /** The simplex's own tolerance: a smaller slack, share or profit is none. */
  private static final double TOLERANCE = 1e-7;

  /**
   * Where worths are negative, the taken gains can cancel a base and leave only its rounding. This
   * share of those gains covers it.
   */
  private static final double CANCELLATION = 1e-13;

  /** A round may add this many columns, or as many as there are. */
  private static final int LEAST_NEW_COLUMNS = 16;

  /** The cuts, columns and basis from which a program can be built again. */
  record Saved(List<Cut> cuts, IntArrayList elements, @Nullable Basis basis) {}

  private final Parts parts;
  private final Choices choices;

  /** The worth that counts as 1, and the cost that does. */
  private final double unit;

  private final double costUnit;
  private final List<Cut> cuts = new ArrayList<>();

  /** Each cut's base, with the gains of the taken elements. */
  private final DoubleArrayList bases = new DoubleArrayList();

  private final IntArrayList elements = new IntArrayList();
  private final int[] columns;
  private final Simplex simplex;
  private final int[] rowColumns;
  private final double[] rowValues;

  MasterProgram(Parts parts, Choices choices, double unit, Saved saved) {
    int elementCount = parts.elementCount();
    this.parts = parts;
    this.choices = choices;
    this.unit = unit;
    columns = new int[elementCount];
    Arrays.fill(columns, NONE);
    rowColumns = new int[elementCount + 1];
    rowValues = new double[elementCount + 1];
    long least = Math.max(1, choices.budgetLeft());
    for (int element = 0; element < elementCount; element++) {
      least = choices.isOpen(element) ? Math.min(least, choices.cost(element)) : least;
    }
    costUnit = least;
    double[] budget = {choices.budgetLeft() / costUnit};
    simplex = new Simplex(LpModel.ofRows(new double[] {Double.NEGATIVE_INFINITY}, budget));
    for (int part = 0; part < parts.count(); part++) {
      double range = (parts.ceilings[part] - parts.floors[part]) / unit;
      simplex.addColumn(rowColumns, rowValues, 0, -1, -1, range);
    }
    for (int index = 0; index < saved.elements().size(); index++) {
      addColumn(saved.elements().getInt(index), new int[1], new double[1], 1);
    }
    saved.cuts().forEach(this::add);
    if (saved.basis() != null) {
      simplex.setBasis(saved.basis());
    }
  }

  Saved save() {
    return new Saved(List.copyOf(cuts), elements.clone(), simplex.basis());
  }

  void add(Cut cut) {
    double base = cut.base();
    int length = 0;
    for (int index = 0; index < cut.elements().length; index++) {
      int element = cut.elements()[index];
      base += choices.isTaken(element) ? cut.gains()[index] : 0;
      if (columns[element] != NONE) {
        rowColumns[length] = columns[element];
        rowValues[length++] = -cut.gains()[index] / unit;
      }
    }
    rowColumns[length] = cut.part();
    rowValues[length++] = 1;
    double upper = (base - parts.floors[cut.part()]) / unit;
    simplex.addRow(rowColumns, rowValues, length, Double.NEGATIVE_INFINITY, upper);
    cuts.add(cut);
    bases.add(base + CANCELLATION * (base - cut.base()));
  }

  /** Whether the program was solved. */
  boolean solve(Deadline deadline) {
    return simplex.solve(Double.POSITIVE_INFINITY, MOST_ITERATIONS, deadline) == LpStatus.OPTIMAL;
  }

  /** Straight after a solve: each element's share. */
  double[] shares() {
    double[] shares = new double[columns.length];
    for (int index = 0; index < elements.size(); index++) {
      double share = simplex.value(parts.count() + index);
      shares[elements.getInt(index)] = share < TOLERANCE ? 0 : Math.min(1, share);
    }
    return shares;
  }

  /** Straight after a solve: those of some cuts that the solution breaks. */
  List<Cut> broken(Cut[] offered, double[] shares) {
    List<Cut> broken = new ArrayList<>();
    for (Cut cut : offered) {
      double side = cut.base();
      for (int index = 0; index < cut.elements().length; index++) {
        side += cut.gains()[index] * shares[cut.elements()[index]];
      }
      if (simplex.value(cut.part()) > (side - parts.floors[cut.part()]) / unit + TOLERANCE) {
        broken.add(cut);
      }
    }
    return broken;
  }

  /** Straight after a solve: the cuts and the ceilings, mixed by the duals. */
  LinearBound bound() {
    double[] totals = new double[parts.count()];
    for (int row = 0; row < cuts.size(); row++) {
      totals[cuts.get(row).part()] += weight(row);
    }
    double base = parts.constant();
    for (int part = 0; part < totals.length; part++) {
      if (totals[part] < 1 - TOLERANCE) {
        base += (1 - totals[part]) * parts.ceilings[part];
        totals[part] = 1;
      }
    }
    double[] gains = new double[columns.length];
    for (int row = 0; row < cuts.size(); row++) {
      Cut cut = cuts.get(row);
      double weight = weight(row) / totals[cut.part()];
      base += weight * bases.getDouble(row);
      for (int index = 0; weight > 0 && index < cut.elements().length; index++) {
        gains[cut.elements()[index]] += weight * cut.gains()[index];
      }
    }
    return new LinearBound(base, gains, choices);
  }

  /** Straight after a solve: the open elements with no column that gain more than they cost. */
  IntArrayList profitable(LinearBound bound) {
    double price = Math.max(0, -simplex.dual(BUDGET_ROW)) / costUnit;
    IntArrayList profitable = new IntArrayList();
    for (int element = 0; element < columns.length; element++) {
      if (columns[element] == NONE
          && choices.isOpen(element)
          && bound.gain(element) / unit > price * choices.cost(element) + TOLERANCE) {
        profitable.add(element);
      }
    }
    profitable.sort(
        (int left, int right) ->
            Double.compare(
                bound.gain(right) / choices.cost(right), bound.gain(left) / choices.cost(left)));
    profitable.size(Math.min(profitable.size(), Math.max(LEAST_NEW_COLUMNS, elements.size())));
    return profitable;
  }

  void addColumns(IntArrayList added) {
    int[][] rows = new int[added.size()][cuts.size() + 1];
    double[][] values = new double[added.size()][cuts.size() + 1];
    int[] lengths = new int[added.size()];
    int firstColumn = simplex.columnCount();
    for (int index = 0; index < added.size(); index++) {
      columns[added.getInt(index)] = firstColumn + index;
      lengths[index] = 1;
    }
    for (int row = 0; row < cuts.size(); row++) {
      Cut cut = cuts.get(row);
      for (int term = 0; term < cut.elements().length; term++) {
        int index = columns[cut.elements()[term]] - firstColumn;
        if (index >= 0) {
          rows[index][lengths[index]] = row + 1;
          values[index][lengths[index]++] = -cut.gains()[term] / unit;
        }
      }
    }
    for (int index = 0; index < added.size(); index++) {
      addColumn(added.getInt(index), rows[index], values[index], lengths[index]);
    }
  }

  /** Straight after a solve: drops the cuts that are not tight. */
  void dropSlackCuts() {
    boolean[] dropped = new boolean[cuts.size() + 1];
    int kept = 0;
    for (int row = 1; row < dropped.length; row++) {
      dropped[row] = simplex.activity(row) < simplex.rowUpper(row) - TOLERANCE;
      if (!dropped[row]) {
        bases.set(kept, bases.getDouble(row - 1));
        cuts.set(kept++, cuts.get(row - 1));
      }
    }
    if (kept < cuts.size()) {
      cuts.subList(kept, cuts.size()).clear();
      bases.size(kept);
      simplex.removeRows(dropped);
    }
  }

  int cutCount() {
    return cuts.size();
  }

  private double weight(int cut) {
    double dual = simplex.dual(cut + 1);
    return dual < 0 ? -dual : 0;
  }

  /** The first of the entries is left for the budget's row. */
  private void addColumn(int element, int[] rows, double[] values, int length) {
    rows[0] = BUDGET_ROW;
    values[0] = choices.cost(element) / costUnit;
    columns[element] =
        simplex.addColumn(rows, values, length, 0, 0, choices.isOpen(element) ? 1 : 0);
    elements.add(element);
  }
}
