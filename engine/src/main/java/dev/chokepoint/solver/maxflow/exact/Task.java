package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.maxflow.bound.BoxRelaxation;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A share of the search for one thread: one node and, depth first and for a limited effort, the
 * nodes on smaller subgraphs that follow from it. It touches nothing but its own worker and its own
 * copy of the incumbent.
 */
final class Task {
  /** Small networks get at least this effort, so that handing tasks out costs little. */
  private static final long LEAST_EFFORT = 20_000;

  /** The effort of a node beside its cuts. */
  static final long NODE_EFFORT = 100;

  final Node start;
  final Subgraph whole;
  final Worker worker;
  final BestSolution incumbent;
  final Deadline deadline;
  final SearchLog log;
  final List<SearchLog.Entry> entries = new ArrayList<>();

  /** Whether the search has already taken longer than most do in all. */
  final boolean isLate;

  final Effort effort = new Effort();

  /** The nodes that are left when the task ends. */
  final List<Node> open = new ArrayList<>();

  private final IdentityHashMap<Subgraph, FlowCache> caches = new IdentityHashMap<>();

  Task(
      Node start,
      Subgraph whole,
      Worker worker,
      BestSolution incumbent,
      Deadline deadline,
      SearchLog log,
      boolean isLate) {
    this.isLate = isLate;
    this.log = log;
    this.start = start;
    this.whole = whole;
    this.worker = worker;
    this.incumbent = incumbent;
    this.deadline = deadline;
    caches.put(whole, worker.cache());
  }

  /** Does the work, and returns this task. */
  Task run() {
    long allowance = Math.max(LEAST_EFFORT, 2L * whole.size());
    Deque<Node> stack = new ArrayDeque<>(List.of(start));
    do {
      List<Node> children = new ArrayList<>(explore(stack.pop()));
      children.sort((a, b) -> Double.compare(b.estimate, a.estimate));
      for (Node child : children) {
        if (child.graph == whole) {
          open.add(child);
        } else {
          stack.push(child);
        }
      }
    } while (!stack.isEmpty()
        && effort.items + NODE_EFFORT * effort.nodes < allowance
        && !deadline.expired());
    stack.descendingIterator().forEachRemaining(open::add);
    caches.clear();
    worker.coreShare().earn(effort);
    worker.eliminationShare().earn(effort);
    return this;
  }

  private List<Node> explore(Node node) {
    boolean pruned = node.bound > incumbent.wanted();
    effort.nodes += pruned ? 0 : 1;
    Optional<BoxRelaxation> relaxation =
        pruned ? Optional.empty() : BoxRelaxation.of(node.graph, node.box);
    SearchLog.Entry entry = log.open(node);
    List<Node> children =
        relaxation.isEmpty()
            ? List.of()
            : new Explorer(node, relaxation.get(), cache(node), this, entry).explore();
    entry.close(children, incumbent.wanted());
    entries.add(entry);
    return children;
  }

  private FlowCache cache(Node node) {
    FlowCache cache = caches.computeIfAbsent(node.graph, key -> worker.cache().on(key.shape));
    if (node.graph != whole) {
      node.cuts.forEach(cut -> FlowCache.remember(cache.pool, cut));
    }
    return cache;
  }

  /** What one task hands on to the next in its place: the whole network's flow, and plans tried. */
  record Worker(
      FlowCache cache, Planner planner, WorkShare coreShare, WorkShare eliminationShare) {}
}
