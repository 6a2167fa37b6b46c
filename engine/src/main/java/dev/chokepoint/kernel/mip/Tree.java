package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.Branching.Split;
import dev.chokepoint.kernel.mip.cuts.NodeCuts;
import dev.chokepoint.kernel.mip.heuristics.Heuristics;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Purpose;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.mip.symmetry.SymmetryGroup;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.ArrayDeque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound, best bound first with plunging.
 *
 * <p>A plunge takes the open node of the lowest bound and goes on depth first, where each solve
 * starts next to the last, until the bound has risen too far. Invariant: every solution that beats
 * the cutoff lies in a node of the queue or the stack, or above {@code abandonedBound}.
 */
final class Tree {
  /** A plunge ends where the bound has used up this share of the gap. */
  private static final double PLUNGE_SHARE = 0.4;

  private static final int HEURISTIC_NODES = 200;
  private static final int DEEPEST_RESCUE = 30;

  /** Past this many bytes of open nodes, plunges run to their end, which frees nodes. */
  private static final long MEMORY = Runtime.getRuntime().maxMemory() / 8;

  /** Open nodes may hold about so many bytes of symmetries; later ones go without. */
  private static final long SYMMETRY_MEMORY = 1L << 26;

  /** A plunge may solve two nodes a level and so many more; a long one, half of all nodes. */
  private static final int SPARE_NODES = 20;

  private static final int LONG_PLUNGE = 1000;

  /** The size of an open node, without its basis. */
  private static final long NODE_BYTES = 200;

  final Subproblem problem;
  final PriorityQueue<Node> queue = new PriorityQueue<>();
  private final Mandate mandate;
  private final Heuristics heuristics;
  private final ReducedCosts rootCosts;
  private final ReducedCosts nodeCosts;
  private final Branching branching;
  private final Domain domain;
  private final LpRelaxation relaxation;
  private final Job job;
  private final NodeCuts cuts;
  private final SmallSubtrees smallSubtrees;
  private final ArrayDeque<Node> stack = new ArrayDeque<>();
  private double abandonedBound = Double.POSITIVE_INFINITY;
  private double rootCutoff = Double.POSITIVE_INFINITY;
  private long pauseAt = Long.MAX_VALUE;
  private long nodes;

  /** An empty tree, whose root is the current domain. */
  Tree(
      Subproblem problem,
      Mandate mandate,
      Heuristics heuristics,
      ReducedCosts rootCosts,
      NodeCuts cuts) {
    this.problem = problem;
    this.mandate = mandate;
    this.heuristics = heuristics;
    this.rootCosts = rootCosts;
    this.cuts = cuts;
    nodeCosts = new ReducedCosts(problem);
    branching = new Branching(problem, mandate.isHeuristic());
    smallSubtrees = new SmallSubtrees(problem, mandate.isHeuristic());
    domain = problem.domain;
    relaxation = problem.relaxation;
    job = problem.job;
    domain.commit();
  }

  /** An empty tree on a copy of the problem, which another thread can search. */
  Tree fork() {
    Subproblem copy = problem.fork();
    Heuristics others = new Heuristics(copy, mandate, Search::solve);
    Tree tree = new Tree(copy, mandate, others, new ReducedCosts(copy), cuts.over(copy));
    tree.branching.forgoFreeWork();
    return tree;
  }

  long nodes() {
    return nodes;
  }

  /** Whether a node is left that may hold a better solution. */
  boolean hasOpenNodes() {
    return !queue.isEmpty() && queue.element().bound < problem.cutoff();
  }

  /** The bound on this tree's part of the search, as {@link Search} defines it. */
  double bound() {
    double bound =
        Math.min(abandonedBound, queue.isEmpty() ? abandonedBound : queue.element().bound);
    return bound >= problem.cutoff() ? Double.POSITIVE_INFINITY : problem.roundedUp(bound);
  }

  /** Whether the time, or the work that the mandate allows, is used up. */
  boolean mustStop() {
    return job.expired()
        || relaxation.work() >= mandate.workLimit()
        || (mandate.isHeuristic() && nodes >= HEURISTIC_NODES);
  }

  /** Undoes all branches, and fixes what a better incumbent allows. False if nothing is left. */
  boolean returnToRoot() {
    domain.undoTo(domain.rootMark());
    if (problem.cutoff() < rootCutoff) {
      rootCutoff = problem.cutoff();
      rootCosts.tighten(new Node(0));
    }
    if (!domain.propagate()) {
      queue.clear();
      abandonedBound = Double.POSITIVE_INFINITY;
      return false;
    }
    domain.commit();
    return true;
  }

