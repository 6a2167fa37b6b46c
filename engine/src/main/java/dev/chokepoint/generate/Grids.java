package dev.chokepoint.generate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Random;

/**
 * The grid networks of Chauhan (2019, chapter 5). Immutable.
 *
 * <p>Nodes are numbered row by row from 0, starting in the north-west. Arcs run east, north-east
 * and south-east, and north or south in turn as the squares of a chessboard do. Their capacities
 * are whole numbers from 10 to 100, and each takes a resource of 100. The source {@code s} feeds
 * the western column and the eastern one feeds the sink {@code t}, by arcs that have no limit and
 * cannot be attacked. The thesis's return arc is left out.
 *
 * <p>A seed gives the same grid on every Java version, and the same capacities and resources at
 * every level of uncertainty.
 */
public final class Grids {
  private static final long MOST_NODES = 50_000_000;

  private final int rows;
  private final int columns;
  private final long seed;
  private final Uncertainty uncertainty;
  private final boolean mixed;

  /** How large the deviations are, as whole numbers within a share of their nominal values. */
  public enum Uncertainty {
    /** 10% to 30%. */
    LOW(10, 30),
    /** 20% to 60%. */
    MODERATE(20, 60),
    /** 30% to 90%. */
    HIGH(30, 90);

    private final int leastPercent;
    private final int mostPercent;

    Uncertainty(int leastPercent, int mostPercent) {
      this.leastPercent = leastPercent;
      this.mostPercent = mostPercent;
    }
  }

  private Grids(int rows, int columns, long seed, Uncertainty uncertainty, boolean mixed) {
    this.rows = rows;
    this.columns = columns;
    this.seed = seed;
    this.uncertainty = uncertainty;
    this.mixed = mixed;
  }

  /** Grids of this many nodes down and across, with seed 1 and low uncertainty. */
  public static Grids of(int rows, int columns) {
    if (rows < 1 || columns < 2 || (long) rows * columns > MOST_NODES) {
      throw new InputException(
          "the size %dx%d is out of range; give at least 1 row and 2 columns, and at most %d nodes"
              .formatted(rows, columns, MOST_NODES));
    }
    return new Grids(rows, columns, 1, Uncertainty.LOW, false);
  }

  /** Sets the seed. */
  public Grids seed(long seed) {
    return new Grids(rows, columns, seed, uncertainty, mixed);
  }

  /** Sets the size of the deviations. */
  public Grids uncertainty(Uncertainty uncertainty) {
    return new Grids(rows, columns, seed, uncertainty, mixed);
  }

  /** Draws each resource from 50 to 150. */
  public Grids mixedResources() {
    return new Grids(rows, columns, seed, uncertainty, true);
  }

  /** Generates the grid, with the node columns {@code x} and {@code y}; north is up. */
  public Network build() {
    Network.Builder grid = Network.builder().name("grid " + rows + "x" + columns);
    Column.Builder x = Column.builder(Columns.X);
    Column.Builder y = Column.builder(Columns.Y);
    for (int node = 0; node < rows * columns; node++) {
      int row = node / columns;
      grid.numberedNode(node);
      x.set(node, node % columns);
      y.set(node, rows - 1 - row);
    }
    int source = grid.node("s");
    int sink = grid.node("t");
    x.set(source, -1).set(sink, columns);
    y.set(source, (rows - 1) / 2.0).set(sink, (rows - 1) / 2.0);
    Random random = new Random(seed);
    for (int node = 0; node < rows * columns; node++) {
      addArcsFrom(grid, node, random);
    }
    for (int row = 0; row < rows; row++) {
      addBorderArc(grid, source, row * columns);
    }
    for (int row = 0; row < rows; row++) {
      addBorderArc(grid, row * columns + columns - 1, sink);
    }
    return grid.build()
        .withNodeColumn(Columns.X, x.build(sink + 1))
        .withNodeColumn(Columns.Y, y.build(sink + 1));
  }

  private void addArcsFrom(Network.Builder grid, int node, Random random) {
    int row = node / columns;
    int column = node % columns;
    boolean north = row > 0;
    boolean south = row < rows - 1;
    boolean east = column < columns - 1;
    boolean sendsVertically = (row + column) % 2 == 0;
    if (east) {
      addArc(grid, node, node + 1, random);
    }
    if (north && sendsVertically) {
      addArc(grid, node, node - columns, random);
    }
    if (south && sendsVertically) {
      addArc(grid, node, node + columns, random);
    }
    if (north && east) {
      addArc(grid, node, node - columns + 1, random);
    }
    if (south && east) {
      addArc(grid, node, node + columns + 1, random);
    }
  }

  private void addArc(Network.Builder grid, int tail, int head, Random random) {
    int capacity = between(10, 100, random);
    int drawnResource = between(50, 150, random);
    int resource = mixed ? drawnResource : 100;
    grid.arc(tail, head)
        .set(Columns.CAPACITY, capacity)
        .set(Columns.CAPACITY_DEVIATION, deviation(capacity, random))
        .set(Columns.RESOURCE, resource)
        .set(Columns.RESOURCE_DEVIATION, deviation(resource, random));
  }

  private static void addBorderArc(Network.Builder grid, int tail, int head) {
    grid.arc(tail, head)
        .set(Columns.CAPACITY, Double.POSITIVE_INFINITY)
        .set(Columns.CAPACITY_DEVIATION, 0)
        .set(Columns.RESOURCE, Double.POSITIVE_INFINITY)
        .set(Columns.RESOURCE_DEVIATION, 0);
  }

  private int deviation(int nominal, Random random) {
    int least = (nominal * uncertainty.leastPercent + 99) / 100;
    return between(least, nominal * uncertainty.mostPercent / 100, random);
  }

  /** Takes one draw whatever the range, so that the draws of all settings stay in step. */
  private static int between(int least, int most, Random random) {
    return least + (int) ((Integer.toUnsignedLong(random.nextInt()) * (most - least + 1)) >>> 32);
  }
}
