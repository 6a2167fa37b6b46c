package dev.chokepoint.solver.maxflow.exact;

import java.util.Comparator;
import java.util.TreeSet;

/** The nodes that wait: lowest estimate first, or newest first while they take too much memory. */
final class OpenNodes {
  /** About 100 MB of subgraphs. */
  private static final long MOST_ITEMS = 6_000_000;

  /** What a node takes beside its subgraph, in items. */
  private static final long NODE_ITEMS = 40;

  private final Subgraph whole;
  private final TreeSet<Entry> byAge = new TreeSet<>(Comparator.comparingLong(Entry::serial));
  private final TreeSet<Entry> byEstimate =
      new TreeSet<>(
          Comparator.<Entry>comparingDouble(entry -> entry.node().estimate)
              .thenComparingLong(entry -> -entry.serial()));
  private final TreeSet<Entry> byBound =
      new TreeSet<>(
          Comparator.<Entry>comparingLong(entry -> entry.node().bound)
              .thenComparingLong(Entry::serial));
  private long serial;
  private long items;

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
    return remove(items > MOST_ITEMS ? byAge.last() : byEstimate.first());
  }

  void dropAbove(long wanted) {
    while (!isEmpty() && byBound.last().node().bound > wanted) {
      remove(byBound.last());
    }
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

  private record Entry(Node node, long serial) {}
}
