package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.INF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the models with demand must do besides, and the oracle of those with trips. */
abstract class DemandContract extends ModelContract {
  /** Whether a trial's numbers are close enough in size for a general solver's tolerances. */
  static boolean isWellScaled(Network network) {
    return network.columnNames().stream()
        .map(name -> network.column(name).orElseThrow())
        .allMatch(
            column ->
                IntStream.range(0, column.size())
                    .mapToDouble(column::number)
                    .noneMatch(value -> value >= 1000 && value < INF));
  }

  @Test
  void exportedProgramHasTheSameOptimum() {
    for (int seed = 0; seed < seeds() / 4; seed++) {
      Trial trial = trial(6_000_000L + seed);
      Network network = trial.data().network();
      if (isWellScaled(network) && trial.arguments().numbers().getOrDefault("penalty", 0.0) < 1e4) {
        LinearProgram program =
            ((ModelType.Exportable) model()).program(network, trial.arguments());
        double optimum = trial.optimum();
        double tolerance = 1e-5 * (1 + optimum);
        assertEquals(
            optimum, program.solve(Options.defaults()).objective(), tolerance, trial.name());
      }
    }
  }

  /** For networks too large to enumerate, whose search branches and uses its bounds. */
  static void assertMatchesProgram(Problem problem, LinearProgram program, String name) {
    Result result = problem.solve();
    assertEquals(Status.OPTIMAL, result.status(), name);
    double optimum = program.solve(Options.defaults()).objective();
    assertEquals(optimum, result.objective(), 1e-6 * optimum, name);
  }

  /** Some trips, with repeated pairs and trips that stay where they are. */
  static Trips randomTrips(SmallNetwork data) {
    Trips.Builder trips = Trips.builder();
    int origins = 1 + data.random.nextInt(data.nodes);
    int destinations = 1 + data.random.nextInt(data.nodes);
    for (int row = data.random.nextInt(12); row >= 0; row--) {
      trips.add(
          "n" + data.random.nextInt(origins),
          "n" + (data.nodes - 1 - data.random.nextInt(destinations)),
          data.pick(1, 1, 2, 7, 0.1, 30));
    }
    return trips.build();
  }

  static Arguments withTrips(SmallNetwork data, Trips trips, Map<String, Double> numbers) {
    Arguments.Source source =
        new Arguments.Source() {
          @Override
          public <T> T read(Class<T> type, Function<InputFile, T> reader) {
            return type.cast(trips);
          }
        };
    return new Arguments(Map.of("budget", data.budget), Map.of(), Map.of("trips", source))
        .with(numbers);
  }

  /** The sum over trips of a measure of their distance, by Floyd and Warshall. */
  static double sumOverTrips(
      SmallNetwork data,
      Trips trips,
      IntToDoubleFunction lengths,
      IntToDoubleFunction nodeLengths,
      DoubleUnaryOperator measure) {
    double[][] distance = new double[data.nodes][data.nodes];
    for (int node = 0; node < data.nodes; node++) {
      Arrays.fill(distance[node], INF);
      distance[node][node] = 0;
    }
    for (int arc = 0; arc < data.arcs; arc++) {
      int tail = data.tails[arc];
      int head = data.heads[arc];
      distance[tail][head] = Math.min(distance[tail][head], lengths.applyAsDouble(arc));
      if (data.undirected[arc]) {
        distance[head][tail] = Math.min(distance[head][tail], lengths.applyAsDouble(arc));
      }
    }
    Network network = data.network();
    for (int via = 0; via < data.nodes; via++) {
      double through = network.allowsThrough(via) ? nodeLengths.applyAsDouble(via) : INF;
      for (double[] from : distance) {
        for (int to = 0; to < data.nodes; to++) {
          from[to] = Math.min(from[to], from[via] + through + distance[via][to]);
        }
      }
    }
    double sum = 0;
    for (int row = 0; row < trips.size(); row++) {
      double length =
          distance[network.node(trips.origin(row))][network.node(trips.destination(row))];
      sum += trips.count(row) * measure.applyAsDouble(length);
    }
    return sum;
  }
}
