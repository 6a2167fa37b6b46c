package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.Blockade;
import dev.chokepoint.solver.cover.CoverSearch;
import dev.chokepoint.solver.cover.Trimming;
import dev.chokepoint.solver.detection.Evader.Answer;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * One solve or evaluation of a sensor placement.
 *
 * <p>Proving the evader's best answer is expensive, and guessing it is cheap. So each round finds
 * the best plan against guesses, which gives a true bound, and proves the answer to that plan
 * alone. If the guess stands, the plan is optimal; if not, the next round knows the better passage.
 */
public final class DetectionSolver {
  /** The name of the model. */
  public static final String MODEL = "detection";

  /** The methods that serve it. */
  public static final List<Method> METHODS = List.of(Method.AUTO, Method.SHAPING);

  /** The baseline gets this many nodes before the plan is sought, and the rest afterwards. */
  private static final int FIRST_BASELINE_NODES = 200;

  /** The share of the time left for a round's search; the rest is for proving its answer. */
  private static final double SEARCH_SHARE = 0.8;

  /** The share of its earnings that a payoff may be off by, after its loss is taken from them. */
  private static final double ROUNDING = 1e-13;

  private final DetectionInstance instance;
  private final Monitor monitor;
  private final Payoffs payoffs;
  private final Evader evader;
  private final Deadline grace;

  /** No plan's cost is higher. */
  private double bound = Double.POSITIVE_INFINITY;

  /** Whether a whole round changed nothing, which only rounding can cause. */
  private boolean stalled;

  private long nodes;

  /** Starts the clock. */
  public DetectionSolver(DetectionInstance instance, Options options) {
    Methods.check(MODEL, METHODS, options.method());
    this.instance = instance;
    monitor = new Monitor(options);
    payoffs = new Payoffs(instance, options.gap());
    evader = new Evader(instance, payoffs);
    grace = new Grace(monitor);
  }

  /** Finds the best plan. */
  public Result solve() {
    Costs costs = Costs.of(instance.resources, instance.budget);
    if (monitor.options().method() == Method.SHAPING) {
      return shape(costs);
    }
    Answer baseline = evader.answer(new BitSet(), FIRST_BASELINE_NODES, grace);
    Answer best = blockade(costs).orElse(baseline);
    do {
      best = improve(best, costs);
    } while (!monitor.expired() && !stalled && !(best.isProved() && meetsGap(best)));
    boolean exhausted = stalled || (best.isProved() && !beats(bound, best));
    best = trimmed(best, costs);
    if (!baseline.isProved()) {
      baseline = best.plan().isEmpty() ? best : answer(baseline.plan());
    }
    return describe(best, baseline, payoffs.value(bound), exhausted)
        .counter("nodes", nodes)
        .counter("cuts", evader.passageCount())
        .counter("evader_nodes", evader.nodes())
        .build();
  }

  /** Finds the evader's best answer to a plan. */
  public Result evaluate(Plan plan) {
    BitSet sensors = Plans.elements(instance.network, plan, instance.resources);
    if (monitor.options().method() == Method.SHAPING) {
      ListedEvader listed = new ListedEvader(instance, Costs.of(instance.resources, 0), grace);
      return describe(answer(listed, sensors), answer(listed, new BitSet()), Double.NaN, false)
          .build();
    }
    Answer answer = answer(sensors);
    return describe(answer, sensors.isEmpty() ? answer : answer(new BitSet()), Double.NaN, false)
        .build();
  }

  /** Plays the evader's best answer to a plan against random detections. */
  public Sampler sampler(Plan plan) {
    BitSet sensors = Plans.elements(instance.network, plan, instance.resources);
    Passage passage = answer(sensors).passage();
    return seed -> {
      boolean through = passage.flow() > 0;
      int attempts = 0;
      int successes = 0;
      for (int arc : passage.arcs()) {
        boolean detected = Chances.happens(seed, arc, instance.chances.under(sensors, arc));
        through &= !detected;
        attempts += sensors.get(arc) ? 1 : 0;
        successes += sensors.get(arc) && detected ? 1 : 0;
      }
      return new Sampler.Outcome(
          through ? passage.flow() : 0 - instance.penalty, attempts, successes);
    };
  }

  private Optional<Answer> blockade(Costs costs) {
    Wiring wiring = instance.wiring;
    return Blockade.find(
            wiring,
            link -> Double.isFinite(instance.risks[wiring.elements()[link]]),
            instance.gains,
            costs,
            monitor)
        .map(closed -> answer(closed.plan()));
  }

  /** One round. Returns the answer to the best plan so far. */
  private Answer improve(Answer best, Costs costs) {
    AnsweredPlan start = incumbent(best);
    double payoff = payoff(best);
    long passages = evader.passageCount();
    Deadline share = monitor.within(SEARCH_SHARE);
    payoffs.focus(best.passage());
    CoverSearch search =
        new CoverSearch(
            evader,
            costs,
            payoffs,
            start,
            share,
            (guessed, proved) -> monitor.report(payoff, Math.max(proved, payoffs.value(bound))));
    if (nodes == 0) {
      search.run();
    } else {
      search.resume(bound);
    }
    nodes += search.nodes();
    boolean settled = search.bound() >= bound && best.isProved() && !share.expired();
    bound = Math.min(bound, search.bound());
    boolean same = search.best().value() == start.value() && best.isProved();
    Answer next = same ? best : answer(search.best().plan());
    // An answer's bound is what its plan is sure to reach.
    boolean better = next.bound() > best.bound() || !best.isProved();
    stalled = settled && !better && evader.passageCount() == passages && !monitor.expired();
    return better ? next : best;
  }

