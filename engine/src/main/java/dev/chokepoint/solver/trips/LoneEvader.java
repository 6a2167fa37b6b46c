package dev.chokepoint.solver.trips;

import static dev.chokepoint.solver.trips.EvasionContest.chance;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.demand.PlanSearch.Outcome;
import dev.chokepoint.solver.path.PathInstance;
import dev.chokepoint.solver.path.PathSolver;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Sensors against one evader. That is the interdiction of one shortest path, with risks for
 * lengths, whose covering search is far stronger than any bound on a sum over pairs.
 */
final class LoneEvader {
  private final EvasionProblem problem;
  private final Network risky;
  private final double[] resources;

  /** The arrays are by arc: the risk, what a sensor adds to it, and what the sensor takes. */
  LoneEvader(EvasionProblem problem, double[] risks, double[] gains, double[] resources) {
    this.problem = problem;
    this.resources = resources;
    risky =
        problem
            .network()
            .withColumn(Columns.LENGTH, Column.of(Columns.LENGTH, risks))
            .withColumn(Columns.DELAY, Column.of(Columns.DELAY, gains));
  }

  /** Finds the best plan. Its values are minus the chance of passing unseen. */
  Outcome search(double budget, Monitor monitor) {
    // The user's gap is one of chances, not of risks, so it stops the search from outside.
    AtomicBoolean closeEnough = new AtomicBoolean();
    Options options =
        monitor
            .inner()
            .withCancellation(() -> closeEnough.get() || monitor.expired())
            .withListener(progress -> closeEnough.set(report(progress, monitor)));
    PathInstance instance = new PathInstance(risky, problem.sources(), problem.sinks(), budget, 0);
    Result result = new PathSolver(instance, options).solve();
    return new Outcome(
        Plans.elements(risky, result.plan(), resources),
        -chance(result.objective()),
        -chance(result.bound()));
  }

  private static boolean report(Progress risks, Monitor monitor) {
    double objective = chance(risks.objective());
    double bound = chance(risks.bound());
    monitor.report(objective, bound);
    return monitor.closeEnough(objective, bound);
  }
}
