package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.LayerCut;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Proves the optimum of one instance, and of the problems that its plans leave. Not thread-safe.
 */
public final class ExactSolver {
  /** Units are made finer only if the plan found allows them to be this much finer. */
  private static final double WORTH_RESCALING = 4;

  private final MaxFlowInstance instance;
  private final Workspace workspace;
  private final Monitor monitor;
  private final Solution layerCut;
  private final ScaledInstance scaled;
  private final Effort effort = new Effort();

  /** Prepares an instance. The workspace may hold what an earlier solve left. */
  public ExactSolver(MaxFlowInstance instance, Workspace workspace, Monitor monitor) {
    this.instance = instance;
    this.workspace = workspace;
    this.monitor = monitor;
    layerCut = LayerCut.of(instance);
    scaled = ScaledInstance.of(instance, layerCut.value(instance));
    workspace.switchTo(instance.wiring());
    remember(layerCut);
  }

  /** Finds the best plan, to the gap of the monitor's options, and reports its progress there. */
  public Answer solve() {
    return prove(instance, scaled, layerCut, monitor.options().gap(), true);
  }

  /** Finds the best cut when there is no attack. */
  public Answer solveWithoutAttacks() {
    return prove(instance.withoutAttacks(), scaled.withoutAttacks(), layerCut, 0, false);
  }

  /** Adds a cut to those that the search starts from. */
  public void remember(Solution solution) {
    int[] links = IntStream.range(0, solution.size()).map(solution::link).sorted().toArray();
    Workbench.remember(workspace.pool, new Cut(links));
  }

  private Answer prove(
      MaxFlowInstance problem, ScaledInstance first, Solution start, double gap, boolean reports) {
    ScaledInstance data = first;
    Solution best = start;
    double bound = 0;
    while (true) {
      Incumbent incumbent = new Incumbent(data, gap, best);
      Search search =
          new Search(Subgraph.whole(problem.wiring(), data), workspace, incumbent, monitor);
      search.run(reports ? reporter(data, incumbent, search, bound) : () -> {});
      effort.add(search.effort());
      best = incumbent.solution();
      bound = Math.max(bound, data.toValue(search.bound()));
      double value = best.value(problem);
      // Capacities that dwarf the optimum can make the units too coarse for it.
      boolean closed = !(value - bound > Math.max(gap, Monitor.OPTIMALITY_TOLERANCE) * value);
      if (closed || monitor.expired() || value * WORTH_RESCALING > data.largest()) {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("nodes", effort.nodes);
        counters.put("minimum_cuts", effort.cuts);
        return new Answer(best, Math.min(bound, value), Map.of(), counters);
      }
      data = ScaledInstance.of(problem, value);
    }
  }

  private Runnable reporter(ScaledInstance data, Incumbent incumbent, Search search, double bound) {
    return new Runnable() {
      private Solution reported = layerCut;
      private double value = layerCut.value(instance);

      @Override
      public void run() {
        if (incumbent.solution() != reported) {
          reported = incumbent.solution();
          value = reported.value(instance);
        }
        monitor.report(value, Math.min(value, Math.max(bound, data.toValue(search.bound()))));
      }
    };
  }
}