  /** Takes out needless sensors. Where a guess took out a needed one, the next try knows better. */
  private Answer trimmed(Answer best, Costs costs) {
    for (long known = -1; known < evader.passageCount() && best.isProved() && !grace.expired(); ) {
      known = evader.passageCount();
      payoffs.focus(best.passage());
      BitSet plan = Trimming.trim(incumbent(best), evader, costs, payoffs, grace).plan();
      Answer smaller = plan.equals(best.plan()) ? best : answer(plan);
      if (smaller.isProved() && !beats(best.cost(), smaller)) {
        return smaller;
      }
    }
    return best;
  }

  private AnsweredPlan incumbent(Answer answer) {
    return new AnsweredPlan(answer.plan(), evader.route(answer.passage()), answer.cost());
  }

  private boolean meetsGap(Answer answer) {
    payoffs.focus(answer.passage());
    double cost = answer.cost();
    return !beats(bound, Double.isFinite(cost) ? payoffs.tolerated(cost) : cost);
  }

  private boolean beats(double cost, Answer other) {
    payoffs.focus(other.passage());
    return beats(cost, other.cost());
  }

  /** Allows for the search's own resolution, and for sums taken in another order. */
  private boolean beats(double cost, double other) {
    if (other == Double.POSITIVE_INFINITY) {
      return false;
    }
    return cost >= payoffs.above(other == payoffs.unlimited() ? other : payoffs.above(other));
  }

  private Result shape(Costs costs) {
    ListedEvader listed = new ListedEvader(instance, costs, grace);
    boolean complete = listed.minimise(monitor);
    Answer best = answer(listed, listed.best());
    double leastPayoff = complete ? listed.bound() : 0 - instance.penalty;
    return describe(best, answer(listed, new BitSet()), leastPayoff, complete)
        .counter("scenarios", listed.scenarios())
        .counter("plans", listed.plans())
        .build();
  }

  private Answer answer(BitSet plan) {
    return evader.answer(plan, Long.MAX_VALUE, grace);
  }

  private Answer answer(ListedEvader listed, BitSet plan) {
    if (!listed.isComplete()) {
      return answer(plan);
    }
    Passage passage = listed.answer(plan);
    double cost = passage.cost(instance.risksUnder(plan), payoffs);
    return new Answer(plan, passage, cost, cost);
  }

  /** The payoff of an answer if it is proved, and else NaN. */
  private double payoff(Answer answer) {
    return answer.isProved() ? answer.passage().payoff(instance, answer.plan()) : Double.NaN;
  }

  /**
   * Checks a bound as it was proved against the payoff that the input gives, and returns the bound
   * to report. That is the payoff only if the two agree to the tolerance of optimality, or if
   * earnings and loss cancel so that both are 0 but for rounding.
   */
  private double checked(double proved, Answer best) {
    double payoff = payoff(best);
    if (!Double.isFinite(payoff)) {
      return proved;
    }
    double tolerance = Monitor.OPTIMALITY_TOLERANCE * Math.abs(payoff);
    double rounding = ROUNDING * best.passage().earnings(instance, best.plan());
    double underflow = Double.MIN_NORMAL * instance.penalty;
    Bounds.checkBelow(proved, payoff, tolerance + rounding + underflow);
    boolean zero = Math.max(Math.abs(payoff), Math.abs(proved)) <= rounding;
    if (zero || Math.abs(payoff - proved) <= tolerance) {
      return payoff;
    }
    return proved < payoff ? proved : Math.min(proved, payoff) - rounding - underflow;
  }

  /**
   * Starts the result.
   *
   * @param proved a payoff that no plan is below, or NaN
   * @param exhausted whether the search went as far as it can, so that any gap is due to rounding
   */
  private Result.Builder describe(Answer best, Answer baseline, double proved, boolean exhausted) {
    double leastPayoff = checked(proved, best);
    Passage passage = best.passage();
    Result.Builder result =
        monitor
            .result(MODEL, payoff(best), leastPayoff)
            .baseline(payoff(baseline))
            .put(Field.EVADER_ARCS, Plans.arcs(instance.network, passage.arcs()))
            .put(Field.EVADER_FLOW, passage.flow())
            .put(Field.EVASION_PROBABILITY, passage.evasion(instance, best.plan()));
    if (!best.isProved()) {
      result
          .put(Field.INTERVAL_LOW, passage.payoff(instance, best.plan()))
          .put(Field.INTERVAL_HIGH, payoffs.value(best.bound()));
    }
    if (payoff(best) == Double.POSITIVE_INFINITY && !Double.isFinite(leastPayoff)) {
      result.status(Status.UNBOUNDED);
    } else if (exhausted && best.isProved() && !monitor.closeEnough(payoff(best), leastPayoff)) {
      result.status(Status.NUMERICAL_TROUBLE);
    }
    return Plans.describe(result, instance.network, best.plan(), instance.resources);
  }
}
