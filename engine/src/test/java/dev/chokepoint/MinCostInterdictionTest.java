package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MinCostInterdictionTest extends DemandContract {
  /** An edge of the oracle's residual network, in exact arithmetic. Its twin is its neighbour. */
  private static final class Edge {
    final int from;
    final int to;
    final BigDecimal cost;
    BigDecimal room;

    Edge(int from, int to, double cost, double room) {
      this.from = from;
      this.to = to;
      this.cost = BigDecimal.valueOf(cost);
      this.room = BigDecimal.valueOf(Math.min(room, 1e9));
    }
  }

  @Override
  Trial trial(long seed) {
    boolean nodeAttacks = seed % 5 == 0;
    SmallNetwork data = new SmallNetwork(seed, nodeAttacks ? 7 : 9);
    double[] costs = seed % 7 == 3 ? data.column("cost", arc -> 0) : data.amounts("cost");
    double[] capacities = new double[data.arcs];
    Arrays.fill(capacities, INF);
    if (data.random.nextInt(4) > 0) {
      System.arraycopy(data.amounts("capacity"), 0, capacities, 0, data.arcs);
    }
    double[] supplies =
        data.nodeColumn(
            "supply",
            node ->
                node == 0
                    ? data.pick(9, 20, INF)
                    : node == data.nodes - 1
                        ? -data.pick(4, 7.5)
                        : data.pick(0, 0, 3, 0.7, -2, -0.3));
    double common = data.pick(1, 12, 40, 40, 300, 1e20);
    double[] penalties = new double[data.nodes];
    Arrays.fill(penalties, common);
    if (data.random.nextInt(3) == 0) {
      double[] own = data.nodeColumn("penalty", node -> data.pick(0, 5, 17.5, 90, common));
      System.arraycopy(own, 0, penalties, 0, data.nodes);
    }
    if (nodeAttacks) {
      data.attackNodes();
    }
    return new Trial(
        data,
        Arguments.of(Map.of("budget", data.budget, "penalty", common)),
        plan -> leastCost(data, plan, costs, capacities, supplies, penalties),
        1);
  }

  /** Starts with all demand unmet, and ships along paths that save, by Bellman and Ford. */
  private static double leastCost(
      SmallNetwork data,
      int plan,
      double[] costs,
      double[] capacities,
      double[] supplies,
      double[] penalties) {
    List<Edge> edges = new ArrayList<>();
    int source = data.nodes;
    BigDecimal total = BigDecimal.ZERO;
    for (int node = 0; node < data.nodes; node++) {
      if (supplies[node] < 0) {
        total =
            total.add(
                BigDecimal.valueOf(-supplies[node]).multiply(BigDecimal.valueOf(penalties[node])));
      }
      boolean removed = has(plan, data.arcs + node) && data.network().allowsThrough(node);
      if (supplies[node] < 0 && !removed) {
        link(edges, node, source + 1, -penalties[node], -supplies[node]);
      } else if (supplies[node] > 0 && !removed) {
        link(edges, source, node, 0, supplies[node]);
      }
    }
    for (int way = 0; way < 2 * data.arcs; way++) {
      int arc = way / 2;
      int from = way % 2 == 0 ? data.tails[arc] : data.heads[arc];
      int to = data.tails[arc] + data.heads[arc] - from;
      boolean leaves =
          data.network().allowsThrough(from) ? !has(plan, data.arcs + from) : supplies[from] > 0;
      boolean enters = data.network().allowsThrough(to) || supplies[to] < 0;
      if ((way % 2 == 0 || data.undirected[arc])
          && leaves
          && enters
          && !has(plan, arc)
          && costs[arc] < INF) {
        link(edges, from, to, costs[arc], capacities[arc]);
      }
    }
    for (BigDecimal saved = ship(edges, source); saved.signum() < 0; saved = ship(edges, source)) {
      total = total.add(saved);
    }
    return total.doubleValue();
  }

  private static void link(List<Edge> edges, int from, int to, double cost, double capacity) {
    edges.add(new Edge(from, to, cost, capacity));
    edges.add(new Edge(to, from, -cost, 0));
  }

  /** Fills the cheapest path to the node after the source, and returns what that adds. */
  private static BigDecimal ship(List<Edge> edges, int source) {
    BigDecimal[] distance = new BigDecimal[source + 2];
    int[] arrival = new int[source + 2];
    distance[source] = BigDecimal.ZERO;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < edges.size(); index++) {
        Edge edge = edges.get(index);
        if (edge.room.signum() > 0 && distance[edge.from] != null) {
          BigDecimal there = distance[edge.from].add(edge.cost);
          if (distance[edge.to] == null || there.compareTo(distance[edge.to]) < 0) {
            distance[edge.to] = there;
            arrival[edge.to] = index;
            changed = true;
          }
        }
      }
    }
    if (distance[source + 1] == null) {
      return BigDecimal.ZERO;
    }
    BigDecimal amount = BigDecimal.valueOf(1e9);
    for (int node = source + 1; node != source; node = edges.get(arrival[node]).from) {
      amount = amount.min(edges.get(arrival[node]).room);
    }
    for (int node = source + 1; node != source; node = edges.get(arrival[node]).from) {
      edges.get(arrival[node]).room = edges.get(arrival[node]).room.subtract(amount);
      edges.get(arrival[node] ^ 1).room = edges.get(arrival[node] ^ 1).room.add(amount);
    }
    return amount.multiply(distance[source + 1]);
  }

  @Override
  String name() {
    return "min-cost";
  }

  @Override
  int seeds() {
    return 400;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    List<List<Object>> shortages = result.get(Field.SHORTAGES).orElseThrow().rows();
    double unmet = shortages.stream().mapToDouble(row -> (Double) row.get(2)).sum();
    double penalties = shortages.stream().mapToDouble(row -> (Double) row.get(4)).sum();
    assertClose(unmet, result.get(Field.UNMET).orElseThrow(), trial.name());
    assertClose(
        result.objective(),
        penalties + result.get(Field.SHIPPING_COST).orElseThrow(),
        trial.name());
    assertEquals(
        shortages.stream().map(row -> row.get(0)).toList(),
        result.get(Field.SHORT_NODES).orElseThrow().stream().map(node -> "n" + node).toList());
  }

  @Test
  void gridsMatchTheirProgram() {
    for (int seed = 0; seed < 6; seed++) {
      MinCostInterdiction problem =
          MinCostInterdiction.on(DemandNetworks.shipping(5, 5, seed))
              .penalty(seed % 2 == 0 ? 25 : 200)
              .budget(4 + seed);
      assertMatchesProgram(problem, problem.toLinearProgram(), "seed " + seed);
    }
  }

  private static Network line() {
    return Network.builder().arc("a", "b").set("cost", 0.1).arc("b", "c").set("cost", 0.2).build();
  }

  private static Network with(Network network, String name, double... values) {
    return network.withNodeColumn(name, Column.of(name, values));
  }

  @Test
  void decimalsAddUpAsWritten() {
    MinCostInterdiction problem =
        MinCostInterdiction.on(with(line(), "supply", 3, -1, -2)).penalty(0.7);
    assertEquals(0.7, problem.evaluate(Plan.empty()).objective());
    assertEquals(1.5, problem.evaluate(Plan.ofArcs(1)).objective());
  }

  @Test
  void nodeMeetsItsOwnDemandFirst() {
    Network network = with(with(line(), "supply", 5, 1, 0), "demand", 2, 1, 4);
    assertEquals(
        1.0, MinCostInterdiction.on(network).penalty(9).solve().get(Field.UNMET).orElseThrow());
  }

  private static Network read(String text) {
    return NetworkFiles.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "in.csv", ReadOptions.defaults());
  }

  private static double unmet(Network network) {
    return MinCostInterdiction.on(network).penalty(9).solve().get(Field.UNMET).orElseThrow();
  }

  @Test
  void demandCountsWhateverUnitItsLabelHas() {
    String rows = "\na,b,1,5,-1,2,4\n";
    assertEquals(
        2.0,
        unmet(
            read(
                "from,to,cost,from:Supply (t),to:Supply (t),from:Demand [t],to:Demand [t]"
                    + rows)));
    Network twice =
        with(with(with(line(), "supply", 5, 0, -1), "demand (May)", 0, 1, 0), "Demand", 0, 2, 0);
    assertRefused(() -> unmet(twice), "demand (May)", "Demand");
  }

  private static MinCostInterdiction parallelArcsBeside(double vastCost) {
    Network.Builder arcs = Network.builder();
    for (double cost : new double[] {7, 1, 2, 5}) {
      arcs.arc("a", "b").set("cost", cost);
    }
    Network network = arcs.arc("b", "c").set("cost", vastCost).build();
    return MinCostInterdiction.on(with(network, "supply", 5, -1, 0)).penalty(1e20).budget(1);
  }

  @Test
  void costsThatRoundingWouldLoseAreRefused() {
    assertRefused(() -> parallelArcsBeside(1e15).solve(), "largest costs", "inf");
    assertEquals(2, parallelArcsBeside(INF).solve().objective());
    assertEquals(2, parallelArcsBeside(1e12).solve().objective());
  }

  @Test
  void badNodeDataAreRefusedWithTheirNode() {
    Network network = with(line(), "supply", 3, -1, -2);
    Network partly = with(network, "penalty", Double.NaN, 4, Double.NaN);
    assertRefused(() -> MinCostInterdiction.on(partly).solve(), "\"c\"", "--penalty");
    Network negative = with(network, "penalty", 0, -4, 1);
    assertRefused(() -> MinCostInterdiction.on(negative).solve(), "\"b\"", "penalty", "-4");
    Network endless = with(line(), "supply", 3, 0, -INF);
    assertRefused(() -> MinCostInterdiction.on(endless).penalty(1).solve(), "\"c\"", "supply");
    Network none = with(line(), "supply", 3, 0, 2);
    assertRefused(() -> MinCostInterdiction.on(none).penalty(1).solve(), "negative supply");
    assertRefused(() -> MinCostInterdiction.on(network).penalty(INF).solve(), "--penalty");
  }
}
