package dev.chokepoint;

import static dev.chokepoint.MaxFlowEnumerationTest.FACTOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.CutAlgorithm;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import org.junit.jupiter.api.Test;

/** The exact search on networks too large to enumerate. */
class MaxFlowShapesTest {
  @Test
  void everyShapeMatchesTheIntegerProgram() {
    for (int seed = 0; seed < 30 * FACTOR; seed++) {
      MaxFlowInterdiction problem = ShapedNetworks.problem(seed, 25, 1 + seed % 2 * 50);
      Result program = problem.solve(Options.defaults().withMethod(Method.MIP).withThreads(1));
      Result search = problem.solve();
      assertEquals(program.status(), search.status(), "seed " + seed);
      assertEquals(program.objective(), search.objective(), "seed " + seed);
    }
  }

  @Test
  void pushRelabelGivesTheSameOptima() {
    for (int seed = 0; seed < 20; seed++) {
      MaxFlowInterdiction problem = ShapedNetworks.problem(seed, 60, 1);
      Options other = Options.defaults().withCutAlgorithm(CutAlgorithm.PUSH_RELABEL);
      assertEquals(problem.solve().objective(), problem.solve(other).objective(), "seed " + seed);
    }
  }

  @Test
  void independentPartsDoNotMultiplyTheTree() {
    Network.Builder islands = Network.builder();
    for (int island = 0; island < 500; island++) {
      islands.arc("s", "a" + island).set("capacity", 7).set("resource", 9);
      islands.arc("a" + island, "t").set("capacity", 6).set("resource", 2);
      islands.arc("a" + island, "t").set("capacity", 6).set("resource", island == 0 ? 3 : 2);
    }
    // Two attacks empty an island for 4, and the 3 that are left take 1 from another.
    Result result = MaxFlowInterdiction.on(islands.build()).budget(803).solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(7 * 300 - 1, result.objective());
    assertTrue(result.counters().get("nodes") < 20, result.counters().toString());
  }

  @Test
  void chainThatNoFlowCanEnterCostsNoSearch() {
    Network.Builder network = Network.builder();
    for (int arc = 0; arc < 7; arc++) {
      network.arc("s", "t").set("capacity", 1000 + arc).set("resource", 1000 + 7 * arc);
    }
    for (int node = -1; node <= 3000; node++) {
      network.arc(node < 0 ? "s" : "z" + node, node == 3000 ? "t" : "z" + (node + 1));
      network.set("capacity", node < 0 || node == 3000 ? 0 : 5).set("resource", 1);
    }
    // Three attacks fit, and the 30 that are left pay for four steps up among them.
    Result result = MaxFlowInterdiction.on(network.build()).budget(3030).solve();
    assertEquals(7021 - 3004, result.objective());
    assertTrue(result.counters().get("nodes") < 20, result.counters().toString());
  }
}
