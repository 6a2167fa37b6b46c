package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.knapsack.Knapsack;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.chance.Chances;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the best plan on a {@link Diagram} by depth-first branch-and-bound, level by level.
 *
 * <p>The bound lets the planner choose each later action after seeing how the arcs above it turned
 * out. That planner's best lines depend only on the level and the budget left, so they are computed
 * once, and a bound is one scalar product with the weights that the decisions so far give. It holds
 * for any penalty, even one below the length of a path. Not thread-safe.
 */
final class DiagramSearch {
  /** Scores this close, relatively, count as equal. Far above the rounding of the passes. */
  static final double RESOLUTION = 1e-11;

  /** The most lines in all bounds together. */
  private static final long MOST_LINES = 20_000_000;

  /** Finer steps of the budget hardly tighten the bounds, and each costs a pass. */
  private static final int MOST_STEPS = 64;

  private final SurvivalInstance instance;
  private final Chances chances;
  private final Diagram diagram;
  private final List<Level> levels;
  private final Monitor monitor;
  private final long budget;

  /** Bounds count the budget in steps. The last bound also serves for any larger budget. */
  private final long step;

  private final int mostSteps;

  /** By level: the cost of its arc, and the least cost from there on. */
  private final long[] costs;

  private final long[] cheapest;

  /** By level: the lines if no more is done, and the bounds by the steps of budget left. */
  private final double[][] idle;

  private final double[][][] bounds;
  private final BitSet plan = new BitSet();
  private BitSet best;
  private double bestScore;

  /** The highest bound among the nodes that the gap or the monitor has left unsearched. */
  private double unsearched = Double.NEGATIVE_INFINITY;

  private long nodes;

  DiagramSearch(Roads roads, Diagram diagram, Costs allCosts, BitSet start, Monitor monitor) {
    this.diagram = diagram;
    this.monitor = monitor;
    instance = roads.instance;
    chances = instance.chances;
    levels = diagram.levels;
    costs = new long[levels.size()];
    cheapest = new long[levels.size() + 1];
    cheapest[levels.size()] = Costs.UNAFFORDABLE;
    long divisor = 0;
    long total = 0;
    for (int index = levels.size() - 1; index >= 0; index--) {
      int arc = levels.get(index).arc;
      costs[index] = roads.isWorthActingOn(arc) ? allCosts.units()[arc] : Costs.UNAFFORDABLE;
      cheapest[index] = Math.min(cheapest[index + 1], costs[index]);
      if (costs[index] != Costs.UNAFFORDABLE) {
        divisor = Knapsack.gcd(divisor, costs[index]);
        total += costs[index];
      }
    }
    long unit = Math.max(1, divisor);
    budget = Math.min(total, allCosts.budget()) / unit * unit;
    long room = Math.min(MOST_STEPS, MOST_LINES / Math.max(1, diagram.nodeCount()) - 1);
    long least = Arrays.stream(costs).filter(cost -> cost > 0).min().orElse(unit);
    long wanted = Math.max(budget / MOST_STEPS, Math.min(least, budget / room));
    step = Math.max(1, wanted / unit) * unit;
    mostSteps = (int) Math.min(budget / step, room);
    idle = diagram.lines(new BitSet());
    bounds = new double[levels.size() + 1][mostSteps + 1][];
    best = start;
    bestScore = diagram.score(start);
  }

  /** Searches until the best plan is proved, the gap is met or the monitor expires. */
  void run() {
    if (!computeBounds()) {
      unsearched = instance.sign > 0 ? Double.POSITIVE_INFINITY : 0;
      return;
    }
    double bound = bound(0, diagram.firstWeights, budget);
    report();
    search(0, diagram.firstWeights, budget, bound);
    checkBoundsAlongBest();
  }

  BitSet best() {
    return best;
  }

  /** No plan scores more, but for the resolution. */
  double bound() {
    return Math.max(bestScore, unsearched);
  }

  long nodes() {
    return nodes;
  }

  /** Every node on the way to the best plan holds that plan, so none may have a lower bound. */
  private void checkBoundsAlongBest() {
    double[] weights = diagram.firstWeights;
    long left = budget;
    for (int index = 0; index < levels.size(); index++) {
      Bounds.checkBelow(-bound(index, weights, left), -bestScore);
      Level level = levels.get(index);
      weights = level.forward(weights, chances.under(best, level.arc));
      left -= best.get(level.arc) ? costs[index] : 0;
    }
  }

  private boolean computeBounds() {
    for (int left = 0; left <= mostSteps; left++) {
      boolean unlimited = left == mostSteps && budget / step > mostSteps;
      bounds[levels.size()][left] = diagram.lastLines;
      for (int index = levels.size() - 1; index >= 0; index--) {
        if (monitor.expired()) {
          return false;
        }
        bounds[index][left] =
            fits(cheapest[index], left, unlimited)
                ? bestLines(index, left, unlimited)
                : idle[index];
      }
    }
    return true;
  }

  private double[] bestLines(int index, int left, boolean unlimited) {
    Level level = levels.get(index);
    double[][] next = bounds[index + 1];
    double[] lines = level.backward(next[left], chances.before(level.arc));
    if (fits(costs[index], left, unlimited)) {
      double[] acted = next[unlimited ? left : left - (int) (costs[index] / step)];
      level.raise(lines, level.backward(acted, chances.after(level.arc)));
    }
    return lines;
  }

  /** Steps are rounded down, so those of an affordable plan fit those of its budget. */
  private boolean fits(long cost, int left, boolean unlimited) {
    return cost <= budget && (unlimited || cost / step <= left);
  }

  private double bound(int index, double[] weights, long left) {
    return Level.score(
        weights,
        cheapest[index] > left
            ? idle[index]
            : bounds[index][(int) Math.min(mostSteps, left / step)]);
  }

  /** Searches the plans that add arcs from a level on to the current one. */
  private void search(int first, double[] firstWeights, long left, double firstBound) {
    double[] weights = firstWeights;
    double bound = firstBound;
    if (beatsBest(bound)) {
      offer(Level.score(weights, idle[first]));
    }
    for (int index = first; cheapest[index] <= left && isPromising(bound); index++) {
      nodes++;
      Level level = levels.get(index);
      if (costs[index] <= left) {
        double[] acted = level.forward(weights, chances.after(level.arc));
        long rest = left - costs[index];
        plan.set(level.arc);
        search(index + 1, acted, rest, bound(index + 1, acted, rest));
        plan.clear(level.arc);
      }
      weights = level.forward(weights, chances.before(level.arc));
      bound = bound(index + 1, weights, left);
    }
  }

  private void offer(double score) {
    if (beatsBest(score)) {
      bestScore = score;
      best = (BitSet) plan.clone();
      report();
    }
  }

  private void report() {
    double bound = Math.max(bestScore, bound(0, diagram.firstWeights, budget));
    monitor.report(Math.abs(bestScore), Math.abs(bound));
  }

  private boolean beatsBest(double score) {
    return score > bestScore + RESOLUTION * Math.abs(bestScore);
  }

  private boolean isPromising(double bound) {
    if (!beatsBest(bound)) {
      return false;
    }
    if (bound <= bestScore + monitor.options().gap() * Math.abs(bestScore) || monitor.expired()) {
      unsearched = Math.max(unsearched, bound);
      return false;
    }
    return true;
  }
}
