package dev.chokepoint.bench.thesis;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.study.Simulation;
import dev.chokepoint.study.SimulationResult.Performance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The grids of one size, with seeds from 1 up. Tables share each solve and each simulation. */
final class GridSet {
  private final int size;
  private final int runs;
  private final Options options;
  private final List<Grid> grids;

  GridSet(int size, int count, int runs, Options options) {
    this.size = size;
    this.runs = runs;
    this.options = options;
    grids = IntStream.rangeClosed(1, count).mapToObj(Grid::new).toList();
  }

  String label() {
    return size + "×" + size;
  }

  List<Grid> grids() {
    return grids;
  }

  /** One grid and what has been computed on it. */
  final class Grid {
    private final int seed;
    private final Map<Solve, Result> results = new HashMap<>();
    private final Map<Setting, Performance> simulations = new HashMap<>();

    private Grid(int seed) {
      this.seed = seed;
    }

    Result solved(Setting setting, Method method) {
      return results.computeIfAbsent(
          new Solve(setting, method),
          any -> setting.problem(size, seed).solve(options.withMethod(method)));
    }

    /** The result of the method that the thesis uses at a setting. */
    Result chosen(Setting setting) {
      return solved(setting, setting.isDeterministic() ? Method.AUTO : Method.ENHANCED_BENDERS);
    }

    /** How the {@link #chosen} plan fares. */
    Performance simulated(Setting setting) {
      return simulations.computeIfAbsent(setting, this::simulate);
    }

    private Performance simulate(Setting setting) {
      MaxFlowInterdiction problem = setting.problem(size, seed);
      Result result = chosen(setting);
      return Simulation.of(() -> problem.sampler(result.plan(), true))
          .runs(runs)
          .run(Options.defaults().withSeed(seed))
          .plans()
          .get(0);
    }
  }

  private record Solve(Setting setting, Method method) {}
}
