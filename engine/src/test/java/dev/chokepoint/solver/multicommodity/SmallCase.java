package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Monitor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random problem small enough to list its plans. A plan is priced by the primal program, with a
 * flow for each commodity and arc, which is written from the network and shares no code with the
 * solver's model.
 */
record SmallCase(Network network, List<Commodity> commodities, int budget) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Has loops, parallel and undirected arcs, zeros and infinities, and at times node attacks. */
  static SmallCase random(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int nodes = 4 + random.nextInt(4);
    Network.Builder builder = Network.builder();
    IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
    int undirectedThirds = random.nextInt(4);
    int unlimitedTenths = random.nextInt(4) == 0 ? 4 : 0;
    for (int arc = 8 + random.nextInt(7); arc > 0; arc--) {
      builder
          .arc(random.nextInt(nodes), random.nextInt(nodes))
          .set(
              "capacity",
              random.nextInt(10) < unlimitedTenths ? INFINITY : random.nextInt(40) / 4.0)
          .set("resource", resource(random));
      if (random.nextInt(3) < undirectedThirds) {
        builder.bothWays();
      }
    }
    if (random.nextInt(5) == 0) {
      builder.endOnly(random.nextInt(nodes));
    }
    Network network = builder.build();
    if (random.nextInt(4) == 0) {
      double[] resources = IntStream.range(0, nodes).mapToDouble(v -> resource(random)).toArray();
      network = network.withNodeColumn("resource", Column.of("resource", resources));
    }
    List<Commodity> commodities = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      List<String> names =
          new ArrayList<>(IntStream.range(0, nodes).mapToObj(v -> "n" + v).toList());
      Collections.shuffle(names, random);
      commodities.add(new Commodity(names.get(0), names.subList(1, 2 + random.nextInt(2))));
    }
    return new SmallCase(network, commodities, random.nextInt(8));
  }

  MulticommodityInterdiction problem() {
    MulticommodityInterdiction problem = MulticommodityInterdiction.on(network).budget(budget);
    for (Commodity commodity : commodities) {
      problem = problem.commodity(commodity.source(), commodity.sinks().toArray(String[]::new));
    }
    return problem;
  }

  /** The same problem, with each capacity times a factor and {@code huge} in place of no limit. */
  SmallCase scaled(double factor, double huge) {
    double[] capacities =
        IntStream.range(0, network.arcCount())
            .mapToDouble(arc -> Math.min(huge, factor * capacity(arc)))
            .toArray();
    Network changed = network.withColumn("capacity", Column.of("capacity", capacities));
    return new SmallCase(changed, commodities, budget);
  }

  /**
   * A problem whose capacities and resources lie near a few powers of ten, and whose budget pays
   * for some arcs give or take a few units. Plans then differ by less than a solver's tolerances.
   */
  static SmallCase farApart(long seed) {
    SmallCase plain = random(seed);
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    int arcs = plain.network.arcCount();
    double[] sizes = random.nextBoolean() ? new double[] {1e7, 1e9} : new double[] {1, 1e4, 1e9};
    DoubleSupplier near = () -> sizes[random.nextInt(sizes.length)] + random.nextInt(30);
    double[] resources = DoubleStream.generate(near).limit(arcs).toArray();
    double[] capacities = DoubleStream.generate(near).limit(arcs).toArray();
    Network network =
        plain
            .network
            .withColumn("capacity", Column.of("capacity", capacities))
            .withColumn("resource", Column.of("resource", resources));
    double budget = resources[0] + resources[1] + random.nextInt(20) - 10;
    return new SmallCase(network, plain.commodities, (int) Math.max(0, budget));
  }

  /** Solves by gradient steps from the start, which a small problem would never come to. */
  Result solveByPotentials(Options options) {
    Turns turns = new Turns(1e5);
    turns.pass();
    return solve(options, turns);
  }

  Result solve(Options options, Turns turns) {
    CommodityInstance instance = new CommodityInstance(network, commodities, budget, Double.NaN);
    return new CommoditySolver(instance, new Monitor(options), turns).solve();
  }

  /** The least flow under any affordable plan. */
  double optimum() {
    return best(new BitSet(), 0, budget);
  }

  double cost(Plan plan) {
    return elements(plan).stream().mapToDouble(this::cost).sum();
  }

  double flow(Plan plan) {
    return flow(elements(plan));
  }

  private static double resource(Random random) {
    int draw = random.nextInt(20);
    return draw == 0 ? 0 : draw < 3 ? INFINITY : 1 + draw % 4;
  }

  private BitSet elements(Plan plan) {
    BitSet elements = new BitSet();
    plan.arcs().forEach(elements::set);
    plan.nodes().forEach(node -> elements.set(network.arcCount() + node));
    return elements;
  }

  /** Removing more never adds flow, so only the plans that nothing can be added to are priced. */
  private double best(BitSet plan, int next, double left) {
    if (next == network.arcCount() + network.nodeCount()) {
      boolean full = IntStream.range(0, next).allMatch(e -> plan.get(e) || cost(e) > left);
      return full ? flow(plan) : INFINITY;
    }
    double least = best(plan, next + 1, left);
    if (cost(next) <= left) {
      plan.set(next);
      least = Math.min(least, best(plan, next + 1, left - cost(next)));
      plan.clear(next);
    }
    return least;
  }

  private double cost(int element) {
    int node = element - network.arcCount();
    return node < 0
        ? network.column("resource").orElseThrow().number(element)
        : network.nodeColumn("resource").map(column -> column.number(node)).orElse(INFINITY);
  }

  private double capacity(int arc) {
    return network.column("capacity").orElseThrow().number(arc);
  }

  private double flow(BitSet removed) {
    LinearProgram.Builder program = LinearProgram.builder().maximize();
    int[] shared =
        IntStream.range(0, network.arcCount())
            .map(arc -> program.atMost("arc" + arc, removed.get(arc) ? 0 : capacity(arc)))
            .toArray();
    for (int index = 0; index < commodities.size(); index++) {
      addCommodity(program, index, shared, removed);
    }
    LinearSolution solution = program.build().solve(Options.defaults().withThreads(1));
    if (solution.status() != Status.OPTIMAL && solution.status() != Status.UNBOUNDED) {
      throw new AssertionError("the primal program ended as " + solution);
    }
    return solution.status() == Status.UNBOUNDED ? INFINITY : solution.objective();
  }

  private void addCommodity(
      LinearProgram.Builder program, int index, int[] shared, BitSet removed) {
    Commodity commodity = commodities.get(index);
    int[] balances = new int[network.nodeCount()];
    BitSet closed = new BitSet();
    for (int node = 0; node < balances.length; node++) {
      String name = network.nodeName(node);
      boolean source = commodity.source().equals(name);
      boolean sink = commodity.sinks().contains(name);
      balances[node] = program.equalTo("balance" + index + name, 0);
      if (source || sink) {
        int shipped = program.continuous("end" + index + name, 0, INFINITY, source ? 1 : 0);
        program.term(balances[node], shipped, source ? 1 : -1);
      } else if (!network.allowsThrough(node) || removed.get(network.arcCount() + node)) {
        closed.set(node);
      }
    }
    for (int arc = 0; arc < shared.length; arc++) {
      int tail = network.tail(arc);
      int head = network.head(arc);
      boolean open = tail != head && !closed.get(tail) && !closed.get(head);
      for (int way = 1; open && way >= (network.isUndirected(arc) ? -1 : 1); way -= 2) {
        int flow = program.continuous("flow" + index + "_" + arc + "_" + way, 0, INFINITY, 0);
        program.term(shared[arc], flow, 1);
        program.term(balances[tail], flow, -way).term(balances[head], flow, way);
      }
    }
  }
}
