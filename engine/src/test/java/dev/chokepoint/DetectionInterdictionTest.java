package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.has;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.DetectionLayers;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DetectionInterdictionTest extends ModelContract {
  private static final Options SHAPING = Options.defaults().withMethod(Method.SHAPING);

  @Override
  Trial trial(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 9);
    double[] capacities = data.amounts("capacity");
    double[][] chances = data.probabilities(true);
    double penalty = data.pick(0, 0.5, 6, 6, 40, 1e4);
    double[] flows =
        IntStream.range(0, 1 << data.arcs)
            .mapToDouble(used -> data.flow(used, capacities))
            .toArray();
    return new Trial(
        data,
        data.arguments(Map.of("penalty", penalty), Map.of()),
        plan -> bestPayoff(flows, chances, penalty, plan),
        -1);
  }

  private static double bestPayoff(double[] flows, double[][] chances, double penalty, int plan) {
    double[] evasion = new double[flows.length];
    evasion[0] = 1;
    double best = -penalty;
    for (int used = 1; used < flows.length; used++) {
      int arc = Integer.numberOfTrailingZeros(used);
      evasion[used] = evasion[used & (used - 1)] * (1 - chances[has(plan, arc) ? 1 : 0][arc]);
      if (flows[used] > 0 && evasion[used] > 0) {
        best = Math.max(best, evasion[used] * flows[used] - (1 - evasion[used]) * penalty);
      }
    }
    return best;
  }

  @Override
  String name() {
    return "detection";
  }

  @Override
  int seeds() {
    return 600;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    Network network = trial.data().network();
    int used = 0;
    double evasion = 1;
    for (int arc : result.arcLists().get("evader_arcs")) {
      used |= 1 << arc;
      evasion *=
          1 - network.column(result.plan().level(arc) > 0 ? "q" : "p").orElseThrow().number(arc);
    }
    double[] capacities =
        IntStream.range(0, network.arcCount())
            .mapToDouble(network.column("capacity").orElseThrow()::number)
            .toArray();
    assertClose(
        trial.data().flow(used, capacities), result.figures().get("evader_flow"), trial.name());
    assertClose(used == 0 ? 0 : evasion, result.figures().get("evasion_probability"), trial.name());
  }

  private static DetectionInterdiction opium() {
    return DetectionInterdiction.on(NetworkFiles.read(Path.of("../testdata/opium.csv")))
        .from("Afghanistan")
        .to("Europe")
        .penalty(6);
  }

  @Test
  void opiumNetworkGivesThePublishedPlans() {
    Result one = opium().budget(1).solve();
    assertEquals(3.60, one.objective(), 0.005);
    assertEquals(List.of(0, 1, 4, 5, 8), one.arcLists().get("evader_arcs"));
    assertEquals(-6, opium().budget(3).solve().objective());
  }

  @Test
  void planHasNoSensorThatOnlyAGuessOrRoundingNeeded() {
    checkOptimum(trial(1243));
    checkOptimum(trial(5885));
  }

  @Test
  void gapIsKeptForASmallPayoffBesideALargePenalty() {
    checkGap(trial(1_001_051));
  }

  @Test
  void tinyCapacityBesideAHugeOneHidesNoRoute() {
    Network.Builder arcs = Network.builder();
    arcs.arc("s", "t").set("capacity", 1e-300).set("p", 0).set("q", 0);
    arcs.arc("s", "t").set("capacity", 3).set("p", 0.5).set("q", 0.5);
    arcs.arc("s", "t").set("capacity", 1e140).set("p", 0.5).set("q", 1);
    assertEquals(
        1.5, DetectionInterdiction.on(arcs.build()).penalty(0).budget(1).solve().objective());
  }

  /** Here the evader's search must branch, which it seldom does on the tiny networks. */
  @Test
  void layersMatchShaping() {
    for (int seed = 0; seed < 20; seed++) {
      Network layers = DetectionLayers.of(2, 3, seed);
      if (layers.arcCount() <= 15) {
        DetectionInterdiction problem =
            DetectionInterdiction.on(seed % 2 == 0 ? layers : layers.undirected())
                .budget(seed % 7)
                .penalty(seed % 3 * 15);
        Result listed = problem.solve(SHAPING);
        Result fast = problem.solve();
        assertClose(listed.objective(), fast.objective(), "seed " + seed);
        assertClose(listed.baseline(), fast.baseline(), "seed " + seed);
      }
    }
  }

  @Test
  void unprovedAnswerIsGivenAsAnInterval() {
    Options stopped = Options.defaults().withTimeLimit(Duration.ZERO);
    Result result =
        DetectionInterdiction.on(DetectionLayers.of(25, 25, 1)).penalty(5).budget(3).solve(stopped);
    assertEquals(Status.TIME_LIMIT, result.status());
    assertTrue(Double.isNaN(result.objective()));
    assertTrue(result.bound() <= result.figures().get("interval_low"));
    assertTrue(result.figures().get("interval_low") < result.figures().get("interval_high"));
  }

  @Test
  void drawsAverageToThePayoff() {
    DetectionInterdiction problem =
        DetectionInterdiction.on(DetectionLayers.of(2, 3, 1)).penalty(9);
    Plan plan = problem.budget(4).solve().plan();
    assertMean(problem.evaluate(plan).objective(), problem.sampler(plan));
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertRefused(() -> single(0.2, 1.5).penalty(1).solve(), "a.csv:2", "q \"1.5\"", "from 0 to 1");
    assertRefused(() -> single(-0.2, 1).penalty(1).solve(), "a.csv:2", "p \"-0.2\"", "from 0 to 1");
    assertRefused(() -> single(0.5, 0.4).penalty(1).solve(), "a.csv:2", "below p");
    assertRefused(() -> single(0.2, 0.4).solve(), "--penalty");
    assertRefused(() -> single(0.2, 0.4).penalty(SmallNetwork.INF).solve(), "--penalty");
    Network nodes = single(0, 1).network().withNodeColumn("resource", Column.of("resource", 1, 1));
    assertRefused(() -> DetectionInterdiction.on(nodes).penalty(1).solve(), "--node-resource");
  }

  @Test
  void shapingRefusesLargeNetworks() {
    DetectionInterdiction large = DetectionInterdiction.on(DetectionLayers.of(4, 4, 1)).penalty(1);
    assertRefused(() -> large.solve(SHAPING), "at most 20", "--method auto");
  }

  private static DetectionInterdiction single(double p, double q) {
    return DetectionInterdiction.on(
        Network.builder()
            .name("a.csv")
            .arc("s", "t")
            .line(2)
            .set("capacity", 1)
            .set("p", p)
            .set("q", q)
            .build());
  }
}
