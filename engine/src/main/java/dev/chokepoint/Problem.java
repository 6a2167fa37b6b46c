package dev.chokepoint;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.rank.Ranker;

/** An interdiction problem. Problems are immutable, and several threads may solve one at once. */
public interface Problem {
  /** The network that the indices of plans and results refer to. */
  Network network();

  /**
   * Finds the best plan.
   *
   * @throws InputException if the data or the method do not suit the model
   */
  Result solve(Options options);

  /** Finds and proves the best plan with the default options. */
  default Result solve() {
    return solve(Options.defaults());
  }

  /**
   * Computes the value of a plan. The plan need not fit the budget: the result's figure {@code
   * resource_used} tells what it takes.
   *
   * @throws InputException if the plan names an arc or node that cannot be acted on
   */
  Result evaluate(Plan plan, Options options);

  /** Computes the value of a plan with the default options. */
  default Result evaluate(Plan plan) {
    return evaluate(plan, Options.defaults());
  }

  /**
   * Values each arc alone, as {@link #evaluate} would, whatever the budget. Arcs that cannot be
   * acted on are left out; where that is all of them, it values each node.
   *
   * @throws InputException if the data do not suit the model
   */
  default Ranking rank(Options options) {
    return Ranker.of(network(), new Monitor(options)).byEvaluation(this::evaluate);
  }

  /** Values each arc alone with the default options. */
  default Ranking rank() {
    return rank(Options.defaults());
  }

  /**
   * Starts a sequence of solves of problems like this one, such as the same at other budgets. Where
   * the model can, each builds on the work of the last.
   */
  default WarmSolver warmSolver() {
    return Problem::solve;
  }

  /** Solves one problem after another. Not thread-safe. */
  @FunctionalInterface
  interface WarmSolver {
    /** Like {@link Problem#solve(Options)}. Of equally good plans, it may return another. */
    Result solve(Problem problem, Options options);
  }
}
