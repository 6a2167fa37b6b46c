package dev.chokepoint;

import dev.chokepoint.model.Arguments;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A small random network with loops, parallel and undirected arcs, closed nodes and several
 * terminals, and plain oracles on it. A plan is a bit mask over the arcs and then the nodes.
 */
final class SmallNetwork {
  static final double INF = Double.POSITIVE_INFINITY;

  final Random random;
  final int nodes;
  final int arcs;
  final int[] tails;
  final int[] heads;
  final boolean[] undirected;
  final String[] sources;
  final String[] sinks;
  final double budget;
  private final boolean[] closed;
  private final Network bare;
  private double[] resources;
  private Network network;

  SmallNetwork(long seed, int mostArcs) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    arcs = mostArcs - random.nextInt(mostArcs / 2);
    nodes = 3 + random.nextInt(arcs / 2);
    tails = new int[arcs];
    heads = new int[arcs];
    undirected = new boolean[arcs];
    closed = new boolean[nodes];
    Network.Builder builder = Network.builder().name("case " + seed);
    IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
    double bothWays = pick(0, 0, 0.3, 1);
    for (int arc = 0; arc < arcs; arc++) {
      tails[arc] = arc < nodes - 1 ? arc : random.nextInt(nodes);
      int ahead = Math.min(nodes - 1, tails[arc] + 1 + random.nextInt(2));
      heads[arc] = random.nextInt(4) == 0 ? random.nextInt(nodes) : ahead;
      undirected[arc] = random.nextDouble() < bothWays;
      builder.arc(tails[arc], heads[arc]);
      if (undirected[arc]) {
        builder.bothWays();
      }
    }
    if (random.nextInt(8) == 0) {
      int node = random.nextInt(nodes);
      closed[node] = true;
      builder.endOnly(node);
    }
    sources = names(0, nodes > 4 && random.nextInt(4) == 0 ? 2 : 1);
    sinks = names(nodes - (nodes > 4 && random.nextInt(4) == 0 ? 2 : 1), nodes);
    double[][] kinds = {{1}, {1, 2, 3}, {0.1, 0.2, 0.3, 0.7, 1.1}, {0, 1, 1, 2, INF}};
    double[] kind = kinds[random.nextInt(kinds.length)];
    budget = kind[0] == 0.1 ? pick(0.3, 0.6, 1, 1.45) : pick(0, 1, 2, 2, 3, 3, 4, 5.5, INF);
    bare = builder.build();
    network = bare;
    resources = column("resource", arc -> pick(kind));
  }

  Network network() {
    return network;
  }

  /** The budget and the terminals, with these further numbers and words. */
  Arguments arguments(Map<String, Double> numbers, Map<String, List<String>> words) {
    Map<String, List<String>> all = new HashMap<>(words);
    all.put("source", List.of(sources));
    all.put("sink", List.of(sinks));
    return new Arguments(Map.of("budget", budget), all, Map.of()).with(numbers);
  }

  /** The network less one column. */
  Network without(String name) {
    Network rest = bare;
    for (String kept : network.columnNames()) {
      rest = kept.equals(name) ? rest : rest.withColumn(kept, network.column(kept).orElseThrow());
    }
    for (String kept : network.nodeColumnNames()) {
      rest =
          kept.equals(name)
              ? rest
              : rest.withNodeColumn(kept, network.nodeColumn(kept).orElseThrow());
    }
    return rest;
  }

  double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  /** Adds a column, and returns its values. */
  double[] column(String name, IntToDoubleFunction values) {
    double[] drawn = IntStream.range(0, arcs).mapToDouble(values).toArray();
    network = network.withColumn(name, Column.of(name, drawn));
    return drawn;
  }

  /** Adds a column of the nodes, and returns its values. */
  double[] nodeColumn(String name, IntToDoubleFunction values) {
    double[] drawn = IntStream.range(0, nodes).mapToDouble(values).toArray();
    network = network.withNodeColumn(name, Column.of(name, drawn));
    return drawn;
  }

  /** Adds a column of one random kind: whole, decimal, real, extreme, or far apart in size. */
  double[] amounts(String name) {
    int kind = random.nextInt(6);
    return column(
        name,
        arc ->
            switch (kind) {
              case 0, 1 -> 1 + random.nextInt(9);
              case 2 -> random.nextInt(30) / 10.0;
              case 3 -> 10 * random.nextDouble();
              case 4 -> pick(0, 0, 1, 2, 5, 5, INF);
              default -> pick(0.001, 1, 3, 1000, 1e6);
            });
  }

  /** Adds the columns p and q, of which q is the higher or the lower one. */
  double[][] probabilities(boolean rising) {
    int kind = random.nextInt(4);
    double[][] pairs = new double[arcs][];
    for (int arc = 0; arc < arcs; arc++) {
      pairs[arc] =
          switch (kind) {
            case 0 -> new double[] {pick(0, 0, 0.1, 0.5, 1), pick(0, 0.5, 0.9, 1, 1)};
            case 1 -> new double[] {random.nextDouble(), random.nextDouble()};
            case 2 -> new double[] {pick(0, 0.2), pick(0.6, 1)};
            default -> new double[] {random.nextInt(12) / 100.0, pick(0.3, 0.7, 0.95)};
          };
      Arrays.sort(pairs[arc]);
    }
    return new double[][] {
      column("p", arc -> pairs[arc][rising ? 0 : 1]), column("q", arc -> pairs[arc][rising ? 1 : 0])
    };
  }

  /** Lets plans act on nodes too. */
  void attackNodes() {
    double[] own = IntStream.range(0, nodes).mapToDouble(node -> pick(1, 2, INF)).toArray();
    network = network.withNodeColumn("resource", Column.of("resource", own));
    resources = Arrays.copyOf(resources, arcs + nodes);
    System.arraycopy(own, 0, resources, arcs, nodes);
  }

  /** The network with costs, capacities, two supplies and a demand at most other nodes. */
  Network withSupplies() {
    column("cost", arc -> pick(0, 1, 2.5, 4, 0.1));
    column("capacity", arc -> pick(0, 2, 3.5, 10, INF));
    double[] supplies =
        IntStream.range(0, nodes)
            .mapToDouble(v -> v < 2 ? pick(6, 20) : pick(0, -1.5, -4))
            .toArray();
    supplies[nodes - 1] = -4;
    return network.withNodeColumn("supply", Column.of("supply", supplies));
  }

  /** A few trips, most of them along the arcs. */
  Trips someTrips() {
    Trips.Builder trips = Trips.builder();
    for (int row = 0; row < 4; row++) {
      trips.add("n" + random.nextInt(2), "n" + (1 + random.nextInt(nodes - 1)), pick(1, 2.5, 10));
    }
    return trips.build();
  }

  /** All affordable plans. */
  List<Integer> plans() {
    List<Integer> plans = new ArrayList<>(List.of(0));
    for (int element = 0; element < resources.length; element++) {
      for (int plan : List.copyOf(plans)) {
        if (resources[element] < INF && spent(plan | 1 << element) <= budget + 1e-9) {
          plans.add(plan | 1 << element);
        }
      }
    }
    return plans;
  }

  double spent(int plan) {
    return members(plan).mapToDouble(element -> resources[element]).sum();
  }

  int mask(Plan plan) {
    return plan.arcs().stream().mapToInt(arc -> 1 << arc).sum()
        + plan.nodes().stream().mapToInt(node -> 1 << (arcs + node)).sum();
  }

  Plan plan(int mask) {
    return Plan.ofArcs(members(mask).filter(element -> element < arcs).toArray())
        .withNodes(members(mask >> arcs).boxed().toList());
  }

  static IntStream members(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(element -> has(mask, element));
  }

  static boolean has(int mask, int element) {
    return ((mask >> element) & 1) == 1;
  }

  /** The shortest distance by Bellman and Ford. Passing through a node takes its own length. */
  double distance(IntToDoubleFunction lengths, IntToDoubleFunction nodeLengths) {
    double[] distances = new double[nodes];
    Arrays.fill(distances, sources.length, nodes, INF);
    for (int round = 0; round < nodes; round++) {
      for (int way = 0; way < 2 * arcs; way++) {
        int arc = way / 2;
        int from = way % 2 == 0 ? tails[arc] : heads[arc];
        int to = tails[arc] + heads[arc] - from;
        if ((way % 2 == 0 || undirected[arc]) && isOpen(from)) {
          double through = from < sources.length ? 0 : nodeLengths.applyAsDouble(from);
          distances[to] =
              Math.min(distances[to], distances[from] + through + lengths.applyAsDouble(arc));
        }
      }
    }
    return Arrays.stream(distances, nodes - sinks.length, nodes).min().orElseThrow();
  }

  /** The largest flow over some arcs, as the least of all cuts. */
  double flow(int used, double[] capacities) {
    double least = INF;
    for (int inner = 0; inner < 1 << (nodes - sources.length - sinks.length); inner++) {
      int side = ((inner + 1) << sources.length) - 1;
      double cut = 0;
      for (int arc = 0; arc < arcs; arc++) {
        boolean crosses =
            has(side, tails[arc]) != has(side, heads[arc])
                && (undirected[arc] || has(side, tails[arc]));
        if (crosses && has(used, arc) && isOpen(tails[arc]) && isOpen(heads[arc])) {
          cut += capacities[arc];
        }
      }
      least = Math.min(least, cut);
    }
    return least;
  }

  private boolean isOpen(int node) {
    return !closed[node] || node < sources.length || node >= nodes - sinks.length;
  }

  private static String[] names(int first, int end) {
    return IntStream.range(first, end).mapToObj(node -> "n" + node).toArray(String[]::new);
  }
}
