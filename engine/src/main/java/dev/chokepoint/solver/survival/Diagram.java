package dev.chokepoint.solver.survival;

import dev.chokepoint.solver.chance.Chances;
import java.util.BitSet;
import java.util.List;

/**
 * The traveller's cost as an ordered decision diagram over the uncertain arcs. It does not depend
 * on the probabilities, so one pass prices any plan. Immutable.
 */
final class Diagram implements Pricing {
  final List<Level> levels;

  /** The weights of the one node of the first level. */
  final double[] firstWeights;

  /** The lines of the nodes past the last level. */
  final double[] lastLines;

  private final SurvivalInstance instance;
  private final Chances chances;

  /**
   * Takes the levels over.
   *
   * @param distances for each node past the last level, the units that its offsets have not
   *     counted; infinite if it has no path
   */
  Diagram(SurvivalInstance instance, List<Level> levels, double[] distances) {
    this.instance = instance;
    this.levels = levels;
    chances = instance.chances;
    firstWeights = new double[] {Chances.CERTAIN, 0};
    lastLines = new double[2 * distances.length];
    for (int node = 0; node < distances.length; node++) {
      lastLines[2 * node] = instance.sign * instance.cost(distances[node]);
      lastLines[2 * node + 1] =
          Double.isFinite(distances[node]) ? instance.sign * Chances.CERTAIN : 0;
    }
  }

  long nodeCount() {
    return levels.stream().mapToLong(level -> level.children.length / 2).sum();
  }

  /** The expected cost of a plan, and the probability that it leaves no path. */
  Expectation expectation(BitSet plan) {
    double[] weights = firstWeights;
    for (Level level : levels) {
      weights = level.forward(weights, chances.under(plan, level.arc));
    }
    double disconnection = 0;
    for (int index = 0; index < weights.length; index += 2) {
      disconnection += lastLines[index + 1] == 0 ? weights[index] : 0;
    }
    return Expectation.exact(
        Math.abs(Level.score(weights, lastLines)), disconnection / Chances.CERTAIN);
  }

  @Override
  public double score(BitSet plan) {
    return instance.sign * expectation(plan).cost();
  }

  @Override
  public double[] effects(BitSet plan) {
    double[][] lines = lines(plan);
    double[] effects = new double[instance.lengths.length];
    double[] weights = firstWeights;
    double score = Level.score(weights, lines[0]);
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      boolean acted = plan.get(level.arc);
      double other = acted ? chances.before(level.arc) : chances.after(level.arc);
      double change = Level.score(level.forward(weights, other), lines[index + 1]) - score;
      effects[level.arc] = acted ? -change : change;
      weights = level.forward(weights, chances.under(plan, level.arc));
    }
    return effects;
  }

  /** The lines of each level under a plan, and those past the last. */
  double[][] lines(BitSet plan) {
    double[][] lines = new double[levels.size() + 1][];
    lines[levels.size()] = lastLines;
    for (int index = levels.size() - 1; index >= 0; index--) {
      Level level = levels.get(index);
      lines[index] = level.backward(lines[index + 1], chances.under(plan, level.arc));
    }
    return lines;
  }
}
