package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestPathInterdictionTest extends ModelContract {
  @Override
  Trial trial(long seed) {
    boolean nodeAttacks = seed % 5 == 0;
    SmallNetwork data = new SmallNetwork(seed, nodeAttacks ? 9 : 14);
    double[] lengths = data.amounts("length");
    double common = data.pick(INF, INF, 2, 0.3);
    double[] delays = new double[data.arcs];
    Arrays.fill(delays, common);
    if (data.random.nextBoolean()) {
      System.arraycopy(data.amounts("delay"), 0, delays, 0, data.arcs);
    }
    if (nodeAttacks) {
      data.attackNodes();
    }
    return new Trial(
        data,
        data.arguments(Map.of("delay", common), Map.of()),
        plan ->
            data.distance(
                arc -> lengths[arc] + (has(plan, arc) ? delays[arc] : 0),
                node -> has(plan, data.arcs + node) ? common : 0),
        1);
  }

  @Override
  String name() {
    return "shortest-path";
  }

  @Override
  Status endless() {
    return Status.DISCONNECTED;
  }

  @Override
  int seeds() {
    return 800;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    List<Integer> route = result.arcLists().get("baseline_route");
    Column lengths = trial.data().network().column("length").orElseThrow();
    double length =
        trial.data().distance(arc -> route.contains(arc) ? lengths.number(arc) : INF, node -> 0);
    assertClose(result.baseline(), length, trial.name());
    assertEquals(result.objective() == INF, result.arcLists().get("route").isEmpty(), trial.name());
  }

  /**
   * These need many nodes, with dominance, restarts and fixing by prices, which tiny ones do not.
   */
  @Test
  void gridsMatchBranchingOnTheShortestPath() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      Network grid = PathGrids.shortestPath(3 + seed % 3, 5, seed);
      double[] delays = random.doubles(grid.arcCount(), 0.5, 6).toArray();
      grid = seed % 2 == 0 ? grid : grid.withColumn("delay", Column.of("delay", delays));
      grid = seed % 4 < 2 ? grid : grid.undirected();
      ShortestPathInterdiction problem = ShortestPathInterdiction.on(grid).budget(9);
      assertClose(
          bestByBranching(problem, new int[0], new boolean[grid.arcCount()], 9),
          problem.solve().objective(),
          "seed " + seed);
    }
  }

  private static double bestByBranching(
      Problem problem, int[] plan, boolean[] decided, double left) {
    Result result = problem.evaluate(Plan.ofArcs(plan));
    Column resources = problem.network().column("resource").orElseThrow();
    double best = result.objective();
    boolean[] tried = decided.clone();
    for (int arc : result.arcLists().get("route")) {
      if (!tried[arc] && resources.number(arc) <= left) {
        tried[arc] = true;
        int[] larger = Arrays.copyOf(plan, plan.length + 1);
        larger[plan.length] = arc;
        best =
            Math.max(best, bestByBranching(problem, larger, tried, left - resources.number(arc)));
      }
    }
    return best;
  }

  @Test
  void exportedProgramHasTheSameOptimum() {
    for (int seed = 0; seed < 100; seed++) {
      Trial trial = trial(seed);
      LinearProgram program = ((ShortestPathInterdiction) problem(trial)).toLinearProgram();
      double ceiling = Math.max(program.upper(0), program.upper(1));
      if (ceiling < 1000) {
        double optimum = Math.min(ceiling, trial.optimum());
        assertEquals(optimum, program.solve(Options.defaults()).objective(), 1e-5, trial.name());
      }
    }
  }

  @Test
  void routesAreListedInTheOrderOfTravel() {
    Network.Builder roads = Network.builder();
    roads.arc("a", "t").set("length", 0.2).set("resource", INF);
    roads.arc("s", "a").set("length", 0.1).set("resource", 1);
    roads.arc("s", "t").set("length", 0.25).set("resource", 1);
    Result result = ShortestPathInterdiction.on(roads.build()).budget(1).solve();
    assertEquals(0.3, result.objective());
    assertEquals(List.of(1, 0), result.arcLists().get("route"));
    assertEquals(List.of(2), result.arcLists().get("baseline_route"));
  }

  @Test
  void negativeLengthIsRefusedWithItsPlace() {
    Network roads =
        Network.builder().name("roads.csv").arc("s", "t").line(2).set("length", -1).build();
    assertRefused(() -> ShortestPathInterdiction.on(roads).solve(), "roads.csv:2", "negative");
  }
}
