package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class EvasionInterdictionTest extends DemandContract {
  @Override
  Trial trial(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 12);
    double[][] chances = data.probabilities(true);
    IntFunction<IntToDoubleFunction> risks =
        plan -> arc -> -Math.log1p(-chances[has(plan, arc) ? 1 : 0][arc]);
    if (seed % 3 == 0) {
      return new Trial(
          data,
          data.arguments(Map.of(), Map.of()),
          plan -> Math.exp(-data.distance(risks.apply(plan), node -> 0)),
          -1);
    }
    Trips trips = randomTrips(data);
    return new Trial(
        data,
        withTrips(data, trips, Map.of()),
        plan -> sumOverTrips(data, trips, risks.apply(plan), node -> 0, risk -> Math.exp(-risk)),
        -1);
  }

  @Override
  String name() {
    return "evasion";
  }

  @Override
  int seeds() {
    return 400;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    if (result.get(Field.EVADERS).isPresent()) {
      double loss =
          result.get(Field.EVADERS).orElseThrow().rows().stream()
              .mapToDouble(row -> (Double) row.get(5))
              .sum();
      assertClose(result.baseline(), result.objective() + loss, trial.name());
      return;
    }
    List<Integer> route = result.get(Field.BASELINE_ROUTE).orElseThrow();
    Column p = trial.data().network().column("p").orElseThrow();
    double risk =
        trial
            .data()
            .distance(arc -> route.contains(arc) ? -Math.log1p(-p.number(arc)) : INF, node -> 0);
    assertClose(result.baseline(), Math.exp(-risk), trial.name());
  }

  @Test
  void bordersMatchTheirProgram() {
    for (int seed = 0; seed < 6; seed++) {
      Network border = DemandNetworks.border(3, 4, seed);
      EvasionInterdiction problem =
          seed < 2
              ? EvasionInterdiction.on(border)
              : EvasionInterdiction.on(border, DemandNetworks.borderTrips(border, seed));
      problem = problem.budget(4 + seed);
      assertMatchesProgram(problem, problem.toLinearProgram(), "seed " + seed);
    }
  }

  /** Three stages of two arcs each, whose best plans leave chances far below a sum's rounding. */
  @Test
  void nearlySureSensorsAreToldApart() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network.Builder arcs = Network.builder();
      for (int arc = 0; arc < 6; arc++) {
        double missed = Math.pow(10, -random.nextDouble(5, 14));
        arcs.arc("n" + arc / 2, "n" + (arc / 2 + 1))
            .set("p", random.nextDouble(0.5))
            .set("q", 1 - missed);
      }
      Trips trips = Trips.builder().add("n0", "n3", 3).build();
      EvasionInterdiction problem = EvasionInterdiction.on(arcs.build(), trips).budget(4);
      double least = INF;
      for (int plan = 0; plan < 64; plan++) {
        if (Integer.bitCount(plan) == 4) {
          int[] sensors = BitSet.valueOf(new long[] {plan}).stream().toArray();
          least = Math.min(least, problem.evaluate(Plan.ofArcs(sensors)).objective());
        }
      }
      Result result = problem.solve();
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(least, result.objective(), 1e-9 * least, "seed " + seed);
    }
  }

  @Test
  void tripsAndSourcesTogetherAreRefused() {
    Network border = DemandNetworks.border(2, 2, 1);
    Trips trips = DemandNetworks.borderTrips(border, 1);
    assertRefused(() -> EvasionInterdiction.on(border, trips).from("s").solve(), "--source");
  }
}
