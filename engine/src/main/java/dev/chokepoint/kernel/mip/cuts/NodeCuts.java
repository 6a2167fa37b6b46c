package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.List;

/**
 * Cuts in the tree. Rounds get a share of the work that follows what they have achieved, and cuts
 * that have long been slack leave the relaxation.
 */
public final class NodeCuts {
  /** What finding a round's cuts and rebuilding the relaxation costs, in iterations. */
  private static final int ROUND_WORK = 300;

  /** Rounds get this share of the work at least, so that a change in their worth is noticed. */
  private static final double LEAST_SHARE = 0.005;

  private static final double MOST_SHARE = 0.15;

  /** Rounds that close this share of a node's gap on average get all that they may. */
  private static final double FULL_GAIN = 0.2;

  /** The weight of the last round in that average. */
  private static final double RECENCY = 0.1;

  /** A cut is idle after so many nodes at which it was slack. */
  private static final int IDLE = 50;

  /** Removing cuts rebuilds the relaxation, so it waits until this share of the rows is idle. */
  private static final double IDLE_SHARE = 0.15;

  private final Subproblem problem;
  private final LpRelaxation relaxation;
  private final VariableBounds variableBounds;
  private final Separator separator;
  private double meanGain = FULL_GAIN / 2;
  private double credit;
  private long lastWork;

  /** Takes the variable bounds that the root has found. */
  public NodeCuts(Subproblem problem, VariableBounds variableBounds) {
    this.problem = problem;
    this.variableBounds = variableBounds;
    relaxation = problem.relaxation;
    separator = new Separator(problem, variableBounds);
    lastWork = relaxation.work();
  }

  /** The same for a copy of the problem. */
  public NodeCuts over(Subproblem copy) {
    return new NodeCuts(copy, variableBounds);
  }

  /** Runs a round if one is due, after an optimal solve. Returns the status of the last solve. */
  public LpStatus tighten() {
    double worth = Math.min(1, meanGain / FULL_GAIN);
    credit += Math.max(LEAST_SHARE, MOST_SHARE * worth * worth) * (relaxation.work() - lastWork);
    lastWork = relaxation.work();
    if (problem.fractional.isEmpty() || (credit < ROUND_WORK && !problem.job.settings.eager())) {
      return LpStatus.OPTIMAL;
    }
    double before = relaxation.bound();
    separator.separate(Separator.Effort.NODE);
    List<Row> cuts = separator.select(Separator.Effort.NODE);
    cuts.forEach(relaxation::addCut);
    problem.job.cuts += cuts.size();
    LpStatus status = cuts.isEmpty() ? LpStatus.OPTIMAL : problem.solve(Long.MAX_VALUE);
    double gain = status == LpStatus.CUTOFF ? 1 : 0;
    if (status == LpStatus.OPTIMAL && problem.job.incumbent.exists()) {
      gain = (relaxation.bound() - before) / (problem.job.incumbent.objective() - before);
    }
    meanGain += RECENCY * (gain - meanGain);
    credit = lastWork - relaxation.work();
    lastWork = relaxation.work();
    return status;
  }

  /** Removes the idle cuts if there are many. The last solve can then no longer be read. */
  public void removeIdleCuts() {
    if (relaxation.countCuts(IDLE) > IDLE_SHARE * relaxation.rowCount()) {
      problem.removeCuts(IDLE).forEach(separator.pool::keep);
    }
  }
}
