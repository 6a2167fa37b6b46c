package dev.chokepoint.kernel.mip.dense;

import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.mip.state.Pseudocosts;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches depth first below a node whose relaxation has become small, with a {@link DenseTableau}
 * for each level. It has pseudocosts and reduced-cost fixing and nothing else, so its nodes are
 * weaker than the tree's but many times faster.
 *
 * <p>Invariant: a part is closed only by a proved bound at the cutoff. Whatever is left when the
 * nodes are spent, or is in numerical doubt, goes back to the caller.
 */
public final class DenseSearch {
  /** A bound on a column of the model. */
  public record Branch(int column, boolean isUpper, double bound) {}

  /** A part that is still to be searched: the branches that lead to it, and a bound on it. */
  public record Leftover(List<Branch> branches, double bound) {}

  private static final int NONE = -1;

  /** On a larger tableau, an iteration is no faster than with sparse factors. */
  private static final int MOST_ENTRIES = 30_000;

  /** A search may have so many nodes, and more as the work around it grows, up to a limit. */
  private static final int FEWEST_NODES = 500;

  private static final int MOST_NODES = 20_000;

  /** Nor more than this over its entries squared: the larger the tableau, the less it gains. */
  private static final double SIZE_ALLOWANCE = 5e10;

  /** So few that small programs have leftovers. */
  private static final int EAGER_NODES = 6;

  /** Each level holds a tableau and a frame of the stack. */
  private static final int DEEPEST = 200;

  private static final int NODES_PER_LOOK = 64;

  /** A child that gains nothing must not hide what the other gains. */
  private static final double LEAST_GAIN = 1e-6;

  private final Subproblem problem;
  private final Job job;
  private final DenseProgram program;
  private final List<DenseTableau> levels = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Leftover> leftovers = new ArrayList<>();

  /** The bounds to put back: 2·column, plus 1 for an upper one, and the old value. */
  private final IntArrayList movedBounds = new IntArrayList();

  private final DoubleArrayList oldBounds = new DoubleArrayList();
  private double cutoff;
  private long nodesLeft;

  private DenseSearch(Subproblem problem, DenseProgram program) {
    this.problem = problem;
    this.program = program;
    job = problem.job;
    cutoff = problem.cutoff();
    double entries = (double) program.rowCount * program.columnCount;
    double earned = FEWEST_NODES + problem.relaxation.work() / 2.0;
    double nodes = Math.min(Math.min(MOST_NODES, earned), SIZE_ALLOWANCE / (entries * entries));
    nodesLeft = job.settings.eager() ? EAGER_NODES : (long) nodes;
  }

  /**
   * Searches below the last optimal solve, under a finite cutoff.
   *
   * @return the parts left, or null if the relaxation is too large or the search got nowhere
   */
  public static @Nullable List<Leftover> search(Subproblem problem) {
    DenseProgram program = DenseProgram.of(problem.relaxation, MOST_ENTRIES);
    return program == null ? null : new DenseSearch(problem, program).run();
  }

  private @Nullable List<Leftover> run() {
    DenseTableau root = tableauAt(0);
    if (!root.load()) {
      return null;
    }
    search(0, solve(root, Double.NEGATIVE_INFINITY));
    return leftovers.size() == 1 && leftovers.get(0).branches().isEmpty() ? null : leftovers;
  }

  private DenseTableau tableauAt(int level) {
    if (level == levels.size()) {
      levels.add(new DenseTableau(program));
    }
    return levels.get(level);
  }

  /** Solves a node and returns its bound, which is at least the cutoff if the node is done with. */
  private double solve(DenseTableau tableau, double known) {
    boolean optimal = tableau.solve(cutoff);
    job.countDenseNode(tableau.iterations);
    if (--nodesLeft % NODES_PER_LOOK == 0 && job.expired()) {
      nodesLeft = 0;
    }
    double bound = program.provedBound(tableau);
    if (!optimal && bound < cutoff) {
      leave(Math.max(known, bound));
      return Double.POSITIVE_INFINITY;
    }
    return bound;
  }

