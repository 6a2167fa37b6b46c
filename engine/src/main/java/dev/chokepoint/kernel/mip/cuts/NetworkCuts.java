package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.cuts.VariableBounds.Bound;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Cut-set and path inequalities, found by summing balance rows along the flow of the relaxation.
 *
 * <p>The sum for a set of nodes says that the flows into it, Σ a·z, cover its demand d. A flow with
 * a switch y is of no use unless y ≥ 1, and never of more use than d, so Σ min(a·z, d·y) ≥ d: the
 * cut-set inequality. It needs no capacity, and so is as strong under a "big M" as without.
 *
 * <p>The set grows one node at a time. Where its demand rises from step to step, the steps'
 * inequalities mix (Günlük and Pochet 2001): a switch then counts only for the rises during which
 * its flow entered the set. That is the path inequality, and in lot sizing the (l, S) inequality.
 *
 * <p>No network is recognised. Every cut follows from a sum of rows, whatever they stand for.
 */
final class NetworkCuts {
  /** Which flow across the border to follow next. */
  private enum Growth {
    /** The inflow that adds most to the cut, which leads toward the supplies. */
    UPSTREAM,
    /** The largest outflow, which leads toward more demand. */
    DOWNSTREAM,
    EITHER
  }

  private static final int LARGEST_SET = 50;

  /** Sets up to this size are also rounded and covered, which takes capacities into account. */
  private static final int LARGEST_ROUNDED_SET = 6;

  /** Rounding and covering a sum cost about as much as this many steps of growth. */
  private static final long ROUNDING_COST = 3;

  /** A smaller demand could be met within the tolerances of the rows, with every switch off. */
  private static final double LEAST_DEMAND = 1e-3;

  /** The same, as a share of the size of the terms that were summed into it. */
  private static final double LEAST_DEMAND_SHARE = 1e-9;

  /** Flows are weighed with this much noise, so that each round grows other sets. */
  private static final double NOISE = 0.3;

  private final Subproblem problem;
  private final CutSpace space;
  private final CutPool pool;
  private final Aggregation sum;
  private final SparseSum cut;
  private final Steps last;
  private final Steps mixed;
  private double demand;
  private double bestEfficacy;

  /** The inequality that mixes some steps of one set's growth. */
  private final class Steps {
    /** For each variable, its largest a, and the rises of demand while that was positive. */
    final SparseSum weights = new SparseSum(space.size());

    final double[] rises = new double[space.size()];
    double reached;

    void clear() {
      for (int place = 0; place < weights.size(); place++) {
        rises[weights.index(place)] = 0;
      }
      weights.clear();
      reached = 0;
    }

    void addStep() {
      for (int place = 0; place < sum.equation.size(); place++) {
        int variable = sum.equation.index(place);
        double weight = inflowWeight(variable);
        if (weight > 0) {
          weights.add(variable, Math.max(weight, weights.take(variable)));
          rises[variable] += demand - reached;
        }
      }
      reached = demand;
    }

    boolean usesSwitch(int variable) {
      double bySwitch = rises[variable] * switchLevel(variable);
      double byFlow = weights.get(variable) * level(variable);
      return bySwitch < byFlow || (bySwitch == byFlow && rises[variable] <= capacity(variable));
    }

    double capacity(int variable) {
      Bound bound = space.switches[variable];
      return weights.get(variable) * (bound == null ? 1 : Math.abs(bound.slope()));
    }

    /** Keeps the inequality if it is deeper than the set's others so far. */
    void keepIfDeeper() {
      double violation = reached;
      double squares = 0;
      for (int place = 0; place < weights.size(); place++) {
        int variable = weights.index(place);
        boolean bySwitch = usesSwitch(variable);
        double entry = bySwitch ? rises[variable] : weights.get(variable);
        violation -= entry * (bySwitch ? switchLevel(variable) : level(variable));
        squares += entry * entry;
      }
      if (violation > bestEfficacy * Math.sqrt(squares) && squares > 0) {
        write();
        bestEfficacy = violation / Math.sqrt(squares);
      }
    }

    private void write() {
      cut.clear();
      cut.constant = reached;
      for (int place = 0; place < weights.size(); place++) {
        int variable = weights.index(place);
        Bound bound = space.switches[variable];
        if (!usesSwitch(variable)) {
          subtract(variable, isFromAbove(variable), weights.get(variable));
        } else if (bound == null) {
          subtract(variable, isFromAbove(variable), rises[variable]);
        } else {
          subtract(bound.control(), bound.slope() < 0, rises[variable]);
        }
      }
    }
  }

  NetworkCuts(Subproblem problem, CutSpace space, CutPool pool, Aggregation sum) {
    this.problem = problem;
    this.space = space;
    this.pool = pool;
    this.sum = sum;
    cut = new SparseSum(space.columnCount);
    last = new Steps();
    mixed = new Steps();
  }

