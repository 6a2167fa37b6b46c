package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The nodes that wait: lowest estimate first, or newest first while they take too much memory. */
final class OpenNodes {
  /** About 100 MB of subgraphs. */
  private static final long MOST_ITEMS = 6_000_000;

  /** What a node takes beside its subgraph, in items. */
  private static final long NODE_ITEMS = 40;

  /** Short searches go by the estimate alone, which finds the best plan soonest. */
  private static final int EAGER_NODES = 16;

  /**
   * After that, one node in so many is that of the lowest bound, so that a stop leaves a small gap.
   */
  private static final int NODES_PER_LOWEST_BOUND = 3;

  private final Subgraph whole;

  // Comparator's own factories make lambdas that no class-data archive holds.
  private final TreeSet<Entry> byAge = new TreeSet<>((a, b) -> Long.compare(a.serial, b.serial));
  private final TreeSet<Entry> byEstimate = new TreeSet<>(OpenNodes::compareEstimates);
  private final TreeSet<Entry> byBound = new TreeSet<>(OpenNodes::compareBounds);
  private long serial;
  private long items;
  private long taken;

  OpenNodes(Subgraph whole) {
    this.whole = whole;
  }

  boolean isEmpty() {
    return byAge.isEmpty();
  }

  void add(Node node) {
    Entry entry = new Entry(node, serial++);
    byAge.add(entry);
    byEstimate.add(entry);
    byBound.add(entry);
    items += size(node);
  }

  Node take() {
    if (items > MOST_ITEMS) {
      return remove(byAge.last());
    }
    taken++;
    boolean forBound = taken > EAGER_NODES && taken % NODES_PER_LOWEST_BOUND == 0;
    return remove(forBound ? byBound.first() : byEstimate.first());
  }

  /** Removes the nodes that cannot hold a solution up to a value, and returns them. */
  List<Node> dropAbove(long wanted) {
    List<Node> dropped = new ArrayList<>();
    while (!isEmpty() && byBound.last().node().bound > wanted) {
      dropped.add(remove(byBound.last()));
    }
    return dropped;
  }

  long lowestBound() {
    return isEmpty() ? Long.MAX_VALUE : byBound.first().node().bound;
  }

  private Node remove(Entry entry) {
    byAge.remove(entry);
    byEstimate.remove(entry);
    byBound.remove(entry);
    items -= size(entry.node());
    return entry.node();
  }

  private long size(Node node) {
    return NODE_ITEMS + (node.graph == whole ? 0 : node.graph.size());
  }

  private static int compareEstimates(Entry a, Entry b) {
    int order = Double.compare(a.node.estimate, b.node.estimate);
    return order != 0 ? order : Long.compare(b.serial, a.serial);
  }

  private static int compareBounds(Entry a, Entry b) {
    int order = Long.compare(a.node.bound, b.node.bound);
    return order != 0 ? order : Long.compare(a.serial, b.serial);
  }

  private record Entry(Node node, long serial) {}
}
