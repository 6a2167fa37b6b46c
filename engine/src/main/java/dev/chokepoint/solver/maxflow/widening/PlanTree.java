package dev.chokepoint.solver.maxflow.widening;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MinimalCut;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.exact.ExactSolver;
import dev.chokepoint.solver.maxflow.exact.WarmStart;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-bound over the plans of Model 1, the lowest bound first.
 *
 * <p>Fix the arcs that widen, and what is left is an ordinary interdiction, whose optimum bounds
 * Model 1 from below. Its plan gets the follower's true answer, which is an upper bound and the
 * next choice of arcs; {@link Scenarios} then balance the choice over the cuts met. A branch that
 * none of these closes is split on an attack of the plan. The search ends, since the follower's
 * answer to the forced attacks alone either closes a branch or calls for a further attack. Not
 * thread-safe.
 */
final class PlanTree {
  /** The root's scenario is handed down, and is the whole bound where the tree is too large. */
  private static final int ROOT_ROUNDS = 40;

  private static final int BRANCH_ROUNDS = 3;

  /** One answer may take this share of the time left, unless the search cannot do without it. */
  private static final double ANSWER_SHARE = 0.15;

  /** Above the rounding of a value, and far below what is called optimal. */
  private static final double RESOLUTION = 1e-11;

  private final MaxFlowInstance instance;
  private final Monitor monitor;
  private final Widener widener;
  private final WarmStart warmStart = new WarmStart();
  private final Map<Attacks, Widening> answers = new HashMap<>();
  private final Queue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private Attacks best;
  private Widening bestAnswer;

  /** The least bound of the branches that are closed. */
  private double closed = Double.POSITIVE_INFINITY;

  private long nodes;

  /** Values a first plan within the budgets, for which a bound is known. */
  PlanTree(
      MaxFlowInstance instance, Widener widener, Attacks start, Widening known, Monitor monitor) {
    this.instance = instance;
    this.widener = widener;
    this.monitor = monitor;
    best = start;
    bestAnswer = known;
    monitor.report(known.value(), 0);
    Widening answer =
        widener.answer(
            start.byLink(instance), Double.POSITIVE_INFINITY, monitor.within(ANSWER_SHARE));
    keep(start, answer);
    open.add(new Branch(Attacks.NONE, List.of(), answer.widened(), 0));
  }

  /** Searches until the best plan is proved, the gap is met or the monitor expires. */
  void run() {
    while (!open.isEmpty() && open.element().bound() < cutoff() && !monitor.expired()) {
      examine(open.remove());
      monitor.report(bestAnswer.value(), bound());
    }
    if (!bestAnswer.isExact()) {
      keep(best, widener.answer(best.byLink(instance), Double.POSITIVE_INFINITY, monitor));
    }
  }

  /** Takes out of the best plan the attacks that its value does not need. */
  void trim() {
    for (int element : best.choices().keySet()) {
      if (bestAnswer.isExact() && !monitor.expired()) {
        Attacks fewer = best.with(element, OPEN);
        double worse = Math.nextUp(bestAnswer.value() * (1 + RESOLUTION));
        keep(fewer, widener.answer(fewer.byLink(instance), worse, monitor));
      }
    }
  }

  Attacks best() {
    return best;
  }

  Widening bestAnswer() {
    return bestAnswer;
  }

  /** No plan has a lower value. */
  double bound() {
    double least = open.isEmpty() ? closed : Math.min(closed, open.element().bound());
    Bounds.checkBelow(least, bestAnswer.most());
    return least >= bestAnswer.value() * (1 - RESOLUTION) ? bestAnswer.value() : least;
  }

  long nodes() {
    return nodes;
  }

  long answers() {
    return answers.size();
  }

  private double cutoff() {
    return bestAnswer.value() * (1 - Math.max(RESOLUTION, monitor.options().gap() * (1 - 1e-9)));
  }

