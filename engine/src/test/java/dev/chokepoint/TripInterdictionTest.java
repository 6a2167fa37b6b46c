package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static dev.chokepoint.SmallNetwork.has;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TripInterdictionTest extends DemandContract {
  @Override
  Trial trial(long seed) {
    boolean nodeAttacks = seed % 5 == 0;
    SmallNetwork data = new SmallNetwork(seed, nodeAttacks ? 9 : 12);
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
    double penalty = data.pick(0, 4.5, 12, 12, 40, 40, 1e7);
    Trips trips = randomTrips(data);
    return new Trial(
        data,
        withTrips(data, trips, Map.of("delay", common, "penalty", penalty)),
        plan ->
            sumOverTrips(
                data,
                trips,
                arc -> lengths[arc] + (has(plan, arc) ? delays[arc] : 0),
                node -> has(plan, data.arcs + node) ? common : 0,
                length -> Math.min(length, penalty)),
        1);
  }

  @Override
  String name() {
    return "shortest-path";
  }

  @Override
  int seeds() {
    return 400;
  }

  @Override
  void checkDetails(Trial trial, Result result) {
    double loss =
        result.get(Field.PAIRS).orElseThrow().rows().stream()
            .mapToDouble(row -> (Double) row.get(5))
            .sum();
    assertClose(result.objective(), result.baseline() + loss, trial.name());
  }

  @Test
  void townsMatchEnumerationOfThreeAttacks() {
    for (int seed = 0; seed < 6; seed++) {
      Network town = DemandNetworks.town(3, 4, seed);
      Trips trips = DemandNetworks.townTrips(DemandNetworks.town(3, 4, seed), seed);
      double[] delays = new Random(seed).doubles(town.arcCount(), 1, 40).toArray();
      Arrays.setAll(delays, arc -> delays[arc] > 25 ? INF : delays[arc]);
      town = seed % 2 == 0 ? town : town.withColumn("delay", Column.of("delay", delays));
      TripInterdiction problem = TripInterdiction.on(town, trips).penalty(60).budget(3);
      double best = 0;
      for (int first = 0; first < town.arcCount(); first++) {
        for (int second = 0; second < first; second++) {
          for (int third = 0; third < second; third++) {
            best = Math.max(best, problem.evaluate(Plan.ofArcs(first, second, third)).objective());
          }
        }
      }
      assertClose(best, problem.solve().objective(), "seed " + seed);
    }
  }

  @Test
  void largerTownsMatchTheirProgram() {
    for (int seed = 0; seed < 4; seed++) {
      Network town = DemandNetworks.town(4, 4, seed);
      TripInterdiction problem =
          TripInterdiction.on(town, DemandNetworks.townTrips(town, seed)).penalty(40).budget(5);
      assertMatchesProgram(problem, problem.toLinearProgram(), "seed " + seed);
    }
  }

  /** Large enough for the trees to be spread over threads. */
  @Test
  void threadsDoNotChangeThePlanOfALargeTown() {
    Network town = DemandNetworks.town(14, 14, 1);
    TripInterdiction problem =
        TripInterdiction.on(town, DemandNetworks.townTrips(town, 1)).penalty(500).budget(1);
    Result alone = problem.solve(Options.defaults().withThreads(1));
    Result shared = problem.solve(Options.defaults().withThreads(2));
    assertEquals(alone.plan(), shared.plan());
    assertEquals(alone.counters(), shared.counters());
  }

  @Test
  void resultNamesThePairsThatLoseAndTheTripsCutOff() {
    Network roads =
        Network.builder()
            .arc("a", "b")
            .set("length", 0.1)
            .arc("a", "b")
            .set("length", 0.3)
            .arc("b", "c")
            .set("length", 0.2)
            .build();
    Trips trips = Trips.builder().add("a", "b", 3).add("a", "c", 1).add("a", "c", 1).build();
    Result result = TripInterdiction.on(roads, trips).penalty(5).evaluate(Plan.ofArcs(0, 2));
    assertEquals(0.9, result.baseline());
    assertEquals(10.9, result.objective());
    assertEquals(2.0, result.get(Field.TRIPS_CUT_OFF).orElseThrow());
    assertEquals(
        List.of(List.of("a", "c", 2.0, 0.3, 5.0, 9.4), List.of("a", "b", 3.0, 0.1, 0.3, 0.6)),
        result.get(Field.PAIRS).orElseThrow().rows());
  }

  @Test
  void unknownNodeAndMissingPenaltyAreRefused() {
    Network roads = Network.builder().arc("a", "b").set("length", 1).build();
    Trips stray = Trips.builder().add("a", "b", 1).add("a", "z", 1).build();
    assertRefused(() -> TripInterdiction.on(roads, stray).penalty(5).solve(), "row 2", "\"z\"");
    assertRefused(() -> TripInterdiction.on(roads, stray).solve(), "--penalty");
    assertRefused(() -> Trips.builder().add("a", "b", -1), "-1");
  }
}
