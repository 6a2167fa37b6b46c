package dev.chokepoint.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws a small acyclic network in columns, with every arc pointing right, as textbooks do.
 *
 * <p>A node's column is the most arcs on a path to it. Each column is then sorted, again and again,
 * by the mean height of its nodes' neighbours, which removes crossings.
 */
final class LayeredLayout {
  private static final int MOST_NODES = 60;
  private static final int SWEEPS = 12;
  private static final double COLUMN_WIDTH = 2.6;

  /** How near, in rows, an arc may pass by a node. */
  private static final double CLEARANCE = 0.15;

  private final Excerpt excerpt;
  private final int[] columnOf;
  private final double[] xs;
  private final double[] ys;

  private LayeredLayout(Excerpt excerpt) {
    this.excerpt = excerpt;
    columnOf = new int[excerpt.spotCount()];
    xs = new double[excerpt.spotCount()];
    ys = new double[excerpt.spotCount()];
  }

  /** The x and the y of each spot, unless the network is large, has a cycle or would look wrong. */
  static Optional<double[][]> of(Excerpt excerpt) {
    if (excerpt.spotCount() > MOST_NODES || excerpt.arcs().anyMatch(excerpt::runsBothWays)) {
      return Optional.empty();
    }
    LayeredLayout layout = new LayeredLayout(excerpt);
    if (!layout.assignColumns()) {
      return Optional.empty();
    }
    layout.sortColumns();
    return excerpt.arcs().anyMatch(layout::hitsNode)
        ? Optional.empty()
        : Optional.of(new double[][] {layout.xs, layout.ys});
  }

  /** Returns false if there is a cycle, on which the columns grow without end. */
  private boolean assignColumns() {
    for (int round = 0; round < columnOf.length; round++) {
      for (int arc : excerpt.arcs().toArray()) {
        int head = excerpt.head(arc);
        columnOf[head] = Math.max(columnOf[head], columnOf[excerpt.tail(arc)] + 1);
      }
    }
    return spots().allMatch(spot -> columnOf[spot] < columnOf.length);
  }

  private void sortColumns() {
    Adjacency graph = excerpt.adjacency();
    int columns = spots().map(spot -> columnOf[spot] + 1).max().orElse(0);
    for (int step = 0; step < SWEEPS * columns; step++) {
      boolean rightward = step / columns % 2 == 0;
      int column = rightward ? step % columns : columns - 1 - step % columns;
      List<Integer> order =
          new ArrayList<>(spots().filter(s -> columnOf[s] == column).boxed().toList());
      order.sort(
          Comparator.<Integer>comparingDouble(spot -> meanHeight(graph, spot, rightward))
              .thenComparingDouble(spot -> ys[spot]));
      for (int row = 0; row < order.size(); row++) {
        xs[order.get(row)] = COLUMN_WIDTH * column;
        ys[order.get(row)] = row - (order.size() - 1) / 2.0;
      }
    }
  }

  private double meanHeight(Adjacency graph, int spot, boolean ofLeftSide) {
    return graph
        .neighbors(spot)
        .filter(neighbor -> (columnOf[neighbor] < columnOf[spot]) == ofLeftSide)
        .mapToDouble(neighbor -> ys[neighbor])
        .average()
        .orElse(ys[spot]);
  }

  private boolean hitsNode(int arc) {
    int tail = excerpt.tail(arc);
    int head = excerpt.head(arc);
    double slope = (ys[head] - ys[tail]) / (xs[head] - xs[tail]);
    return spots()
        .filter(spot -> xs[tail] < xs[spot] && xs[spot] < xs[head])
        .anyMatch(s -> Math.abs(ys[tail] + slope * (xs[s] - xs[tail]) - ys[s]) < CLEARANCE);
  }

  private IntStream spots() {
    return IntStream.range(0, columnOf.length);
  }
}
