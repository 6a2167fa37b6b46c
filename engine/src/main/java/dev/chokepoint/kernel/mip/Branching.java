package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching: columns are ranked by their pseudocosts, and those whose pseudocosts rest
 * on too few samples are tried out with a few simplex iterations in each direction.
 */
final class Branching {
  /** The samples in each direction after which a pseudocost is trusted. */
  private static final int RELIABLE = 4;

  /** Trials end after this many in a row that find no better column. */
  private static final int LOOKAHEAD = 6;

  private static final int MOST_TRIALS = 100;

  /** The first iterations rank columns nearly as well as all, and later ones cost more each. */
  private static final int TRIAL_ITERATIONS = 30;

  /** Trials may cost this many iterations, plus a share of all other work. */
  private static final long FREE_WORK = 30_000;

  private static final double WORK_SHARE = 0.5;

  /**
   * Split a column's range between floor(value) and the next number; with the children's bounds.
   */
  record Split(int column, double value, double downBound, double upBound) {}

  private final Subproblem problem;
  private final Pseudocosts pseudocosts;
  private final LpRelaxation relaxation;
  private final boolean quick;
  private long freeWork = FREE_WORK;
  private long trialWork;

  /** A quick search trusts a single sample. */
  Branching(Subproblem problem, boolean quick) {
    this.problem = problem;
    this.quick = quick;
    pseudocosts = problem.pseudocosts;
    relaxation = problem.relaxation;
  }

  /** For a search that inherits its pseudocosts, which the free work has already paid for. */
  void forgoFreeWork() {
    freeWork = 0;
  }

  long work() {
    return trialWork;
  }

  /**
   * Picks a fractional column. Returns null if a trial has cut off one side of a column, so that
   * the node is tighter and must be solved again.
   */
  @Nullable Split choose(Node node) {
    int[] candidates = candidates();
    double[] scores = new double[candidates.length];
    for (int i = 0; i < candidates.length; i++) {
      int column = candidates[i];
      double value = relaxation.values[column];
      scores[i] =
          pseudocosts.score(
                  column,
                  pseudocosts.gain(column, false, value),
                  pseudocosts.gain(column, true, value))
              + 1e-12 * Math.abs(value - Math.rint(value));
    }
    int[] order = Sorting.descending(scores.length, i -> scores[i]);
    boolean affordable = trialWork < freeWork + WORK_SHARE * (relaxation.work() - trialWork);
    int reliable = affordable && !quick ? RELIABLE : 1;
    double bound = relaxation.bound();
    Split best = untried(candidates[order[0]], node);
    double bestScore = -1;
    int trials = 0;
    int fruitless = 0;
    for (int i : order) {
      int column = candidates[i];
      Split split = untried(column, node);
      double score = scores[i];
      if (pseudocosts.samples(column) < reliable) {
        if (trials++ >= MOST_TRIALS || fruitless++ >= LOOKAHEAD || problem.job.expired()) {
          continue;
        }
        split = tryOut(column, node);
        if (cutsOffOneSide(split, node)) {
          return null;
        }
        score = pseudocosts.score(column, split.downBound() - bound, split.upBound() - bound);
      }
      if (score > bestScore) {
        best = split;
        bestScore = score;
        fruitless = 0;
      }
    }
    return best;
  }

  /** The fractional columns of the highest priority. */
  private int[] candidates() {
    int[] priority = problem.model.priority();
    IntArrayList candidates = new IntArrayList(problem.fractional.size());
    for (int i = 0; i < problem.fractional.size(); i++) {
      int column = problem.fractional.getInt(i);
      if (!candidates.isEmpty() && priority[column] > priority[candidates.topInt()]) {
        candidates.clear();
      }
      if (candidates.isEmpty() || priority[column] == priority[candidates.topInt()]) {
        candidates.add(column);
      }
    }
    return candidates.toIntArray();
  }

  private Split untried(int column, Node node) {
    return new Split(column, relaxation.values[column], node.bound, node.bound);
  }

  private Split tryOut(int column, Node node) {
    long before = relaxation.work();
    Domain domain = problem.domain;
    double value = relaxation.values[column];
    double floor = Math.floor(value);
    double cutoff = problem.cutoff();
    double down = relaxation.probe(column, domain.lower[column], floor, cutoff, TRIAL_ITERATIONS);
    double up = relaxation.probe(column, floor + 1, domain.upper[column], cutoff, TRIAL_ITERATIONS);
    trialWork += relaxation.work() - before;
    double bound = relaxation.bound();
    pseudocosts.recordGain(column, false, value - floor, Math.min(down, cutoff) - bound);
    pseudocosts.recordGain(column, true, floor + 1 - value, Math.min(up, cutoff) - bound);
    node.bound = Math.max(node.bound, Math.min(down, up));
    return new Split(column, value, Math.max(down, bound), Math.max(up, bound));
  }

  private boolean cutsOffOneSide(Split split, Node node) {
    double floor = Math.floor(split.value());
    boolean down = split.downBound() >= problem.cutoff();
    boolean up = split.upBound() >= problem.cutoff();
    if (down) {
      node.tighten(problem.domain, split.column(), false, floor + 1);
    }
    if (up) {
      node.tighten(problem.domain, split.column(), true, floor);
    }
    return down || up;
  }
}
