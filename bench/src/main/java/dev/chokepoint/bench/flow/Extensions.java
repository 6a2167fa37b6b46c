package dev.chokepoint.bench.flow;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import java.time.Duration;
import java.util.Locale;

/** The time that several resources and partial attacks take on 100×100 grids. */
public final class Extensions {
  private static final int SEEDS = 5;
  private static final double GAP = 0.005;

  private Extensions() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    System.out.printf("| model | seed | objective | 0.5%% gap, s | proof, s |%n");
    System.out.println("|---|--:|--:|--:|--:|");
    for (int seed = 1; seed <= SEEDS; seed++) {
      Network grid = Families.withCrew(grid(seed), seed);
      print("two resources", seed, Trials.base(grid).budget("crew", 60));
    }
    for (int seed = 1; seed <= SEEDS; seed++) {
      print("four levels", seed, Trials.base(Families.withLevels(grid(seed), seed)));
    }
  }

  private static Network grid(int seed) {
    return Grids.of(100, 100).seed(seed).mixedResources().build();
  }

  private static void print(String model, int seed, MaxFlowInterdiction problem) {
    Result result = Trials.prove(problem, Options.defaults().withTimeLimit(Duration.ofMinutes(5)));
    Progress close =
        result.history().stream().filter(step -> step.gap() <= GAP).findFirst().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f | %.2f | %.2f |%n",
        model,
        seed,
        result.objective(),
        close.seconds(),
        result.time().toMillis() / 1e3);
  }
}
