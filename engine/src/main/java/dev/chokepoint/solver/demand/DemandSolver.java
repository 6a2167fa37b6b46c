package dev.chokepoint.solver.demand;

import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.demand.Contest.Assessment;
import dev.chokepoint.solver.demand.PlanSearch.Goal;
import dev.chokepoint.solver.demand.PlanSearch.Outcome;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves and evaluates problems with demand. A solve of the same data as the last one, at any
 * budget, builds on its work. Not thread-safe.
 */
public final class DemandSolver {
  /** The methods that serve these models. */
  public static final List<Method> METHODS = List.of(Method.AUTO);

  private record Work(DemandProblem problem, int threads, Contest contest, PlanSearch search) {}

  private @Nullable Work last;

  /** A solver that has done no work yet. */
  public DemandSolver() {}

  /** Finds the best plan. */
  public Result solve(DemandProblem problem, double budget, Options options) {
    Methods.check(problem.model(), METHODS, options.method());
    Monitor monitor = new Monitor(options);
    Work work = workOn(problem, options.threads());
    // A listener that throws leaves the follower under attack, so it must not be used again.
    last = null;
    Contest contest = work.contest();
    PlanSearch search = work.search();
    long nodes = search.nodes();
    long trials = search.trials();
    Costs costs = Costs.of(contest.resources(), budget);
    Goal goal = new Goal(costs, new BitSet(), Double.POSITIVE_INFINITY, options.gap());
    PlanSearch.Listener listener =
        (value, bound) -> monitor.report(contest.objective(value), contest.objective(bound));
    Outcome outcome =
        contest.ownSearch(budget, monitor).orElseGet(() -> search.run(goal, monitor, listener));
    BitSet plan = search.trimmed(outcome, new Grace(monitor));
    Assessment assessment = contest.assess(plan);
    double searched = contest.objective(outcome.bound());
    // The proof is of the search's value, so it holds only if the plan really is worth that.
    boolean proved =
        outcome.bound() == outcome.value()
            && monitor.status(assessment.objective(), searched) == Status.OPTIMAL;
    double bound = proved ? assessment.objective() : searched;
    Result result =
        describe(problem, contest, plan, assessment, bound, monitor)
            .counter("nodes", search.nodes() - nodes)
            .counter("trials", search.trials() - trials)
            .build();
    last = work;
    return result;
  }

  /** Finds the follower's answer to a plan. */
  public static Result evaluate(DemandProblem problem, Plan plan, Options options) {
    Methods.check(problem.model(), METHODS, options.method());
    Monitor monitor = new Monitor(options);
    Contest contest = problem.open(options.threads());
    BitSet elements = Plans.elements(contest.network(), plan, contest.resources());
    Assessment assessment = contest.assess(elements);
    return describe(problem, contest, elements, assessment, Double.NaN, monitor).build();
  }

  private Work workOn(DemandProblem problem, int threads) {
    if (last != null && last.problem().equals(problem) && last.threads() == threads) {
      return last;
    }
    last = null; // frees its trees before the next ones are built
    Contest contest = problem.open(threads);
    return new Work(problem, threads, contest, new PlanSearch(contest.game()));
  }

  static Result.Builder describe(
      DemandProblem problem,
      Contest contest,
      BitSet plan,
      Assessment assessment,
      double bound,
      Monitor monitor) {
    Result.Builder result =
        monitor
            .result(problem.model(), assessment.objective(), bound)
            .baseline(assessment.baseline());
    Plans.describe(result, contest.network(), plan, contest.resources());
    assessment.fields().accept(result);
    return result;
  }
}
