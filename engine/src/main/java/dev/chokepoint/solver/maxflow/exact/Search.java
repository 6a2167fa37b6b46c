package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Monitor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the branch-and-bound to its end or its deadline.
 *
 * <p>A few tasks are under way at once, each in its own lane, and their results are taken in the
 * order they were handed out. How many depends on the input alone, so the search does the same
 * steps and finds the same plan on any number of threads.
 */
final class Search {
  private static final int LANES = Integer.getInteger("lanes", 3);

  /** Each lane has its own flow, so networks above this size get one lane. */
  private static final int MOST_ITEMS_FOR_LANES = 4_000_000;

  /** The first cuts find the plan that all later ones build on, so they run one by one. */
  private static final int CUTS_ALONE = Integer.getInteger("alone", 6);

  /** Below this effort, starting threads would cost more than it saves. */
  private static final long EFFORT_ALONE = 100_000;

  private final Subgraph whole;
  private final Workspace workspace;
  private final Incumbent incumbent;
  private final Monitor monitor;
  private final Effort effort = new Effort();
  private final OpenNodes open;
  private final Deque<Task.Lane> idle = new ArrayDeque<>();
  private final Deque<Running> running = new ArrayDeque<>();
  private @Nullable ExecutorService threads;
  private volatile boolean abandoned;
  private int laneCount;
  private long bound;

  Search(Subgraph whole, Workspace workspace, Incumbent incumbent, Monitor monitor) {
    this.whole = whole;
    this.workspace = workspace;
    this.incumbent = incumbent;
    this.monitor = monitor;
    open = new OpenNodes(whole);
  }

  /** Searches, and calls {@code onProgress} after each step. Leaves no thread behind. */
  void run(Runnable onProgress) {
    open.add(new Node(whole, Box.around(whole), 0, 0, new double[Relaxation.rowCount(whole.data)]));
    addLanes(1);
    try {
      // Even with no time at all, one task runs: it finds a plan on the first cut.
      do {
        handOut();
        if (!running.isEmpty()) {
          collect();
        }
        updateBound();
        onProgress.run();
      } while (!running.isEmpty() || (!open.isEmpty() && !monitor.expired()));
    } finally {
      abandoned = true;
      running.forEach(task -> task.done().exceptionally(failure -> null).join());
      if (threads != null) {
        threads.shutdown();
      }
    }
  }

  /** No solution is below this many units. */
  long bound() {
    return bound;
  }

  Effort effort() {
    return effort;
  }

  private void addLanes(int count) {
    for (; laneCount < count; laneCount++) {
      idle.add(new Task.Lane(workspace.bench(laneCount, whole.shape), new Planner()));
    }
  }

  private void handOut() {
    boolean underWay = effort.cuts >= CUTS_ALONE && effort.items >= EFFORT_ALONE;
    if (laneCount == 1 && underWay && whole.size() <= MOST_ITEMS_FOR_LANES) {
      addLanes(LANES);
      if (monitor.options().threads() > 1) {
        threads = Executors.newFixedThreadPool(Math.min(LANES, monitor.options().threads()));
      }
    }
    Deadline deadline = () -> abandoned || monitor.expired();
    while (!idle.isEmpty() && !open.isEmpty() && (effort.nodes == 0 || !monitor.expired())) {
      Task.Lane lane = idle.removeFirst();
      lane.bench().anchor = workspace.anchor;
      lane.bench().pool.clear();
      lane.bench().pool.addAll(workspace.pool);
      Task task = new Task(open.take(), whole, lane, new Incumbent(incumbent), deadline);
      CompletableFuture<Void> done =
          CompletableFuture.runAsync(task, threads == null ? Runnable::run : threads);
      running.add(new Running(task, List.copyOf(workspace.pool), workspace.anchor, done));
    }
  }

  private void collect() {
    Running oldest = running.removeFirst();
    try {
      oldest.done().join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
    Task task = oldest.task();
    incumbent.adopt(task.incumbent);
    effort.add(task.effort);
    for (Cut cut : task.lane.bench().pool) {
      if (!oldest.poolBefore().contains(cut)) {
        Workbench.remember(workspace.pool, cut);
      }
    }
    if (task.lane.bench().anchor != oldest.anchorBefore()) {
      workspace.anchor = task.lane.bench().anchor;
    }
    task.open.forEach(open::add);
    open.dropAbove(incumbent.wanted());
    idle.addFirst(task.lane);
  }

  private void updateBound() {
    long lowest = Math.min(open.lowestBound(), incumbent.wanted() + 1);
    for (Running task : running) {
      lowest = Math.min(lowest, task.task().start.bound);
    }
    bound = Math.min(incumbent.value(), Math.max(bound, incumbent.roundUp(lowest)));
  }

  private record Running(
      Task task,
      List<Cut> poolBefore,
      Workbench.@Nullable Anchor anchorBefore,
      CompletableFuture<Void> done) {}
}
