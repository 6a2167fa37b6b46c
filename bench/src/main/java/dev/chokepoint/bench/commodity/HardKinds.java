package dev.chokepoint.bench.commodity;

import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Times multicommodity interdiction where the commodities get in each other's way: two that cross a
 * mesh, and many on a small network. Each solve has one thread and 10 s of its CPU time.
 */
public final class HardKinds {
  private static final double LIMIT_SECONDS = 10;
  private static final int SEEDS = 4;
  private static final int BUDGET = 10;
  private static final int MESH_SIDE = 32;
  private static final int CROWDED_NODES = 60;
  private static final int CROWDED_COMMODITIES = 20;

  private HardKinds() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    crossing(MESH_SIDE / 2, new Random(0)).solve();
    crowded(new Random(0)).solve();
    System.out.println("| instance | seed | objective | gap | CPU seconds |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (int seed = 1; seed <= SEEDS; seed++) {
      measure("20 commodities on 60 nodes", seed, crowded(new Random(seed)));
    }
    for (int seed = 1; seed <= SEEDS; seed++) {
      measure("2 commodities across 32 by 32", seed, crossing(MESH_SIDE, new Random(seed)));
    }
  }

  private static void measure(String name, int seed, MulticommodityInterdiction problem) {
    AtomicBoolean expired = new AtomicBoolean();
    try (CpuAlarm alarm = new CpuAlarm(LIMIT_SECONDS, () -> expired.set(true))) {
      Result result =
          problem.solve(Options.defaults().withThreads(1).withCancellation(expired::get));
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f | %.1f%% | %.2f |%n",
          name,
          seed,
          result.objective(),
          100 * result.gap(),
          alarm.seconds());
    }
  }

  /** One commodity goes from top to bottom, and the other from left to right. */
  private static MulticommodityInterdiction crossing(int side, Random random) {
    Network.Builder mesh = Network.builder();
    for (int node = 0; node < side * side; node++) {
      if ((node + 1) % side > 0) {
        edge(mesh, node, node + 1, random);
      }
      if (node + side < side * side) {
        edge(mesh, node, node + side, random);
      }
    }
    for (int place = 1; place < side - 1; place++) {
      gate(mesh, "s1", "n" + place);
      gate(mesh, "n" + (side * (side - 1) + place), "t1");
      gate(mesh, "s2", "n" + side * place);
      gate(mesh, "n" + (side * place + side - 1), "t2");
    }
    return MulticommodityInterdiction.on(mesh.build()).budget(BUDGET);
  }

  /** A random tree, two more edges for each node, and commodities between random pairs. */
  private static MulticommodityInterdiction crowded(Random random) {
    Network.Builder network = Network.builder();
    for (int node = 1; node < CROWDED_NODES; node++) {
      edge(network, node, random.nextInt(node), random);
      edge(network, node, other(node, random), random);
      edge(network, node, other(node, random), random);
    }
    MulticommodityInterdiction problem = MulticommodityInterdiction.on(network.build());
    for (int commodity = 0; commodity < CROWDED_COMMODITIES; commodity++) {
      int source = random.nextInt(CROWDED_NODES);
      problem = problem.commodity("n" + source, "n" + other(source, random));
    }
    return problem.budget(BUDGET);
  }

  private static int other(int node, Random random) {
    return (node + random.nextInt(1, CROWDED_NODES)) % CROWDED_NODES;
  }

  private static void edge(Network.Builder network, int one, int other, Random random) {
    network.arc("n" + one, "n" + other).bothWays();
    network.set("capacity", random.nextInt(5, 61)).set("resource", random.nextInt(1, 6));
  }

  private static void gate(Network.Builder network, String from, String to) {
    double unlimited = Double.POSITIVE_INFINITY;
    network.arc(from, to).set("capacity", unlimited).set("resource", unlimited);
  }
}
