package dev.chokepoint.bench.shapes;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A network from {@code s} to {@code t} while a generator draws it, with the generator's random
 * numbers. Each capacity and resource gets a deviation of 10% to 30% of itself, rounded up.
 */
final class Sketch {
  static final double UNLIMITED = Double.POSITIVE_INFINITY;

  @SuppressWarnings("ArrayRecordComponent") // Arcs are never compared.
  private record Arc(String from, String to, double capacity, double[] resources) {}

  private final Random random;
  private final List<Arc> arcs = new ArrayList<>();
  private final Map<String, Double> nodeResources = new LinkedHashMap<>();
  private List<String> suffixes = List.of("");

  /** Spreads the seed first, since {@link Random} starts alike from neighbouring seeds. */
  Sketch(long seed) {
    random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }

  double share() {
    return random.nextDouble();
  }

  /** An integer from {@code least} to {@code most}, both included. */
  int integer(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** The different values among this many draws below the limit, in ascending order. */
  int[] some(int draws, int limit) {
    return random.ints(draws, 0, limit).distinct().sorted().toArray();
  }

  /** A Pareto draw: a few values are far above the rest. */
  int skewed(int least, int most) {
    return (int) Math.min(most, least / StrictMath.pow(1 - share(), 0.8));
  }

  /** Names the resource columns by what follows "resource", such as ":fuel" or "@0.5". */
  void resourceColumns(String... names) {
    suffixes = List.of(names);
  }

  /** Adds an arc, with one amount for each resource column. */
  void arc(Object from, Object to, double capacity, double... resources) {
    arcs.add(new Arc(from.toString(), to.toString(), capacity, resources));
  }

  /** Adds an arc that cannot be attacked. */
  void safeArc(Object from, Object to, double capacity) {
    arc(from, to, capacity, suffixes.stream().mapToDouble(unused -> UNLIMITED).toArray());
  }

  /** Adds an arc each way. They are attacked separately. */
  void road(Object one, Object other, double capacity, double... resources) {
    arc(one, other, capacity, resources);
    arc(other, one, capacity, resources);
  }

  void attackableNode(Object node, double resource) {
    nodeResources.put(node.toString(), resource);
  }

  Network network() {
    Network.Builder builder = Network.builder();
    for (Arc arc : arcs) {
      builder.arc(arc.from(), arc.to());
      builder.set("capacity", arc.capacity()).set("capacity_dev", deviation(arc.capacity()));
      for (int column = 0; column < suffixes.size(); column++) {
        builder.set("resource" + suffixes.get(column), arc.resources()[column]);
        builder.set("resource_dev" + suffixes.get(column), deviation(arc.resources()[column]));
      }
    }
    Network network = builder.build();
    if (nodeResources.isEmpty()) {
      return network;
    }
    double[] amounts = new double[network.nodeCount()];
    double[] deviations = new double[network.nodeCount()];
    for (int node = 0; node < amounts.length; node++) {
      amounts[node] = nodeResources.getOrDefault(network.nodeName(node), UNLIMITED);
      deviations[node] = deviation(amounts[node]);
    }
    return network
        .withNodeColumn("resource", Column.of("resource", amounts))
        .withNodeColumn("resource_dev", Column.of("resource_dev", deviations));
  }

  /** By resource name, the least amount that stops all flow if the other resources are free. */
  Map<String, Double> stoppingBudgets() {
    Map<String, Double> budgets = new LinkedHashMap<>();
    for (int column = 0; column < suffixes.size(); column++) {
      if (!suffixes.get(column).startsWith("@")) {
        budgets.put(suffixes.get(column).replace(":", ""), cheapestCut(column));
      }
    }
    return budgets;
  }

  /** A maximum flow with resources as capacities, where each attackable node is an arc. */
  private double cheapestCut(int column) {
    Network.Builder builder = Network.builder();
    for (Arc arc : arcs) {
      String exit = nodeResources.containsKey(arc.from()) ? arc.from() + " exit" : arc.from();
      builder.arc(exit, arc.to()).set("capacity", arc.resources()[column]);
    }
    nodeResources.forEach(
        (node, amount) -> builder.arc(node, node + " exit").set("capacity", amount));
    return MaxFlowInterdiction.on(builder.build()).solve().objective();
  }

  private double deviation(double value) {
    return value == UNLIMITED ? 0 : Math.ceil(value * integer(10, 30) / 100);
  }
}
