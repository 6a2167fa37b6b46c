package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.MipResult.Ending;
import dev.chokepoint.kernel.mip.model.MipCallbacks;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.MipSettings;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.state.BestSolution;
import dev.chokepoint.kernel.mip.state.Job;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a mixed-integer program by branch and cut.
 *
 * <p>{@link Search} presolves the model, tightens its relaxation with cuts and hands it to {@link
 * Tree}. Every solution passes through {@code BestSolution}. This class scales the model for them
 * and decides what their findings prove. The course of a solve depends only on the model and the
 * seed, and not on the number of threads.
 */
public final class MipSolver {
  private static final double[] NONE = {};

  private final MipModel model;
  private final double unit;

  private final Deadline deadline;
  private final Job job;

  private MipSolver(
      MipModel given, MipSettings settings, MipCallbacks callbacks, Deadline deadline) {
    this.deadline = deadline;
    double largest = Arrays.stream(given.cost()).map(Math::abs).max().orElse(0);
    unit = largest >= 1 || largest < 1e-100 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    model = normalized(given, unit);
    job = new Job(model, unit, settings, callbacks, deadline);
  }

  /** Solves a model, from a solution if one is known. */
  public static MipResult solve(
      MipModel model,
      double @Nullable [] start,
      MipSettings settings,
      MipCallbacks callbacks,
      Deadline deadline) {
    return new MipSolver(model, settings, callbacks, deadline).run(start);
  }

  /** Scales small rows and costs up by powers of two, and rounds the integer columns' bounds. */
  private static MipModel normalized(MipModel model, double unit) {
    Row[] rows = Arrays.stream(model.rows()).map(Row::normalized).toArray(Row[]::new);
    double[] cost = Arrays.stream(model.cost()).map(value -> value / unit).toArray();
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    for (int column : model.integerColumns()) {
      lower[column] = Math.ceil(lower[column] - 1e-9);
      upper[column] = Math.floor(upper[column] + 1e-9);
    }
    return model.withRows(rows).withObjective(cost, model.offset() / unit).withBounds(lower, upper);
  }

  private MipResult run(double @Nullable [] start) {
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.lower()[column] > model.upper()[column]) {
        return exhausted();
      }
    }
    if (start != null) {
      job.incumbent.offerStart(start);
    }
    if (!job.hasLazyRows) {
      job.incumbent.offerAsIs(new double[model.columnCount()]);
    }
    job.report();
    while (true) {
      int knownRows = job.incumbent.lazyRows.size();
      job.unbounded = false;
      double bound = Search.solve(model.plusRows(job.incumbent.lazyRows), job, Long.MAX_VALUE);
      if (!job.unbounded) {
        return conclude(bound);
      }
      MipResult result = followRay();
      if (result.ending() != Ending.UNBOUNDED_WITHOUT_LAZY_ROWS
          || job.incumbent.lazyRows.size() == knownRows) {
        return result;
      }
    }
  }

  private MipResult conclude(double bound) {
    if (bound == Double.POSITIVE_INFINITY) {
      if (job.cuts > 0) {
        job.incumbent.polish();
      }
      return exhausted();
    }
    job.raiseBound(bound);
    return unfinished();
  }

  /**
   * With rational data, a program whose relaxation is unbounded is itself unbounded or infeasible,
   * and any one solution tells which. Lazy rows may yet block the ray, so points on it are tried.
   */
  private MipResult followRay() {
    MipModel known = model.plusRows(job.incumbent.lazyRows);
    MipModel costless = known.withObjective(new double[model.columnCount()], 0);
    Job search = job.forModel(costless);
    double bound = Search.solve(costless, search, Long.MAX_VALUE);
    job.takeCounts(search);
    job.incumbent.lazyRows.addAll(search.incumbent.lazyRows);
    if (!search.incumbent.exists()) {
      return bound == Double.POSITIVE_INFINITY ? exhausted() : unfinished();
    }
    double[] point = search.incumbent.values();
    job.incumbent.offer(point);
    LpSolution relaxed = Simplex.solveOnce(known.relaxation(), deadline);
    if (relaxed.status() != LpStatus.UNBOUNDED) {
      return unfinished();
    }
    double infinite = Double.NEGATIVE_INFINITY;
    if (!job.hasLazyRows) {
      return new MipResult(
          Ending.UNBOUNDED, infinite, infinite, point, relaxed.ray(), job.counters());
    }
    double length = Arrays.stream(relaxed.ray()).map(Math::abs).max().orElseThrow();
    int knownRows = job.incumbent.lazyRows.size();
    for (int power = 0; power <= 9 && job.incumbent.lazyRows.size() == knownRows; power++) {
      double step = Math.pow(10, power) / length;
      double[] farther = new double[point.length];
      Arrays.setAll(farther, column -> point[column] + step * relaxed.ray()[column]);
      job.incumbent.offer(farther);
    }
    return job.expired() ? unfinished() : result(Ending.UNBOUNDED_WITHOUT_LAZY_ROWS, infinite);
  }

  private MipResult exhausted() {
    return result(Ending.EXHAUSTED, job.incumbent.objective());
  }

  private MipResult unfinished() {
    return result(job.expired() ? Ending.STOPPED : Ending.NUMERICAL_TROUBLE, job.bound());
  }

  private MipResult result(Ending ending, double bound) {
    BestSolution best = job.incumbent;
    return new MipResult(
        ending, unit * best.objective(), unit * bound, best.values(), NONE, job.counters());
  }
}
