package dev.chokepoint.bench.thesis;

import static dev.chokepoint.bench.thesis.Setting.BASE;
import static dev.chokepoint.bench.thesis.Setting.low;

import dev.chokepoint.bench.thesis.GridSet.Grid;
import dev.chokepoint.generate.Grids.Uncertainty;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.study.Distribution;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Redoes Tables 5.2 to 5.8 of Chauhan (2019) on our own grids, with the optimum beside each. */
@Command(
    name = "thesis.Tables",
    mixinStandardHelpOptions = true,
    description = "Redo Tables 5.2 to 5.8 of Chauhan (2019).")
public final class Tables implements Runnable {
  private static final List<Method> HEURISTICS =
      List.of(Method.LAGRANGIAN, Method.BENDERS, Method.ENHANCED_BENDERS);

  /** The thesis has one grid of this size, and leaves it out of its last two tables. */
  private static final int LARGEST = 500;

  private static final int QUICK_RUNS = 200;

  @Option(names = "--quick", description = "Only the 50x50 grids, with 200 runs each.")
  private boolean quick;

  @Option(names = "--sizes", split = ",", description = "Default: 50,100,200,500.")
  private int @Nullable [] sizes;

  @Option(names = "--grids", description = "Grids of each size below 500. Default: 10.")
  private int grids = 10;

  @Option(names = "--runs", description = "Runs of each simulation. Default: the thesis's.")
  private @Nullable Integer runs;

  @Option(names = "--time-limit", description = "Seconds for each solve. Default: 60.")
  private int seconds = 60;

  private Tables() {}

  /** Prints the tables. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Tables()).execute(arguments));
  }

  @Override
  public void run() {
    int[] usual = quick ? new int[] {50} : new int[] {50, 100, 200, LARGEST};
    int[] chosen = sizes == null ? usual : Arrays.stream(sizes).sorted().toArray();
    List<GridSet> all = Arrays.stream(chosen).mapToObj(this::gridSet).toList();
    List<GridSet> smaller =
        all.subList(0, (int) Arrays.stream(chosen).filter(size -> size < LARGEST).count());
    warmUp();
    System.out.println("Each cell is the least / mean / largest value over the grids of its size.");
    methods(all);
    List<Setting> levels = Arrays.stream(Uncertainty.values()).map(Setting::base).toList();
    increases(study("5.3: the amount of uncertainty", all, levels), levels);
    flows("5.4: Γ", all, BASE, low(2000, 30, 2), low(2000, 40, 2));
    flows("5.5: Π", all, BASE, low(2000, 20, 6), low(2000, 20, 10));
    flows("5.6: robustness at a budget of 2000", all, low(2000, 0, 0), BASE, low(2000, 20, 10));
    if (!smaller.isEmpty()) {
      flows("5.7: robustness at a budget of 10000", smaller, low(10000, 0, 0), low(10000, 60, 60));
      flows("5.8: robustness at a budget of 15000", smaller, low(15000, 0, 0), low(15000, 60, 100));
    }
  }

  private GridSet gridSet(int size) {
    int ofThesis = size <= 100 ? 1000 : size < LARGEST ? 200 : 100;
    int usual = quick ? Math.min(QUICK_RUNS, ofThesis) : ofThesis;
    Options options = Options.defaults().withTimeLimit(Duration.ofSeconds(seconds));
    return new GridSet(size, size < LARGEST ? grids : 1, runs == null ? usual : runs, options);
  }

  /** Keeps the compiler's time out of the first grids' times. */
  private static void warmUp() {
    for (int seed = -3; seed < 0; seed++) {
      for (Method method : List.of(Method.AUTO, Method.ENHANCED_BENDERS)) {
        BASE.problem(50, seed).solve(Options.defaults().withMethod(method));
      }
    }
  }

