package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.mip.symmetry.SymmetryGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongPredicate;

/**
 * Searches a tree: alone at first, and once the search has proved long, as two {@link Tree}s that
 * can run on two threads.
 *
 * <p>The two work in rounds of a fixed effort, during which they share nothing that changes.
 * Between rounds they exchange solutions, pseudocosts and root bounds, and deal out their best
 * nodes afresh. On one thread they simply take turns, so the course is the same on any number.
 */
final class TreeSearch {

  /** The effort after which a search counts as long; a copy of the problem then costs little. */
  private static final int LONG_SEARCH = 30_000;

  /** With fewer open nodes, one of two trees would soon be idle. */
  private static final int FEWEST_SHARED = 8;

  /** A round's effort is this share of that so far, so that neither tree works on old news. */
  private static final double ROUND_SHARE = 0.02;

  private static final int SHORTEST_ROUND = 2000;
  private static final int LONGEST_ROUND = 20_000;
  private static final int EAGER_ROUND = 20;

  /** So many of the best nodes are dealt out; a round starts few more plunges than that. */
  private static final int DEALT = 400;

  private final Tree tree;
  private final Mandate mandate;
  private final Job job;
  private final LongPredicate restartPays;
  private boolean wantsRestart;
  private boolean isExhausted;

  /** The predicate says, for the nodes of the first tree so far, whether to restart. */
  TreeSearch(Tree tree, Mandate mandate, LongPredicate restartPays) {
    this.tree = tree;
    this.mandate = mandate;
    this.restartPays = restartPays;
    job = tree.problem.job;
  }

  /** Searches from the current domain, and returns the bound as {@link Search} defines it. */
  double run(double rootBound, SymmetryGroup symmetry) {
    long start = job.effort();
    Node root = new Node(rootBound);
    root.symmetry = symmetry;
    tree.queue.add(root);
    while (tree.hasOpenNodes() && !tree.mustStop() && goesOn(tree.bound())) {
      if (isWorthSharing(job.effort() - start)) {
        return runAsTwo(tree.fork());
      }
      tree.plunge();
    }
    return tree.bound();
  }

  /** Whether the search ended for a restart, with the domain at the root. */
  boolean wantsRestart() {
    return wantsRestart;
  }

  /** Reports the bound and returns to the root. False if nothing is left, or a restart is due. */
  private boolean goesOn(double bound) {
    if (mandate.isMain()) {
      job.raiseBound(bound);
    }
    isExhausted = !tree.returnToRoot();
    if (isExhausted) {
      return false;
    }
    wantsRestart = mandate.isMain() && tree.nodes() > 0 && restartPays.test(tree.nodes());
    return !wantsRestart;
  }

  /** Lazy rows come from the caller's code, which is promised a single thread. */
  private boolean isWorthSharing(long effort) {
    return mandate.isMain()
        && !job.hasLazyRows
        && (job.settings.eager()
            ? tree.nodes() > 0
            : effort >= LONG_SEARCH && tree.queue.size() >= FEWEST_SHARED);
  }

  private double runAsTwo(Tree second) {
    Subproblem one = tree.problem;
    Subproblem other = second.problem;
    Pseudocosts common = one.pseudocosts.copy();
    do {
      deal(second);
      runRound(second);
      job.takeCounts(other.job);
      job.incumbent.adopt(other.job.incumbent);
      other.job.incumbent.adopt(job.incumbent);
      one.pseudocosts.merge(other.pseudocosts, common);
      one.adoptRootBounds(other);
      other.adoptRootBounds(one);
      job.report();
    } while ((tree.hasOpenNodes() || second.hasOpenNodes())
        && !tree.mustStop()
        && !second.mustStop()
        && goesOn(Math.min(tree.bound(), second.bound())));
    return isExhausted ? Double.POSITIVE_INFINITY : Math.min(tree.bound(), second.bound());
  }

  private void deal(Tree second) {
    List<Node> best = new ArrayList<>();
    while (best.size() < DEALT && (tree.hasOpenNodes() || second.hasOpenNodes())) {
      boolean fromFirst =
          !second.hasOpenNodes()
              || (tree.hasOpenNodes()
                  && tree.queue.element().compareTo(second.queue.element()) <= 0);
      best.add((fromFirst ? tree : second).queue.remove());
    }
    for (int rank = 0; rank < best.size(); rank++) {
      (rank % 2 == 0 ? tree : second).queue.add(best.get(rank));
    }
  }

  private void runRound(Tree second) {
    double share = Math.max(SHORTEST_ROUND, Math.min(LONGEST_ROUND, ROUND_SHARE * job.effort()));
    long effort = job.settings.eager() ? EAGER_ROUND : (long) share;
    if (job.settings.threads() == 1) {
      tree.searchFor(effort);
      second.searchFor(effort);
      return;
    }
    CompletableFuture<Void> helper =
        CompletableFuture.runAsync(() -> second.searchFor(effort), TreeSearch::startThread);
    try {
      tree.searchFor(effort);
    } finally {
      await(helper);
    }
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "chokepoint-tree");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits through interrupts, which the deadline sees, and throws what the helper threw. */
  private static void await(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
