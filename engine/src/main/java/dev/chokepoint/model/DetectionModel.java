package dev.chokepoint.model;

import dev.chokepoint.DetectionInterdiction;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.detection.DetectionSolver;
import java.util.List;

/** Declares {@link DetectionInterdiction}. */
final class DetectionModel implements ModelType.Simulable {
  private static final Parameter PENALTY = Parameter.penalty("The loss when detected.");

  @Override
  public String name() {
    return DetectionSolver.MODEL;
  }

  @Override
  public String purpose() {
    return "Place sensors so that an evader who carries flow gains the least.";
  }

  @Override
  public String measure() {
    return "evader's payoff";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.BUDGET, Parameter.CONFIDENCE, Parameter.SOURCE, Parameter.SINK, PENALTY);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.CAPACITY),
        ColumnSpec.required(Columns.P),
        ColumnSpec.required(Columns.Q),
        ColumnSpec.RESOURCE,
        ColumnSpec.CONFIDENCE);
  }

  @Override
  public List<Method> methods() {
    return DetectionSolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return List.of(
        Field.RESOURCE_USED,
        Field.EVADER_ARCS,
        Field.EVADER_FLOW,
        Field.EVASION_PROBABILITY,
        Field.INTERVAL_LOW,
        Field.INTERVAL_HIGH);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate detection --size 2x2 -o network.csv",
        "solve network.csv --model detection --penalty 5 --budget 1");
  }

  @Override
  public DetectionInterdiction create(Network network, Arguments arguments) {
    DetectionInterdiction problem =
        DetectionInterdiction.on(network)
            .from(arguments.texts(Parameter.SOURCE))
            .to(arguments.texts(Parameter.SINK))
            .budget(arguments.onlyBudget(this));
    if (arguments.has(PENALTY)) {
      problem = problem.penalty(arguments.number(PENALTY));
    }
    return arguments.has(Parameter.CONFIDENCE)
        ? problem.confidence(arguments.number(Parameter.CONFIDENCE))
        : problem;
  }

  @Override
  public String drawn() {
    return "payoff";
  }

  @Override
  public Sampler sampler(Network network, Arguments arguments, Plan plan) {
    return create(network, arguments).sampler(plan);
  }
}
