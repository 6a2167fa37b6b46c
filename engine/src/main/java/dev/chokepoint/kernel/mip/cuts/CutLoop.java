package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Stall;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.LpStatus;
import java.util.List;
import java.util.function.Supplier;

/** Tightens the root's relaxation with rounds of cuts, until its bound stalls. */
public final class CutLoop {
  private static final int MOST_ROUNDS = 60;
  private static final int QUICK_ROUNDS = 3;

  /** A cut leaves the relaxation, for the pool, after so many rounds of being slack. */
  private static final int OLD = 2;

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
    Stall stall = new Stall(first, 6, 0.01);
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
      if (status != LpStatus.OPTIMAL || stall.after(relaxation.bound())) {
        break;
      }
    }
    if (status == LpStatus.CUTOFF || status == LpStatus.STOPPED) {
      return status;
    }
    // Cuts that brought trouble, or nothing, would only slow every node.
    boolean useful =
        status == LpStatus.OPTIMAL
            && (problem.fractional.isEmpty()
                || relaxation.bound() > first + 100 * Tolerances.objectiveMargin(first));
    relaxation.ageCuts();
    problem.removeCuts(useful ? 1 : 0);
    return solveRoot.get();
  }
}
