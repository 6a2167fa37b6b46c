package dev.chokepoint.generate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Random;
import java.util.function.Consumer;

/**
 * The directed grids of Israeli and Wood (2002), with seeded data for the path models.
 *
 * <p>Node {@code r2c3} stands in row 2 and column 3, counted from 0. It has arcs to its three
 * neighbours in the next column and, except in the first and last column, to those above and below
 * it. Arcs of length 0 that cannot be acted on lead from {@code s} to the first column and from the
 * last to {@code t}. The same arguments always give the same network.
 */
public final class PathGrids {
  private PathGrids() {}

  /** A grid with whole lengths and delays from 1 to 10, and resources from 1 to 5. */
  public static Network shortestPath(int rows, int columns, long seed) {
    Random random = Draws.seeded(seed);
    return grid(
        rows,
        columns,
        arc ->
            arc.set(Columns.LENGTH, Draws.whole(random, 1, 10))
                .set(Columns.DELAY, Draws.whole(random, 1, 10))
                .set(Columns.RESOURCE, Draws.whole(random, 1, 5)),
        arc -> arc.set(Columns.LENGTH, 0).set(Columns.DELAY, 0));
  }

  /**
   * A grid to attack, with whole lengths from 1 to 10, resources of 1 or 2, {@code p} from 0.7 to
   * 0.95 and {@code q} from 0.1 to 0.5.
   */
  public static Network survival(int rows, int columns, long seed) {
    return failing(rows, columns, seed, false);
  }

  /** A grid to protect: that of {@link #survival} with {@code p} and {@code q} swapped. */
  public static Network protection(int rows, int columns, long seed) {
    return failing(rows, columns, seed, true);
  }

  private static Network failing(int rows, int columns, long seed, boolean protecting) {
    Random random = Draws.seeded(seed);
    return grid(
        rows,
        columns,
        arc -> {
          arc.set(Columns.LENGTH, Draws.whole(random, 1, 10))
              .set(Columns.RESOURCE, Draws.whole(random, 1, 2));
          double strong = Draws.percent(random, 70, 95);
          double weak = Draws.percent(random, 10, 50);
          arc.set(Columns.P, protecting ? weak : strong).set(Columns.Q, protecting ? strong : weak);
        },
        arc -> arc.set(Columns.LENGTH, 0).set(Columns.P, 1).set(Columns.Q, 1));
  }

  static Network grid(
      int rows, int columns, Consumer<Network.Builder> inner, Consumer<Network.Builder> outer) {
    if (rows < 1 || columns < 2 || 5L * rows * columns > Draws.MOST_ARCS) {
      throw new InputException(
          ("a grid of %d rows and %d columns is out of range; give at least 1 row and 2 columns,"
                  + " and at most %d nodes")
              .formatted(rows, columns, Draws.MOST_ARCS / 5));
    }
    Network.Builder builder = Network.builder();
    int[][] steps = {{0, 1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}};
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns - 1; column++) {
        for (int[] step : steps) {
          int toRow = row + step[0];
          if (toRow >= 0 && toRow < rows && column + step[1] > 0) {
            inner.accept(builder.arc(name(row, column), name(toRow, column + step[1])));
          }
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      outer.accept(builder.arc("s", name(row, 0)).set(Columns.RESOURCE, Double.POSITIVE_INFINITY));
      outer.accept(
          builder.arc(name(row, columns - 1), "t").set(Columns.RESOURCE, Double.POSITIVE_INFINITY));
    }
    return builder.build();
  }

  static String name(int row, int column) {
    return "r" + row + "c" + column;
  }
}
