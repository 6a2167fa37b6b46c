package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.PlanSearch.Goal;
import dev.chokepoint.solver.demand.PlanSearch.Listener;
import dev.chokepoint.solver.demand.PlanSearch.Outcome;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One search for the best plan. A subproblem has taken some elements and barred others. It gets a
 * {@link LinearBound}, which closes it or decides more elements; its fractional plan is rounded to
 * a real one; and then it is enumerated if few plans are left, or else split on one element.
 *
 * <p>The search follows the branches that take an element, and then turns to the waiting subproblem
 * of the highest bound. Once those fill their memory, it goes depth-first. Not thread-safe.
 */
final class BranchAndBound {
  /** What the waiting subproblems may hold: small beside the least heap that we support. */
  private static final long MOST_BYTES = 96L << 20;

  /** The headers and fields of a subproblem's objects. */
  private static final int SUBPROBLEM_BYTES = 200;

  /** The same few roundings come up again and again; this many are remembered. */
  private static final int MOST_TRIED_PLANS = 4096;

  private static final int NONE = -1;

  /**
   * A part of the plans.
   *
   * @param element the element that its parent was split on, or {@link #NONE}
   * @param share that element's share in the parent
   */
  private record Subproblem(
      BitSet taken, BitSet open, double bound, Estimator estimator, int element, double share) {
    long bytes() {
      return SUBPROBLEM_BYTES + estimator.bytes() + (taken.size() + open.size()) / Byte.SIZE;
    }
  }

