package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.Tolerances;
import java.util.Arrays;

/** Improves a solution by moving single integer columns as far as the rows' slack allows. */
final class Shifting {
  private final MipModel model;
  private final Columns columns;

  /** The integer columns with a cost, dearest first. */
  private final int[] order;

  Shifting(MipModel model) {
    this.model = model;
    columns = new Columns(model.rows(), model.columnCount());
    double[] cost = model.cost();
    int[] costly = Arrays.stream(model.integerColumns()).filter(j -> cost[j] != 0).toArray();
    order = Sorting.descending(costly.length, i -> Math.abs(cost[costly[i]]));
    Arrays.setAll(order, rank -> costly[order[rank]]);
  }

  /** Returns a point that is at least as good. */
  double[] improved(double[] solution) {
    double[] point = solution.clone();
    double[] activities = new double[model.rows().length];
    Arrays.setAll(activities, row -> model.rows()[row].activity(point));
    for (int column : order) {
      int sign = model.cost()[column] < 0 ? 1 : -1;
      double range = sign * ((sign > 0 ? model.upper() : model.lower())[column] - point[column]);
      double steps = freeSteps(column, sign, range, activities);
      if (steps >= 1 && steps < Tolerances.LARGEST_BOUND) {
        point[column] += sign * steps;
        for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
          activities[columns.row[entry]] += sign * steps * columns.value[entry];
        }
      }
    }
    return point;
  }

  private double freeSteps(int column, int sign, double range, double[] activities) {
    double steps = range;
    int end = columns.start[column + 1];
    for (int entry = columns.start[column]; entry < end && steps >= 1; entry++) {
      int row = columns.row[entry];
      double rate = sign * columns.value[entry];
      double limit = rate > 0 ? model.rows()[row].upper : model.rows()[row].lower;
      steps = Math.min(steps, Math.floor((limit - activities[row]) / rate));
    }
    return steps;
  }
}
