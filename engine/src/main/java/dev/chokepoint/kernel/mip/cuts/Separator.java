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

  /** The expensive generators, which rest while their cuts lose to the others'. */
  enum Generator {
    AGGREGATION,
    TABLEAU,
    NETWORK,
    OTHER
  }

  /** A generator with less than this share of a round's cuts rests, each time for longer. */
  private static final double IDLE_SHARE = 0.15;

  private static final int LONGEST_REST = 8;

  /** A round takes this many cuts, and two more for each fractional column. */
  private static final int FEWEST_CUTS = 50;

  final CutPool pool;
  private final Subproblem problem;
  private final VariableBounds variableBounds;

  /** For each generator, the length of its last rest and the round in which it runs next. */
  private final int[] rests = new int[Generator.values().length];

  private final int[] nextRound = new int[rests.length];
  private int round;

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
    runIfDue(Generator.AGGREGATION, () -> rowCuts.separateAggregations(allowance));
    runIfDue(Generator.TABLEAU, () -> rowCuts.separateTableau(effort.tableauRows));
    rowCuts.separateVariableBounds(variableBounds);
    runIfDue(
        Generator.NETWORK,
        () -> new NetworkCuts(problem, space, pool, sum).separate(allowance / 3));
  }

  private void runIfDue(Generator generator, Runnable search) {
    if (nextRound[generator.ordinal()] <= round) {
      pool.generator = generator;
      search.run();
      pool.generator = Generator.OTHER;
    }
  }

  /** Takes the best violated cuts out of the pool. */
  List<Row> select(Effort effort) {
    List<Row> cuts =
        pool.select(Math.min(effort.cuts, FEWEST_CUTS + 2 * problem.fractional.size()));
    for (int generator = 0; generator < rests.length; generator++) {
      if (nextRound[generator] <= round) {
        boolean idle =
            pool.picks[generator] < IDLE_SHARE * cuts.size() && !problem.job.cutsThoroughly;
        rests[generator] = idle ? Math.min(LONGEST_REST, 2 * rests[generator] + 1) : 0;
        nextRound[generator] = round + 1 + rests[generator];
      }
    }
    round++;
    return cuts;
  }
}
