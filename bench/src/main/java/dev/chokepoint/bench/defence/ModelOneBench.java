package dev.chokepoint.bench.defence;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.bench.defence.DefenceBench.Timed;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Result;
import java.util.Locale;

/**
 * Compares the thesis's two models on its grids at its base setting. The arguments are the grids'
 * side (50), their number (10), and the limit for Model 1 in seconds of CPU time (20).
 */
public final class ModelOneBench {
  private ModelOneBench() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
    int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
    double limit = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 20;
    System.out.println(
        "| seed | Model 2 | Model 1, at least | at most | Model 2 is higher by | plan's value |"
            + " nodes | seconds |");
    System.out.println("|--:|--:|--:|--:|---|---|--:|--:|");
    for (int seed = 1; seed <= seeds; seed++) {
      MaxFlowInterdiction problem =
          MaxFlowInterdiction.on(Grids.of(size, size).seed(seed).build())
              .budget(2000)
              .gamma(20)
              .pi(2);
      double two = problem.solve().objective();
      Timed<Result> timed = Timed.run(limit, problem.deviationsFirst()::solve);
      Result one = timed.value();
      System.out.printf(
          Locale.ROOT,
          "| %d | %.0f | %.0f | %.0f | %.1f%% to %.1f%% | %s | %d | %.1f |%n",
          seed,
          two,
          one.bound(),
          one.objective(),
          100 * (two / one.objective() - 1),
          100 * (two / one.bound() - 1),
          one.get(Field.INTERVAL_LOW).map("from %.0f"::formatted).orElse("exact"),
          one.counters().get("nodes"),
          timed.seconds());
    }
  }
}
