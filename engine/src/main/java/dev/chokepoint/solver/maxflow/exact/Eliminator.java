package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.elimination.Elimination;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import dev.chokepoint.solver.maxflow.bound.ReducedProblem;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves one node's relaxation by {@link Elimination}, within the work that the task can spare. */
final class Eliminator {
  /**
   * Elimination's lists may take about a tenth of a second, as the tree that they spare is often
   * far larger.
   */
  static final long MOST_STATES = 10_000_000;

  /** A Pareto frontier grows far more slowly, so it is worth a second, and 100 MB of traces. */
  static final long MOST_FRONTIER_STATES = 60_000_000;

  /** Elimination takes nodes with at most this many neighbours; each more doubles its tables. */
  private static final int WIDTH = 12;

  /** Its tables may cost a few times what the node's cuts and contraction do. */
  private static final long CELLS_PER_ITEM = 300;

  private final Subgraph graph;
  private final Task task;
  private final SearchLog.Entry log;
  private boolean tooWide;

  Eliminator(Subgraph graph, Task task, SearchLog.Entry log) {
    this.graph = graph;
    this.task = task;
    this.log = log;
  }

  boolean mayRun() {
    return !tooWide && (graph.isDecided() || task.worker.eliminationShare().allows(task.effort));
  }

  /** Whether the last run gave up for the graph's width, which no other prices would mend. */
  boolean isTooWide() {
    return tooWide;
  }

  /** Offers the incumbent what it finds up to the wanted value. Returns nothing if it gave up. */
  Optional<Proof> run(Pricing pricing, MinCut flow, long wanted, long moreStates) {
    ReducedProblem problem = ReducedProblem.of(pricing, flow);
    long cells = CELLS_PER_ITEM * (graph.size() + Task.NODE_EFFORT);
    Elimination.Limits limits =
        new Elimination.Limits(
            WIDTH, cells, cells + moreStates, Integer.MAX_VALUE, task.log.isProof());
    Elimination.Outcome outcome =
        Elimination.solve(problem, problem.itemValue(wanted), limits, task.deadline);
    long spent = task.effort.items;
    task.effort.countStates(outcome.work());
    task.worker.eliminationShare().charge(outcome.proved() ? 0 : task.effort.items - spent);
    tooWide = outcome.end() == Elimination.End.TOO_WIDE;
    IntList labels = outcome.best();
    Candidate best = labels == null ? null : problem.candidate(labels);
    long least = best == null ? task.incumbent.wanted() + 1 : pricing.relaxation.value(best);
    if (best != null) {
      task.incumbent.offer(best);
    }
    if (!outcome.proved()) {
      return Optional.empty();
    }
    log.eliminated(least - 1, outcome.order());
    return Optional.of(new Proof(least, best));
  }

  /**
   * That no solution of the relaxation is below {@code least}.
   *
   * @param best one of that value, if it is wanted
   */
  record Proof(long least, @Nullable Candidate best) {}
}
