package dev.chokepoint.solver.multicommodity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Monitor;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Two commodities that cross each other on a mesh, where the flow spreads over many routes. */
class MeshTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static SmallCase crossing(int side, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Network.Builder mesh = Network.builder();
    for (int node = 0; node < side * side; node++) {
      for (int next : new int[] {node + 1, node + side}) {
        if (next < side * side && (next == node + side || next % side > 0)) {
          mesh.arc("n" + node, "n" + next).bothWays();
          mesh.set("capacity", 5 + random.nextInt(56)).set("resource", 1 + random.nextInt(5));
        }
      }
    }
    for (int place = 1; place < side - 1; place++) {
      String[][] gates = {
        {"s1", "n" + place},
        {"n" + (side * (side - 1) + place), "t1"},
        {"s2", "n" + side * place},
        {"n" + (side * place + side - 1), "t2"}
      };
      for (String[] gate : gates) {
        mesh.arc(gate[0], gate[1]).set("capacity", INFINITY).set("resource", INFINITY);
      }
    }
    Network network = mesh.build();
    return new SmallCase(network, Commodity.usual(network), side / 2 + seed % 3);
  }

  @Test
  void gradientStepsAgreeWithTheCompactProgram() {
    for (int seed = 0; seed < 6; seed++) {
      SmallCase mesh = crossing(6, seed);
      Result result = mesh.solveByPotentials(Options.defaults());
      Result mip = mesh.problem().solve(Options.defaults().withMethod(Method.MIP));
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(mip.objective(), result.objective(), 1e-8, "seed " + seed);
      assertEquals(mesh.flow(result.plan()), result.objective(), 1e-8, "seed " + seed);
    }
  }

  @Test
  void largerMeshComesToGradientStepsAndKeepsItsOptimum() {
    SmallCase mesh = crossing(15, 1);
    Result result = mesh.problem().solve();
    Result routesOnly = mesh.solve(Options.defaults(), new Turns(INFINITY));
    assertTrue(result.counters().get("gradient_steps") > 0);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(routesOnly.objective(), result.objective(), 1e-8);
    assertEquals(routesOnly.baseline(), result.baseline(), 1e-8);
  }

  @Test
  void boundAboveThePlanFailsTheSelfCheck() {
    SmallCase mesh = crossing(4, 1);
    CommodityInstance instance =
        new CommodityInstance(mesh.network(), mesh.commodities(), 0, Double.NaN);
    Shipper shipper = new Shipper(instance, Turns.of(instance));
    Shipment all = shipper.ship(new int[0], null, List.of(), INFINITY, Deadline.NONE);
    BestPlan best =
        new BestPlan(instance, shipper, all, new Monitor(Options.defaults()), Deadline.NONE);
    assertThrows(IllegalStateException.class, () -> best.raiseBound(all.most() * 1.000001));
  }
}
