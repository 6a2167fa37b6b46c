package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.state.BestSolution;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Subproblem;

/**
 * Decides when to look for solutions, and how. Each kind of heuristic gets a share of the search's
 * work, which grows with its successes.
 */
public final class Heuristics {
  /** The shares of the search's work, before merit. Most of it must go to the proof. */
  private static final double DIVING_SHARE = 0.05;

  private static final double NEIGHBOURHOOD_SHARE = 0.1;
  private static final double FIRST_SOLUTION_SHARE = 0.2;

  /** The most searches around the incumbent at the root, each after a success. */
  private static final int ROOT_SEARCHES = 3;

  /** From this many entries on, a time limit may well end the first solve of the relaxation. */
  private static final int LARGE = 20_000;

  /** With fewer integer columns, solving for the others costs as much as the relaxation itself. */
  private static final double INTEGER_SHARE = 0.01;

  /** A model with this many integer columns for each row is searched by its cheap columns too. */
  private static final int WIDE = 4;

  /** Heuristics are considered at one node in so many, unless nodes cost this many iterations. */
  private static final int NODE_INTERVAL = 10;

  private static final int EXPENSIVE_NODE = 200;

  /** A dive may take the first many iterations, and those of the search so far up to the second. */
  private static final int SHORTEST_DIVE = 1000;

  private static final int LONGEST_DIVE = 20_000;

  /** The factor on a share: while there is no solution, at least, and for success at every call. */
  private static final double URGENT_MERIT = 4;

  private static final double LEAST_MERIT = 0.3;
  private static final double SUCCESS_MERIT = 3;

  private final Subproblem problem;
  private final Mandate mandate;
  private final BestSolution incumbent;
  private final LpRelaxation relaxation;
  private final Rounding rounding;
  private final Diving diving;
  private final FirstSolution firstSolution;
  private final Neighbourhoods neighbourhoods;
  private final Tally dives = new Tally();
  private final Tally searches = new Tally();
  private long divingWork;

  /** The record of one kind of heuristic. */
  private final class Tally {
    int calls;
    int successes;

    /** The factor on the heuristic's share of the work. */
    double merit() {
      return incumbent.exists()
          ? LEAST_MERIT + SUCCESS_MERIT * (successes + 1.0) / (calls + 1.0)
          : URGENT_MERIT;
    }

    /** Runs the heuristic, and says whether it found a better solution. */
    boolean run(Runnable heuristic) {
      double before = incumbent.objective();
      heuristic.run();
      boolean better = incumbent.objective() < before;
      calls++;
      successes += better ? 1 : 0;
      return better;
    }
  }

  public Heuristics(Subproblem problem, Mandate mandate, SubSearch subSearch) {
    this.problem = problem;
    this.mandate = mandate;
    incumbent = problem.job.incumbent;
    relaxation = problem.relaxation;
    rounding = new Rounding(problem);
    FixAndPropagate fixing = new FixAndPropagate(problem);
    diving = new Diving(problem, rounding, fixing);
    firstSolution = new FirstSolution(problem, fixing);
    neighbourhoods = new Neighbourhoods(problem, mandate, subSearch);
  }

  /** Gives a large model some solution before its relaxation is solved. */
  public void beforeRelaxation() {
    boolean hasIntegers =
        problem.integerColumns.length > INTEGER_SHARE * problem.model.columnCount();
    boolean large = problem.columns.row.length >= LARGE || problem.job.settings.eager();
    if (mandate.isMain() && mandate.restarts() == 0 && large && hasIntegers) {
      firstSolution.searchWithoutRelaxation();
    }
  }

  /** Offers the relaxation's solution if it is whole, or can be rounded with no harm to a row. */
  public void round() {
    rounding.roundSafely();
  }

  /** Pumps from the last optimal solve, if dives have found nothing at the root. */
  public void ifStillUnsolved() {
    if (mandate.isMain() && !incumbent.exists() && !problem.fractional.isEmpty()) {
      firstSolution.searchFromRelaxation();
    }
  }

  /** An early solution lets reduced costs fix columns while cuts are added. */
  public void beforeCuts() {
    if (mandate.isMain() && problem.job.settings.eager()) {
      firstSolution.searchFromRelaxation();
    }
    if (mandate.isMain() || !incumbent.exists()) {
      dive();
    }
  }

  public void afterCuts() {
    if (problem.fractional.isEmpty()) {
      return;
    }
    if (!mandate.isMain()) {
      dive();
      return;
    }
    neighbourhoods.recentre();
    dive();
    searches.run(() -> neighbourhoods.searchAround(false));
    if (problem.integerColumns.length > WIDE * problem.model.rows().length) {
      searches.run(neighbourhoods::searchCheapColumns);
    }
    boolean promising = incumbent.exists();
    for (int round = 0; round < ROOT_SEARCHES && promising; round++) {
      promising = searches.run(() -> neighbourhoods.searchAround(true));
    }
  }

  /** Runs what is due, from the node just solved. The domain is left as it was. */
  public void atNode(long nodes, long branchingWork) {
    if (mandate.isHeuristic()
        || (nodes % NODE_INTERVAL != 0 && relaxation.work() < EXPENSIVE_NODE * nodes)) {
      return;
    }
    long searchWork = relaxation.work() - divingWork - branchingWork / 2;
    if (mandate.isMain()
        && !incumbent.exists()
        && firstSolution.work() < FIRST_SOLUTION_SHARE * searchWork) {
      firstSolution.searchFromRelaxation();
    } else if (mandate.isMain()
        && neighbourhoods.work() < NEIGHBOURHOOD_SHARE * searches.merit() * searchWork) {
      neighbourhoods.recentre();
      boolean withIncumbent = incumbent.exists() && searches.calls % 3 != 2;
      searches.run(() -> neighbourhoods.searchAround(withIncumbent));
    } else if (divingWork < DIVING_SHARE * dives.merit() * searchWork) {
      dive();
    }
  }

  private void dive() {
    long before = relaxation.work();
    Diving.Rule[] rules = Diving.Rule.values();
    Diving.Rule rule = rules[(dives.calls + mandate.restarts()) % rules.length];
    dives.run(() -> diving.dive(rule, SHORTEST_DIVE + Math.min(before, LONGEST_DIVE)));
    divingWork += relaxation.work() - before;
  }
}
