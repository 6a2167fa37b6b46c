package example;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Solves one network at many budgets, from several threads at once. */
public final class BudgetCurve {
  private static final int THREADS = 4;
  private static final int HIGHEST_BUDGET = 20;

  private BudgetCurve() {}

  /** Takes the network's file. */
  public static void main(String[] arguments) throws ExecutionException, InterruptedException {
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(NetworkFiles.read(Path.of(arguments[0])));
    Options options = Options.defaults().withThreads(1);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    List<Future<Result>> results = new ArrayList<>();
    for (int budget = 0; budget <= HIGHEST_BUDGET; budget++) {
      MaxFlowInterdiction variant = problem.budget(budget);
      results.add(pool.submit(() -> variant.solve(options)));
    }
    pool.shutdown();
    for (int budget = 0; budget <= HIGHEST_BUDGET; budget++) {
      System.out.println("budget " + budget + ", " + results.get(budget).get());
    }
  }
}
