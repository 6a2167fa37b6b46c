package dev.chokepoint.solver.maxflow.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the starting cut is far from the least, the first multipliers are far off too. */
class WideRootTest {
  private static final int POINTS = 8000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void firstNodeIsSplitBeforeAnyFutileContraction(int seed) {
    MaxFlowSettings settings = MaxFlowSettings.DEFAULTS.withBudget("", 1000).withGamma(10);
    StartingPoint start = StartingPoint.of(MaxFlowInstance.of(neighbours(seed), settings));
    Subgraph whole = Subgraph.whole(start.instance().wiring(), start.scaled());
    BestSolution best = new BestSolution(start.scaled(), 0, start.cut());
    Search search =
        new Search(whole, new WarmStart(), best, new ThreadPool(1, Deadline.NONE), SearchLog.NONE);
    search.run(null);
    assertEquals(best.value(), search.bound());
    long work = search.effort().items / whole.size();
    assertTrue(work < 15, "the work of " + work + " cuts of the whole network");
  }

  /** Random points in a square, with edges between those that are near each other. */
  private static Network neighbours(int seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(POINTS).sorted().toArray();
    double[] y = random.doubles(POINTS).toArray();
    double reach = Math.sqrt(8 / (Math.PI * POINTS));
    Network.Builder network = Network.builder();
    for (int node = 0; node < POINTS; node++) {
      for (int other = node + 1; other < POINTS && x[other] - x[node] < reach; other++) {
        if (Math.hypot(x[other] - x[node], y[other] - y[node]) < reach) {
          int capacity = random.nextInt(10, 101);
          network
              .arc(name(node, x, reach), name(other, x, reach))
              .set("capacity", capacity)
              .set("capacity_dev", random.nextInt(capacity / 10, capacity / 3))
              .set("resource", 100);
        }
      }
    }
    return network.build().undirected();
  }

  private static String name(int node, double[] x, double reach) {
    return x[node] < reach ? "s" : x[node] > 1 - reach ? "t" : "n" + node;
  }
}