  /** Grows sets from the rows of switched flows, until so many entries have been visited. */
  void separate(long allowance) {
    Row[] rows = problem.model.rows();
    int[] starts = IntStream.range(0, rows.length).filter(this::isStart).toArray();
    IntArrays.shuffle(starts, new Random(problem.job.random.nextLong()));
    long left = allowance;
    for (int i = 0; i < starts.length && left > 0 && !problem.job.expired(); i++) {
      for (Growth growth : Growth.values()) {
        left -= grow(starts[i], 1, growth) + grow(starts[i], -1, growth);
      }
    }
  }

  private boolean isStart(int index) {
    Row row = problem.model.rows()[index];
    if (!sum.isTight(index) || (row.size() == 2 && !row.isEquation())) {
      return false;
    }
    for (int column : row.columns) {
      if (space.switches[column] != null && level(column) > Aggregation.TIGHT) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of entries visited. */
  private long grow(int start, int sign, Growth growth) {
    sum.start(start, sign);
    mixed.clear();
    bestEfficacy = CutPool.LEAST_EFFICACY;
    long work = 0;
    do {
      work += sum.equation.size();
      if (measureDemand()) {
        last.clear();
        last.addStep();
        last.keepIfDeeper();
        if (demand > mixed.reached) {
          mixed.addStep();
          mixed.keepIfDeeper();
        }
      }
      if (growth == Growth.EITHER && sum.length() > 1 && sum.length() <= LARGEST_ROUNDED_SET) {
        sum.separate(-1);
        work += ROUNDING_COST * sum.equation.size();
      }
    } while (sum.length() < LARGEST_SET && absorbNode(growth));
    if (cut.size() > 0) {
      pool.offer(cut);
    }
    return work;
  }

  /** Sets d, less its rounding error, and says whether it is surely positive. */
  private boolean measureDemand() {
    demand = 0;
    double size = sum.equation.magnitude;
    for (int place = 0; place < sum.equation.size(); place++) {
      int variable = sum.equation.index(place);
      double weight = sum.equation.get(variable);
      if (weight != 0) {
        double term = weight * anchor(variable, isFromAbove(variable));
        demand -= term;
        size += Math.abs(term);
      }
    }
    demand = Double.isFinite(size) ? demand - Tolerances.ROUNDOFF * size : 0;
    return demand > LEAST_DEMAND + LEAST_DEMAND_SHARE * size;
  }

  private boolean absorbNode(Growth growth) {
    int bestEntry = -1;
    int bestColumn = -1;
    double largest = Aggregation.TIGHT;
    for (int place = 0; place < sum.equation.size(); place++) {
      int column = sum.equation.index(place);
      if (column >= space.columnCount || sum.equation.get(column) == 0 || !space.isFlow(column)) {
        continue;
      }
      double harm = harm(column, growth);
      if (harm * (1 + NOISE) > largest) {
        harm *= 1 + NOISE * problem.job.random.nextDouble();
        int entry = harm > largest ? sum.cancellingEntry(column, true) : -1;
        if (entry >= 0) {
          bestEntry = entry;
          bestColumn = column;
          largest = harm;
        }
      }
    }
    if (bestEntry >= 0) {
      sum.cancel(bestColumn, bestEntry);
    }
    return bestEntry >= 0;
  }

  /** How much a flow across the border does to hide a violation. */
  private double harm(int column, Growth growth) {
    double flow = inflowWeight(column) * level(column);
    if (Double.isInfinite(flow)) {
      return Double.MAX_VALUE / 2; // a free column stands in the way of any cut
    }
    if (flow <= 0) {
      return growth == Growth.UPSTREAM ? 0 : -flow;
    }
    if (growth == Growth.DOWNSTREAM) {
      return 0;
    }
    return demand > LEAST_DEMAND ? Math.min(flow, demand * switchLevel(column)) : flow;
  }

  /** The a of a variable in the sum: positive if more of its z serves the demand. */
  private double inflowWeight(int variable) {
    if (space.lower[variable] == space.upper[variable]) {
      return 0;
    }
    return isFromAbove(variable) ? -sum.equation.get(variable) : sum.equation.get(variable);
  }

  /** A switched flow is measured from zero, and any other variable from its nearer bound. */
  private boolean isFromAbove(int variable) {
    double value = space.point[variable];
    return space.switches[variable] == null
        && space.upper[variable] - value < value - space.lower[variable];
  }

  private double anchor(int variable, boolean fromAbove) {
    return fromAbove ? space.upper[variable] : space.lower[variable];
  }

  /** The z of a variable at the point. */
  private double level(int variable) {
    return Math.abs(space.point[variable] - anchor(variable, isFromAbove(variable)));
  }

  /** The y of a variable at the point. An integer with no switch is its own. */
  private double switchLevel(int variable) {
    Bound bound = space.switches[variable];
    if (bound != null) {
      return space.switchLevel(bound);
    }
    return space.integer[variable] ? level(variable) : Double.POSITIVE_INFINITY;
  }

  /** Subtracts from the cut a multiple of a variable's distance from one of its bounds. */
  private void subtract(int variable, boolean fromAbove, double multiple) {
    double weight = fromAbove ? multiple : -multiple;
    space.addInColumns(cut, variable, weight);
    cut.constant -= weight * anchor(variable, fromAbove);
  }
}
