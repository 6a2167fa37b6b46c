package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.state.Subproblem;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Decides how to look for a solution while there is none, and keeps count of the effort. */
final class FirstSolution {
  /** The entries that a run of the local search may visit, and how many more for each it has. */
  private static final int JUMP_WORK = 200_000;

  private static final int JUMP_WORK_PER_ENTRY = 100;

  /** A huge model must not wait long for its relaxation. */
  private static final int MOST_JUMP_WORK = 50_000_000;

  /** What such a run, with the fixing after it, costs in iterations. */
  private static final int JUMP_ITERATIONS = 1000;

  /** The iterations that a pump may take, besides half of those of the search so far. */
  private static final int PUMP_ITERATIONS = 1000;

  /** A bound farther out than this is no value to head for. */
  private static final double DISTANT = 1e6;

  private final Subproblem problem;
  private final FixAndPropagate fixing;
  private @Nullable FeasibilityJump jump;
  private long work;

  FirstSolution(Subproblem problem, FixAndPropagate fixing) {
    this.problem = problem;
    this.fixing = fixing;
  }

  /** The effort so far, in iterations. */
  long work() {
    return work;
  }

  /** Tries the methods that need no relaxation. */
  void searchWithoutRelaxation() {
    if (work == 0) {
      fixToward(column -> 0);
      fixToward(this::boundWithFewerLocks);
      fixToward(column -> problem.domain.upper[column]); // open everything, build everything
    }
    searchLocally();
  }

  private void fixToward(IntToDoubleFunction target) {
    if (isWanted()) {
      double[] guide = new double[problem.model.columnCount()];
      Arrays.setAll(guide, target);
      Arrays.setAll(guide, column -> Math.abs(guide[column]) < DISTANT ? guide[column] : 0);
      fixing.search(guide);
    }
  }

  private double boundWithFewerLocks(int column) {
    int pull = problem.columns.downLocks[column] - problem.columns.upLocks[column];
    boolean up = pull == 0 ? problem.model.cost()[column] < 0 : pull > 0;
    return up ? problem.domain.upper[column] : problem.domain.lower[column];
  }

  /** Tries those methods, then the pump from the last optimal solve. */
  void searchFromRelaxation() {
    searchWithoutRelaxation();
    if (isWanted() || problem.job.settings.eager()) {
      long limit = PUMP_ITERATIONS + problem.relaxation.work() / 2;
      work += new FeasibilityPump(problem, fixing).pump(limit);
    }
  }

  private void searchLocally() {
    if (!isWanted() && !problem.job.settings.eager()) {
      return;
    }
    if (jump == null) {
      jump = new FeasibilityJump(problem);
    }
    work += JUMP_ITERATIONS;
    long allowance = JUMP_WORK + (long) JUMP_WORK_PER_ENTRY * problem.columns.row.length;
    if (jump.search(Math.min(MOST_JUMP_WORK, allowance))) {
      problem.offerIntegers(jump.point());
      jump = null;
    } else {
      fixing.search(jump.point());
    }
  }

  private boolean isWanted() {
    return !problem.job.incumbent.exists() && !problem.job.expired();
  }
}
