package dev.chokepoint.solver.defence;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.Attacker.Outcome;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best defence for one budget.
 *
 * <p>A better defence than the best so far must meet every attack that does as much harm as that
 * one allows. The {@link CoverTree} lists the defences that meet all such attacks known. Each is
 * first answered by a guess from the {@link AttackPool}. If that fails, the defence is completed
 * greedily and attacked by a solve, which stops as soon as it does that much harm. A solve that
 * runs to its end has proved a better defence. Either way its attack refutes the defence listed, so
 * no solve is spent on a defence that has budget left. Deterministic, and not thread-safe.
 */
final class DefenceSearch<A extends Attack> implements CoverTree.Opponent<A> {
  /** Harms this close, relatively, are equal: above their rounding, and far below a proof's gap. */
  private static final double RESOLUTION = 1e-12;

  /** The self-checks compare harms that were each proved to the tolerance of optimality. */
  private static final double CHECK_TOLERANCE = 4 * Monitor.OPTIMALITY_TOLERANCE;

  /** The bound is raised after so many solves, and again each time that their number doubles. */
  private static final int FIRST_BOUND_SOLVES = 16;

  private static final int BISECTIONS = 8;

  /** Each bisection may take this share of the search's own nodes, and a few more. */
  private static final double BOUND_NODE_SHARE = 0.02;

  private static final int LEAST_BOUND_NODES = 50;

  /** A defence with the worst attack on it, which is proved. */
  record Defended<A>(BitSet elements, A worst) {}

  private final Attacker<A> attacker;
  private final AttackPool<A> pool;
  private final Monitor monitor;
  private final Protection free;
  private final CoverTree<A> tree;
  private Defended<A> best;
  private double bound;
  private long solves;

  /**
   * Prepares a search.
   *
   * @param start a defence within the budget
   * @param floor the harm of the empty attack, or less
   */
  DefenceSearch(
      Attacker<A> attacker,
      AttackPool<A> pool,
      Costs costs,
      Defended<A> start,
      double floor,
      Monitor monitor) {
    this.attacker = attacker;
    this.pool = pool;
    this.monitor = monitor;
    free = new Protection(costs);
    tree = new CoverTree<>(free, this);
    best = start;
    bound = floor;
  }

  /** Searches until the best defence is proved, the gap is met or the monitor expires. */
  void run() {
    report();
    if (bound >= threshold() || tree.exhaust(pool.attacks(), Long.MAX_VALUE, monitor)) {
      bound = Math.max(bound, monitor.options().gap() > 0 ? threshold() : harm());
    } else {
      raiseBound(new Grace(monitor), Long.MAX_VALUE);
    }
    report();
    trim();
  }

  Defended<A> best() {
    return best;
  }

  /** No defence leaves less harm. */
  double bound() {
    checkBelow(bound, harm());
    return Math.min(bound, harm());
  }

  long nodes() {
    return tree.nodes();
  }

  long solves() {
    return solves;
  }

  @Override
  public double threshold() {
    // A hair less than the user's gap, so that rounding does not take the result past it.
    double share = Math.max(RESOLUTION, monitor.options().gap() * (1 - 1e-9));
    return Double.isFinite(harm()) ? harm() - share * Math.abs(harm()) : harm();
  }

  @Override
  public @Nullable A refute(Protection defence, A near) {
    A attack = pool.guess(defence.elements(), near, threshold(), monitor);
    if (attack.harm() < threshold()) {
      attack = solveCompleted(defence.unbarred(), attack);
    }
    return attack == null ? null : pool.shrink(attack, defence, threshold(), monitor);
  }

  private @Nullable A solveCompleted(Protection defence, A guess) {
    A start = pool.complete(defence, guess, monitor);
    if (start.harm() >= threshold()) {
      return start;
    }
    Outcome<A> outcome = solve(defence.elements(), start, threshold());
    if (outcome.attack().harm() < threshold()) {
      if (!outcome.isProved()) {
        return null;
      }
      best = new Defended<>(defence.elements(), outcome.attack());
    }
    if (solves >= FIRST_BOUND_SOLVES && Long.bitCount(solves) == 1) {
      raiseBound(monitor, LEAST_BOUND_NODES + (long) (BOUND_NODE_SHARE * (double) nodes()));
    }
    report();
    return outcome.attack();
  }

  private Outcome<A> solve(BitSet defence, A start, double enough) {
    solves++;
    Outcome<A> outcome = attacker.solve(defence, start, enough, monitor);
    checkBelow(start.harm(), outcome.bound());
    pool.add(outcome.attack());
    return outcome;
  }

  private static void checkBelow(double less, double more) {
    Bounds.checkBelow(less, more, Double.isFinite(more) ? CHECK_TOLERANCE * Math.abs(more) : 0);
  }

  /** Bisects for the most harm with which guesses alone refute every defence. */
  private void raiseBound(Deadline deadline, long nodeLimit) {
    double ceiling = threshold();
    for (int round = 0; round < BISECTIONS && bound < ceiling; round++) {
      // The first steps are short, since a search that takes too long proves nothing.
      double share = round < 2 ? 0.25 : 0.5;
      double tried = bound + share * (ceiling - bound);
      if (!Double.isFinite(tried)) {
        return;
      }
      if (new CoverTree<>(free, new Guesser(tried, deadline))
          .exhaust(pool.attacks(), nodeLimit, deadline)) {
        bound = tried;
      } else {
        ceiling = tried;
      }
    }
  }

  /** Takes out of the best defence what its value does not need, unless the monitor expires. */
  private void trim() {
    BitSet all = best.elements();
    BitSet kept = new BitSet();
    for (A attack = worseAttack(kept); attack != null; attack = worseAttack(kept)) {
      int before = kept.cardinality();
      for (int element : attack.elements()) {
        kept.set(element, all.get(element));
      }
      if (kept.cardinality() == before || monitor.expired()) {
        return;
      }
    }
    for (int element : kept.stream().toArray()) {
      kept.clear(element);
      kept.set(element, monitor.expired() || worseAttack(kept) != null);
    }
    best = new Defended<>(kept, best.worst());
  }

  /** Null if a defence is proved as good as the best one; else the worst attack found on it. */
  private @Nullable A worseAttack(BitSet defence) {
    if (harm() == Double.POSITIVE_INFINITY || defence.equals(best.elements())) {
      return null;
    }
    double worse =
        harm() == Double.NEGATIVE_INFINITY
            ? -Double.MAX_VALUE
            : Math.nextUp(harm() + RESOLUTION * Math.abs(harm()));
    A guess = pool.guess(defence, best.worst(), worse, monitor);
    if (guess.harm() >= worse || monitor.expired()) {
      return guess;
    }
    Outcome<A> outcome = solve(defence, guess, worse);
    return outcome.bound() < worse ? null : outcome.attack();
  }

  private double harm() {
    return best.worst().harm();
  }

  private void report() {
    monitor.report(attacker.sign() * harm() + 0.0, attacker.sign() * bound() + 0.0);
  }

  /** An opponent that never solves. */
  private final class Guesser implements CoverTree.Opponent<A> {
    private final double threshold;
    private final Deadline deadline;

    Guesser(double threshold, Deadline deadline) {
      this.threshold = threshold;
      this.deadline = deadline;
    }

    @Override
    public double threshold() {
      return threshold;
    }

    @Override
    public @Nullable A refute(Protection defence, A near) {
      A attack = pool.guess(defence.elements(), near, threshold, deadline);
      return attack.harm() < threshold ? null : pool.shrink(attack, defence, threshold, deadline);
    }
  }
}
