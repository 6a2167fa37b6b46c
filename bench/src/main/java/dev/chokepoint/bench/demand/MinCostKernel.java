package dev.chokepoint.bench.demand;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlowBase;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mincost.MinCostFlow;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * Our least-cost flow beside OR-Tools' {@code MinCostFlow}, on networks of 100,000 arcs, in CPU
 * time. Ours includes building its arrays; the peer's does not include handing it the arcs. Each is
 * the least of three solves. Both must find the same cost.
 */
public final class MinCostKernel {
  private static final int ARCS = 100_000;
  private static final int ROUNDS = 3;
  private static final int REMOVALS = 20;
  private static final double NO_LIMIT = 1e6;

  /** Above the cost of any path that is worth taking, so that all demand is met that can be. */
  private static final long PENALTY = 1_000_000;

  private final Random random = new Random(1);
  private final int[] tails = new int[ARCS];
  private final int[] heads = new int[ARCS];
  private final long[] capacities = random.longs(ARCS, 1, 1001).toArray();
  private final double[] costs = random.ints(ARCS, 1, 1001).asDoubleStream().toArray();
  private final long[] supplies;

  private MinCostKernel(int nodeCount) {
    supplies = new long[nodeCount];
  }

  /** Runs the benchmark. It takes no arguments. */
  public static void main(String[] arguments) {
    Loader.loadNativeLibraries();
    System.out.println(
        "| network | nodes | ours (ms) | OR-Tools (ms) | ours / OR-Tools | restart (ms) |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    scattered(12_500).compare("random, 8 arcs a node");
    scattered(1000).compare("random, 100 arcs a node");
    transport(2500).compare("transport");
    grid(158).compare("grid");
  }

  /** Random arcs, and the square root of the nodes as supplies and as demands, like NETGEN's. */
  private static MinCostKernel scattered(int nodeCount) {
    MinCostKernel network = new MinCostKernel(nodeCount);
    Arrays.setAll(network.tails, arc -> arc % nodeCount);
    Arrays.setAll(network.heads, arc -> network.random.nextInt(nodeCount));
    network.balance((int) Math.sqrt(nodeCount), 1000);
    return network;
  }

  /** Arcs from each of so many supplies to some of as many demands. */
  private static MinCostKernel transport(int side) {
    MinCostKernel network = new MinCostKernel(2 * side);
    for (int arc = 0; arc < ARCS; arc++) {
      network.tails[arc] = arc % side;
      network.heads[arc] = side + network.random.nextInt(side);
    }
    for (int node = 0; node < side; node++) {
      network.supplies[node] = 500L + network.random.nextInt(1200);
      network.supplies[side + node] = -500L - network.random.nextInt(1000);
    }
    return network;
  }

  /** A torus with arcs to all four neighbours, and a few of them twice to make up the number. */
  private static MinCostKernel grid(int side) {
    MinCostKernel network = new MinCostKernel(side * side);
    int[][] steps = {{0, 1}, {1, 0}, {0, side - 1}, {side - 1, 0}};
    for (int arc = 0; arc < ARCS; arc++) {
      int node = arc / steps.length % (side * side);
      int[] step = steps[arc % steps.length];
      network.tails[arc] = node;
      network.heads[arc] = (node / side + step[0]) % side * side + (node % side + step[1]) % side;
    }
    network.balance(side, 1000);
    return network;
  }

  private void balance(int pairs, long amount) {
    for (int pair = 0; pair < pairs; pair++) {
      supplies[random.nextInt(supplies.length)] += amount + amount / 10;
      supplies[random.nextInt(supplies.length)] -= amount;
    }
  }

  private void compare(String name) {
    double[] penalties = new double[supplies.length];
    Arrays.fill(penalties, PENALTY);
    double ours = Double.POSITIVE_INFINITY;
    double peer = Double.POSITIVE_INFINITY;
    double restart = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      try (CpuAlarm clock = new CpuAlarm(NO_LIMIT, () -> {})) {
        MinCostFlow flow = new MinCostFlow(tails, heads, capacities, costs, supplies, penalties);
        ours = Math.min(ours, clock.seconds());
        peer = Math.min(peer, peerSeconds(flow, clock));
        restart = Math.min(restart, restartSeconds(flow, clock));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f | %.0f | %.2f | %.3f |%n",
        name,
        supplies.length,
        1000 * ours,
        1000 * peer,
        ours / peer,
        1000 * restart);
  }

  /** The peer is told what each node sends and receives, so its problem is balanced and plain. */
  private double peerSeconds(MinCostFlow flow, CpuAlarm clock) {
    var peer = new com.google.ortools.graph.MinCostFlow();
    long expected = 0;
    for (int arc = 0; arc < ARCS; arc++) {
      peer.addArcWithCapacityAndUnitCost(
          tails[arc], heads[arc], capacities[arc], (long) costs[arc]);
      expected += ((long) costs[arc]) * flow.flow(arc);
    }
    for (int node = 0; node < supplies.length; node++) {
      peer.setNodeSupply(node, Math.min(0, supplies[node]) + flow.flow(flow.hubArc(node)));
    }
    double start = clock.seconds();
    MinCostFlowBase.Status status = peer.solve();
    double seconds = clock.seconds() - start;
    if (status != MinCostFlowBase.Status.OPTIMAL || peer.getOptimalCost() != expected) {
      throw new IllegalStateException(status + ": " + peer.getOptimalCost() + ", not " + expected);
    }
    peer.delete();
    return seconds;
  }

  /** The mean time to remove an arc that carries flow, repair the flow, and put it back. */
  private double restartSeconds(MinCostFlow flow, CpuAlarm clock) {
    double start = clock.seconds();
    int removals = 0;
    for (int arc = 0; arc < ARCS && removals < REMOVALS; arc++) {
      if (flow.flow(arc) > 0) {
        removals++;
        flow.save();
        flow.setCapacity(arc, 0);
        flow.repair(Deadline.NONE);
        flow.restore();
      }
    }
    return (clock.seconds() - start) / removals;
  }
}
