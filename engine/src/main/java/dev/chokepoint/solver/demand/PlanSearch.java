package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Finds the plan that raises a follower's cost most, again and again with other elements forbidden.
 * Each search starts from the good plans, the first bound and the branching history of the earlier
 * ones. Deterministic, and not thread-safe.
 */
public final class PlanSearch {
  /** Each is valued at the start of a search, so only the latest are kept. */
  private static final int KEPT_PLANS = 16;

  /** The share by which a plan's value may depend on the order of its attacks. */
  private static final double ROUNDING = 1e-14;

  /**
   * What a search looks for.
   *
   * @param costs the resources and the budget
   * @param forbidden the elements that no plan may hold
   * @param enough the search stops at a plan that is worth this much; infinity for none
   * @param gap the search stops when no plan can be better by this share
   */
  public record Goal(Costs costs, BitSet forbidden, double enough, double gap) {}

  /**
   * What a search found, in the follower's values.
   *
   * @param plan the best plan; it may hold elements that it does not need
   * @param value its value
   * @param bound no allowed plan is worth more; the value itself if that is proved
   */
  public record Outcome(BitSet plan, double value, double bound) {}

  /** Hears of each better plan or bound, in the follower's values. */
  public interface Listener {
    /** Takes the value of the best plan so far, and the bound. */
    void report(double value, double bound);
  }

  private final Game game;
  private final Branching branching;
  private final Deque<BitSet> goodPlans = new ArrayDeque<>();
  private Estimator first;
  private long nodes;
  private long trials;

  /** Prepares searches against a follower that has no attacks. */
  public PlanSearch(Game game) {
    this.game = game;
    branching = new Branching(game.strengths().length);
    first = game.estimator();
  }

  /** Searches until the goal is met or the deadline expires. */
  public Outcome run(Goal goal, Deadline deadline, Listener listener) {
    BranchAndBound tree = new BranchAndBound(game, goal, branching, deadline, listener);
    goodPlans.forEach(tree::tryWhatIsAllowed);
    first = tree.run(first);
    nodes += tree.nodes();
    trials += tree.trials();
    Outcome outcome = tree.outcome();
    goodPlans.remove(outcome.plan());
    goodPlans.addFirst(outcome.plan());
    if (goodPlans.size() > KEPT_PLANS) {
      goodPlans.removeLast();
    }
    return outcome;
  }

  /** A plan of no less value that needs each of its elements, unless the deadline expires. */
  public BitSet trimmed(Outcome outcome, Deadline deadline) {
    int[] elements = outcome.plan().stream().toArray();
    BitSet kept = new BitSet();
    keepNeeded(elements, outcome.value() - ROUNDING * Math.abs(outcome.value()), kept, deadline);
    return kept;
  }

  /** The subproblems of all searches so far. */
  public long nodes() {
    return nodes;
  }

  /** The plans that all searches so far have valued by a local repair. */
  public long trials() {
    return trials;
  }

  /**
   * Of elements that reach a value together with the follower's attacks, keeps those that are
   * needed. Halving them takes k log k repairs for k elements, where one at a time would take k².
   */
  private void keepNeeded(int[] elements, double value, BitSet kept, Deadline deadline) {
    Follower follower = game.follower();
    if (follower.value() >= value) {
      return;
    }
    if (elements.length <= 1 || deadline.expired()) {
      Arrays.stream(elements).forEach(kept::set);
      return;
    }
    int[] front = Arrays.copyOf(elements, elements.length / 2);
    int[] back = Arrays.copyOfRange(elements, front.length, elements.length);
    follower.attack(back);
    keepNeeded(front, value, kept, deadline);
    follower.undo();
    follower.attack(Arrays.stream(front).filter(kept::get).toArray());
    keepNeeded(back, value, kept, deadline);
    follower.undo();
  }
}
