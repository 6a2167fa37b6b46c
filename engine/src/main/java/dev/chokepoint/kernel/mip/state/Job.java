package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.MipCallbacks;
import dev.chokepoint.kernel.mip.model.MipModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** What all the searches of one solve share: the main one, its restarts and its heuristics. */
public final class Job implements Deadline {
  /** The bound is reported at most once for each such share of the gap that it closes. */
  private static final double REPORTED_GAIN = 0.01;

  public final BestSolution incumbent;
  public final SplittableRandom random;
  public final boolean hasLazyRows;
  public long nodes;
  public long iterations;
  public long cuts;
  public long restarts;

  /** Set when the relaxation of the whole model has no finite optimum. */
  public boolean unbounded;

  private final MipCallbacks callbacks;
  private final Deadline deadline;
  private final double unit;
  private double bound = Double.NEGATIVE_INFINITY;
  private double reportedBound = Double.NEGATIVE_INFINITY;
  private double reportedObjective = Double.POSITIVE_INFINITY;
  private boolean satisfied;

  /** The unit is the caller's objective for each 1 of the model's; with 0 nothing is reported. */
  public Job(MipModel model, double unit, long seed, MipCallbacks callbacks, Deadline deadline) {
    this.unit = unit;
    this.callbacks = callbacks;
    this.deadline = deadline;
    incumbent = new BestSolution(model, callbacks, deadline);
    random = new SplittableRandom(seed);
    hasLazyRows = callbacks.hasLazyRows();
  }

  @Override
  public boolean expired() {
    return satisfied || deadline.expired();
  }

  public double bound() {
    return Math.min(bound, incumbent.objective());
  }

  /** Takes note of a bound that holds for every solution better than the incumbent. */
  public void raiseBound(double proved) {
    bound = Math.max(bound, proved);
    report();
  }

  /** Tells the caller of any progress worth telling. */
  public void report() {
    double objective = incumbent.objective();
    double gap = incumbent.exists() ? objective - bound() : Math.abs(bound);
    boolean news = objective < reportedObjective || bound() - reportedBound > REPORTED_GAIN * gap;
    if (news && unit > 0 && bound() < Double.POSITIVE_INFINITY) {
      reportedObjective = objective;
      reportedBound = bound();
      satisfied |= callbacks.progress(unit * objective, unit * reportedBound);
    }
  }

  public Map<String, Long> counters() {
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("nodes", nodes);
    counters.put("iterations", iterations);
    counters.put("cuts", cuts);
    counters.put("restarts", restarts);
    if (hasLazyRows) {
      counters.put("lazy_constraints", (long) incumbent.lazyRows.size());
    }
    return counters;
  }
}
