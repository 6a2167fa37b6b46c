package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Costs;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan that makes the follower's cheapest route cost most, by branch-and-cut.
 *
 * <p>A plan beats the best one so far only if it lifts every route to a target just above that
 * plan's value. So the search asks whether the budget can cover all routes (Israeli and Wood 2002),
 * and generates the routes as it needs them. With a fixed target, each route's inequality can be
 * tightened ({@link Separator}) far beyond a Benders cut on the value.
 *
 * <p>First, short dives bisect the target, which gives a good plan and a bound. Then one
 * depth-first search proves the best plan, raising the target whenever it finds a better one.
 * Deterministic, and not thread-safe.
 */
public final class CoverSearch {

  /** Enough to grow the target from its first stride and to narrow it down again. */
  private static final int BISECTIONS = 24;

  /** The first target lies this share above the start: near enough for a dive to reach it. */
  private static final double FIRST_STRIDE = 1.0 / 16;

  /** Bisection ends when its range is this share of what the best plan has gained. */
  private static final double NARROW_RANGE = 0.02;

  /** A dive only looks for a plan or a quick refutation, and leaves proofs to the search. */
  private static final int DIVE_NODES = 40;

  /** A better plan restarts a search of fewer nodes, whose first branches suit a lower target. */
  private static final int RESTART_NODES = 500;

  /** The root's cuts serve every node, so its rounds are all but unlimited. */
  private static final int ROOT_ROUNDS = 2000;

  /** Below the root, a branch gains more than further rounds of cuts. */
  private static final int NODE_ROUNDS = 10;

  /** A node whose relaxation keeps proposing whole plans that fail is split after this many. */
  private static final int MOST_PASSES = 200;

  private static final int REFUTED = -1;
  private static final int IMPROVED = -2;
  private static final int STOPPED = -3;

  /** A node whose branch with the element is under way, and whose branch without it is to come. */
  private record Branch(
      int element, int mark, CutProgram.Saved saved, double share, double spent) {}

  /** Hears of each better plan or bound, in the model's values. */
  public interface Listener {
    /** Takes the value of the best plan so far, and the bound. */
    void report(double value, double bound);
  }

  private final Follower follower;
  private final Scale scale;
  private final Deadline deadline;
  private final Listener listener;
  private final Choices choices;
  private final Dominance dominance;
  private final CoverBound relaxation;
  private final Pseudocosts pseudocosts;
  private final Deque<Branch> branches = new ArrayDeque<>();
  private AnsweredPlan best;
  private double bound;
  private double target;
  private long nodes;

  /** Prepares a search that starts from a plan whose value is known. */
  public CoverSearch(
      Follower follower,
      Costs costs,
      Scale scale,
      AnsweredPlan start,
      Deadline deadline,
      Listener listener) {
    this.follower = follower;
    this.scale = scale;
    this.deadline = deadline;
    this.listener = listener;
    choices = new Choices(costs, follower.gains());
    dominance = new Dominance(follower.gains(), choices);
    relaxation = new CoverBound(follower, choices, dominance, deadline);
    pseudocosts = new Pseudocosts(follower.gains().length, choices);
    best = start;
    bound = Double.POSITIVE_INFINITY;
  }

  /** Searches until the best plan is proved, the gap is met or the deadline expires. */
  public void run() {
    boundByActingEverywhere();
    bisect();
    resume(bound);
  }

  /** Like {@link #run()}, from a bound that is known. */
  public void run(double knownBound) {
    bound = knownBound;
    report();
    bisect();
    resume(bound);
  }

  /** Like {@link #run()} without the dives, for a start that is good and a bound that is known. */
  public void resume(double knownBound) {
    bound = knownBound;
    while (!isDone()) {
      explore(leastTarget(), Long.MAX_VALUE, RESTART_NODES);
    }
  }

  /** Takes over the latest routes of a search against the same follower. */
  public void inherit(CoverSearch earlier) {
    relaxation.recentRoutes().addAll(earlier.relaxation.recentRoutes());
  }

  /** Searches for any plan that reaches a target; only if there is none, for the best plan. */
  public void reach(double wanted) {
    if (best.value() < wanted) {
      explore(wanted, Long.MAX_VALUE, Long.MAX_VALUE);
    }
    if (best.value() < wanted) {
      resume(bound);
    }
  }

  /** The best plan found. It may hold elements that it does not need. */
  public AnsweredPlan best() {
    return best;
  }

  /** The bound to publish: the value of the final plan if the best one is proved. */
  public double checkedBound(double finalValue) {
    return isProved() ? finalValue : bound();
  }

  /** No plan's cheapest route costs more. Infinite if a plan has shown the search's to be false. */
  public double bound() {
    return isBeaten() ? Double.POSITIVE_INFINITY : Math.max(bound, best.value());
  }

  /** Whether no plan counts as better than the best one found. */
  public boolean isProved() {
    return best.value() == Double.POSITIVE_INFINITY
        || (bound < scale.above(best.value()) && !isBeaten());
  }

  /** The number of nodes searched. */
  public long nodes() {
    return nodes;
  }

  /** The number of cuts added. */
  public long cuts() {
    return relaxation.cutCount();
  }

