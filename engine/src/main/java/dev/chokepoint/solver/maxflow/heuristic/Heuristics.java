package dev.chokepoint.solver.maxflow.heuristic;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.StartingPoint;
import java.util.Map;

/** The heuristics of Chauhan (2019, chapter 4) for max-flow interdiction, with its defaults. */
public final class Heuristics {
  private static final int ITERATIONS = 20;
  private static final int ITERATIONS_BEFORE_BENDERS = 10;

  private Heuristics() {}

  /**
   * Runs the method that the monitor's options name.
   *
   * @throws InputException if the instance has several resources or levels
   */
  public static Answer solve(StartingPoint start, Monitor monitor) {
    Method method = monitor.options().method();
    return switch (method) {
      case LAGRANGIAN -> lagrangian(search(start, monitor));
      case BENDERS -> benders(search(start, monitor));
      case ENHANCED_BENDERS -> enhancedBenders(search(start, monitor));
      default -> throw new IllegalArgumentException(method + " is not a heuristic");
    };
  }

  private static Answer lagrangian(HeuristicSearch search) {
    new LagrangianHeuristic(search).run(ITERATIONS);
    return finish(search, Map.of());
  }

  private static Answer benders(HeuristicSearch search) {
    return finish(
        search, Map.of(Field.ESTIMATE, new BendersHeuristic(search).fromNominal(ITERATIONS)));
  }

  /** Section 4.5. */
  private static Answer enhancedBenders(HeuristicSearch search) {
    new LagrangianHeuristic(search).run(ITERATIONS_BEFORE_BENDERS);
    double estimate = new BendersHeuristic(search).fromBestPlan(ITERATIONS);
    return finish(search, Map.of(Field.ESTIMATE, estimate));
  }

  /**
   * With no plan that limits the flow in hand, the bound at prices of 0 may prove there is none.
   */
  private static Answer finish(HeuristicSearch search, Map<Field<Double>, Double> figures) {
    if (!search.limitsFlow()) {
      new LagrangianDual(search).minimise();
    }
    return search.answer(figures);
  }

  private static HeuristicSearch search(StartingPoint start, Monitor monitor) {
    MaxFlowInstance instance = start.instance();
    if (!instance.isPlain()) {
      throw Methods.refusal(
          monitor.options().method(),
          instance.resources().size() > 1 ? "several resources" : "levels of attack",
          Reports.METHODS.stream().filter(Method::isExact).toList());
    }
    return new HeuristicSearch(start, monitor);
  }
}
