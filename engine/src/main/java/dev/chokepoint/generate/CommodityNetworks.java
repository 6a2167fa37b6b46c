package dev.chokepoint.generate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random networks for multicommodity interdiction. */
public final class CommodityNetworks {
  private static final int TERMINALS_PER_COMMODITY = 3;
  private static final int LARGEST_CORNER = 60;
  private static final int LARGEST_RESOURCE = 5;

  private final Random random;
  private final Network.Builder builder = Network.builder();
  private final LongSet joined = new LongOpenHashSet();

  private CommodityNetworks(long seed) {
    random = Draws.seeded(seed);
  }

  /**
   * A connected, undirected network with no loops and no parallel edges: a random tree, and further
   * edges between random pairs of nodes.
   *
   * <p>A capacity is a trapezoid with whole corners from 1 to 60, and a resource is a whole number
   * from 1 to 5. Commodity 1 ships from {@code s1} to {@code t1a} and {@code t1b}, and so on. These
   * are the model's usual names, so a problem on the network need not list its commodities.
   *
   * @throws InputException if no such network has these sizes
   */
  public static Network random(int nodes, int edges, int commodities, long seed) {
    checkSizes(nodes, edges, commodities);
    return new CommodityNetworks(seed).build(nodes, edges, commodities);
  }

  private static void checkSizes(int nodes, int edges, int commodities) {
    if (commodities < 1) {
      throw new InputException(commodities + " commodities are too few; give 1 or more");
    }
    long terminals = (long) TERMINALS_PER_COMMODITY * commodities;
    if (nodes < terminals) {
      throw new InputException(
          "%d nodes are too few for %d commodities; give %d or more"
              .formatted(nodes, commodities, terminals));
    }
    if (nodes > Draws.MOST_ARCS) {
      throw new InputException(nodes + " nodes are too many; give at most " + Draws.MOST_ARCS);
    }
    long most = Math.min(Draws.MOST_ARCS, nodes * (nodes - 1L) / 2);
    if (edges < nodes - 1 || edges > most) {
      throw new InputException(
          "%d edges do not suit %d nodes; give from %d to %d"
              .formatted(edges, nodes, nodes - 1, most));
    }
  }

  private Network build(int nodes, int edges, int commodities) {
    for (int commodity = 1; commodity <= commodities; commodity++) {
      builder.node("s" + commodity);
      builder.node("t" + commodity + "a");
      builder.node("t" + commodity + "b");
    }
    for (int node = TERMINALS_PER_COMMODITY * commodities; node < nodes; node++) {
      builder.node("n" + node);
    }
    int[] order = IntStream.range(0, nodes).toArray();
    IntArrays.shuffle(order, random);
    for (int rank = 1; rank < nodes; rank++) {
      join(order[random.nextInt(rank)], order[rank]);
    }
    while (joined.size() < edges) {
      join(random.nextInt(nodes), random.nextInt(nodes));
    }
    return builder.build();
  }

  private void join(int one, int other) {
    if (one == other || !joined.add((long) Math.min(one, other) << 32 | Math.max(one, other))) {
      return;
    }
    int[] corners =
        IntStream.range(0, 4)
            .map(corner -> Draws.whole(random, 1, LARGEST_CORNER))
            .sorted()
            .toArray();
    builder
        .arc(one, other)
        .bothWays()
        .set(Columns.CAPACITY, Belief.trapezoid(corners[0], corners[1], corners[2], corners[3]))
        .set(Columns.RESOURCE, Draws.whole(random, 1, LARGEST_RESOURCE));
  }
}
