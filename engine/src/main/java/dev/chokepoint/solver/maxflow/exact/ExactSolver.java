package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Proves the optimum of one instance, with and without its attacks. Not thread-safe. */
public final class ExactSolver {
  /** Units are made finer only if the plan found allows them to be this much finer. */
  private static final double WORTH_RESCALING = 4;

  /** On fewer links, the solve without attacks is over before a thread has started. */
  private static final int LEAST_LINKS_FOR_THREAD = 10_000;

  /** A heap this large holds a solve about twice, so the baseline may have a flow of its own. */
  private static final long ROOMY_BYTES_PER_LINK = 500;

  private final StartingPoint start;
  private final WarmStart warmStart;
  private final Monitor monitor;

  /** Prepares a solve. The warm start may hold what an earlier one left. */
  public ExactSolver(StartingPoint start, WarmStart warmStart, Monitor monitor) {
    this.start = start;
    this.warmStart = warmStart;
    this.monitor = monitor;
    warmStart.switchTo(start.instance().wiring(), monitor.options().cutAlgorithm());
    remember(start.cut());
  }

  /** The instance's starting point. A spare thread lays out the warm start's graph meanwhile. */
  public static StartingPoint prepare(
      MaxFlowInstance instance, WarmStart warmStart, Monitor monitor) {
    Wiring wiring = instance.wiring();
    if (wiring.linkCount() < LEAST_LINKS_FOR_THREAD) {
      return StartingPoint.of(instance);
    }
    warmStart.switchTo(wiring, monitor.options().cutAlgorithm());
    wiring.leaving(); // both need it
    try (ThreadPool threads = new ThreadPool(monitor.options().threads(), monitor)) {
      Supplier<FlowCache> layout =
          threads.start(() -> warmStart.cache(0, new Subgraph.Shape(wiring)), true);
      StartingPoint start = StartingPoint.of(instance);
      Objects.requireNonNull(layout.get());
      return start;
    }
  }

  /** Finds the best plan, with no baseline and no log. */
  public Answer solve() {
    return solve(false, SearchLog.NONE).attacked();
  }

  /**
   * Finds the best plan, to the gap of the monitor's options, and reports its progress there.
   *
   * @param withBaseline whether a spare thread may find the best cut without attacks meanwhile
   */
  public Answers solve(boolean withBaseline, SearchLog log) {
    try (ThreadPool threads = new ThreadPool(monitor.options().threads(), monitor)) {
      Progress progress = new Progress(threads, withBaseline && suitsBaselineBeside(threads));
      Answer answer = prove(start, monitor.options().gap(), warmStart, threads, progress, log);
      if (!answer.solution().hasAttack()
          && answer.solution().value(start.instance()) <= answer.bound()) {
        return new Answers(answer, answer); // the best cut of all needs no attack
      }
      return new Answers(answer, progress.baseline == null ? null : progress.baseline.get());
    }
  }

  /**
   * A baseline that is solved afterwards leaves its cuts and flows in the warm start. So this may
   * depend on the machine only where no later search starts from them.
   */
  private boolean suitsBaselineBeside(ThreadPool threads) {
    long links = start.instance().wiring().linkCount();
    boolean roomy = Runtime.getRuntime().maxMemory() >= links * ROOMY_BYTES_PER_LINK;
    return links >= LEAST_LINKS_FOR_THREAD
        && (warmStart.workers() > 1 || (!warmStart.reused && threads.isSeveral() && roomy));
  }

  /** Finds the best cut when there is no attack. */
  public Answer solveWithoutAttacks() {
    try (ThreadPool threads = new ThreadPool(monitor.options().threads(), monitor)) {
      return prove(start.withoutAttacks(), 0, warmStart, threads, null, SearchLog.NONE);
    }
  }

  /** Adds a cut to those that the search starts from. */
  public void remember(Solution solution) {
    int[] links = new int[solution.size()];
    for (int index = 0; index < links.length; index++) {
      links[index] = solution.link(index);
    }
    Arrays.sort(links);
    FlowCache.remember(warmStart.pool, new Cut(links));
  }

  private static Answer prove(
      StartingPoint from,
      double gap,
      WarmStart warmStart,
      ThreadPool threads,
      Search.@Nullable Listener listener,
      SearchLog log) {
    ScaledInstance data = from.scaled();
    Effort effort = new Effort();
    Solution best = from.cut();
    double bound = 0;
    while (true) {
      BestSolution incumbent = new BestSolution(data, gap, best);
      Subgraph whole = Subgraph.whole(from.instance().wiring(), data);
      Search search = new Search(whole, warmStart, incumbent, threads, log);
      search.run(listener);
      effort.add(search.effort());
      best = incumbent.solution();
      bound = Math.max(bound, data.toValue(search.bound()));
      double value = best.value(from.instance());
      // Capacities that dwarf the optimum can make the units too coarse for it.
      boolean open = value - bound > Math.max(gap, Monitor.OPTIMALITY_TOLERANCE) * value;
      if (!open || threads.expired() || value * WORTH_RESCALING > data.largest()) {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("nodes", effort.nodes);
        counters.put("minimum_cuts", effort.cuts);
        return new Answer(best, bound, Map.of(), counters);
      }
      data = ScaledInstance.of(from.instance(), value);
    }
  }

  /**
   * What a solve found.
   *
   * @param baseline the best cut without attacks, if that was found beside the plan
   */
  public record Answers(Answer attacked, @Nullable Answer baseline) {}

  /**
   * Tells the monitor the best values so far, and starts the baseline. A spare thread would idle
   * during the first cut, so it starts at once; a single thread waits for that cut's flow.
   */
  private final class Progress implements Search.Listener {
    private final ThreadPool threads;
    private final boolean withBaseline;
    private @Nullable Supplier<Answer> baseline;
    private Solution solution = start.cut();
    private double value = start.value();
    private double bound;

    Progress(ThreadPool threads, boolean withBaseline) {
      this.threads = threads;
      this.withBaseline = withBaseline;
      if (threads.isSeveral()) {
        startBaseline();
      }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // spares summing the same cut again
    public void step(ScaledInstance data, BestSolution incumbent, long proved) {
      if (incumbent.solution() != solution) {
        solution = incumbent.solution();
        value = solution.value(start.instance());
      }
      bound = Math.max(bound, data.toValue(proved));
      monitor.report(value, Reports.checkedBound(bound, value));
      startBaseline();
    }

    private void startBaseline() {
      if (withBaseline && baseline == null && !threads.expired()) {
        WarmStart own = warmStart.fork();
        Supplier<Answer> job =
            () ->
                prove(
                    start.withoutAttacks(),
                    0,
                    own,
                    new ThreadPool(1, threads),
                    null,
                    SearchLog.NONE);
        baseline = threads.isSeveral() ? threads.start(job, true) : job;
      }
    }
  }
}
