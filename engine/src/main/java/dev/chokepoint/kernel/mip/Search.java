package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.cuts.CutLoop;
import dev.chokepoint.kernel.mip.cuts.NodeCuts;
import dev.chokepoint.kernel.mip.cuts.Probing;
import dev.chokepoint.kernel.mip.cuts.VariableBounds;
import dev.chokepoint.kernel.mip.heuristics.Heuristics;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.presolve.Component;
import dev.chokepoint.kernel.mip.presolve.IntegerEquations;
import dev.chokepoint.kernel.mip.presolve.Presolve;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Purpose;
import dev.chokepoint.kernel.mip.state.Stall;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.mip.symmetry.SymmetryGroup;
import dev.chokepoint.kernel.mip.symmetry.SymmetrySearch;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The search of one model: presolve, the root, the tree, and a restart from presolve whenever
 * enough columns have been fixed. Heuristics, and nodes in numerical trouble, start searches of
 * their own.
 *
 * <p>A search returns a bound on the solutions of its model that beat the incumbent: infinity once
 * there are none.
 */
final class Search {
  /** A restart pays once this share of the integer columns is fixed. */
  private static final double RESTART_SHARE = 0.2;

  private static final int MOST_RESTARTS = 10;

  /** A restart throws the tree away, so fixed columns justify one only within these limits. */
  private static final int RESTART_NODES = 1000;

  private static final int RESTART_EFFORT = 30_000;

  /**
   * A search that after this effort still has a wide gap, on a model so weak that cuts raised its
   * bound by a good share, starts over once with thorough cuts.
   */
  private static final int HARD_EFFORT = 100_000;

  private static final double WIDE_GAP = 0.02;
  private static final double WEAK_SHARE = 0.05;

  /** Symmetry that moves this share of the integer columns is worth more than the root's cuts. */
  private static final double SYMMETRIC_SHARE = 0.5;

  /** Lazy cuts are part of the model and raise the bound slowly, so they get more patience. */
  private static final int LAZY_PATIENCE = 10;

  private static final double LAZY_STALL_SHARE = 1e-4;

  /** With this share fixed, the restart comes before any cuts. */
  private static final double AT_ONCE_SHARE = 0.5;

  private final Subproblem problem;
  private final Mandate mandate;
  private final Job job;
  private final Node root = new Node(Double.NEGATIVE_INFINITY);
  private final ReducedCosts rootCosts;
  private final Heuristics heuristics;
  private final VariableBounds variableBounds;
  private double riseByCuts;

  private Search(Subproblem problem, Mandate mandate) {
    this.problem = problem;
    this.mandate = mandate;
    job = problem.job;
    rootCosts = new ReducedCosts(problem);
    variableBounds = new VariableBounds(problem.model);
    heuristics = new Heuristics(problem, mandate, Search::solve);
  }

  /** Searches the job's whole model, for at most so many iterations. */
  static double solve(MipModel model, Job job, long workLimit) {
    Presolve.Reduced reduced = Presolve.run(model, null, !job.hasLazyRows, job);
    if (reduced == null
        || IntegerEquations.areUnsolvable(model)
        || IntegerEquations.areUnsolvable(reduced.model())) {
      return Double.POSITIVE_INFINITY;
    }
    Mandate mandate = new Mandate(Purpose.MAIN, 0, 0, workLimit);
    return start(reduced, job, new Pseudocosts(model.columnCount()), mandate);
  }

  /** Searches a model over the columns of another search. */
  static double solve(MipModel model, Subproblem parent, Mandate mandate) {
    Job job = parent.job;
    Presolve.Reduced reduced = Presolve.run(model, parent.postsolve, !job.hasLazyRows, job);
    return reduced == null
        ? Double.POSITIVE_INFINITY
        : start(reduced, job, parent.pseudocosts, mandate);
  }

  private static double start(
      Presolve.Reduced reduced, Job job, Pseudocosts known, Mandate mandate) {
    if (mandate.isMain() && !job.hasLazyRows) {
      List<Component> components = Component.split(reduced.model());
      if (components.size() > 1) {
        return new Decomposition(reduced, components, job, mandate.workLimit())
            .solve(rest -> solveUndivided(rest, job, known, mandate));
      }
    }
    return solveUndivided(reduced, job, known, mandate);
  }

  private static double solveUndivided(
      Presolve.Reduced reduced, Job job, Pseudocosts known, Mandate mandate) {
    if (job.expired()) {
      return Double.NEGATIVE_INFINITY;
    }
    Subproblem problem = new Subproblem(reduced, job, known.over(reduced.postsolve()));
    if (mandate.purpose() == Purpose.RESCUE) {
      problem.relaxation.beStrict();
    }
    return new Search(problem, mandate).run();
  }

