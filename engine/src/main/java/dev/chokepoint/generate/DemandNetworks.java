package dev.chokepoint.generate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Seeded networks and trip tables for the models with demand. Node {@code r2c3} stands in row 2 and
 * column 3, counted from 0. The same arguments always give the same network.
 */
public final class DemandNetworks {
  /** Bounds the pairs of a trip table at about 40,000. */
  private static final int MOST_ZONES = 200;

  private DemandNetworks() {}

  /**
   * A grid of undirected arcs with costs from 1 to 10, capacities from 20 to 80 and resources from
   * 1 to 3. One node in eight has a supply from 60 to 160, and half of all have a demand from 5 to
   * 30.
   */
  public static Network shipping(int rows, int columns, long seed) {
    Random random = Draws.seeded(seed);
    Network grid =
        streets(
            rows,
            columns,
            arc ->
                arc.set(Columns.COST, Draws.whole(random, 1, 10))
                    .set(Columns.CAPACITY, Draws.whole(random, 20, 80))
                    .set(Columns.RESOURCE, Draws.whole(random, 1, 3)));
    List<Integer> nodes = shuffledNodes(grid, random);
    double[] supplies = new double[nodes.size()];
    for (int place = 0; place < Math.max(1, nodes.size() / 8); place++) {
      supplies[nodes.get(place)] = Draws.whole(random, 60, 160);
    }
    for (int place = (nodes.size() + 1) / 2; place < nodes.size(); place++) {
      supplies[nodes.get(place)] = -Draws.whole(random, 5, 30);
    }
    return grid.withNodeColumn(Columns.SUPPLY, Column.of(Columns.SUPPLY, supplies));
  }

  /**
   * A grid of undirected arcs with lengths from 1 to 10, delays from 5 to 20 and resources of 1.
   */
  public static Network town(int rows, int columns, long seed) {
    Random random = Draws.seeded(seed);
    return streets(
        rows,
        columns,
        arc ->
            arc.set(Columns.LENGTH, Draws.whole(random, 1, 10))
                .set(Columns.DELAY, Draws.whole(random, 5, 20)));
  }

  /** From 1 to 50 trips between each two zones: a quarter of a network's nodes, from 2 to 200. */
  public static Trips townTrips(Network town, long seed) {
    Random random = Draws.seeded(~seed);
    int count = Math.min(town.nodeCount(), Math.max(2, Math.min(MOST_ZONES, town.nodeCount() / 4)));
    List<String> zones =
        shuffledNodes(town, random).subList(0, count).stream()
            .sorted()
            .map(town::nodeName)
            .toList();
    return between(zones, zones, random);
  }

  /**
   * The grid of {@link PathGrids} with {@code p} from 0.02 to 0.3, {@code q} from 0.6 to 0.95 and
   * resources of 1.
   */
  public static Network border(int rows, int columns, long seed) {
    Random random = Draws.seeded(seed);
    return PathGrids.grid(
        rows,
        columns,
        arc ->
            arc.set(Columns.P, Draws.percent(random, 2, 30))
                .set(Columns.Q, Draws.percent(random, 60, 95))
                .set(Columns.RESOURCE, 1),
        arc -> arc.set(Columns.P, 0).set(Columns.Q, 0));
  }

  /**
   * From 1 to 50 evaders from each node of a {@link #border}'s first column to each of its last.
   */
  public static Trips borderTrips(Network border, long seed) {
    List<String> origins = new ArrayList<>();
    List<String> destinations = new ArrayList<>();
    for (int arc = 0; arc < border.arcCount() && destinations.size() < MOST_ZONES; arc++) {
      String tail = border.nodeName(border.tail(arc));
      String head = border.nodeName(border.head(arc));
      if (tail.equals("s")) {
        origins.add(head);
      } else if (head.equals("t")) {
        destinations.add(tail);
      }
    }
    return between(origins, destinations, Draws.seeded(~seed));
  }

  private static Trips between(List<String> origins, List<String> destinations, Random random) {
    Trips.Builder trips = Trips.builder();
    for (String origin : origins) {
      for (String destination : destinations) {
        trips.add(origin, destination, origin.equals(destination) ? 0 : Draws.whole(random, 1, 50));
      }
    }
    return trips.build();
  }

  private static List<Integer> shuffledNodes(Network network, Random random) {
    List<Integer> nodes = new ArrayList<>(IntStream.range(0, network.nodeCount()).boxed().toList());
    Collections.shuffle(nodes, random);
    return nodes;
  }

  private static Network streets(int rows, int columns, Consumer<Network.Builder> data) {
    long nodes = (long) rows * columns;
    if (rows < 1 || nodes < 2 || 2 * nodes > Draws.MOST_ARCS) {
      throw new InputException(
          "a grid of %d rows and %d columns is out of range; give from 2 to %d nodes"
              .formatted(rows, columns, Draws.MOST_ARCS / 2));
    }
    Network.Builder builder = Network.builder();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        String here = PathGrids.name(row, column);
        if (column + 1 < columns) {
          data.accept(builder.arc(here, PathGrids.name(row, column + 1)).bothWays());
        }
        if (row + 1 < rows) {
          data.accept(builder.arc(here, PathGrids.name(row + 1, column)).bothWays());
        }
      }
    }
    return builder.build();
  }
}
