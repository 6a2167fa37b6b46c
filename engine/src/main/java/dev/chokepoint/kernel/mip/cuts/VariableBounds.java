package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import java.util.ArrayList;
import java.util.List;

/** Bounds on columns that depend on an integer column, such as flow ≤ capacity · open. */
public final class VariableBounds {
  /** Probing can find a bound for each pair of columns; a column keeps only this many. */
  private static final int MOST_FOR_A_COLUMN = 30;

  /** x[column] is at most, or at least, slope · x[control] + constant. A control of -1 is none. */
  record Bound(int column, boolean isUpper, int control, double slope, double constant) {
    /** How far a point lies inside the bound. */
    double distance(double[] point) {
      double level = constant + (control < 0 ? 0 : slope * point[control]);
      return isUpper ? level - point[column] : point[column] - level;
    }
  }

  private final List<Bound> all = new ArrayList<>();
  private final int[] counts;

  /** Starts with the bounds that are rows of the model. */
  public VariableBounds(MipModel model) {
    counts = new int[model.columnCount()];
    for (Row row : model.rows()) {
      if (row.size() == 2 && model.integer()[row.columns[0]] != model.integer()[row.columns[1]]) {
        int real = model.integer()[row.columns[0]] ? 1 : 0;
        double value = row.values[real];
        double slope = -row.values[1 - real] / value;
        for (int sign = -1; sign <= 1; sign += 2) {
          if (Double.isFinite(row.limit(sign))) {
            double constant = sign * row.limit(sign) / value;
            add(
                new Bound(
                    row.columns[real], sign * value > 0, row.columns[1 - real], slope, constant));
          }
        }
      }
    }
  }

  public void add(Bound bound) {
    if (counts[bound.column()] < MOST_FOR_A_COLUMN && Math.abs(bound.slope()) < 1e7) {
      counts[bound.column()]++;
      all.add(bound);
    }
  }

  List<Bound> all() {
    return all;
  }
}
