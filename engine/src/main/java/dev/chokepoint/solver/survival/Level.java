package dev.chokepoint.solver.survival;

import dev.chokepoint.solver.chance.Chances;

/**
 * The nodes of a {@link Diagram} that read one arc. Node n has the edge 2n for a failure and 2n + 1
 * for a passable arc. Immutable once built.
 *
 * <p>The traveller's cost is the sum of the offsets on the way through the diagram, unless it ends
 * with no path. So two numbers describe the past of a node: its probability, and that times the
 * mean sum of offsets. They are its <i>weights</i>. Two describe its future: the expected score is
 * a <i>line</i> in the sum so far, with an intercept and a slope. Arrays hold them in pairs. The
 * two that are probabilities, the first weight and the slope, count in {@link Chances#CERTAIN}.
 */
final class Level {
  private static final double UNSCALE = 1 / Chances.CERTAIN;

  final int arc;
  final int[] children;
  final double[] offsets;

  /** The number of nodes in the next level. */
  int childCount;

  /** The range of the sums of offsets with which a node is reached. */
  double leastSum;

  double mostSum;

  Level(int arc, int nodeCount) {
    this.arc = arc;
    children = new int[2 * nodeCount];
    offsets = new double[2 * nodeCount];
  }

  /** The expected score, from the weights and the lines of one level. */
  static double score(double[] weights, double[] lines) {
    double intercepts = 0;
    double slopes = 0;
    for (int index = 0; index < lines.length; index += 2) {
      intercepts += weights[index] * lines[index];
      slopes += weights[index + 1] * lines[index + 1];
    }
    return (intercepts + slopes) * UNSCALE;
  }

  /** The next level's weights, if the arc is passable with some probability. */
  double[] forward(double[] weights, double passable) {
    double[] next = new double[2 * childCount];
    double failing = 1 - passable;
    for (int edge = 0; edge < children.length; edge += 2) {
      double mass = weights[edge];
      double sum = weights[edge + 1];
      int failed = 2 * children[edge];
      next[failed] += failing * mass;
      next[failed + 1] += failing * (sum + mass * offsets[edge] * UNSCALE);
      int passed = 2 * children[edge + 1];
      next[passed] += passable * mass;
      next[passed + 1] += passable * (sum + mass * offsets[edge + 1] * UNSCALE);
    }
    return next;
  }

  /** This level's lines, if the arc is passable with some probability. */
  double[] backward(double[] nextLines, double passable) {
    double[] lines = new double[children.length];
    double failing = 1 - passable;
    for (int edge = 0; edge < children.length; edge += 2) {
      int failed = 2 * children[edge];
      int passed = 2 * children[edge + 1];
      double failedSlope = failing * nextLines[failed + 1];
      double passedSlope = passable * nextLines[passed + 1];
      lines[edge] =
          failing * nextLines[failed]
              + passable * nextLines[passed]
              + (failedSlope * offsets[edge] + passedSlope * offsets[edge + 1]) * UNSCALE;
      lines[edge + 1] = failedSlope + passedSlope;
    }
    return lines;
  }

  /**
   * Raises each line so that it is nowhere below the other one: to their chord, if they cross. The
   * chord is drawn through the higher ends, since adding a difference would cancel a large penalty.
   */
  void raise(double[] lines, double[] others) {
    for (int index = 0; index < lines.length; index += 2) {
      double low = at(lines, index, leastSum);
      double high = at(lines, index, mostSum);
      double otherLow = at(others, index, leastSum);
      double otherHigh = at(others, index, mostSum);
      if (otherLow >= low && otherHigh >= high) {
        lines[index] = others[index];
        lines[index + 1] = others[index + 1];
      } else if (otherLow > low || otherHigh > high) {
        double start = Math.max(low, otherLow);
        double slope = (Math.max(high, otherHigh) - start) * Chances.CERTAIN / (mostSum - leastSum);
        slope = Math.max(slope, Math.min(lines[index + 1], others[index + 1]));
        slope = Math.min(slope, Math.max(lines[index + 1], others[index + 1]));
        lines[index] = start - slope * leastSum * UNSCALE;
        lines[index + 1] = slope;
      }
    }
  }

  private static double at(double[] lines, int index, double sum) {
    return lines[index] + lines[index + 1] * sum * UNSCALE;
  }
}
