package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;

import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Result;
import java.util.List;
import java.util.Map;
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

  @Test
  void tripsAndSourcesTogetherAreRefused() {
    Network border = DemandNetworks.border(2, 2, 1);
    Trips trips = DemandNetworks.borderTrips(border, 1);
    assertRefused(() -> EvasionInterdiction.on(border, trips).from("s").solve(), "--source");
  }
}
