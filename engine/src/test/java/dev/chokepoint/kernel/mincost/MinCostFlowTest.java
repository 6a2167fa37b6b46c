package dev.chokepoint.kernel.mincost;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.kernel.Deadline;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each flow is checked by its certificate: it is feasible, and costs what its prices prove. */
class MinCostFlowTest {
  private static final class Case {
    final Random random;
    final int[] tails;
    final int[] heads;
    final long[] capacities;
    final double[] costs;
    final long[] supplies;
    final double[] penalties;
    final MinCostFlow flow;

    Case(int seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      int nodes = 1 + random.nextInt(seed % 10 == 0 ? 300 : 20);
      int arcs = random.nextInt(5 * nodes);
      tails = random.ints(arcs, 0, nodes).toArray();
      heads = random.ints(arcs, 0, nodes).toArray();
      capacities = random.longs(arcs, 0, seed % 2 == 0 ? 3 : 40).toArray();
      costs = random.ints(arcs, 0, 1 + seed % 3 * 9).asDoubleStream().toArray();
      supplies = random.longs(nodes, -20, 20).map(amount -> amount % 3 == 0 ? amount : 0).toArray();
      penalties = random.ints(nodes, 0, 90).asDoubleStream().toArray();
      flow = new MinCostFlow(tails, heads, capacities, costs, supplies, penalties);
    }

    void changeSomeCapacities() {
      for (int left = 1 + random.nextInt(4); left > 0 && tails.length > 0; left--) {
        int arc = random.nextInt(tails.length);
        capacities[arc] = random.nextBoolean() ? 0 : random.nextInt(60);
        flow.setCapacity(arc, capacities[arc]);
      }
    }

    long[] flows() {
      return IntStream.range(0, tails.length + supplies.length).mapToLong(flow::flow).toArray();
    }

    void assertOptimal(String name) {
      long[] balance = new long[supplies.length];
      double cost = 0;
      double proved = 0;
      for (int arc = 0; arc < tails.length; arc++) {
        assertTrue(flow.flow(arc) >= 0 && flow.flow(arc) <= capacities[arc], name);
        balance[tails[arc]] -= flow.flow(arc);
        balance[heads[arc]] += flow.flow(arc);
        cost += costs[arc] * flow.flow(arc);
        double rent = Math.max(0, flow.price(heads[arc]) - flow.price(tails[arc]) - costs[arc]);
        assertEquals(rent, flow.rent(arc), 0, name);
        proved -= capacities[arc] * rent;
      }
      for (int node = 0; node < supplies.length; node++) {
        long fromHub = flow.flow(flow.hubArc(node));
        assertTrue(fromHub >= 0 && fromHub <= Math.abs(supplies[node]), name);
        assertEquals(Math.max(0, -supplies[node]), balance[node] + fromHub, name);
        assertTrue(flow.price(node) >= 0, name);
        boolean demands = supplies[node] < 0;
        cost += demands ? penalties[node] * fromHub : 0;
        proved -=
            supplies[node]
                * (demands ? Math.min(penalties[node], flow.price(node)) : flow.price(node));
      }
      assertEquals(proved, cost, 0, name);
    }
  }

  @Test
  void flowStaysOptimalWhileCapacitiesChange() {
    for (int seed = 0; seed < 1500; seed++) {
      Case data = new Case(seed);
      data.assertOptimal("seed " + seed);
      for (int round = 0; round < 8; round++) {
        data.changeSomeCapacities();
        assertTrue(data.flow.repair(Deadline.NONE));
        data.assertOptimal("seed " + seed + ", round " + round);
      }
    }
  }

  @Test
  void stoppedRepairGoesOnAfterFurtherChanges() {
    int stopped = 0;
    for (int seed = 0; seed < 300; seed++) {
      Case data = new Case(seed);
      for (int round = 0; round < 20; round++) {
        data.changeSomeCapacities();
        stopped += data.flow.repair(() -> true) ? 0 : 1;
      }
      data.flow.repair(Deadline.NONE);
      data.assertOptimal("seed " + seed);
    }
    assertTrue(stopped > 20, "stopped " + stopped);
  }

  @Test
  void restoreReturnsToTheSavedFlowAndChangesAreNet() {
    for (int seed = 0; seed < 500; seed++) {
      Case data = new Case(seed);
      long[] capacities = data.capacities.clone();
      long[] before = data.flows();
      data.flow.save();
      data.changeSomeCapacities();
      data.flow.repair(Deadline.NONE);
      long[] middle = data.flows();
      data.flow.save();
      data.changeSomeCapacities();
      data.flow.repair(Deadline.NONE);
      long[] told = middle.clone();
      data.flow.changesSinceSave((arc, gained) -> told[arc] += gained);
      assertArrayEquals(data.flows(), told);
      data.flow.restore();
      assertArrayEquals(middle, data.flows());
      data.flow.restore();
      assertArrayEquals(before, data.flows());
      System.arraycopy(capacities, 0, data.capacities, 0, capacities.length);
      data.assertOptimal("seed " + seed);
    }
  }
}