  private double run() {
    heuristics.beforeRelaxation();
    LpStatus status = solveRoot();
    if (status == LpStatus.UNBOUNDED && mandate.isMain()) {
      job.unbounded = true;
      return Double.NEGATIVE_INFINITY;
    }
    if (status == LpStatus.OPTIMAL) {
      status = strengthenRoot();
    }
    if (status == LpStatus.CUTOFF) {
      return Double.POSITIVE_INFINITY;
    }
    if (job.expired()) {
      return root.bound;
    }
    SymmetryGroup symmetry =
        mandate.isMain() && !job.hasLazyRows && !problem.fractional.isEmpty()
            ? SymmetrySearch.find(problem.model, job)
            : SymmetryGroup.NONE;
    if (status != LpStatus.OPTIMAL || !shouldRestart()) {
      NodeCuts cuts = new NodeCuts(problem, variableBounds);
      Tree first = new Tree(problem, mandate, heuristics, rootCosts, cuts);
      long start = job.effort();
      TreeSearch tree =
          new TreeSearch(first, mandate, nodes -> shouldLeaveTree(nodes, job.effort() - start));
      root.bound = Math.max(root.bound, tree.run(root.bound, symmetry));
      if (!tree.wantsRestart()) {
        return root.bound;
      }
    }
    job.restarts += mandate.isMain() ? 1 : 0;
    Mandate next = mandate.restarted(problem.relaxation.work());
    return Math.max(root.bound, solve(modelForRestart(symmetry), problem, next));
  }

  /**
   * Cuts would break a symmetry, so a model that has much of it goes without them. A bound that
   * holds for one column holds for its whole orbit, and must if the symmetry is to last.
   */
  private MipModel modelForRestart(SymmetryGroup symmetry) {
    if (symmetry.degree() <= SYMMETRIC_SHARE * problem.integerColumns.length) {
      return problem.strengthenedModel();
    }
    MipModel model = problem.relaxation.currentModel();
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    BitSet done = new BitSet();
    for (int column : problem.integerColumns) {
      int[] orbit = done.get(column) ? new int[0] : symmetry.orbit(column);
      double least = Arrays.stream(orbit).mapToDouble(j -> lower[j]).max().orElse(0);
      double most = Arrays.stream(orbit).mapToDouble(j -> upper[j]).min().orElse(0);
      for (int member : orbit) {
        lower[member] = least;
        upper[member] = most;
        done.set(member);
      }
    }
    return model.withBounds(lower, upper);
  }

  private boolean shouldLeaveTree(long nodes, long effort) {
    if (nodes < RESTART_NODES) {
      return effort < RESTART_EFFORT && shouldRestart();
    }
    double gap = job.incumbent.objective() - job.bound();
    boolean needsCuts =
        !job.cutsThoroughly
            && job.effort() >= HARD_EFFORT
            && riseByCuts > WEAK_SHARE * Math.abs(root.bound)
            && gap > WIDE_GAP * Math.abs(job.bound());
    job.cutsThoroughly |= needsCuts;
    return needsCuts;
  }

  private boolean shouldRestart() {
    return mandate.restarts() < MOST_RESTARTS && problem.fixedShare() >= RESTART_SHARE;
  }

  /** Solves the relaxation, and draws from it a bound, a solution and fixed columns. */
  private LpStatus solveRoot() {
    LpStatus status = problem.solve(mandate.workLimit());
    if (status == LpStatus.OPTIMAL || status == LpStatus.STOPPED) {
      root.bound = Math.max(root.bound, problem.relaxation.bound());
      if (mandate.isMain()) {
        job.raiseBound(problem.roundedUp(root.bound));
      }
    }
    if (status != LpStatus.OPTIMAL) {
      return status;
    }
    heuristics.round();
    rootCosts.capture();
    rootCosts.tighten(root);
    if (root.bound >= problem.cutoff() || !problem.domain.propagate()) {
      return LpStatus.CUTOFF;
    }
    problem.domain.commit();
    return status;
  }

  private LpStatus strengthenRoot() {
    LpStatus status = addLazyCuts();
    if (status != LpStatus.OPTIMAL || problem.fractional.isEmpty()) {
      return status;
    }
    Probing probing = new Probing(problem, variableBounds);
    if (!probing.probeAll(mandate.isHeuristic())) {
      return LpStatus.CUTOFF;
    }
    status = solveRoot();
    if (status == LpStatus.OPTIMAL && mandate.restarts() == 0) {
      heuristics.beforeCuts();
      status = solveRoot();
      if (status == LpStatus.OPTIMAL) {
        heuristics.ifStillUnsolved();
      }
    }
    if (status == LpStatus.OPTIMAL && !(shouldRestart() && problem.fixedShare() > AT_ONCE_SHARE)) {
      double before = root.bound;
      status = new CutLoop(problem, probing, mandate).run(this::solveRoot);
      riseByCuts = root.bound - before;
    }
    if (status == LpStatus.OPTIMAL) {
      status = addLazyCuts();
    }
    if (status == LpStatus.OPTIMAL && !shouldRestart()) {
      heuristics.afterCuts();
      status = solveRoot();
    }
    return status;
  }

  /** Asks the caller about the root's solution, for as long as the answers raise the bound. */
  private LpStatus addLazyCuts() {
    LpStatus status = LpStatus.OPTIMAL;
    Stall stall = new Stall(root.bound, LAZY_PATIENCE, LAZY_STALL_SHARE);
    while (job.hasLazyRows && mandate.isMain() && status == LpStatus.OPTIMAL && !job.expired()) {
      if (!problem.fractional.isEmpty()) {
        job.incumbent.askForCuts(problem.postsolve.toOriginal(problem.relaxation.values));
      }
      if (!problem.addViolatedLazyRows()) {
        break;
      }
      status = solveRoot();
      if (stall.after(root.bound)) {
        break;
      }
    }
    return status;
  }
}
