package dev.chokepoint;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.demand.DemandProblem;
import dev.chokepoint.solver.demand.DemandRanking;
import dev.chokepoint.solver.demand.DemandSolver;

/** What the models with demand have in common: their data, a budget and one search. */
abstract class DemandInterdiction implements Problem {
  private final DemandProblem data;
  final double budget;

  DemandInterdiction(DemandProblem data, double budget) {
    this.data = data;
    this.budget = budget;
  }

  @Override
  public Network network() {
    return data.network();
  }

  @Override
  public Result solve(Options options) {
    return new DemandSolver().solve(data, budget, options);
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    return DemandSolver.evaluate(data, plan, options);
  }

  @Override
  public Ranking rank(Options options) {
    return DemandRanking.of(data, options);
  }

  @Override
  public WarmSolver warmSolver() {
    DemandSolver solver = new DemandSolver();
    return (problem, options) ->
        problem instanceof DemandInterdiction next && getClass().isInstance(next)
            ? solver.solve(next.data, next.budget, options)
            : problem.solve(options);
  }

  /** The problem as one mixed-integer program, for any solver. */
  public LinearProgram toLinearProgram() {
    return data.open(1).program(budget);
  }
}
