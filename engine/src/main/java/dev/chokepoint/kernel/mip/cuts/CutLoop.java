package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Stall;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.List;
import java.util.function.Supplier;

/** Tightens the root's relaxation with rounds of cuts, until its bound stalls. */
public final class CutLoop {
  private static final int MOST_ROUNDS = 60;
  private static final int QUICK_ROUNDS = 3;

  /** A cut leaves the relaxation, for the pool, after so many rounds of being slack. */
  private static final int OLD = 2;

  /** Rounds end once so many add less than this share of the rise. */
  private static final int PATIENCE = 3;

  private static final int THOROUGH_PATIENCE = 8;

  private static final double STALL_SHARE = 0.01;

  /** A rise of fewer margins of the objective than this may be rounding error. */
  private static final int LEAST_RISE = 100;

  private final Subproblem problem;
  private final LpRelaxation relaxation;
  private final Probing probing;
  private final Mandate mandate;
  private final Separator separator;

  public CutLoop(Subproblem problem, Probing probing, Mandate mandate) {
    this.problem = problem;
    this.probing = probing;
    this.mandate = mandate;
    relaxation = problem.relaxation;
    separator = new Separator(problem, probing.variableBounds);
  }

  /** Starts from an optimal solve, and returns the status of the last. */
  public LpStatus run(Supplier<LpStatus> solveRoot) {
    int rounds =
        switch (mandate.purpose()) {
          case MAIN -> MOST_ROUNDS;
          case HEURISTIC -> QUICK_ROUNDS;
          case RESCUE -> 0;
        };
    double first = relaxation.bound();
    Stall stall =
        new Stall(first, problem.job.cutsThoroughly ? THOROUGH_PATIENCE : PATIENCE, STALL_SHARE);
    LpStatus status = LpStatus.OPTIMAL;
    for (int round = 0; round < rounds && !problem.fractional.isEmpty(); round++) {
      separator.separate(Separator.Effort.ROOT);
      new CliqueCuts(problem, probing, separator.pool).separate();
      if (probing.foundInfeasible()) {
        return LpStatus.CUTOFF;
      }
      List<Row> cuts = separator.select(Separator.Effort.ROOT);
      if (cuts.isEmpty() || problem.job.expired()) {
        break;
      }
      relaxation.ageCuts();
      problem.removeCuts(OLD).forEach(separator.pool::keep);
      cuts.forEach(relaxation::addCut);
      problem.job.cuts += mandate.isMain() ? cuts.size() : 0;
      status = solveRoot.get();
      if (status != LpStatus.OPTIMAL
          || (stall.after(relaxation.bound()) && !awaitsFirstRise(round, first))) {
        break;
      }
    }
    if (status == LpStatus.CUTOFF || status == LpStatus.STOPPED) {
      return status;
    }
    // Cuts that brought trouble, or nothing, would only slow every node.
    boolean useful =
        status == LpStatus.OPTIMAL && (problem.fractional.isEmpty() || hasRisenFrom(first));
    relaxation.ageCuts();
    problem.removeCuts(useful ? 1 : 0);
    return solveRoot.get();
  }

  /** A degenerate relaxation has many optima, which must all be cut off before its bound moves. */
  private boolean awaitsFirstRise(int round, double first) {
    return mandate.restarts() == 0 && round < 2 * PATIENCE && !hasRisenFrom(first);
  }

  private boolean hasRisenFrom(double first) {
    return relaxation.bound() > first + LEAST_RISE * Tolerances.objectiveMargin(first);
  }
}
