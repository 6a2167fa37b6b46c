package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.Estimate;
import dev.chokepoint.solver.demand.LinearBound;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work on one subproblem's bound. The {@link MasterProgram} proposes a fractional plan and
 * {@link ChainCuts} answer it, until the bound closes the subproblem or is seen not to.
 *
 * <p>The proposals jump about, so cuts are made at a point between the proposal and the best point
 * so far (Ben-Ameur and Neto 2007). Not thread-safe.
 */
final class CuttingPlanes {
  /**
   * When to stop.
   *
   * @param gap further cuts could close less than this share of the way to the target
   */
  private record Patience(int rounds, double gap) {}

  /** The root's cuts serve every subproblem, so they are worth more rounds. */
  private static final Patience ROOT = new Patience(300, 0.01);

  /** Below the root, a split gains more than the last rounds. */
  private static final Patience BRANCH = new Patience(10, 0.3);

  /** The proposal's weight in the point that cuts are made at. */
  private static final double BOLDNESS = 0.5;

  /** Slack cuts are dropped once there are this many for each part, and for ten parts more. */
  private static final int CUTS_PER_PART = 2;

  private static final int SPARE_PARTS = 10;

  /** About as many local repairs as take the time of two branches' bounds. */
  private static final int TRIALS = 1000;

  private final Parts parts;
  private final Choices choices;
  private final double target;
  private final Deadline deadline;
  private final double unit;
  private final MasterProgram program;
  private LinearBound best;
  private double[] shares;

  /** The point at which the cuts were highest, and their sum there. */
  private double @Nullable [] centre;

  private double reached = Double.NEGATIVE_INFINITY;

  private CuttingPlanes(CutEstimator start, Choices choices, double target, Deadline deadline) {
    this.choices = choices;
    this.target = target;
    this.deadline = deadline;
    parts = start.parts();
    unit = start.unit();
    program = new MasterProgram(parts, choices, unit, start.saved());
    shares = new double[parts.elementCount()];
    best = parts.ceiling(choices);
  }

  /** Bounds the root, from the cuts of the shortest paths. */
  static Estimate fromNothing(Parts parts, Choices choices, double target, Deadline deadline) {
    double[] none = new double[parts.elementCount()];
    Cut[] cuts = parts.cuts(choices, none, deadline);
    if (cuts == null) {
      return new Estimate(
          parts.ceiling(choices),
          none,
          (again, aim, stop) -> fromNothing(parts, again, aim, stop),
          0);
    }
    double unit = 0;
    for (Cut cut : cuts) {
      unit += Arrays.stream(cut.gains()).max().orElse(0) / cuts.length;
    }
    MasterProgram.Saved saved = new MasterProgram.Saved(List.of(cuts), new IntArrayList(), null);
    CutEstimator start = new CutEstimator(parts, unit > 0 ? unit : 1, saved);
    return new CuttingPlanes(start, choices, target, deadline).run(ROOT);
  }

  /** Bounds a subproblem, from the cuts of another. */
  static Estimate from(CutEstimator start, Choices choices, double target, Deadline deadline) {
    return new CuttingPlanes(start, choices, target, deadline).run(BRANCH);
  }

  private Estimate run(Patience patience) {
    // Trying every last attack takes about as long as two rounds.
    int rounds = choices.paysForTwo() ? patience.rounds() : 0;
    for (int round = 0; solve(); round++) {
      boolean settled =
          round == rounds || best.value() - reached < patience.gap() * (best.value() - target);
      List<Cut> broken = settled ? List.of() : brokenCuts();
      if (broken.isEmpty() || program.cutCount() > CUTS_PER_PART * (parts.count() + SPARE_PARTS)) {
        program.dropSlackCuts();
      }
      if (broken.isEmpty()) {
        break;
      }
      broken.forEach(program::add);
    }
    return new Estimate(best, shares, new CutEstimator(parts, unit, program.save()), TRIALS);
  }

  /** Solves the program with all the columns that it needs. False if no more work is to be done. */
  private boolean solve() {
    while (program.solve(deadline)) {
      LinearBound bound = program.bound();
      shares = program.shares();
      best = bound.value() < best.value() ? bound : best;
      if (best.value() <= target) {
        return false;
      }
      IntArrayList profitable = program.profitable(bound);
      if (profitable.isEmpty()) {
        return true;
      }
      program.addColumns(profitable);
    }
    return false;
  }

  private List<Cut> brokenCuts() {
    if (centre != null) {
      double[] between = centre.clone();
      for (int element = 0; element < between.length; element++) {
        between[element] += BOLDNESS * (shares[element] - between[element]);
      }
      List<Cut> broken = brokenCutsAt(between);
      if (!broken.isEmpty()) {
        return broken;
      }
    }
    return brokenCutsAt(shares);
  }

  private List<Cut> brokenCutsAt(double[] point) {
    Cut[] cuts = parts.cuts(choices, point, deadline);
    if (cuts == null) {
      return List.of();
    }
    double value = parts.constant();
    for (Cut cut : cuts) {
      value += cut.value();
    }
    if (value > reached) {
      reached = value;
      centre = point;
    }
    return program.broken(cuts, shares);
  }
}
