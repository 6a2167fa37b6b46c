package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.MipCallbacks;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.MipSettings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** What all the searches of one solve share: the main one, its restarts and its heuristics. */
public final class Job implements Deadline {
  /** The bound is reported at most once for each such share of the gap that it closes. */
  private static final double REPORTED_GAIN = 0.01;

  /** What a node costs besides its iterations, in iterations. */
  private static final int NODE_EFFORT = 5;

  /** So many nodes or iterations on a dense tableau cost as much as one of the others. */
  private static final int DENSE_SPEED = 8;

  public final BestSolution incumbent;
  public final MipSettings settings;
  public final SplittableRandom random;
  public final boolean hasLazyRows;
  public long nodes;
  public long iterations;
  public long cuts;
  public long restarts;
  long nogoods;
  private long denseNodes;
  private long denseIterations;

  /** Set when the relaxation of the whole model has no finite optimum. */
  public boolean unbounded;

  /** Set once the search has shown that cuts are worth more effort than easy models can spare. */
  public boolean cutsThoroughly;

  private final MipCallbacks callbacks;
  private final Deadline deadline;
  private final double unit;
  private double bound = Double.NEGATIVE_INFINITY;
  private double reportedBound = Double.NEGATIVE_INFINITY;
  private double reportedObjective = Double.POSITIVE_INFINITY;
  private boolean satisfied;

  /** The unit is the caller's objective for each 1 of the model's; with 0 nothing is reported. */
  public Job(
      MipModel model,
      double unit,
      MipSettings settings,
      MipCallbacks callbacks,
      Deadline deadline) {
    this(new BestSolution(model, callbacks, deadline), unit, settings, callbacks, deadline);
  }

  private Job(
      BestSolution incumbent,
      double unit,
      MipSettings settings,
      MipCallbacks callbacks,
      Deadline deadline) {
    this.incumbent = incumbent;
    this.unit = unit;
    this.settings = settings;
    this.callbacks = callbacks;
    this.deadline = deadline;
    random = new SplittableRandom(settings.seed());
    hasLazyRows = callbacks.hasLazyRows();
  }

  /** A silent job on the same model, for another thread. The model must have no lazy rows. */
  public Job fork() {
    Job copy =
        new Job(incumbent.fork(), 0, settings.withSeed(random.nextLong()), callbacks, deadline);
    copy.cutsThoroughly = cutsThoroughly;
    return copy;
  }

  /** A silent job on another model, under the same deadline. */
  public Job forModel(MipModel model) {
    return new Job(model, 0, settings, callbacks, deadline);
  }

  /** Moves the counts of another job's work to this one. */
  public void takeCounts(Job other) {
    nodes += other.nodes;
    iterations += other.iterations;
    cuts += other.cuts;
    nogoods += other.nogoods;
    denseNodes += other.denseNodes;
    denseIterations += other.denseIterations;
    other.denseNodes = 0;
    other.denseIterations = 0;
    other.nogoods = 0;
    other.nodes = 0;
    other.iterations = 0;
    other.cuts = 0;
  }

  @Override
  public boolean expired() {
    return satisfied || deadline.expired();
  }

  /** The work so far, in a measure that does not depend on the machine. */
  public long effort() {
    return iterations + NODE_EFFORT * nodes + denseEffort();
  }

  /** The part of the effort that went into dense tableaus. */
  public long denseEffort() {
    return (denseIterations + NODE_EFFORT * denseNodes) / DENSE_SPEED;
  }

  /** Counts a node of a dense tableau, with its iterations. */
  public void countDenseNode(int itsIterations) {
    denseNodes++;
    denseIterations += itsIterations;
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
    counters.put("nodes", nodes + denseNodes);
    counters.put("dense_nodes", denseNodes);
    counters.put("iterations", iterations + denseIterations);
    counters.put("cuts", cuts);
    counters.put("restarts", restarts);
    counters.put("nogoods", nogoods);
    if (hasLazyRows) {
      counters.put("lazy_constraints", (long) incumbent.lazyRows.size());
    }
    return counters;
  }
}
