package dev.chokepoint;

import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * A small random max-flow problem, solved by listing every cut and every plan on it. It shares no
 * code with the solver. Data are whole numbers, and reach the solver divided by {@code unit}.
 */
final class FlowCase {
  static final double INF = Double.POSITIVE_INFINITY;

  private final Random random;
  private final int nodes;
  private final int sources;
  private final int sinks;
  private final int[] tails;
  private final int[] heads;
  private final boolean[] bothWays;
  private final boolean nodeAttacks;
  private final double unit;
  private final double[] capacity;
  private final double[] capacityDeviation;
  private final double[] levels;

  /** By resource, level and element: the arcs, then the nodes. */
  private final double[][][] amount;

  private final double[][][] amountDeviation;
  private final double[] budget;
  private final int[] pi;
  private final int gamma;
  private final BitSet spared = new BitSet();

  FlowCase(long seed, int mostNodes, int mostArcs, int resources, double... levels) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.levels = levels;
    nodes = 2 + random.nextInt(mostNodes - 1);
    sources = nodes > 4 && random.nextInt(5) == 0 ? 2 : 1;
    sinks = nodes > 4 && random.nextInt(5) == 0 ? 2 : 1;
    int arcs = 1 + mostArcs / 3 + random.nextInt(mostArcs - mostArcs / 3);
    tails = random.ints(arcs, 0, nodes).toArray();
    heads = random.ints(arcs, 0, nodes).toArray();
    bothWays = new boolean[arcs];
    int undirected = random.nextInt(4);
    for (int arc = 0; arc < arcs; arc++) {
      bothWays[arc] = undirected == 0 || (undirected == 1 && random.nextBoolean());
    }
    nodeAttacks = levels.length == 1 && levels[0] == 1 && nodes <= 6 && random.nextInt(5) == 0;
    unit = new double[] {1, 1, 10, 1000}[random.nextInt(4)];
    int range = new int[] {3, 20, 1000, 1_000_000_000}[random.nextInt(4)];
    capacity = draw(arcs, random.nextInt(3) == 0 ? range : 0, range, random.nextInt(3) == 0);
    capacityDeviation = draw(arcs, 0, range, false);
    gamma = random.nextInt(5);
    amount = new double[resources][levels.length][];
    amountDeviation = new double[resources][levels.length][];
    budget = new double[resources];
    pi = random.ints(resources, 0, 4).toArray();
    for (int resource = 0; resource < resources; resource++) {
      drawResource(resource);
    }
  }

  /** Turns capacities and their deviations into real numbers over this many powers of ten. */
  FlowCase withRealCapacities(int powers) {
    for (double[] values : List.of(capacity, capacityDeviation)) {
      Arrays.setAll(values, arc -> values[arc] * Math.pow(10, 5 - powers * random.nextDouble()));
    }
    return this;
  }

  private void drawResource(int resource) {
    int range = new int[] {2, 10, 100, 100_000_000}[random.nextInt(4)];
    int base = random.nextBoolean() ? 0 : range * (1 + random.nextInt(4));
    boolean unlimited = random.nextInt(4) == 0;
    for (int level = 0; level < levels.length; level++) {
      amount[resource][level] = draw(tails.length + nodes, base, range, unlimited);
      amountDeviation[resource][level] = draw(tails.length + nodes, 0, range, false);
    }
    budget[resource] = Math.floor(random.nextDouble() * 4 * (base + range));
  }

  private double[] draw(int count, int base, int range, boolean unlimited) {
    double[] values = new double[count];
    Arrays.setAll(
        values, k -> unlimited && random.nextInt(6) == 0 ? INF : base + random.nextInt(range + 1));
    return values;
  }

  MaxFlowInterdiction problem() {
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(network())
            .from(names(0, sources))
            .to(names(nodes - sinks, nodes))
            .gamma(gamma);
    for (int resource = 0; resource < budget.length; resource++) {
      problem =
          problem.budget(name(resource), budget[resource] / unit).pi(name(resource), pi[resource]);
    }
    return problem;
  }

  /** The settings of {@link #problem}, as the solver takes them. */
  MaxFlowSettings settings() {
    MaxFlowSettings settings =
        MaxFlowSettings.DEFAULTS
            .withTerminals(List.of(names(0, sources)), List.of(names(nodes - sinks, nodes)))
            .withGamma(gamma);
    for (int resource = 0; resource < budget.length; resource++) {
      settings =
          settings
              .withBudget(name(resource), budget[resource] / unit)
              .withPi(name(resource), pi[resource]);
    }
    return settings;
  }

  private String name(int resource) {
    return budget.length > 1 ? "r" + resource : "";
  }

  Network network() {
    Network.Builder builder = Network.builder();
    for (int node = 0; node < nodes; node++) {
      builder.node("n" + node);
    }
    for (int arc = 0; arc < tails.length; arc++) {
      builder.arc(tails[arc], heads[arc]);
      builder.set("capacity", capacity[arc] / unit);
      builder.set("capacity_dev", capacityDeviation[arc] / unit);
      if (bothWays[arc]) {
        builder.bothWays();
      }
    }
    Network network = builder.build();
    for (int resource = 0; resource < budget.length; resource++) {
      for (int level = 0; level < levels.length; level++) {
        String suffix =
            (budget.length > 1 ? ":r" + resource : "") + (levels[0] < 1 ? "@" + levels[level] : "");
        network = with(network, "resource" + suffix, amount[resource][level]);
        network = with(network, "resource_dev" + suffix, amountDeviation[resource][level]);
      }
    }
    return network;
  }

  private Network with(Network network, String name, double[] values) {
    double[] scaled = Arrays.stream(values).map(value -> value / unit).toArray();
    Network arcs = network.withColumn(name, Column.of(name, Arrays.copyOf(scaled, tails.length)));
    return nodeAttacks
        ? arcs.withNodeColumn(
            name, Column.of(name, Arrays.copyOfRange(scaled, tails.length, scaled.length)))
        : arcs;
  }

  private static String[] names(int from, int to) {
    String[] names = new String[to - from];
    Arrays.setAll(names, index -> "n" + (from + index));
    return names;
  }

  /** The least value of all plans within the budgets. */
  double optimum() {
    double best = INF;
    int inner = nodes - sources - sinks;
    for (int removed = 0; removed < (nodeAttacks ? 1 << inner : 1); removed++) {
      int[] choices = new int[tails.length + nodes];
      for (int node = 0; node < inner; node++) {
        choices[tails.length + sources + node] = removed >> node & 1;
      }
      for (int side = 0; side < 1 << inner && fits(choices); side++) {
        best = Math.min(best, bestOnCut(cut(side, choices), 0, choices));
      }
    }
    return best / unit;
  }

  /** The least value of all plans that spare a defence. */
  double optimumAgainst(Plan defence) {
    defence.arcs().forEach(spared::set);
    defence.nodes().forEach(node -> spared.set(tails.length + node));
    double optimum = optimum();
    spared.clear();
    return optimum;
  }

  /** The least value of all cuts under a plan. */
  double value(Plan plan) {
    int[] choices = choices(plan);
    double best = INF;
    for (int side = 0; side < 1 << nodes - sources - sinks; side++) {
      best = Math.min(best, worstCase(cut(side, choices), choices));
    }
    return best / unit;
  }

  /** Model 1: the most flow that any Γ widened arcs let through under a plan. */
  double widenedValue(Plan plan) {
    return widenedValue(choices(plan)) / unit;
  }

  /** Model 1: the least such value of all plans within the budgets. */
  double widenedOptimum() {
    return widenedOptimum(0, new int[tails.length + nodes]) / unit;
  }

  private double widenedOptimum(int from, int[] choices) {
    double best = widenedValue(choices);
    for (int element = from;
        element < tails.length + (nodeAttacks ? nodes - sinks : 0);
        element++) {
      boolean isSource = element >= tails.length && element < tails.length + sources;
      for (int choice = 1; choice <= levels.length && !isSource; choice++) {
        choices[element] = choice;
        best = fits(choices) ? Math.min(best, widenedOptimum(element + 1, choices)) : best;
      }
      choices[element] = 0;
    }
    return best;
  }

  private double widenedValue(int[] choices) {
    List<List<Integer>> cuts = new ArrayList<>();
    for (int side = 0; side < 1 << nodes - sources - sinks; side++) {
      cuts.add(cut(side, choices));
    }
    double most = 0;
    for (int widened = 0; widened < 1 << tails.length; widened++) {
      if (Integer.bitCount(widened) == Math.min(gamma, tails.length)) {
        double least = INF;
        for (List<Integer> cut : cuts) {
          double sum = 0;
          for (int arc : cut) {
            double kept = choices[arc] == 0 ? 1 : 1 - levels[choices[arc] - 1];
            double wide = capacity[arc] + (widened >> arc & 1) * capacityDeviation[arc];
            sum += kept == 0 ? 0 : kept * wide;
          }
          least = Math.min(least, sum);
        }
        most = Math.max(most, least);
      }
    }
    return most;
  }

  boolean fits(Plan plan) {
    return fits(choices(plan));
  }

  private int[] choices(Plan plan) {
    int[] choices = new int[tails.length + nodes];
    plan.arcs().forEach(arc -> choices[arc] = 1 + Arrays.binarySearch(levels, plan.level(arc)));
    plan.nodes().forEach(node -> choices[tails.length + node] = 1);
    return choices;
  }

  private List<Integer> cut(int innerSide, int[] choices) {
    int side = innerSide << sources | (1 << sources) - 1;
    List<Integer> cut = new ArrayList<>();
    for (int arc = 0; arc < tails.length; arc++) {
      int tail = side >> tails[arc] & 1;
      int head = side >> heads[arc] & 1;
      boolean gone = choices[tails.length + tails[arc]] + choices[tails.length + heads[arc]] > 0;
      if (!gone && (tail > head || (bothWays[arc] && tail < head))) {
        cut.add(arc);
      }
    }
    return cut;
  }

  private double bestOnCut(List<Integer> cut, int from, int[] choices) {
    double best = worstCase(cut, choices);
    for (int index = from; index < cut.size(); index++) {
      for (int choice = 1; choice <= levels.length; choice++) {
        choices[cut.get(index)] = choice;
        if (fits(choices)) {
          best = Math.min(best, bestOnCut(cut, index + 1, choices));
        }
      }
      choices[cut.get(index)] = 0;
    }
    return best;
  }

  private double worstCase(List<Integer> cut, int[] choices) {
    double sum = 0;
    double[] deviations = new double[cut.size()];
    for (int index = 0; index < deviations.length; index++) {
      int arc = cut.get(index);
      double kept = choices[arc] == 0 ? 1 : 1 - levels[choices[arc] - 1];
      sum += kept == 0 ? 0 : kept * capacity[arc];
      deviations[index] = kept * capacityDeviation[arc];
    }
    return sum + largest(deviations, gamma);
  }

  private boolean fits(int[] choices) {
    if (!spared.isEmpty() && spared.stream().anyMatch(element -> choices[element] > 0)) {
      return false;
    }
    for (int resource = 0; resource < budget.length; resource++) {
      double sum = 0;
      double[] deviations = new double[choices.length];
      int count = 0;
      for (int element = 0; element < choices.length; element++) {
        if (choices[element] > 0) {
          sum += amount[resource][choices[element] - 1][element];
          deviations[count++] = amountDeviation[resource][choices[element] - 1][element];
        }
      }
      if (sum + largest(Arrays.copyOf(deviations, count), pi[resource]) > budget[resource]) {
        return false;
      }
    }
    return true;
  }

  private static double largest(double[] values, int count) {
    Arrays.sort(values);
    double sum = 0;
    for (int index = Math.max(0, values.length - count); index < values.length; index++) {
      sum += values[index];
    }
    return sum;
  }
}
