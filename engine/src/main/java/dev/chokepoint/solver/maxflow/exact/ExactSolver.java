package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.LayerCut;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proves the optimum of one instance, with and without its attacks. Not thread-safe. */
public final class ExactSolver {
  /** Units are made finer only if the plan found allows them to be this much finer. */
  private static final double WORTH_RESCALING = 4;

  /** On fewer links, the solve without attacks is over before a thread has started. */
  private static final int LEAST_LINKS_FOR_THREAD = 10_000;

  private final MaxFlowInstance instance;
  private final Workspace workspace;
  private final Monitor monitor;
  private final Solution layerCut;
  private final ScaledInstance scaled;
  private @Nullable Supplier<Answer> unattacked;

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

  /**
   * Finds the best plan, to the gap of the monitor's options, and reports its progress there.
   *
   * @param prepareBaseline whether {@link #solveWithoutAttacks} will follow: a spare thread then
   *     does its work meanwhile
   */
  public Answer solve(boolean prepareBaseline) {
    try (Crew crew = new Crew(monitor.options().threads(), monitor)) {
      boolean beside =
          prepareBaseline
              && instance.wiring().linkCount() >= LEAST_LINKS_FOR_THREAD
              && workspace.lanes() > 1;
      Progress progress = new Progress();
      Answer answer =
          prove(
              new Goal(instance, scaled, monitor.options().gap(), workspace),
              crew,
              (data, incumbent, bound) -> {
                progress.report(incumbent.solution(), data.toValue(bound));
                if (beside && unattacked == null && !crew.expired()) {
                  Workspace own = workspace.fork();
                  Supplier<Answer> job = () -> proveUnattacked(own, new Crew(1, crew));
                  unattacked = crew.isSeveral() ? crew.start(job, true) : job;
                }
              });
      if (unattacked != null) {
        Answer baseline = unattacked.get();
        unattacked = () -> baseline;
      }
      return answer;
    }
  }

  /** Finds the best cut when there is no attack. */
  public Answer solveWithoutAttacks() {
    if (unattacked != null) {
      return unattacked.get();
    }
    try (Crew crew = new Crew(monitor.options().threads(), monitor)) {
      return proveUnattacked(workspace, crew);
    }
  }

  /** Adds a cut to those that the search starts from. */
  public void remember(Solution solution) {
    int[] links = IntStream.range(0, solution.size()).map(solution::link).sorted().toArray();
    Workbench.remember(workspace.pool, new Cut(links));
  }

  private Answer proveUnattacked(Workspace space, Crew crew) {
    Goal goal = new Goal(instance.withoutAttacks(), scaled.withoutAttacks(), 0, space);
    return prove(goal, crew, (data, incumbent, bound) -> {});
  }

  private Answer prove(Goal goal, Crew crew, Search.Listener listener) {
    MaxFlowInstance problem = goal.problem();
    ScaledInstance data = goal.data();
    Effort effort = new Effort();
    Solution best = layerCut;
    double bound = 0;
    while (true) {
      Incumbent incumbent = new Incumbent(data, goal.gap(), best);
      Subgraph whole = Subgraph.whole(problem.wiring(), data);
      Search search = new Search(whole, goal.workspace(), incumbent, crew);
      search.run(listener);
      effort.add(search.effort());
      best = incumbent.solution();
      bound = Math.max(bound, data.toValue(search.bound()));
      double value = best.value(problem);
      // Capacities that dwarf the optimum can make the units too coarse for it.
      boolean open = value - bound > Math.max(goal.gap(), Monitor.OPTIMALITY_TOLERANCE) * value;
      if (!open || crew.expired() || value * WORTH_RESCALING > data.largest()) {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("nodes", effort.nodes);
        counters.put("minimum_cuts", effort.cuts);
        return new Answer(best, Math.min(bound, value), Map.of(), counters);
      }
      data = ScaledInstance.of(problem, value);
    }
  }

  private record Goal(
      MaxFlowInstance problem, ScaledInstance data, double gap, Workspace workspace) {}

  /** Tells the monitor the best values so far, in the user's numbers. */
  private final class Progress {
    private Solution solution = layerCut;
    private double value = layerCut.value(instance);
    private double bound;

    @SuppressWarnings("ReferenceEquality") // spares summing the same cut again
    void report(Solution best, double proved) {
      if (best != solution) {
        solution = best;
        value = best.value(instance);
      }
      bound = Math.max(bound, proved);
      monitor.report(value, Math.min(value, bound));
    }
  }
}
