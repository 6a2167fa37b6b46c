package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for a solution by turns of rounding, with propagation, and of solving for the point of the
 * relaxation that lies nearest to the rounded one (Fischetti, Glover and Lodi 2005).
 *
 * <p>The true objective is mixed in with a weight that fades (Achterberg and Berthold 2007). A
 * rounding that was seen before is shaken at random.
 */
final class FeasibilityPump {
  private static final int MOST_TURNS = 100;
  private static final int MOST_CYCLES = 25;

  /** The true objective's weight shrinks by this factor in each turn. */
  private static final double FADING = 0.7;

  /** A shake turns up to this many columns for each cycle so far. */
  private static final int SHAKEN_PER_CYCLE = 10;

  /** Gives the columns that rounding did not move some chance to be shaken. */
  private static final double BASE_CHANCE = 0.05;

  private final Subproblem problem;
  private final FixAndPropagate fixing;
  private final MipModel model;

  FeasibilityPump(Subproblem problem, FixAndPropagate fixing) {
    this.problem = problem;
    this.fixing = fixing;
    model = problem.model;
  }

  /** Pumps from the last optimal solve, on a copy of the relaxation. Returns its iterations. */
  long pump(long iterationLimit) {
    Simplex simplex = problem.relaxation.copyOfSimplex();
    double[] point = problem.relaxation.values.clone();
    double costNorm = Math.sqrt(Arrays.stream(model.cost()).map(cost -> cost * cost).sum());
    double costWeight = costNorm == 0 ? 0 : Math.sqrt(problem.integerColumns.length) / costNorm;
    int cycles = 0;
    IntOpenHashSet seen = new IntOpenHashSet();
    for (int turn = 0; turn < MOST_TURNS && cycles < MOST_CYCLES; turn++) {
      double[] rounded = fixing.round(point, new int[0]);
      if (!seen.add(hashOfIntegers(rounded))) {
        rounded = shaken(rounded, point, ++cycles);
      }
      costWeight *= FADING;
      for (int column = 0; column < point.length; column++) {
        double pull = model.integer()[column] ? pull(column, rounded[column], point[column]) : 0;
        simplex.setCost(column, pull + costWeight * model.cost()[column]);
      }
      long left = iterationLimit - simplex.iterations();
      if (left <= 0
          || simplex.solve(Double.POSITIVE_INFINITY, left, problem.job) != LpStatus.OPTIMAL) {
        break;
      }
      simplex.values(point);
      if (Arrays.stream(problem.integerColumns).noneMatch(j -> Tolerances.isFractional(point[j]))) {
        break;
      }
    }
    problem.job.iterations += simplex.iterations();
    if (!problem.job.expired()) {
      fixing.search(point);
    }
    return simplex.iterations();
  }

  /** The slope of the distance from a target; between the bounds, on the side of the last value. */
  private double pull(int column, double target, double value) {
    if (target <= problem.domain.lower[column]) {
      return 1;
    }
    if (target >= problem.domain.upper[column]) {
      return -1;
    }
    return Math.abs(value - target) > Tolerances.INTEGRALITY ? Math.signum(value - target) : 0;
  }

  private int hashOfIntegers(double[] point) {
    return Arrays.hashCode(
        Arrays.stream(problem.integerColumns).mapToDouble(j -> point[j]).toArray());
  }

  /** Rounds again, with some columns turned the other way; mostly those that were moved most. */
  private double[] shaken(double[] rounded, double[] point, int cycles) {
    int[] integers = problem.integerColumns;
    SplittableRandom random = problem.job.random;
    int[] order =
        Sorting.descending(
            integers.length,
            i ->
                (Math.abs(point[integers[i]] - rounded[integers[i]]) + BASE_CHANCE)
                    * random.nextDouble());
    int[] turned = new int[Math.min(order.length, 1 + random.nextInt(SHAKEN_PER_CYCLE * cycles))];
    double[] guide = point.clone();
    for (int rank = 0; rank < turned.length; rank++) {
      int column = integers[order[rank]];
      boolean up =
          point[column] > rounded[column] || rounded[column] <= problem.domain.lower[column];
      guide[column] = rounded[column] + (up ? 1 : -1);
      turned[rank] = column;
    }
    return fixing.round(guide, turned);
  }
}
