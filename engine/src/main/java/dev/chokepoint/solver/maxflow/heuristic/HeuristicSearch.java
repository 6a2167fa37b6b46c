package dev.chokepoint.solver.maxflow.heuristic;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.knapsack.RobustKnapsack;
import dev.chokepoint.result.Field;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.WorstCase;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What the three heuristics share: the data in whole units, one warm minimum cut, the knapsack on a
 * cut, and the best plan and proved bound so far. Not thread-safe.
 *
 * <p>The heuristics weigh links by fractions. A <i>weight</i> is therefore counted in {@link
 * #grains} to the unit of capacity, and a link's weight is at most twice its worst-case capacity.
 */
final class HeuristicSearch {
  /** The thesis's relative gap at which a heuristic ends. */
  static final double TOLERANCE = 1e-4;

  private static final int ATTACKED = 1;
  private static final long MOST_GRAINS = 1 << 20;

  final long[] capacities;
  final long[] capacityDeviations;
  final long[] resources;
  final long[] resourceDeviations;
  final long budget;
  final int gamma;
  final int pi;
  final long grains;

  private final MaxFlowInstance instance;
  private final ScaledInstance scaled;
  private final Monitor monitor;
  private final MinCut minCut;
  private final Map<Field<Double>, Double> firstPlan = new LinkedHashMap<>();
  private Solution best;
  private double objective;
  private long bound;
  private long iterations;
  private long minimumCuts;

  HeuristicSearch(StartingPoint start, Monitor monitor) {
    instance = start.instance();
    this.monitor = monitor;
    best = start.cut();
    objective = start.value();
    scaled = start.scaled();
    capacities = scaled.capacities(OPEN);
    capacityDeviations = scaled.deviations(OPEN);
    gamma = scaled.gamma();
    ScaledInstance.Budget only = scaled.budgets().get(0);
    resources = only.amounts().get(ATTACKED);
    resourceDeviations = only.deviations().get(ATTACKED);
    budget = only.total();
    pi = only.pi();
    long total = 1 + Arrays.stream(capacities).sum() + Arrays.stream(capacityDeviations).sum();
    grains = Math.max(1, Math.min(MOST_GRAINS, Long.highestOneBit((1L << 59) / total)));
    Wiring wiring = instance.wiring();
    minCut = MinCut.on(wiring.flowGraph());
    monitor.report(objective, 0);
  }

  boolean canAttack(int link) {
    return resources[link] != Costs.UNAFFORDABLE;
  }

  /** Whether a link's capacity is too large for it to stay open in any good cut. */
  boolean isUnlimited(int link) {
    return capacities[link] >= scaled.ceiling();
  }

  void setWeight(int link, long weight) {
    minCut.capacities()[link] = weight;
  }

  /** The weight of a minimum cut, or {@link MinCut#STOPPED}. */
  long minimumCut() {
    minimumCuts++;
    return monitor.expired() ? MinCut.STOPPED : minCut.solve(monitor);
  }

  /** The links of the last minimum cut, in ascending order. */
  int[] cutLinks() {
    return links(Solution.of(instance.wiring(), minCut::onSourceSide, link -> OPEN), any -> true);
  }

  /** Attacks those of a cut's eligible links that take away the most weight (section 4.2). */
  Solution attack(int[] cut, IntPredicate eligible, IntToLongFunction weight) {
    int[] items = Arrays.stream(cut).filter(this::canAttack).filter(eligible).toArray();
    int[] taken = fitsBudget(items) ? items : knapsack(items, weight);
    return new Solution(
        cut, Arrays.stream(cut).map(k -> WorstCase.holds(taken, k) ? ATTACKED : OPEN).toArray());
  }

  /** The links that a solution leaves open. */
  static int[] openLinks(Solution solution) {
    return links(solution, index -> solution.choice(index) == OPEN);
  }

  /** The links of a solution whose indices in it pass a test. */
  static int[] links(Solution solution, IntPredicate index) {
    return IntStream.range(0, solution.size()).filter(index).map(solution::link).toArray();
  }

  /** The open links that deviate in a solution's worst case: the γ of section 4.4. */
  int[] scenario(Solution solution) {
    return WorstCase.among(openLinks(solution), link -> capacityDeviations[link], gamma);
  }

  /** Keeps a solution if it is the best so far. */
  void offer(Solution solution) {
    double value = solution.value(instance);
    if (firstPlan.isEmpty()) {
      firstPlan.put(Field.FIRST_OBJECTIVE, value);
      firstPlan.put(Field.FIRST_PLAN_SECONDS, monitor.seconds());
    }
    if (value <= objective) {
      best = solution;
      objective = value;
      monitor.report(objective, toValue(bound));
    }
  }

  /** Takes a proved lower bound in units. */
  void raiseBound(long units) {
    if (units > bound) {
      bound = units;
      monitor.report(objective, toValue(bound));
    }
  }

  Solution best() {
    return best;
  }

  /** Whether the best solution has a finite value. */
  boolean limitsFlow() {
    return Double.isFinite(objective);
  }

  /** The best solution's value in units; finite, whatever that value is. */
  long upperBound() {
    long units = sum(openLinks(best), capacities) + sum(scenario(best), capacityDeviations);
    return Math.min(units, scaled.ceiling());
  }

  /** The best proved bound in units. */
  long lowerBound() {
    return bound;
  }

  /** Whether the proved bound meets the thesis's tolerance or the user's gap. */
  boolean isProvedGoodEnough() {
    double lower = toValue(bound);
    return objective <= (1 + TOLERANCE) * lower || monitor.closeEnough(objective, lower);
  }

  void countIteration() {
    iterations++;
  }

  /** A weight in the user's numbers. */
  double weightToValue(long weight) {
    double whole = toValue(weight / grains);
    return weight % grains == 0 ? whole : whole + toValue(1) * (weight % grains) / grains;
  }

  Answer answer(Map<Field<Double>, Double> further) {
    Map<Field<Double>, Double> figures = new LinkedHashMap<>(further);
    figures.put(Field.HEURISTIC_OBJECTIVE, objective);
    figures.putAll(firstPlan);
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("iterations", iterations);
    counters.put("minimum_cuts", minimumCuts);
    return new Answer(best, toValue(bound), figures, counters);
  }

  static long sum(int[] links, long[] values) {
    return Arrays.stream(links).mapToLong(link -> values[link]).sum();
  }

  private double toValue(long units) {
    return scaled.toValue(units);
  }

  private boolean fitsBudget(int[] links) {
    int[] deviating = WorstCase.among(links, link -> resourceDeviations[link], pi);
    long room = budget;
    for (int index = 0; index < links.length && room >= 0; index++) {
      int link = links[index];
      room -= resources[link] + (WorstCase.holds(deviating, link) ? resourceDeviations[link] : 0);
    }
    return room >= 0;
  }

  private int[] knapsack(int[] items, IntToLongFunction weight) {
    return RobustKnapsack.solve(
            Arrays.stream(items).mapToLong(weight).toArray(),
            Arrays.stream(items).mapToLong(link -> resources[link]).toArray(),
            Arrays.stream(items).mapToLong(link -> resourceDeviations[link]).toArray(),
            pi,
            budget,
            0,
            monitor)
        .items()
        .intStream()
        .map(item -> items[item])
        .sorted()
        .toArray();
  }
}
