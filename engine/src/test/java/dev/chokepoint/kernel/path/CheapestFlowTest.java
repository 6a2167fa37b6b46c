package dev.chokepoint.kernel.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CheapestFlowTest {
  /**
   * A conserved flow whose potentials meet complementary slackness is the cheapest of its amount.
   */
  @Test
  void potentialsCertifyTheFlow() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int[] tails = random.ints(40, 0, 9).toArray();
      int[] heads = random.ints(40, 0, 9).toArray();
      double[] capacities = random.doubles(40).toArray();
      double[] costs = random.doubles(40).map(draw -> draw < 0.4 ? 0 : draw).toArray();
      CheapestFlow flow = new CheapestFlow(9, tails, heads, 0, 1);
      flow.reset(capacities, costs);
      double limit = 3 * random.nextDouble();
      double[] excess = new double[9];
      while (flow.findPath(limit)) {
        double pushed = flow.push(0.5);
        excess[0] += pushed;
        excess[1] -= pushed;
      }
      assertEquals(limit, flow.price(), 1e-12);
      for (int arc = 0; arc < 40; arc++) {
        excess[tails[arc]] -= flow.flow(arc);
        excess[heads[arc]] += flow.flow(arc);
        assertTrue(flow.flow(arc) < 1e-12 || flow.rise(arc) > costs[arc] - 1e-12);
        assertTrue(flow.flow(arc) > capacities[arc] - 1e-12 || flow.rise(arc) < costs[arc] + 1e-12);
        assertTrue(flow.flow(arc) >= 0 && flow.flow(arc) <= capacities[arc] + 1e-12);
      }
      for (double left : excess) {
        assertEquals(0, left, 1e-12);
      }
    }
  }
}
