package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Component;
import dev.chokepoint.kernel.mip.presolve.Presolve;
import dev.chokepoint.kernel.mip.state.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Solves a model whose columns fall into components that share no row. One tree over all of them
 * would be as large as the product of their trees; apart, they cost the sum.
 *
 * <p>The components take turns, with a limit on their work that grows, so that a stop at any time
 * finds a solution and a bound for each. Those that are solved are fixed, and the last one left
 * goes to the ordinary search, which has the incumbent's cutoff to help it.
 */
final class Decomposition {
  /** The iterations of a component's first turn, which is enough for most. */
  private static final long FIRST_TURN = 20_000;

  /** Each turn starts over, so it must be long enough to make those before it cheap. */
  private static final int TURN_GROWTH = 5;

  /** The components' tolerances may add up to this many of the whole objective's. */
  private static final int MARGINS = 100;

  private final Presolve.Reduced whole;
  private final Job job;
  private final long workLimit;
  private final List<Part> parts = new ArrayList<>();

  private static final class Part {
    final Component component;
    final Job job;
    boolean solved;

    Part(Component component, Job job) {
      this.component = component;
      this.job = job;
    }
  }

  /** The components come smallest first. */
  Decomposition(Presolve.Reduced whole, List<Component> components, Job job, long workLimit) {
    this.whole = whole;
    this.job = job;
    this.workLimit = workLimit;
    components.forEach(each -> parts.add(new Part(each, job.forModel(each.model()))));
  }

  /** Returns the bound as {@link Search} defines it, given the search for what is not split. */
  double solve(ToDoubleFunction<Presolve.Reduced> search) {
    List<Part> open = new ArrayList<>(parts);
    for (long turn = FIRST_TURN; open.size() > 1 && turn <= workLimit; turn *= TURN_GROWTH) {
      int left = open.size();
      for (int i = 0; i < open.size() && left > 1 && !job.expired(); i++) {
        Part part = open.get(i);
        double bound = takeTurn(part, turn);
        if (part.solved && !part.job.incumbent.exists()) {
          return Double.POSITIVE_INFINITY;
        }
        if (part.job.unbounded || (!part.solved && Double.isNaN(bound))) {
          return search.applyAsDouble(whole);
        }
        left -= part.solved ? 1 : 0;
      }
      open.removeIf(part -> part.solved);
      double bound = publish();
      if (job.expired() || bound >= job.incumbent.cutoff()) {
        return bound >= job.incumbent.cutoff() ? Double.POSITIVE_INFINITY : bound;
      }
    }
    Presolve.Reduced rest = Presolve.run(withSolvedPartsFixed(), whole.postsolve(), true, job);
    double bound = rest == null ? Double.POSITIVE_INFINITY : search.applyAsDouble(rest);
    boolean proved = bound == Double.POSITIVE_INFINITY && isAccurate();
    if (proved || (bound < Double.POSITIVE_INFINITY && (job.expired() || job.unbounded))) {
      return bound;
    }
    return search.applyAsDouble(whole);
  }

  /** Returns the part's bound, or NaN if it was not the limit that kept it from being solved. */
  private double takeTurn(Part part, long turn) {
    double bound = Search.solve(part.component.model(), part.job, turn);
    boolean gaveUp = part.job.effort() < turn / TURN_GROWTH && !job.expired();
    job.takeCounts(part.job);
    part.job.raiseBound(bound);
    part.solved = bound == Double.POSITIVE_INFINITY;
    return gaveUp && !part.solved ? Double.NaN : bound;
  }

  /** Offers the parts' solutions as one, and reports and returns the sum of their bounds. */
  private double publish() {
    double[] point = new double[whole.model().columnCount()];
    double bound = whole.model().offset();
    boolean complete = true;
    for (Part part : parts) {
      bound += part.job.bound();
      complete &= part.job.incumbent.exists();
      if (complete) {
        part.component.scatter(part.job.incumbent.values(), point);
      }
    }
    if (complete) {
      job.incumbent.offer(whole.postsolve().toOriginal(point));
    }
    job.raiseBound(bound);
    return bound;
  }

  private MipModel withSolvedPartsFixed() {
    double[] lower = whole.model().lower().clone();
    double[] upper = whole.model().upper().clone();
    for (Part part : parts) {
      if (part.solved) {
        part.component.scatter(part.job.incumbent.values(), lower);
        part.component.scatter(part.job.incumbent.values(), upper);
      }
    }
    // The rows of the solved parts have been checked, and by a rule that presolve does not know.
    Row[] rows =
        Arrays.stream(whole.model().rows())
            .filter(row -> lower[row.columns[0]] < upper[row.columns[0]])
            .toArray(Row[]::new);
    return whole.model().withBounds(lower, upper).withRows(rows);
  }

  /** False if the parts' objectives cancel, so that their tolerances are large beside the sum. */
  private boolean isAccurate() {
    double margins = 0;
    for (Part part : parts) {
      if (part.solved) {
        double margin = part.job.incumbent.objective() - part.job.incumbent.cutoff();
        margins += margin < part.component.model().objectiveStep() ? 0 : margin;
      }
    }
    return margins <= MARGINS * Tolerances.objectiveMargin(job.incumbent.objective());
  }
}
