package dev.chokepoint.bench.shapes;

import java.util.ArrayList;
import java.util.List;

/**
 * One setting of the benchmark.
 *
 * @param percent the budget, as a share of the one that stops all flow
 * @param robust whether deviations count
 */
record Row(Shape shape, int size, int percent, boolean robust) {
  private static final List<Integer> PERCENTS = List.of(15, 40, 75);

  /** Every shape at every budget, with and without deviations. */
  static List<Row> all(int size) {
    List<Row> rows = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      for (int percent : PERCENTS) {
        rows.add(new Row(shape, size, percent, false));
        rows.add(new Row(shape, size, percent, true));
      }
    }
    return rows;
  }

  /** Such as {@code hubs-900-40-robust}. */
  String name() {
    return shape.label() + "-" + size + "-" + percent + (robust ? "-robust" : "-plain");
  }
}
