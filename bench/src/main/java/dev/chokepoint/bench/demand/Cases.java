package dev.chokepoint.bench.demand;

import dev.chokepoint.EvasionInterdiction;
import dev.chokepoint.MinCostInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.TripInterdiction;
import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The instances of {@link DemandBench}. Each name starts with its model's. */
final class Cases {
  private static final double REMOVAL = Double.POSITIVE_INFINITY;

  /** A problem, and its export. */
  record Case(Problem problem, Supplier<LinearProgram> program) {}

  private Cases() {}

  /** The folder holds the public data, in the folders matpower, snip and tntp. */
  static Map<String, Supplier<Case>> all(Path data) {
    Map<String, Supplier<Case>> cases = new LinkedHashMap<>();
    for (String grid : new String[] {"118_ieee", "1354_pegase"}) {
      cases.put("min-cost/" + grid + "-b5", () -> loadShed(data, grid, 5));
    }
    cases.put("min-cost/1354_pegase-b20", () -> loadShed(data, "1354_pegase", 20));
    cases.put("min-cost/10x10-p45-b8", () -> shipping(10, 45, 8));
    cases.put("min-cost/10x10-p400-b8", () -> shipping(10, 400, 8));
    cases.put("min-cost/20x20-p45-b6", () -> shipping(20, 45, 6));
    cases.put("min-cost/20x20-p400-b6", () -> shipping(20, 400, 6));
    cases.put("trips/SiouxFalls-b2", () -> roads(data, "SiouxFalls", 100, REMOVAL, 2));
    cases.put("trips/SiouxFalls-b3-delay", () -> roads(data, "SiouxFalls", 1000, 10, 3));
    cases.put("trips/SiouxFalls-b5", () -> roads(data, "SiouxFalls", 100, REMOVAL, 5));
    cases.put("trips/Anaheim-b1", () -> roads(data, "Anaheim", 120, REMOVAL, 1));
    cases.put("trips/Anaheim-b3", () -> roads(data, "Anaheim", 120, REMOVAL, 3));
    for (int instance = 0; instance < 4; instance++) {
      Path file = data.resolve("snip/snip" + instance + ".csv");
      int budget = 30 + 20 * instance;
      cases.put("evasion/snip" + instance + "-b" + budget, () -> border(file, budget));
    }
    return cases;
  }

  private static Case loadShed(Path data, String grid, int budget) {
    Network network = NetworkFiles.read(data.resolve("matpower/pglib_opf_case" + grid + ".m"));
    Column free = Column.of("cost", new double[network.arcCount()]);
    return of(MinCostInterdiction.on(network.withColumn("cost", free)).penalty(1).budget(budget));
  }

  private static Case shipping(int side, double penalty, int budget) {
    Network grid = DemandNetworks.shipping(side, side, 1);
    return of(MinCostInterdiction.on(grid).penalty(penalty).budget(budget));
  }

  private static Case of(MinCostInterdiction problem) {
    return new Case(problem, problem::toLinearProgram);
  }

  private static Case roads(Path data, String city, double penalty, double delay, int budget) {
    Network roads = NetworkFiles.read(data.resolve("tntp/" + city + "_net.tntp"));
    roads = roads.withColumn("length", roads.column("free_flow_time").orElseThrow());
    Trips trips = trips(roads, data.resolve("tntp/" + city + "_trips.tntp"));
    TripInterdiction problem =
        TripInterdiction.on(roads, trips).penalty(penalty).delay(delay).budget(budget);
    return new Case(problem, problem::toLinearProgram);
  }

  private static Case border(Path file, int budget) {
    Network network = NetworkFiles.read(file);
    EvasionInterdiction problem =
        EvasionInterdiction.on(network, trips(network, file.resolveSibling("trips.csv")))
            .budget(budget);
    return new Case(problem, problem::toLinearProgram);
  }

  private static Trips trips(Network network, Path file) {
    try (InputFile input = InputFile.open(file)) {
      return NetworkFiles.readTrips(network, input);
    }
  }
}