  private static void methods(List<GridSet> sets) {
    GridTable table = new GridTable("Table 5.2: the methods", "method", sets);
    table.row("optimum", "auto", 0, grid -> exact(grid, BASE).objective());
    table.count("proved", "auto", grid -> exact(grid, BASE).status() == Status.OPTIMAL);
    table.row("seconds", "auto", 2, grid -> seconds(exact(grid, BASE)));
    ToDoubleBiFunction<Grid, Double> ofOptimum =
        (grid, value) -> 100 * value / exact(grid, BASE).objective();
    byHeuristic(table, "plan (% of optimum)", (g, r) -> ofOptimum.applyAsDouble(g, calculated(r)));
    byHeuristic(
        table,
        "first plan (% of optimum)",
        (grid, result) -> ofOptimum.applyAsDouble(grid, figure(result, "first_objective")));
    byHeuristic(table, "gap as in the thesis (%)", (grid, result) -> 100 * thesisGap(result));
    byHeuristic(table, "proved gap (%)", (grid, result) -> 100 * result.gap());
    byHeuristic(
        table, "iterations", (grid, result) -> result.counters().getOrDefault("iterations", 0L));
    byHeuristic(table, "seconds", (grid, result) -> seconds(result));
    byHeuristic(
        table, "seconds to the first plan", (grid, result) -> figure(result, "first_plan_seconds"));
  }

  private static void byHeuristic(
      GridTable table, String figure, ToDoubleBiFunction<Grid, Result> value) {
    for (Method method : HEURISTICS) {
      table.row(
          figure, method.label(), 2, grid -> value.applyAsDouble(grid, grid.solved(BASE, method)));
    }
  }

  /** Starts a table with the rows that all studies have. */
  private static GridTable study(String title, List<GridSet> sets, List<Setting> settings) {
    GridTable table = new GridTable("Table " + title, "setting", sets);
    bySetting(table, "calculated flow", 0, settings, (grid, at) -> calculated(grid.chosen(at)));
    bySetting(table, "optimum", 0, settings, (grid, at) -> exact(grid, at).objective());
    for (Setting at : settings) {
      table.count("proved", at.label(), grid -> exact(grid, at).status() == Status.OPTIMAL);
    }
    bySetting(
        table, "success rate (%)", 2, settings, (g, at) -> 100 * g.simulated(at).successRate());
    return table;
  }

  private static void flows(String title, List<GridSet> sets, Setting... settings) {
    GridTable table = study(title, sets, List.of(settings));
    for (Summary summary : Summary.ALL) {
      bySetting(table, summary.name() + " actual flow", 0, List.of(settings), summary::of);
    }
  }

  private static void increases(GridTable table, List<Setting> settings) {
    for (Summary summary : Summary.ALL) {
      bySetting(
          table,
          summary.name() + " increase (%)",
          2,
          settings,
          (grid, at) -> 100 * (summary.of(grid, at) / calculated(grid.chosen(at)) - 1));
    }
  }

  private static void bySetting(
      GridTable table,
      String figure,
      int decimals,
      List<Setting> settings,
      ToDoubleBiFunction<Grid, Setting> value) {
    for (Setting setting : settings) {
      table.row(figure, setting.label(), decimals, grid -> value.applyAsDouble(grid, setting));
    }
  }

  private static Result exact(Grid grid, Setting setting) {
    return grid.solved(setting, Method.AUTO);
  }

  /** The thesis values a plan on the cut that it was found on. */
  private static double calculated(Result result) {
    return result.figures().getOrDefault("heuristic_objective", result.objective());
  }

  /** Step 12 of section 4.3.1 divides by the bound, and equation 4.4.27 by the plan's value. */
  private static double thesisGap(Result result) {
    return result.method() == Method.LAGRANGIAN
        ? calculated(result) / result.bound() - 1
        : 1 - figure(result, "estimate") / calculated(result);
  }

  private static double figure(Result result, String name) {
    return Objects.requireNonNullElse(result.figures().get(name), Double.NaN);
  }

  private static double seconds(Result result) {
    return result.time().toNanos() / 1e9;
  }

  /** One number that sums up the flows of a simulation. */
  private record Summary(String name, ToDoubleFunction<Distribution> value) {
    static final List<Summary> ALL =
        List.of(
            new Summary("least", Distribution::min),
            new Summary("mean", Distribution::mean),
            new Summary("largest", Distribution::max));

    double of(Grid grid, Setting setting) {
      return value.applyAsDouble(grid.simulated(setting).values());
    }
  }
}
