package dev.chokepoint;

import dev.chokepoint.network.Network;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import java.util.Map;
import java.util.Random;

/** Seeded problems of a few hundred arcs, in the shapes that take each path of the exact search. */
public final class ShapedNetworks {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Network.Builder network = Network.builder();
  private final Random random;
  private final String[] suffixes;
  private final int spread;

  private ShapedNetworks(long seed, int spread) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.spread = spread;
    suffixes = new String[][] {{""}, {""}, {":a", ":b"}, {"@0.5", "@1"}}[random.nextInt(4)];
  }

  /**
   * A problem on about so many nodes.
   *
   * @param spread the data are this many times finer than usual: at 1 they tie often
   */
  public static MaxFlowInterdiction problem(long seed, int size, int spread) {
    Case drawn = draw(seed, size, spread);
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(drawn.network())
            .gamma(drawn.settings().gamma())
            .pi(drawn.settings().pis().get(""));
    for (Map.Entry<String, Double> budget : drawn.settings().budgets().entrySet()) {
      problem = problem.budget(budget.getKey(), budget.getValue());
    }
    return problem;
  }

  /** The same problem in its two parts. */
  public static Case draw(long seed, int size, int spread) {
    ShapedNetworks maker = new ShapedNetworks(seed, spread);
    int stoppingAttacks =
        switch ((int) (seed % 5)) {
          case 0 -> maker.providers(size / 2);
          case 1 -> maker.tree(size);
          case 2 -> maker.gatedMesh((int) Math.sqrt(size));
          case 3 -> maker.densestSubgraph(size / 6);
          default -> maker.tangle(size);
        };
    double budget = spread * Math.ceil(3 * stoppingAttacks * maker.random.nextDouble());
    MaxFlowSettings settings =
        MaxFlowSettings.DEFAULTS
            .withGamma(maker.random.nextInt(2) * 3)
            .withPi("", maker.random.nextInt(2) * 2);
    return new Case(
        maker.network.build(),
        maker.suffixes[0].equals(":a")
            ? settings.withBudget("a", budget).withBudget("b", budget)
            : settings.withBudget("", budget));
  }

  /** A network and its settings. */
  public record Case(Network network, MaxFlowSettings settings) {}

  private int providers(int half) {
    for (int node = 0; node < half; node++) {
      arc("s", "p" + node, 10, false);
      arc("c" + node, "t", 10, false);
      for (int link = 0; link < 3; link++) {
        arc("p" + random.nextInt(half), "c" + node, INF, true);
      }
    }
    return 3 * half;
  }

  private int tree(int size) {
    arc("s", "n0", INF, false);
    for (int node = 1; node < size; node++) {
      arc("n" + (node - 1) / 6, "n" + node, 10.0 * size / node, true);
      arc("n" + node, "t", 8, true);
    }
    return 6;
  }

  private int gatedMesh(int side) {
    for (int row = 0; row < side; row++) {
      arc("s", row + ",0", INF, true);
      arc(row + "," + (side - 1), "t", INF, true);
      for (int column = 0; column + 1 < side; column++) {
        for (int next = Math.max(0, row - 1); next <= Math.min(side - 1, row + 1); next++) {
          arc(row + "," + column, next + "," + (column + 1), 10, true);
        }
      }
    }
    return side;
  }

  private int densestSubgraph(int size) {
    for (int vertex = 0; vertex < size; vertex++) {
      arc("v" + vertex, "t", 3, false);
    }
    for (int edge = 0; edge < 5 * size; edge++) {
      arc("s", "e" + edge, INF, true);
      arc("e" + edge, "v" + random.nextInt(size), INF, false);
      arc("e" + edge, "v" + random.nextInt(size), INF, false);
    }
    return 5 * size;
  }

  private int tangle(int size) {
    for (int arc = 0; arc < 5 * size; arc++) {
      arc("n" + random.nextInt(size), "n" + random.nextInt(size), 6, true);
    }
    for (int end = 0; end <= size / 8; end++) {
      arc("s", "n" + random.nextInt(size), 60, false);
      arc("n" + random.nextInt(size), "t", 60, false);
    }
    return size / 2;
  }

  private void arc(String from, String to, double typical, boolean attackable) {
    double capacity = typical == INF ? INF : draw((int) typical);
    network.arc(from, to).set("capacity", capacity).set("capacity_dev", draw(2));
    for (String suffix : suffixes) {
      network.set("resource" + suffix, attackable ? draw(suffix.equals("@0.5") ? 1 : 3) : INF);
      network.set("resource_dev" + suffix, draw(1));
    }
  }

  private int draw(int typical) {
    return 1 + random.nextInt(2 * typical * spread);
  }
}
