package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the branch-and-bound to its end or its deadline.
 *
 * <p>A few tasks are under way at once, each in its own worker, and their results are taken in the
 * order they were handed out. How many depends on the input alone, so the search does the same
 * steps and finds the same plan on any number of threads.
 */
final class Search {
  /** The first cuts find the plan that all later ones build on, so they run one by one. */
  private static final int CUTS_ALONE = 4;

  /** Below this effort, starting threads would cost more than it saves. */
  private static final long EFFORT_ALONE = 100_000;

  /** Searches of the core that find nothing may take this share of the work. */
  private static final double CORE_SHARE = 0.1;

  /** Before that, they may take the work of so many cuts of the whole network. */
  private static final long CORE_START = 10;

  /**
   * Eliminations that give up may take this share of the work: one that ends spares a whole tree.
   */
  private static final double ELIMINATION_SHARE = 0.25;

  /** Before that, they may take the work of one that runs to its limit. */
  private static final long ELIMINATION_START = 1_000_000;

  /** A search is late after the work of so many cuts of the whole network. */
  private static final long LATE_CUTS = 50;

  private final Subgraph whole;
  private final WarmStart warmStart;
  private final BestSolution incumbent;
  private final ThreadPool threads;
  private final SearchLog log;
  private final Effort effort = new Effort();
  private final OpenNodes open;
  private final Deque<Task.Worker> idle = new ArrayDeque<>();
  private final Deque<Running> running = new ArrayDeque<>();
  private long bound;

  Search(
      Subgraph whole,
      WarmStart warmStart,
      BestSolution incumbent,
      ThreadPool threads,
      SearchLog log) {
    this.log = log;
    this.whole = whole;
    this.warmStart = warmStart;
    this.incumbent = incumbent;
    this.threads = threads;
    open = new OpenNodes(whole);
  }

  /** Searches, and tells the listener after each step. */
  void run(@Nullable Listener listener) {
    double[] multipliers = new double[BoxRelaxation.rowCount(whole.data)];
    Node root = new Node(whole, Box.around(whole), 0, 0, multipliers, List.of());
    log.begin(whole.data, root);
    open.add(root);
    // Even with no time at all, one task runs: it finds a plan on the first cut.
    do {
      handOut();
      if (!running.isEmpty()) {
        collect();
      }
      updateBound();
      if (listener != null) {
        listener.step(whole.data, incumbent, bound);
      }
    } while (!running.isEmpty() || (!open.isEmpty() && !threads.expired()));
    log.end(bound);
  }

  /** No solution is below this many units. */
  long bound() {
    return bound;
  }

  Effort effort() {
    return effort;
  }

  /** Made when all others are running, so that they work while its memory is taken. */
  private Task.Worker newWorker() {
    return new Task.Worker(
        warmStart.cache(running.size(), whole.shape),
        new Planner(),
        new WorkShare(CORE_SHARE, CORE_START * whole.size()),
        new WorkShare(ELIMINATION_SHARE, ELIMINATION_START));
  }

  private void handOut() {
    boolean underWay = effort.cuts >= CUTS_ALONE && effort.items >= EFFORT_ALONE;
    // With no attacks, the search is short and runs beside another one.
    int width = underWay && !whole.data.budgets().isEmpty() ? warmStart.workers() : 1;
    boolean isLate = effort.items > LATE_CUTS * whole.size();
    while (running.size() < width && !open.isEmpty() && (effort.nodes == 0 || !threads.expired())) {
      Task.Worker worker = idle.isEmpty() ? newWorker() : idle.removeFirst();
      worker.cache().startFrom(warmStart.pool, warmStart.anchor);
      Task task =
          new Task(open.take(), whole, worker, new BestSolution(incumbent), threads, log, isLate);
      Supplier<Task> done = threads.start(task::run, width > 1);
      running.add(new Running(task.start, List.copyOf(warmStart.pool), warmStart.anchor, done));
    }
  }

  private void collect() {
    Running oldest = running.removeFirst();
    Task task = oldest.done().get();
    for (SearchLog.Entry entry : task.entries) {
      entry.commit();
    }
    incumbent.adopt(task.incumbent);
    effort.add(task.effort);
    for (Cut cut : task.worker.cache().pool) {
      if (!oldest.poolBefore().contains(cut)) {
        FlowCache.remember(warmStart.pool, cut);
      }
    }
    if (task.worker.cache().anchor() != oldest.anchorBefore()) {
      warmStart.anchor = task.worker.cache().anchor();
    }
    task.open.forEach(open::add);
    for (Node dropped : open.dropAbove(incumbent.wanted())) {
      SearchLog.Entry entry = log.open(dropped);
      entry.close(List.of(), incumbent.wanted());
      entry.commit();
    }
    idle.addFirst(task.worker);
  }

  private void updateBound() {
    long lowest = Math.min(open.lowestBound(), incumbent.wanted() + 1);
    for (Running task : running) {
      lowest = Math.min(lowest, task.start().bound);
    }
    bound = Math.max(bound, Math.min(incumbent.roundUp(lowest), whole.data.ceiling()));
  }

  private record Running(
      Node start,
      List<Cut> poolBefore,
      FlowCache.@Nullable Anchor anchorBefore,
      Supplier<Task> done) {}

  /** Hears of the best solution and the bound, in units. */
  interface Listener {
    void step(ScaledInstance data, BestSolution incumbent, long bound);
  }
}
