package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the branch-and-bound to its end or its deadline.
 *
 * <p>A few tasks are under way at once, each in its own lane, and their results are taken in the
 * order they were handed out. How many depends on the input alone, so the search does the same
 * steps and finds the same plan on any number of threads.
 */
final class Search {
  /** The first cuts find the plan that all later ones build on, so they run one by one. */
  private static final int CUTS_ALONE = 6;

  /** Below this effort, starting threads would cost more than it saves. */
  private static final long EFFORT_ALONE = 100_000;

  private final Subgraph whole;
  private final Workspace workspace;
  private final Incumbent incumbent;
  private final Crew crew;
  private final Effort effort = new Effort();
  private final OpenNodes open;
  private final Deque<Task.Lane> idle = new ArrayDeque<>();
  private final Deque<Running> running = new ArrayDeque<>();
  private int laneCount;
  private long bound;

  Search(Subgraph whole, Workspace workspace, Incumbent incumbent, Crew crew) {
    this.whole = whole;
    this.workspace = workspace;
    this.incumbent = incumbent;
    this.crew = crew;
    open = new OpenNodes(whole);
  }

  /** Searches, and tells the listener after each step. */
  void run(Listener listener) {
    open.add(new Node(whole, Box.around(whole), 0, 0, new double[Relaxation.rowCount(whole.data)]));
    addLanes(1);
    // Even with no time at all, one task runs: it finds a plan on the first cut.
    do {
      handOut();
      if (!running.isEmpty()) {
        collect();
      }
      updateBound();
      listener.step(whole.data, incumbent, bound);
    } while (!running.isEmpty() || (!open.isEmpty() && !crew.expired()));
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
    // With no attacks, the search is short and runs beside another one.
    if (underWay && !whole.data.budgets().isEmpty()) {
      addLanes(workspace.lanes());
    }
    while (!idle.isEmpty() && !open.isEmpty() && (effort.nodes == 0 || !crew.expired())) {
      Task.Lane lane = idle.removeFirst();
      lane.bench().anchor = workspace.anchor;
      lane.bench().pool.clear();
      lane.bench().pool.addAll(workspace.pool);
      Task task = new Task(open.take(), whole, lane, new Incumbent(incumbent), crew);
      Supplier<Task> done = crew.start(task::run, laneCount > 1);
      running.add(new Running(task.start, List.copyOf(workspace.pool), workspace.anchor, done));
    }
  }

  private void collect() {
    Running oldest = running.removeFirst();
    Task task = oldest.done().get();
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
      lowest = Math.min(lowest, task.start().bound);
    }
    bound = Math.min(incumbent.value(), Math.max(bound, incumbent.roundUp(lowest)));
  }

  private record Running(
      Node start,
      List<Cut> poolBefore,
      Workbench.@Nullable Anchor anchorBefore,
      Supplier<Task> done) {}

  /** Hears of the best solution and the bound, in units. */
  interface Listener {
    void step(ScaledInstance data, Incumbent incumbent, long bound);
  }
}