  private final Follower follower;
  private final Branching branching;
  private final Deadline deadline;
  private final Listener listener;
  private final int elementCount;
  private final Choices choices;
  private final int[] dominators;
  private final BestPlan best;
  private final Set<BitSet> triedPlans = new HashSet<>();
  private final PriorityQueue<Subproblem> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(subproblem -> -subproblem.bound()));
  private final Deque<Subproblem> deep = new ArrayDeque<>();
  private long waitingBytes;

  /** The bound of the subproblem in hand. */
  private double current = Double.POSITIVE_INFINITY;

  private @Nullable Estimator afterRoot;
  private long nodes;
  private long trials;

  BranchAndBound(Game game, Goal goal, Branching branching, Deadline deadline, Listener listener) {
    this.branching = branching;
    this.listener = listener;
    follower = game.follower();
    elementCount = game.strengths().length;
    best = new BestPlan(follower.value(), game.step(), goal.gap(), this::report);
    this.deadline = () -> best.value() >= goal.enough() || deadline.expired();
    dominators = game.dominators().clone();
    double[] strengths = game.strengths().clone();
    for (int element = 0; element < elementCount; element++) {
      while (dominators[element] != NONE && goal.forbidden().get(dominators[element])) {
        dominators[element] = game.dominators()[dominators[element]];
      }
      boolean pointless =
          dominators[element] != NONE
              && game.strengths()[dominators[element]] == Double.POSITIVE_INFINITY;
      if (pointless || goal.forbidden().get(element)) {
        strengths[element] = 0;
      }
    }
    choices = new Choices(goal.costs(), strengths);
  }

  /** Values as much of an earlier plan as is allowed now. */
  void tryWhatIsAllowed(BitSet earlier) {
    if (!deadline.expired()) {
      IntArrayList elements = new IntArrayList();
      for (int element : earlier.stream().toArray()) {
        int stand = element;
        while (stand != NONE && !choices.isOpen(stand)) {
          stand = dominators[stand];
        }
        if (stand != NONE && !elements.contains(stand)) {
          elements.add(stand);
        }
      }
      tryFilling(elements);
    }
  }

  /** Searches, and returns the estimator that a later search should start from. */
  Estimator run(Estimator first) {
    BitSet open = new BitSet();
    for (int element : openElements()) {
      open.set(element);
    }
    Subproblem next = new Subproblem(choices.plan(), open, current, first, NONE, 0);
    while (next != null) {
      current = next.bound();
      Subproblem child = current > best.target() ? examine(next) : close();
      report();
      if (deadline.expired()) {
        break;
      }
      next = child == null ? nextWaiting() : child;
    }
    return afterRoot == null ? first : afterRoot;
  }

  Outcome outcome() {
    return new Outcome(best.plan(), best.value(), bound());
  }

  long nodes() {
    return nodes;
  }

  long trials() {
    return trials;
  }

  /** Works on a subproblem, and returns the part of it to go on with, if there is one. */
  private @Nullable Subproblem examine(Subproblem subproblem) {
    nodes++;
    enter(subproblem);
    if (openElements().length == 0) {
      tryPlan(choices.plan());
      return close();
    }
    Estimate estimate = subproblem.estimator().estimate(choices, best.target(), deadline);
    LinearBound bound = estimate.bound();
    if (subproblem.element() == NONE) {
      afterRoot = afterRoot == null ? estimate.next() : afterRoot;
    } else {
      int element = subproblem.element();
      double fall = current - Math.max(bound.value(), best.target());
      branching.observe(element, choices.isTaken(element), subproblem.share(), fall);
    }
    current = Math.min(current, bound.value());
    if (current > best.target()) {
      round(estimate);
    }
    if (current <= best.target()) {
      return close();
    }
    return deadline.expired() ? null : split(estimate);
  }

  private void enter(Subproblem subproblem) {
    choices.undo(0);
    BitSet taken = subproblem.taken();
    for (int element = 0; element < elementCount; element++) {
      if (taken.get(element) && !choices.isTaken(element)) {
        choices.take(element);
      } else if (!subproblem.open().get(element) && choices.isOpen(element)) {
        choices.bar(element);
      }
    }
    barDominated();
  }

  /** Some best plan holds the dominator of each of its elements, so no other plan is needed. */
  private void barDominated() {
    for (int element = 0; element < elementCount; element++) {
      int dominator = dominators[element];
      if (dominator != NONE
          && choices.isOpen(element)
          && !choices.isOpen(dominator)
          && !choices.isTaken(dominator)) {
        choices.bar(element);
      }
    }
  }

  private @Nullable Subproblem split(Estimate estimate) {
    LinearBound bound = estimate.bound();
    double room = bound.value() - best.target();
    IntArrayList needed = new IntArrayList();
    for (int element : openElements()) {
      double profit = bound.profit(element, choices.cost(element));
      if (profit <= -room) {
        choices.bar(element);
      } else if (profit >= room) {
        needed.add(element);
      }
    }
    barDominated();
    Enumeration enumeration = new Enumeration(openElements(), bound, choices, best);
    if (enumeration.fits(estimate.trials())) {
      follower.attack(choices.plan().stream().toArray());
      boolean finished = enumeration.run(follower, deadline);
      follower.undo();
      trials += enumeration.trials();
      return finished ? close() : null;
    }
    for (int element : needed) {
      if (!choices.isOpen(element)) {
        return close();
      }
      choices.take(element);
    }
    return branch(estimate);
  }

  private Subproblem branch(Estimate estimate) {
    int[] open = openElements();
    BitSet rest = new BitSet();
    BitSet taken = choices.plan();
    if (open.length == 0) {
      return new Subproblem(taken, rest, current, estimate.next(), NONE, 0);
    }
    int element = branching.choose(open, estimate, choices);
    for (int other : open) {
      rest.set(other, other != element);
    }
    double share = estimate.shares()[element];
    Subproblem without = new Subproblem(taken, rest, current, estimate.next(), element, share);
    if (waitingBytes < MOST_BYTES && deep.isEmpty()) {
      waiting.add(without);
      waitingBytes += without.bytes();
    } else {
      deep.push(without);
    }
    BitSet with = choices.plan();
    with.set(element);
    return new Subproblem(with, rest, current, estimate.next(), element, share);
  }

  private @Nullable Subproblem close() {
    current = Double.NEGATIVE_INFINITY;
    return null;
  }

  private @Nullable Subproblem nextWaiting() {
    if (!deep.isEmpty()) {
      return deep.pop();
    }
    Subproblem next = waiting.poll();
    waitingBytes -= next == null ? 0 : next.bytes();
    return next;
  }

  /** Tries the plan of the largest shares, and among equal shares of the best gains. */
  private void round(Estimate estimate) {
    double[] shares = estimate.shares();
    LinearBound bound = estimate.bound();
    IntArrayList order = new IntArrayList();
    for (int element : openElements()) {
      if (shares[element] > 0) {
        order.add(element);
      }
    }
    order.sort(
        (int left, int right) ->
            shares[left] != shares[right]
                ? Double.compare(shares[right], shares[left])
                : Double.compare(bound.gain(right), bound.gain(left)));
    tryFilling(order);
  }

  /** Tries the taken elements, with as many of some open ones as fit, in their order. */
  private void tryFilling(IntArrayList order) {
    BitSet plan = choices.plan();
    long left = choices.budgetLeft();
    for (int element : order) {
      if (choices.cost(element) <= left) {
        left -= choices.cost(element);
        plan.set(element);
      }
    }
    tryPlan(plan);
  }

  private void tryPlan(BitSet plan) {
    if (triedPlans.size() == MOST_TRIED_PLANS) {
      triedPlans.clear();
    }
    if (triedPlans.add(plan)) {
      follower.attack(plan.stream().toArray());
      best.offer(plan, follower.value());
      follower.undo();
    }
  }

  private int[] openElements() {
    IntArrayList open = new IntArrayList();
    for (int element = 0; element < elementCount; element++) {
      if (choices.isOpen(element)) {
        open.add(element);
      }
    }
    return open.toIntArray();
  }

  private double bound() {
    double open = waiting.isEmpty() ? current : Math.max(current, waiting.element().bound());
    // Bounds only fall with depth, so the oldest of the deep subproblems has the highest.
    return best.bound(deep.isEmpty() ? open : Math.max(open, deep.getLast().bound()));
  }

  private void report() {
    listener.report(best.value(), bound());
  }
}
