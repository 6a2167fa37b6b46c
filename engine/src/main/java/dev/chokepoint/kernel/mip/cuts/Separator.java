package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.state.Subproblem;
import java.util.List;

/** Runs the cut generators on the last solution of a relaxation. Every cut holds at the root. */
final class Separator {
  /** How hard one round looks, and how many cuts it takes. */
  enum Effort {
    ROOT(100_000, 30, 100, 500),
    /** Many rounds are run in the tree, and each of their cuts slows many nodes. */
    NODE(5_000, 3, 10, 20);

    /** The entries that the sums of rows may visit, and how many more for each of the model. */
    final int work;

    final int workPerEntry;
    final int tableauRows;
    final int cuts;

    Effort(int work, int workPerEntry, int tableauRows, int cuts) {
      this.work = work;
      this.workPerEntry = workPerEntry;
      this.tableauRows = tableauRows;
      this.cuts = cuts;
    }
  }

  /** A round takes this many cuts, and two more for each fractional column. */
  private static final int FEWEST_CUTS = 50;

  final CutPool pool;
  private final Subproblem problem;
  private final VariableBounds variableBounds;
  private final Schedule aggregations = new Schedule();
  private final Schedule tableau = new Schedule();
  private final Schedule network = new Schedule();

  /** The variable bounds are only read, so separators on several threads may share them. */
  Separator(Subproblem problem, VariableBounds variableBounds) {
    this.problem = problem;
    this.variableBounds = variableBounds;
    pool = new CutPool(problem);
  }

  /** Adds to the pool the cuts that are found. */
  void separate(Effort effort) {
    CutSpace space = new CutSpace(problem, variableBounds);
    Aggregation sum = new Aggregation(problem, space, pool);
    long allowance = effort.work + (long) effort.workPerEntry * problem.columns.row.length;
    RowCuts rowCuts = new RowCuts(problem, space, pool, sum);
    rowCuts.separateCovers();
    runIfDue(aggregations, () -> rowCuts.separateAggregations(allowance));
    runIfDue(tableau, () -> rowCuts.separateTableau(effort.tableauRows));
    rowCuts.separateVariableBounds(variableBounds);
    runIfDue(network, () -> new NetworkCuts(problem, space, pool, sum).separate(allowance / 3));
  }

  private void runIfDue(Schedule schedule, Runnable search) {
    if (schedule.isDue()) {
      pool.credited = schedule;
      search.run();
      pool.credited = null;
    }
  }

  /** Takes the best violated cuts out of the pool. */
  List<Row> select(Effort effort) {
    List<Row> cuts =
        pool.select(Math.min(effort.cuts, FEWEST_CUTS + 2 * problem.fractional.size()));
    for (Schedule schedule : List.of(aggregations, tableau, network)) {
      schedule.endRound(cuts.size(), !problem.job.cutsThoroughly);
    }
    return cuts;
  }
}
