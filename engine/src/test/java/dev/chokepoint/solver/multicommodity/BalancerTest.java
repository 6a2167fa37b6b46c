package dev.chokepoint.solver.multicommodity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.generate.CommodityNetworks;
import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BalancerTest {
  @Test
  void routesCarryNearlyTheLargestFlowAndAvoidClosedArcs() {
    Network network = CommodityNetworks.random(30, 80, 8, 1);
    CommodityInstance instance = new CommodityInstance(network, List.of(), 0, Double.NaN);
    double[] rooms = instance.capacities.clone();
    rooms[0] = 0;
    Balancer balancer = new Balancer(new Router(instance), IntStream.range(0, 8).toArray(), rooms);
    RouteProgram program = new RouteProgram(instance, false, instance.unlimited);

    balancer.routes(Deadline.NONE).forEach(program::add);

    assertTrue(program.solve(Deadline.NONE));
    FlowBound flows = new FlowBound(instance, program);
    double largest = MulticommodityInterdiction.on(network).evaluate(Plan.ofArcs(0)).objective();
    assertEquals(largest, flows.untouched(), largest / 100);
    assertEquals(0, flows.loads()[0]);
  }
}
