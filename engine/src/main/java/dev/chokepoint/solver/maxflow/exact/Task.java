package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A share of the search for one thread: one node and, depth first and for a limited effort, the
 * nodes on smaller subgraphs that follow from it. It touches nothing but its own lane and its own
 * copy of the incumbent.
 */
final class Task {
  /** Small networks get at least this effort, so that handing tasks out costs little. */
  private static final long LEAST_EFFORT = 20_000;

  /** The effort of a node beside its cuts. */
  private static final long NODE_EFFORT = 100;

  final Node start;
  final Lane lane;
  final Incumbent incumbent;
  final Planner planner;
  final Deadline deadline;
  final Effort effort = new Effort();

  /** The nodes that are left when the task ends. */
  final List<Node> open = new ArrayList<>();

  private final Subgraph whole;
  private final IdentityHashMap<Subgraph, Workbench> benches = new IdentityHashMap<>();

  Task(Node start, Subgraph whole, Lane lane, Incumbent incumbent, Deadline deadline) {
    this.start = start;
    this.whole = whole;
    this.lane = lane;
    this.incumbent = incumbent;
    this.deadline = deadline;
    planner = lane.planner();
    benches.put(whole, lane.bench());
  }

  /** Does the work, and returns this task. */
  Task run() {
    long allowance = Math.max(LEAST_EFFORT, 2L * whole.size());
    Deque<Node> stack = new ArrayDeque<>(List.of(start));
    do {
      List<Node> children = new ArrayList<>(explore(stack.pop()));
      children.sort(Comparator.comparingDouble(child -> -child.estimate));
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
    benches.clear();
    return this;
  }

  private List<Node> explore(Node node) {
    if (node.bound > incumbent.wanted()) {
      return List.of();
    }
    effort.nodes++;
    return Relaxation.of(node.graph, node.box)
        .map(relaxation -> new Explorer(node, relaxation, bench(node.graph), this).explore())
        .orElse(List.of());
  }

  private Workbench bench(Subgraph graph) {
    return benches.computeIfAbsent(graph, key -> new Workbench(key.shape));
  }

  /** What one task hands on to the next in its place: the whole network's flow, and plans tried. */
  record Lane(Workbench bench, Planner planner) {}
}
