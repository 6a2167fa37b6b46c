package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.dense.DenseSearch;
import dev.chokepoint.kernel.mip.dense.DenseSearch.Branch;
import dev.chokepoint.kernel.mip.dense.DenseSearch.Leftover;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Subproblem;
import java.util.Collection;
import java.util.List;

/**
 * Decides which nodes go to a {@link DenseSearch}: those with a small relaxation and, as a rule, a
 * gap so narrow that such searches have been finishing. Higher up, cuts and strong branching pay
 * more.
 */
final class SmallSubtrees {
  /** Pseudocosts need some nodes before they can be trusted alone. */
  private static final int FIRST_NODE = 50;

  private static final int FIRST_NODE_OF_HEURISTIC = 10;

  /** Symmetry that moves more of the integer columns is worth more than speed. */
  private static final double SYMMETRIC_SHARE = 0.2;

  /** The widest gap that is tried grows after a search that finishes, and else shrinks. */
  private static final double GROWTH = 1.05;

  private static final double SHRINKAGE = 0.8;

  /**
   * Below this share of the work any gap is tried, as some trees have no narrow ones; but not where
   * conflicts pay, for a dense search learns none.
   */
  private static final double LEAST_SHARE = 0.5;

  /** For each so many refusals in a row, one more node is passed over. */
  private static final int REFUSALS_PER_PAUSE = 4;

  private final Subproblem problem;
  private final Job job;
  private double widestGap = Double.POSITIVE_INFINITY;
  private long nextNode;
  private long refusals;
  private long work;

  SmallSubtrees(Subproblem problem, boolean isHeuristic) {
    this.problem = problem;
    job = problem.job;
    nextNode = job.settings.eager() ? 0 : isHeuristic ? FIRST_NODE_OF_HEURISTIC : FIRST_NODE;
  }

  /** Searches below the node just solved and adds what is left to the open nodes; false if not. */
  boolean search(Node node, long nodesSoFar, Collection<Node> open) {
    double gap = problem.cutoff() - node.bound;
    boolean isDue =
        gap <= widestGap
            || (work < LEAST_SHARE * problem.relaxation.work() && !problem.conflictsPay());
    if (nodesSoFar < nextNode || !isDue || !suits(node)) {
      return false;
    }
    long before = job.denseEffort();
    List<Leftover> leftovers = DenseSearch.search(problem);
    long spent = job.denseEffort() - before;
    work += spent;
    problem.relaxation.addWork(spent);
    if (leftovers == null) {
      nextNode = nodesSoFar + ++refusals / REFUSALS_PER_PAUSE;
      return false;
    }
    refusals = 0;
    if (leftovers.isEmpty()) {
      widestGap = Math.max(widestGap, GROWTH * gap);
    } else {
      widestGap = SHRINKAGE * gap;
      LpRelaxation.Snapshot basis = problem.relaxation.snapshot();
      leftovers.forEach(leftover -> open.add(descendant(node, leftover, basis)));
    }
    return true;
  }

  private boolean suits(Node node) {
    return job.incumbent.exists()
        && !job.hasLazyRows
        && node.symmetry.degree() <= SYMMETRIC_SHARE * problem.integerColumns.length;
  }

  private static Node descendant(Node node, Leftover leftover, LpRelaxation.Snapshot basis) {
    Node part = new Node(Math.max(node.bound, leftover.bound()));
    part.path = node.path;
    for (Branch branch : leftover.branches()) {
      part.path = new Node.Step(part.path, branch.column(), branch.isUpper(), branch.bound(), true);
    }
    part.basis = basis;
    part.depth = node.depth + leftover.branches().size();
    part.estimate = part.bound;
    return part;
  }
}