  private void examine(Branch start) {
    int rounds = nodes++ == 0 ? ROOT_ROUNDS : BRANCH_ROUNDS;
    Branch branch = start;
    Scenarios scenarios = new Scenarios();
    BitSet scenario = start.scenario();
    Branch.Attack split = null;
    for (int round = 0; round < rounds || split == null; round++) {
      Answer answer = relax(branch, scenario);
      Branch bounded = branch.bounded(scenario, answer.bound());
      boolean raised = bounded.bound() > branch.bound();
      branch = bounded;
      if (branch.bound() >= cutoff() || monitor.expired()) {
        open.add(branch);
        return;
      }
      Solution cut = answer.solution();
      Attacks plan = branch.forced().with(instance, cut);
      Branch.Attack further = furtherAttack(cut);
      if (further == null && scenario.equals(answer(plan, monitor).widened())) {
        closed = Math.min(closed, branch.bound()); // only rounding keeps it below the cutoff
        return;
      }
      split = further != null && (raised || split == null) ? further : split;
      addCut(scenarios, cut, plan);
      // The root's further rounds are for its bound; an answer to each would take much longer.
      boolean answered = further == null || (round < BRANCH_ROUNDS && fits(plan));
      Deadline deadline = further == null ? monitor : monitor.within(ANSWER_SHARE);
      BitSet own = answered ? answer(plan, deadline).widened() : scenario;
      BitSet balanced = scenarios.balanced(instance.gamma());
      scenario =
          further == null || scenarios.least(own) >= scenarios.least(balanced) ? own : balanced;
      if (split != null && scenarios.least(scenario) <= branch.bound() * (1 + RESOLUTION)) {
        break;
      }
    }
    open.add(branch.barring(split));
    Branch forcing = branch.forcing(split);
    if (fits(forcing.forced())) {
      open.add(forcing);
    }
  }

  /** The best further attacks once some arcs have widened, or a bound that closes the branch. */
  private Answer relax(Branch branch, BitSet scenario) {
    MaxFlowInstance rest = branch.rest(instance, widener.capacities(scenario), widener);
    double cutoff = cutoff();
    AtomicBoolean isClosed = new AtomicBoolean();
    Monitor inner =
        new Monitor(
            monitor
                .inner()
                .withListener(progress -> isClosed.set(progress.bound() >= cutoff))
                .withCancellation(() -> isClosed.get() || monitor.expired()));
    ExactSolver solver = new ExactSolver(StartingPoint.of(rest), warmStart, inner);
    Answer answer = solver.solve();
    solver.remember(answer.solution());
    return new Answer(MinimalCut.of(rest, answer.solution()), answer.bound(), Map.of(), Map.of());
  }

  /** The attack of a cut on the largest capacity, if it has any. */
  private Branch.@Nullable Attack furtherAttack(Solution cut) {
    Branch.Attack largest = null;
    double most = -1;
    for (int index = 0; index < cut.size(); index++) {
      int link = cut.link(index);
      if (cut.choice(index) != OPEN && instance.capacities()[link] > most) {
        most = instance.capacities()[link];
        largest = new Branch.Attack(instance.wiring().elements()[link], cut.choice(index));
      }
    }
    return largest;
  }

  private void addCut(Scenarios scenarios, Solution cut, Attacks plan) {
    int[] elements = new int[cut.size()];
    double[] deviations = new double[cut.size()];
    double capacity = 0;
    for (int index = 0; index < elements.length; index++) {
      int link = cut.link(index);
      elements[index] = instance.wiring().elements()[link];
      deviations[index] = instance.deviation(link, plan.choice(elements[index]));
      capacity += instance.capacity(link, plan.choice(elements[index]));
    }
    scenarios.add(capacity, elements, deviations);
  }

  /** The follower's answer to a plan: the best, or one that shows the plan to be no better. */
  private Widening answer(Attacks plan, Deadline deadline) {
    Widening known = answers.get(plan);
    boolean settled = known != null && (known.isExact() || known.least() >= cutoff());
    if (known != null && (settled || !deadline.equals(monitor))) {
      return known;
    }
    Widening answer = widener.answer(plan.byLink(instance), cutoff(), deadline);
    keep(plan, answer);
    return answer;
  }

  private void keep(Attacks plan, Widening answer) {
    answers.put(plan, answer);
    boolean tie = answer.value() == bestAnswer.value();
    boolean simpler = plan.choices().size() < best.choices().size() && answer.isExact();
    if (answer.value() < bestAnswer.value() || (tie && (simpler || plan.equals(best)))) {
      best = plan;
      bestAnswer = answer;
    }
  }

  private boolean fits(Attacks plan) {
    int[] elements = plan.choices().keySet().stream().mapToInt(element -> element).toArray();
    Solution attacks =
        new Solution(
            Arrays.stream(elements).map(widener::link).toArray(),
            Arrays.stream(elements).map(plan::choice).toArray());
    return instance.resources().stream().allMatch(r -> attacks.use(r) <= r.budget());
  }
}
