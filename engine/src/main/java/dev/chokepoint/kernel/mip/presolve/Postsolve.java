package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way between a presolved model and the original, through any number of presolves.
 *
 * <p>Each column that is gone is a constant, or an affine function of others. So points map up to
 * the original, and rows, such as lazy constraints, map down from it.
 */
public final class Postsolve {
  /** x[column] = terms·x + constant. */
  record Substitution(int column, Row terms, double constant) {
    void applyTo(SparseSum sum) {
      double weight = sum.take(column);
      if (weight != 0) {
        sum.add(terms, weight);
        sum.constant += weight * constant;
      }
    }
  }

  private final @Nullable Postsolve parent;
  private final int[] kept;
  private final int[] placeOf;
  private final double[] fixedValues;
  private final List<Substitution> substitutions;

  /** The original column that each column stands for. */
  public final int[] origin;

  Postsolve(
      @Nullable Postsolve parent,
      int[] kept,
      double[] fixedValues,
      List<Substitution> substitutions) {
    this.parent = parent;
    this.kept = kept;
    this.fixedValues = fixedValues;
    this.substitutions = substitutions;
    placeOf = new int[fixedValues.length];
    Arrays.fill(placeOf, -1);
    origin = new int[kept.length];
    for (int column = 0; column < kept.length; column++) {
      placeOf[kept[column]] = column;
      origin[column] = parent == null ? kept[column] : parent.origin[kept[column]];
    }
  }

  public double[] toOriginal(double[] point) {
    double[] full = fixedValues.clone();
    for (int column = 0; column < kept.length; column++) {
      full[kept[column]] = point[column];
    }
    for (int i = substitutions.size() - 1; i >= 0; i--) {
      Substitution step = substitutions.get(i);
      full[step.column()] = step.terms().activity(full) + step.constant();
    }
    return parent == null ? full : parent.toOriginal(full);
  }

  public Row fromOriginal(Row original) {
    Row row = parent == null ? original : parent.fromOriginal(original);
    if (!substitutions.isEmpty()) {
      SparseSum sum = new SparseSum(fixedValues.length);
      sum.add(row, 1);
      for (Substitution step : substitutions) {
        step.applyTo(sum);
      }
      row = sum.drain(row.lower, row.upper);
    }
    return renumbered(row);
  }

  /** A row of the parent model, free of substituted columns, over the columns that are kept. */
  Row renumbered(Row row) {
    int[] columns = new int[row.size()];
    double[] values = new double[row.size()];
    int size = 0;
    double constant = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      if (placeOf[column] < 0) {
        constant += row.values[k] * fixedValues[column];
      } else {
        columns[size] = placeOf[column];
        values[size++] = row.values[k];
      }
    }
    return new Row(
        Arrays.copyOf(columns, size),
        Arrays.copyOf(values, size),
        row.lower - constant,
        row.upper - constant);
  }
}