  /**
   * Searches below a solved node. The first child gets a copy of its tableau, the second itself.
   */
  private void search(int level, double solvedBound) {
    DenseTableau tableau = levels.get(level);
    double bound = solvedBound;
    while (bound < cutoff) {
      fixByReducedCosts(tableau, cutoff - bound);
      tableau.shrink();
      int position = chooseBranch(tableau);
      if (position == NONE) {
        problem.offer(program.point(tableau));
        cutoff = problem.cutoff();
      }
      if (position == NONE || nodesLeft <= 0 || level == DEEPEST) {
        leave(bound);
        return;
      }
      int column = tableau.basic[position];
      double value = tableau.value[position];
      boolean upFirst = gain(column, true, value) <= gain(column, false, value);
      int depth = branches.size();
      int mark = movedBounds.size();
      DenseTableau child = tableauAt(level + 1);
      child.copyFrom(tableau);
      search(level + 1, solveChild(child, column, value, upFirst, bound));
      undoTo(depth, mark);
      bound = solveChild(tableau, column, value, !upFirst, bound);
    }
  }

  private double solveChild(
      DenseTableau tableau, int column, double value, boolean up, double parentBound) {
    double limit = Math.floor(value) + (up ? 1 : 0);
    branches.add(new Branch(program.origin[column], !up, limit));
    tighten(column, !up, limit);
    double bound = solve(tableau, parentBound);
    problem.pseudocosts.recordGain(
        program.origin[column],
        up,
        Pseudocosts.distance(value, up),
        Math.min(bound, cutoff) - parentBound);
    return bound;
  }

  private void leave(double bound) {
    if (bound < cutoff) {
      leftovers.add(new Leftover(List.copyOf(branches), bound));
    }
  }

  private void fixByReducedCosts(DenseTableau tableau, double room) {
    for (int place = 0; place < tableau.width; place++) {
      int column = tableau.nonbasic[place];
      if (column < program.columnCount && program.integer[column]) {
        double move = tableau.move[place];
        double rate = move * program.rates[column];
        double range = program.upper[column] - program.lower[column];
        if (rate * range > room) {
          double steps = Tolerances.stepsWithin(room, rate);
          if (steps < Math.min(range, Tolerances.LARGEST_BOUND)) {
            tighten(column, move > 0, tableau.nonbasicValue(place) + move * steps);
          }
        }
      }
    }
  }

  /** The position of the fractional column of the highest priority and the best pseudocosts. */
  private int chooseBranch(DenseTableau tableau) {
    int best = NONE;
    int bestPriority = Integer.MIN_VALUE;
    double bestScore = -1;
    for (int position = 0; position < tableau.height; position++) {
      int column = tableau.basic[position];
      double value = tableau.value[position];
      if (column < program.columnCount
          && program.integer[column]
          && Tolerances.isFractional(value)) {
        int priority = problem.model.priority()[program.origin[column]];
        double score = gain(column, false, value) * gain(column, true, value);
        if (priority > bestPriority || (priority == bestPriority && score > bestScore)) {
          best = position;
          bestPriority = priority;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private double gain(int column, boolean up, double value) {
    return Math.max(LEAST_GAIN, problem.pseudocosts.gain(program.origin[column], up, value));
  }

  private void tighten(int column, boolean isUpper, double bound) {
    double[] bounds = isUpper ? program.upper : program.lower;
    movedBounds.add(2 * column + (isUpper ? 1 : 0));
    oldBounds.add(bounds[column]);
    bounds[column] = bound;
  }

  private void undoTo(int depth, int mark) {
    while (branches.size() > depth) {
      branches.remove(branches.size() - 1);
    }
    while (movedBounds.size() > mark) {
      int key = movedBounds.popInt();
      ((key & 1) == 1 ? program.upper : program.lower)[key >> 1] = oldBounds.popDouble();
    }
  }
}
