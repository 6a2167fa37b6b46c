package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for a solution by local search, with no relaxation (Luteberget and Sartor 2023).
 *
 * <p>It minimises a weighted sum of the rows' violations. A step samples columns of broken rows,
 * and lets the best jump to the value that mends its row. Where no jump helps, the broken rows gain
 * weight, until the point is no longer a local minimum. A later run goes on where the last stopped.
 */
final class FeasibilityJump {
  /** The jumps that one step compares. */
  private static final int SAMPLES = 25;

  /** A row counts as met within this much, well inside what the incumbent accepts. */
  private static final double MET = Tolerances.FEASIBILITY / 10;

  /** A smaller gain may be rounding error, and two columns could trade it for ever. */
  private static final double LEAST_GAIN = 1e-7;

  private static final int STEPS_PER_LOOK = 256;

  private final Subproblem problem;
  private final Row[] rows;
  private final Columns columns;
  private final SplittableRandom random;
  private final double[] point;
  private final double[] activities;
  private final double[] lowerLimits;
  private final double[] upperLimits;
  private final double[] weights;

  /** What a row's weight starts from and grows by: rows in large units must not count for more. */
  private final double[] units;

  private final IntArrayList broken = new IntArrayList();
  private final int[] placeInBroken;
  private long work;

  FeasibilityJump(Subproblem problem) {
    this.problem = problem;
    rows = problem.model.rows();
    columns = problem.columns;
    random = problem.job.random;
    point = new double[problem.model.columnCount()];
    Arrays.setAll(point, column -> clamp(column, 0));
    activities = new double[rows.length];
    lowerLimits = Arrays.stream(rows).mapToDouble(row -> row.lower).toArray();
    upperLimits = Arrays.stream(rows).mapToDouble(row -> row.upper).toArray();
    units = Arrays.stream(rows).mapToDouble(row -> Math.sqrt(row.size()) / row.norm()).toArray();
    weights = units.clone();
    placeInBroken = new int[rows.length];
    Arrays.fill(placeInBroken, -1);
    for (int row = 0; row < rows.length; row++) {
      setActivity(row, rows[row].activity(point));
    }
  }

  /** The point reached. Even if it breaks rows, it is a fair guide for other heuristics. */
  double[] point() {
    return point.clone();
  }

  /** Searches until so many entries have been visited. True if the point then meets every row. */
  boolean search(long allowance) {
    long end = work + allowance;
    for (int steps = 0; !broken.isEmpty() && work < end; steps++) {
      if (steps % STEPS_PER_LOOK == 0 && problem.job.expired()) {
        break;
      }
      if (!jump()) {
        for (int i = 0; i < broken.size(); i++) {
          weights[broken.getInt(i)] += units[broken.getInt(i)];
        }
        work += broken.size();
      }
    }
    return broken.isEmpty();
  }

  private boolean jump() {
    int bestColumn = -1;
    double bestValue = 0;
    double bestGain = LEAST_GAIN;
    int samples = Math.min(SAMPLES, broken.size() * rows[broken.getInt(0)].size());
    for (int sample = 0; sample < samples; sample++) {
      int row = broken.getInt(random.nextInt(broken.size()));
      int place = random.nextInt(rows[row].size());
      int column = rows[row].columns[place];
      double value = mendingValue(row, column, rows[row].values[place]);
      double gain = value == point[column] ? 0 : gain(column, value - point[column]);
      if (gain > bestGain) {
        bestColumn = column;
        bestValue = value;
        bestGain = gain;
      }
    }
    work += 4L * samples;
    if (bestColumn >= 0) {
      move(bestColumn, bestValue);
    }
    return bestColumn >= 0;
  }

  private double mendingValue(int row, int column, double entry) {
    double limit = activities[row] > upperLimits[row] ? upperLimits[row] : lowerLimits[row];
    double change = (limit - activities[row]) / entry;
    if (problem.model.integer()[column]) {
      change = Math.copySign(Math.ceil(Math.abs(change) - Tolerances.INTEGRALITY), change);
    }
    return Math.abs(change) < Tolerances.LARGEST_BOUND
        ? clamp(column, point[column] + change)
        : point[column];
  }

  private double clamp(int column, double value) {
    Domain domain = problem.domain;
    return Math.min(Math.max(value, domain.rootLower[column]), domain.rootUpper[column]);
  }

  private double gain(int column, double change) {
    double gain = 0;
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      int row = columns.row[entry];
      double after = activities[row] + change * columns.value[entry];
      gain += weights[row] * (violation(row, activities[row]) - violation(row, after));
    }
    work += columns.size(column);
    return gain;
  }

  private double violation(int row, double activity) {
    if (activity > upperLimits[row]) {
      return activity - upperLimits[row];
    }
    return activity < lowerLimits[row] ? lowerLimits[row] - activity : 0;
  }

  private void move(int column, double value) {
    double change = value - point[column];
    point[column] = value;
    for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
      int row = columns.row[entry];
      setActivity(row, activities[row] + change * columns.value[entry]);
    }
  }

  private void setActivity(int row, double activity) {
    activities[row] = activity;
    int place = placeInBroken[row];
    boolean isBroken = violation(row, activity) > MET;
    if (isBroken && place < 0) {
      placeInBroken[row] = broken.size();
      broken.add(row);
    } else if (!isBroken && place >= 0) {
      placeInBroken[broken.topInt()] = place;
      broken.set(place, broken.topInt());
      broken.popInt();
      placeInBroken[row] = -1;
    }
  }
}
