package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.CommodityNetworks;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MulticommodityInterdictionTest {
  /** Three leaves that ship to each other through a hub, on edges of capacity 1. */
  private static MulticommodityInterdiction star() {
    Network.Builder builder = Network.builder();
    List.of("a", "b", "c").forEach(leaf -> builder.arc("hub", leaf).bothWays().set("capacity", 1));
    return MulticommodityInterdiction.on(builder.build())
        .commodity("a", "b")
        .commodity("b", "c")
        .commodity("c", "a");
  }

  @Test
  void flowsMayBeFractional() {
    Result result = star().solve();
    assertEquals(1.5, result.objective());
    assertEquals(new CommodityFlow("a", List.of("b"), 0.5, 0.5), result.commodities().get(0));
  }

  @Test
  void wholeNumberDualsOverstateAFractionalFlow() {
    Result result = star().solve(Options.defaults().withMethod(Method.GROUPED));
    assertEquals(2, result.figures().get("estimate"));
    assertEquals(1.5, result.objective());
  }

  @Test
  void budgetCountsInDecimalsAndThePlanHasNoIdleArc() {
    Network.Builder builder = Network.builder();
    builder.arc("s1", "t1").set("capacity", 5).set("resource", 0.1);
    builder.arc("s2", "t2a").set("capacity", 7).set("resource", 0.2);
    builder.arc("t1", "s1").set("capacity", 9).set("resource", 0);
    Result result = MulticommodityInterdiction.on(builder.build()).budget(0.3).solve();
    assertEquals(0, result.objective());
    assertEquals(Plan.ofArcs(0, 1), result.plan());
    assertEquals(0.3, result.figures().get("resource_used"));
  }

  @Test
  void searchThatBranchesAgreesWithTheCompactProgram() {
    long nodes = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem =
          MulticommodityInterdiction.on(CommodityNetworks.random(18, 45, 5, seed)).budget(7 + seed);
      Result searched = problem.solve();
      Result compact = problem.solve(Options.defaults().withMethod(Method.MIP));
      assertEquals(Status.OPTIMAL, searched.status(), "seed " + seed);
      assertEquals(compact.objective(), searched.objective(), 1e-7, "seed " + seed);
      nodes += searched.counters().get("nodes");
    }
    assertTrue(nodes > 50, nodes + " nodes hardly test the branching");
  }

  @Test
  void commoditiesThatCrossAMeshAgreeWithTheCompactProgram() {
    Random random = new Random(1);
    Network.Builder builder = Network.builder();
    int side = 8;
    for (int node = 0; node < side * side; node++) {
      builder.node(String.valueOf(node));
    }
    for (int node = 0; node < side * side; node++) {
      for (int next : new int[] {(node + 1) % side == 0 ? side * side : node + 1, node + side}) {
        if (next < side * side) {
          builder.arc(node, next).bothWays().set("capacity", 10 + random.nextInt(40));
        }
      }
    }
    for (int rank = 0; rank < side; rank++) {
      int[] ends = {rank, side * (side - 1) + rank, side * rank, side * rank + side - 1};
      for (int end = 0; end < ends.length; end++) {
        builder.arc(List.of("s1", "t1", "s2", "t2").get(end), String.valueOf(ends[end]));
        builder.bothWays().set("capacity", 60);
      }
    }
    Problem problem = MulticommodityInterdiction.on(builder.build()).budget(2);
    Result searched = problem.solve();
    Result compact = problem.solve(Options.defaults().withMethod(Method.MIP));
    assertEquals(Status.OPTIMAL, searched.status());
    assertEquals(compact.objective(), searched.objective(), 1e-7);
  }

  @Test
  void badProblemsAreRefusedByName() {
    assertRefused("\"nowhere\"", () -> star().commodity("a", "nowhere").solve());
    assertRefused("source \"a\" among its sinks", () -> star().commodity("a", "b", "a"));
    assertRefused("has no sink", () -> star().commodity("a"));
    assertRefused("--commodity", () -> MulticommodityInterdiction.on(star().network()).solve());
    assertRefused("grouped", () -> star().solve(Options.defaults().withMethod(Method.BENDERS)));
    assertRefused("arc 8", () -> star().evaluate(Plan.ofArcs(7)));
  }

  @Test
  void generatorKeepsItsSizesAndFollowsItsSeed() {
    Network network = CommodityNetworks.random(30, 70, 2, 5);
    assertEquals(30, network.nodeCount());
    assertEquals(70, network.arcCount());
    assertEquals(arcs(network), arcs(CommodityNetworks.random(30, 70, 2, 5)));
    assertNotEquals(arcs(network), arcs(CommodityNetworks.random(30, 70, 2, 6)));
    assertRefused("from 29 to 435", () -> CommodityNetworks.random(30, 436, 2, 5));
    assertRefused("give 6 or more", () -> CommodityNetworks.random(5, 6, 2, 5));
  }

  private static List<String> arcs(Network network) {
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc ->
                network.tail(arc)
                    + " "
                    + network.head(arc)
                    + network.column("capacity").orElseThrow().text(arc))
        .toList();
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
