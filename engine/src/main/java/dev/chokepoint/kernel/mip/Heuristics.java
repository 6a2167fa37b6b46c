package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.Search.Mandate;
import dev.chokepoint.kernel.mip.Search.Purpose;

/**
 * Decides when to look for solutions, and how. Each kind of heuristic gets a share of the search's
 * work, which grows with its successes.
 */
final class Heuristics {
  private static final double DIVING_SHARE = Tune.d("dive", 0.05);
  private static final double NEIGHBOURHOOD_SHARE = Tune.d("lns", 0.1);

  /** A neighbourhood is searched only if it fixes this share of the integer columns. */
  private static final double FIXED_SHARE = Tune.d("fixshare", 0.5);

  /** What presolving and setting up a neighbourhood costs, in iterations. */
  private static final int NEIGHBOURHOOD_OVERHEAD = 200;

  private final Subproblem problem;
  private final Mandate mandate;
  private final Job job;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Diving diving;
  private final Effort dives = new Effort(DIVING_SHARE);
  private final Effort neighbourhoods = new Effort(NEIGHBOURHOOD_SHARE);

  /** The record of one kind of heuristic. */
  private final class Effort {
    final double share;
    long work;
    int calls;
    int successes;

    Effort(double share) {
      this.share = share;
    }

    boolean isDue(long searchWork) {
      double rate = (successes + 1.0) / (calls + 1.0);
      return work < share * (job.incumbent.exists() ? 0.3 + 3 * rate : 4) * searchWork;
    }

    void record(long spent, double objectiveBefore) {
      work += spent;
      calls++;
      successes += job.incumbent.objective() < objectiveBefore ? 1 : 0;
    }
  }

  Heuristics(Subproblem problem, Mandate mandate) {
    this.problem = problem;
    this.mandate = mandate;
    job = problem.job;
    domain = problem.domain;
    relaxation = problem.relaxation;
    diving = new Diving(problem);
  }

  /** Offers the relaxation's solution if it is whole, or can be rounded with no harm to a row. */
  void round() {
    diving.round();
  }

  /** An early solution lets reduced costs fix columns while cuts are added. */
  void beforeCuts() {
    if (Tune.i("before", 1) == 1 && !job.incumbent.exists()) {
      dive();
    }
  }

  void afterCuts(ReducedCosts rootCosts) {
    if (problem.fractional.isEmpty()) {
      return;
    }
    double[] point = relaxation.values.clone();
    dive();
    if (!mandate.isMain()) {
      return;
    }
    int mark = domain.mark();
    if (Tune.i("rens", 1) == 1) {
      fixAround(point, false);
      searchNeighbourhood(mark);
    }
    if (Tune.i("redc", 1) == 1 && problem.integerColumns.length > 4 * problem.model.rows().length) {
      rootCosts.fixDearest(0.85);
      searchNeighbourhood(mark);
    }
    if (Tune.i("rins", 1) == 1 && job.incumbent.exists()) {
      fixAround(point, true);
      searchNeighbourhood(mark);
    }
  }

  /** Runs what is due, from the node just solved. The domain is left as it was. */
  void atNode(long nodes, long branchingWork) {
    long searchWork = relaxation.work() - dives.work - branchingWork / 2;
    if (nodes % 10 != 0 || mandate.isHeuristic()) {
      return;
    }
    if (mandate.isMain() && neighbourhoods.isDue(searchWork)) {
      int mark = domain.mark();
      fixAround(relaxation.values, job.incumbent.exists() && neighbourhoods.calls % 3 != 2);
      searchNeighbourhood(mark);
    } else if (dives.isDue(searchWork)) {
      dive();
    }
  }

  private void dive() {
    long before = relaxation.work();
    double objective = job.incumbent.objective();
    Diving.Rule[] rules = Diving.Rule.values();
    diving.dive(
        rules[(dives.calls + mandate.restarts()) % rules.length], 1000 + Math.min(before, 20_000));
    dives.record(relaxation.work() - before, objective);
    if (mandate.isMain() && job.incumbent.objective() < objective)
      Tune.log("  dive " + dives.calls + " " + job.incumbent.objective());
  }

  /**
   * Fixes the columns on which a relaxed solution agrees with the incumbent (RINS), or else holds
   * each between the whole numbers next to it (RENS).
   */
  private void fixAround(double[] point, boolean withIncumbent) {
    for (int column : problem.integerColumns) {
      double value = point[column];
      if (domain.isFixed(column)
          || (withIncumbent && Math.abs(value - problem.incumbentValue(column)) > 0.01)) {
        continue;
      }
      int mark = domain.mark();
      boolean whole = withIncumbent || !Tolerances.isFractional(value);
      domain.tighten(column, false, whole ? Math.rint(value) : Math.floor(value));
      domain.tighten(column, true, whole ? Math.rint(value) : Math.ceil(value));
      if (!domain.propagate()) {
        domain.undoTo(mark);
      }
    }
  }

  /** Searches the current domain for a while, if it is small enough, then goes back to the mark. */
  private void searchNeighbourhood(int mark) {
    double objective = job.incumbent.objective();
    long before = job.iterations;
    if (problem.fixedShare() >= FIXED_SHARE && !job.expired()) {
      long limit = Tune.i("sublimit", 2000) + relaxation.work() / 10;
      Search.solve(
          relaxation.currentModel(),
          problem,
          new Mandate(Purpose.HEURISTIC, mandate.depth() + 1, 0, limit));
    }
    Tune.log(
        "  lns "
            + problem.fixedShare()
            + " it "
            + (job.iterations - before)
            + " "
            + (job.incumbent.objective() < objective ? job.incumbent.objective() : ""));
    domain.undoTo(mark);
    neighbourhoods.record(job.iterations - before + NEIGHBOURHOOD_OVERHEAD, objective);
  }
}
