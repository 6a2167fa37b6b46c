package dev.chokepoint.solver;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clock, the cancellation and the progress of one solve. Thread-safe. */
public final class Monitor implements Deadline {
  /** An objective this close to its bound, relatively, is called optimal. */
  public static final double OPTIMALITY_TOLERANCE = 1e-9;

  private static final Duration LONGEST_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

  private final Options options;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limit;
  private final List<Progress> history = new ArrayList<>();
  private volatile @Nullable Status stop;

  /** Starts the clock. Interrupting the current thread cancels the solve. */
  public Monitor(Options options) {
    this.options = options;
    limit =
        options
            .timeLimit()
            .filter(time -> time.compareTo(LONGEST_LIMIT) < 0)
            .orElse(LONGEST_LIMIT)
            .toNanos();
  }

  /** The options of this solve. */
  public Options options() {
    return options;
  }

  /** Options for an inner solve that must end with this one: exact, silent, on one thread. */
  public Options inner() {
    return Options.defaults()
        .withThreads(1)
        .withSeed(options.seed())
        .withCutAlgorithm(options.cutAlgorithm())
        .withCancellation(this::expired);
  }

  @Override
  public boolean expired() {
    if (stop == null) {
      if (options.cancellation().getAsBoolean() || caller.isInterrupted()) {
        stop = Status.INTERRUPTED;
      } else if (System.nanoTime() - start >= limit) {
        stop = Status.TIME_LIMIT;
      }
    }
    return stop != null;
  }

  /** A deadline that expires with this one, or once a share of the time now left has passed. */
  public Deadline within(double share) {
    long spent = System.nanoTime() - start;
    double end = (double) spent + share * (double) (limit - spent);
    return () -> expired() || (double) (System.nanoTime() - start) >= end;
  }

  /** The time since the solve began. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Records the best objective and bound, and tells the listener, if either has changed. */
  public synchronized void report(double objective, double bound) {
    if (!history.isEmpty()) {
      Progress last = history.get(history.size() - 1);
      if (Double.compare(last.objective(), objective) == 0
          && Double.compare(last.bound(), bound) == 0) {
        return;
      }
    }
    Progress progress = new Progress(seconds(), objective, bound);
    history.add(progress);
    options.listener().accept(progress);
  }

  /** Whether the user's gap, or the optimality tolerance, is met. */
  public boolean closeEnough(double objective, double bound) {
    return new Progress(0, objective, bound).gap() <= Math.max(options.gap(), OPTIMALITY_TOLERANCE);
  }

  /** Optimal if the objective meets the bound; else what stopped the solve; else feasible. */
  public Status status(double objective, double bound) {
    if (new Progress(0, objective, bound).gap() <= OPTIMALITY_TOLERANCE) {
      return Status.OPTIMAL;
    }
    Status stopped = stop;
    return stopped == null ? Status.FEASIBLE : stopped;
  }

  /** Why work is left undone: what stopped the solve, or else rounding. */
  public Status reasonForNoProof() {
    Status stopped = stop;
    return stopped == null ? Status.NUMERICAL_TROUBLE : stopped;
  }

  /** Starts the result with method, status, objective, bound, history and time filled in. */
  public synchronized Result.Builder result(String model, double objective, double bound) {
    report(objective, bound);
    return Result.builder(model, options.method())
        .status(status(objective, bound))
        .objective(objective)
        .bound(bound)
        .history(history)
        .time(Duration.ofNanos(System.nanoTime() - start));
  }
}
