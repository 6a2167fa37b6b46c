package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;
import dev.chokepoint.kernel.simplex.Simplex;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The reduced costs of the integer columns in one optimal solve. Each step of a column away from
 * its bound raises the objective by at least that much, which limits the steps below a cutoff.
 */
final class ReducedCosts {
  /** Smaller reduced costs may be rounding error. */
  private static final double SMALLEST = 1e-6;

  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final DoubleArrayList anchors = new DoubleArrayList();
  private final Subproblem problem;
  private double bound;

  ReducedCosts(Subproblem problem) {
    this.problem = problem;
  }

  /** Reads the last solve, in place of what was held. */
  void capture() {
    columns.clear();
    costs.clear();
    anchors.clear();
    bound = problem.relaxation.bound();
    Simplex simplex = problem.relaxation.simplex();
    for (int column : problem.integerColumns) {
      double cost = problem.domain.isFixed(column) ? 0 : simplex.reducedCost(column);
      if (Math.abs(cost) > SMALLEST) {
        double anchor = cost > 0 ? simplex.columnLower(column) : simplex.columnUpper(column);
        if (Math.abs(anchor - problem.relaxation.values[column]) <= Tolerances.INTEGRALITY) {
          columns.add(column);
          costs.add(cost);
          anchors.add(anchor);
        }
      }
    }
  }

  /** Tightens the bounds of a node that lies within the one captured. */
  void tighten(Node node) {
    double room = problem.cutoff() - bound;
    Domain domain = problem.domain;
    for (int i = 0; i < columns.size() && room < Double.POSITIVE_INFINITY; i++) {
      int column = columns.getInt(i);
      double cost = costs.getDouble(i);
      double steps = Tolerances.stepsWithin(room, Math.abs(cost));
      double limit = anchors.getDouble(i) + Math.copySign(steps, cost);
      boolean tighter = cost > 0 ? limit < domain.upper[column] : limit > domain.lower[column];
      if (tighter && steps < Tolerances.LARGEST_BOUND) {
        node.tighten(domain, column, cost > 0, limit);
      }
    }
  }
}
