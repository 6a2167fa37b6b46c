package dev.chokepoint.solver.maxflow.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.StartingPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Solves a small grid as one that is too large for a second worker. */
class HugeNetworkTest {
  private static final Network GRID = Grids.of(60, 60).build();

  @Test
  void seriesTakesTheSameStepsOnAnyNumberOfThreads() {
    assertEquals(stepsOfSeries(1), stepsOfSeries(2));
  }

  @Test
  void singleSolveFindsItsBaselineBesideTheSearch() {
    Answer beside = solver(new WarmStart(false, 0), 500, 2).solve(true, SearchLog.NONE).baseline();
    assertNotNull(beside);
    assertEquals(solver(new WarmStart(), 500, 1).solveWithoutAttacks().bound(), beside.bound());
  }

  private static List<Map<String, Long>> stepsOfSeries(int threads) {
    WarmStart warmStart = new WarmStart(true, 0);
    List<Map<String, Long>> steps = new ArrayList<>();
    for (int budget : new int[] {2000, 100, 700}) {
      ExactSolver solver = solver(warmStart, budget, threads);
      ExactSolver.Answers answers = solver.solve(true, SearchLog.NONE);
      steps.add(answers.attacked().counters());
      if (answers.baseline() == null) {
        solver.solveWithoutAttacks();
      }
    }
    return steps;
  }

  private static ExactSolver solver(WarmStart warmStart, int budget, int threads) {
    MaxFlowSettings settings = MaxFlowSettings.DEFAULTS.withBudget("", budget).withGamma(10);
    StartingPoint start = StartingPoint.of(MaxFlowInstance.of(GRID, settings));
    return new ExactSolver(start, warmStart, new Monitor(Options.defaults().withThreads(threads)));
  }
}