  /** Plunges until the job has done so many more iterations and nodes, or nothing is left. */
  void searchFor(long effort) {
    pauseAt = job.effort() + effort;
    while (hasOpenNodes() && !mustStop() && job.effort() < pauseAt && returnToRoot()) {
      plunge();
    }
  }

  /** Takes the best open node, and goes on depth first. The domain must be at the root. */
  void plunge() {
    Node first = queue.remove();
    cuts.removeIdleCuts();
    if (!replay(first)) {
      return;
    }
    process(first, -1);
    double lowest = Math.min(first.bound, queue.isEmpty() ? first.bound : queue.element().bound);
    long start = nodes;
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      if (node.bound >= problem.cutoff()) {
        continue;
      }
      if (mustStop() || job.effort() >= pauseAt || !worthPlunging(node, lowest, nodes - start)) {
        queue.add(node);
        continue;
      }
      domain.undoTo(node.mark);
      // What the sibling taught may imply the branch, which then has a reason for later conflicts.
      if (problem.propagate()) {
        follow(node, node.inherited);
        process(node, node.mark);
      }
    }
  }

  /**
   * Puts a node's path into the domain as it was first walked, so that conflicts can tell what each
   * branch implied. False if what has been learned since leaves no point.
   */
  private boolean replay(Node node) {
    ArrayDeque<Node.Step> steps = new ArrayDeque<>();
    for (Node.Step step = node.path; step != null; step = step.previous) {
      steps.push(step);
    }
    for (Node.Step step : steps) {
      domain.tighten(step.column, step.isUpper, step.bound);
      if (step.isBranch && !problem.propagate()) {
        return false;
      }
    }
    return true;
  }

  /** Puts into the domain the steps of a node's path after a given one. */
  private void follow(Node node, Node.@Nullable Step known) {
    for (Node.Step step = node.path; step != null && step != known; step = step.previous) {
      domain.tighten(step.column, step.isUpper, step.bound);
    }
  }

  private boolean worthPlunging(Node node, double lowest, long plunged) {
    long nodeBytes = NODE_BYTES + problem.model.columnCount() + relaxation.rowCount();
    if (queue.size() * nodeBytes > MEMORY) {
      return true;
    }
    // Backtracking is limited, or one plunge could get lost in a barren part of the tree.
    if (plunged > 2L * node.depth + SPARE_NODES || (plunged > LONG_PLUNGE && plunged > nodes / 2)) {
      return false;
    }
    return !job.incumbent.exists()
        || node.bound <= lowest + PLUNGE_SHARE * (problem.cutoff() - lowest);
  }

  /** Solves a node whose bounds are in the domain, and closes it or stacks its children. */
  private void process(Node node, int mark) {
    nodes++;
    job.nodes++;
    if (node.basis != null) {
      relaxation.restore(node.basis);
    }
    LpStatus status = problem.solve(Long.MAX_VALUE);
    learn(node, status, mark);
    if (status == LpStatus.OPTIMAL && mark < 0 && node.depth > 0 && mandate.isMain()) {
      status = cuts.tighten();
    }
    while (status == LpStatus.OPTIMAL && !settle(node)) {
      status = job.expired() ? LpStatus.STOPPED : problem.solve(Long.MAX_VALUE);
    }
    if (status == LpStatus.STOPPED) {
      abandon(node);
    } else if (status != LpStatus.OPTIMAL && status != LpStatus.CUTOFF) {
      rescue(node);
    }
  }

  private void learn(Node node, LpStatus status, int mark) {
    Node.Step branch = node.path;
    if (branch == null || (status != LpStatus.OPTIMAL && status != LpStatus.CUTOFF)) {
      return;
    }
    boolean up = !branch.isUpper;
    double reached = status == LpStatus.OPTIMAL ? relaxation.bound() : problem.cutoff();
    problem.pseudocosts.recordGain(branch.column, up, node.distance, reached - node.parentBound);
    if (mark >= 0) {
      int inferred = domain.mark() - mark;
      problem.pseudocosts.recordOutcome(branch.column, up, inferred, status == LpStatus.CUTOFF);
    }
  }

  /** Closes or splits a node after an optimal solve. False if it must be solved again first. */
  private boolean settle(Node node) {
    node.bound = Math.max(node.bound, relaxation.bound());
    relaxation.ageCuts();
    heuristics.round();
    if (node.bound >= problem.cutoff()) {
      return true;
    }
    if (problem.addViolatedLazyRows()) {
      return false;
    }
    if (problem.fractional.isEmpty()) {
      settleNearlyWhole(node);
      return true;
    }
    if (smallSubtrees.search(node, nodes, queue)) {
      heuristics.atNode(nodes, branching.work());
      return true;
    }
    Split split = branching.choose(node);
    if (split == null) {
      return node.bound >= problem.cutoff();
    }
    if (job.incumbent.exists()) {
      nodeCosts.capture();
      nodeCosts.tighten(node);
    }
    if (problem.propagate()) {
      if (node.depth == 0) {
        domain.commit(); // what holds at the root holds everywhere
        node.path = null;
      }
      branch(node, split);
      heuristics.atNode(nodes, branching.work());
    }
    return true;
  }

  /**
   * The solution looks whole, yet rounding it gave nothing as good: a large coefficient has turned
   * a tiny fraction into a real difference. Branching on that fraction removes it.
   */
  private void settleNearlyWhole(Node node) {
    int column = -1;
    double largest = 0;
    for (int candidate : problem.integerColumns) {
      double value = relaxation.values[candidate];
      double fraction = Math.abs(value - Math.rint(value));
      if (fraction > largest
          && value > domain.lower[candidate]
          && value < domain.upper[candidate]) {
        column = candidate;
        largest = fraction;
      }
    }
    if (largest > 1e-12) {
      branch(node, new Split(column, relaxation.values[column], node.bound, node.bound));
    } else if (!job.incumbent.nearlyMeets(node.bound)) {
      rescue(node);
    }
  }

  /**
   * Handles a node that its relaxation cannot settle. Presolve takes its fixed columns out, and the
   * trouble mostly with them; with none fixed, the node is split blindly.
   */
  private void rescue(Node node) {
    if (job.expired() || mandate.isHeuristic() || mandate.depth() >= DEEPEST_RESCUE) {
      abandon(node);
      return;
    }
    if (problem.fixedShare() > 0 || (!relaxation.cuts().isEmpty() && mandate.depth() == 0)) {
      Mandate again = new Mandate(Purpose.RESCUE, mandate.depth() + 1, 0, Long.MAX_VALUE);
      node.bound = Math.max(node.bound, Search.solve(relaxation.currentModel(), problem, again));
      abandon(node);
      return;
    }
    for (int column : problem.integerColumns) {
      double middle = Math.floor((domain.lower[column] + domain.upper[column]) / 2) + 0.5;
      if (Math.abs(middle) < Tolerances.LARGEST_BOUND) {
        branch(node, new Split(column, middle, node.bound, node.bound));
        return;
      }
    }
    abandon(node);
  }

  private void abandon(Node node) {
    abandonedBound = Math.min(abandonedBound, node.bound);
  }

  private void branch(Node node, Split split) {
    LpRelaxation.Snapshot basis = relaxation.snapshot();
    if (node.pinned >= 0) {
      boolean affordable = queue.size() * node.symmetry.bytes() < SYMMETRY_MEMORY;
      node.symmetry =
          affordable ? node.symmetry.fixing(node.pinned, job.random) : SymmetryGroup.NONE;
    }
    Node down = child(node, split, false, basis);
    Node up = child(node, split, true, basis);
    // Rounding up decides more, and so reaches a first solution sooner.
    boolean upFirst = !job.incumbent.exists() || up.estimate <= down.estimate;
    stack.push(upFirst ? down : up);
    stack.push(upFirst ? up : down);
  }

  private Node child(Node parent, Split split, boolean up, LpRelaxation.Snapshot basis) {
    Node child = new Node(Math.max(parent.bound, up ? split.upBound() : split.downBound()));
    double bound = Math.floor(split.value()) + (up ? 1 : 0);
    child.inherited = parent.path;
    child.path = parent.path;
    child.symmetry = parent.symmetry;
    child.pinned = up ? split.column() : -1;
    int[] moved = up ? new int[] {split.column()} : parent.symmetry.orbit(split.column());
    for (int k = moved.length - 1; k >= 0; k--) {
      child.path = new Node.Step(child.path, moved[k], !up, bound, k == 0);
    }
    child.basis = basis;
    child.depth = parent.depth + 1;
    child.parentBound = relaxation.bound();
    child.distance = Pseudocosts.distance(split.value(), up);
    child.estimate = parent.bound + problem.pseudocosts.gain(split.column(), up, split.value());
    child.mark = domain.mark();
    return child;
  }
}
