package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Postsolve.Substitution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks and tightens a model while keeping an optimal solution.
 *
 * <p>It holds the model as it changes. {@link RowReductions} and {@link ColumnReductions} sweep
 * over it in turn, each in linear time, until a round changes little.
 */
public final class Presolve {
  private static final int MOST_ROUNDS = 30;

  /** A smaller model, and the way back from it. */
  public record Reduced(MipModel model, Postsolve postsolve) {}

  public final Row[] rows;
  public final double[] lower;
  public final double[] upper;
  final boolean[] integer;
  final int[] priority;
  public final SparseSum objective;
  final List<Substitution> substitutions = new ArrayList<>();
  int changes;
  boolean infeasible;

  private Presolve(MipModel model) {
    rows = model.rows().clone();
    lower = model.lower().clone();
    upper = model.upper().clone();
    integer = model.integer().clone();
    priority = model.priority();
    objective = new SparseSum(lower.length);
    objective.constant = model.offset();
    for (int column = 0; column < lower.length; column++) {
      objective.add(column, model.cost()[column]);
      if (integer[column]) {
        makeInteger(column);
      }
      infeasible |= lower[column] > upper[column];
    }
  }

  /**
   * Returns the reduced model, or null if the model is infeasible.
   *
   * @param complete whether the rows are all there are; if not, every feasible point is kept
   */
  public static @Nullable Reduced run(
      MipModel model, @Nullable Postsolve parent, boolean complete, Deadline deadline) {
    Presolve presolve = new Presolve(model);
    RowReductions byRow = new RowReductions(presolve);
    ColumnReductions byColumn = new ColumnReductions(presolve, complete);
    int fewChanges = (model.rows().length + model.columnCount()) / 2000;
    for (int round = 0; round < MOST_ROUNDS && !presolve.infeasible; round++) {
      presolve.changes = 0;
      byRow.sweep();
      if (presolve.infeasible || deadline.expired()) {
        break;
      }
      if (round == 0) {
        Congruences.tighten(presolve, deadline); // before substitution hides the multiples
      }
      byColumn.sweep();
      if (presolve.changes <= fewChanges) {
        byRow.mergeParallelRows();
        Congruences.tighten(presolve, deadline);
      }
      if (presolve.changes <= fewChanges || deadline.expired()) {
        break;
      }
    }
    return presolve.infeasible ? null : presolve.reduced(parent);
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  void fix(int column, double value) {
    lower[column] = value;
    upper[column] = value;
    changes++;
  }

  void replaceRow(int index, Row row) {
    rows[index] = row;
    changes++;
  }

  void makeInteger(int column) {
    integer[column] = true;
    lower[column] = Math.ceil(lower[column] - Tolerances.INTEGRALITY) + 0.0;
    upper[column] = Math.floor(upper[column] + Tolerances.INTEGRALITY);
    infeasible |= lower[column] > upper[column];
  }

  private @Nullable Reduced reduced(@Nullable Postsolve parent) {
    IntArrayList free = new IntArrayList();
    double offset = objective.constant;
    for (int column = 0; column < lower.length; column++) {
      if (isFixed(column)) {
        offset += objective.get(column) * lower[column];
      } else {
        free.add(column);
      }
    }
    int[] kept = free.toIntArray();
    Postsolve postsolve = new Postsolve(parent, kept, lower, substitutions);
    List<Row> keptRows = new ArrayList<>();
    Activity activity = new Activity(lower, upper);
    for (Row row : rows) {
      Row renumbered = postsolve.renumbered(row);
      if (renumbered.size() > 0) {
        keptRows.add(renumbered);
      } else if (Math.max(activity.measure(row, 1) - row.upper, renumbered.lower)
          > Tolerances.FEASIBILITY + activity.error()) {
        return null;
      }
    }
    double[] cost = new double[lower.length];
    Arrays.setAll(cost, objective::get);
    MipModel model =
        new MipModel(rows, cost, offset, lower, upper, integer, priority)
            .restrictedTo(kept, keptRows, offset);
    return new Reduced(model, postsolve);
  }
}