  /** Only a wrong refutation, or a wrong known bound, lets the best plan pass the bound. */
  private boolean isBeaten() {
    return bound < best.value() && scale.above(bound) <= best.value();
  }

  private boolean isDone() {
    return best.value() == Double.POSITIVE_INFINITY || bound < leastTarget() || deadline.expired();
  }

  private double leastTarget() {
    return scale.above(scale.tolerated(best.value()));
  }

  private void boundByActingEverywhere() {
    BitSet all = choices.plan();
    for (int element = 0; element < follower.gains().length; element++) {
      if (choices.isOpen(element)) {
        all.set(element);
      }
    }
    Route route = follower.respond(all, Double.MAX_VALUE, deadline);
    if (route != null) {
      bound = route.cost(all, follower.gains());
    }
    report();
  }

  private void bisect() {
    double start = best.value();
    double ceiling = bound;
    double stride = Math.max(1, FIRST_STRIDE * Math.abs(start));
    for (int round = 0; round < BISECTIONS && !isDone(); round++) {
      double floor = best.value();
      double step = Math.min((ceiling - floor) / 2, Math.max(stride, floor - start));
      double tried = scale.above(floor + step);
      if (tried <= leastTarget() || step < NARROW_RANGE / 2 * (floor - start)) {
        return;
      }
      explore(tried, DIVE_NODES, Long.MAX_VALUE);
      if (best.value() < tried) {
        ceiling = scale.below(tried);
      }
    }
  }

  /**
   * Searches for a plan that reaches a target, and lowers the bound if there is none. A plan that
   * does ends the search if it comes within {@code restartNodes}, and else raises the target.
   */
  private void explore(double firstTarget, long nodeLimit, long restartNodes) {
    target = firstTarget;
    relaxation.clear();
    for (long node = 0; node < nodeLimit; node++) {
      int outcome = examine(node == 0 ? ROOT_ROUNDS : NODE_ROUNDS);
      if (outcome == STOPPED || (outcome == IMPROVED && (node < restartNodes || isDone()))) {
        break;
      }
      if (outcome == IMPROVED) {
        target = leastTarget();
      } else if (outcome != REFUTED) {
        descend(outcome);
      } else if (!branches.isEmpty()) {
        backtrack();
      } else {
        bound = Math.min(bound, scale.below(target));
        report();
        break;
      }
    }
    while (!branches.isEmpty()) {
      dominance.abandon(branches.pop().element());
    }
    choices.undo(0);
    pseudocosts.cancel();
  }

  /** Works on the current node, and returns the element to branch on or what else came of it. */
  private int examine(int rounds) {
    nodes++;
    for (int pass = 0; !deadline.expired(); pass++) {
      boolean alive = relaxation.tighten(target, rounds);
      pseudocosts.observe(alive ? relaxation.spent() : 1);
      if (!alive) {
        return REFUTED;
      }
      int[] support = relaxation.openSupport();
      int fractional = pseudocosts.choose(support, relaxation::share);
      BitSet plan = rounded(support);
      Route route = tryPlan(plan);
      if (route == null) {
        break;
      }
      if (best.value() >= target) {
        return IMPROVED;
      }
      if (fractional >= 0) {
        return fractional;
      }
      if (pass == MOST_PASSES || !relaxation.offer(route, target)) {
        return elementOf(route);
      }
    }
    return STOPPED;
  }

  /** The taken elements, and as many of the others as fit, in their order. */
  private BitSet rounded(int[] support) {
    BitSet plan = choices.plan();
    long left = choices.budgetLeft();
    for (int element : support) {
      if (choices.cost(element) <= left) {
        left -= choices.cost(element);
        plan.set(element);
      }
    }
    return plan;
  }

  /** Keeps a plan if it is the best so far. Returns the follower's answer, or null if stopped. */
  private @Nullable Route tryPlan(BitSet plan) {
    Route route = follower.respond(plan, best.value(), deadline);
    double value = route == null ? best.value() : route.cost(plan, follower.gains());
    if (route != null && value > best.value()) {
      best = new AnsweredPlan(plan, route, value);
      report();
    }
    return route;
  }

  /** Where the relaxation is no guide: a route below the target needs one more of its elements. */
  private int elementOf(Route route) {
    for (int element : route.elements()) {
      if (choices.isOpen(element)) {
        return element;
      }
    }
    dominance.use(route);
    return REFUTED;
  }

  private void descend(int element) {
    CutProgram.Saved saved = relaxation.save();
    dominance.enter(element, branches.size());
    Branch branch =
        new Branch(element, choices.mark(), saved, relaxation.share(element), relaxation.spent());
    branches.push(branch);
    choices.take(element);
    pseudocosts.expect(element, true, branch.share(), branch.spent());
  }

  private void backtrack() {
    Branch branch = branches.pop();
    choices.undo(branch.mark());
    dominance.barWithDominated(branch.element());
    relaxation.restore(branch.saved());
    pseudocosts.expect(branch.element(), false, branch.share(), branch.spent());
  }

  private void report() {
    listener.report(scale.value(best.value()), scale.value(bound()));
  }
}
