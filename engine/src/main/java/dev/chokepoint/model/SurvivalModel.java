package dev.chokepoint.model;

import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.column.Columns;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.survival.SurvivalSolver;
import java.util.List;

/** Declares {@link SurvivalInterdiction}. */
final class SurvivalModel implements ModelType.Simulable {
  private static final Parameter PENALTY = Parameter.penalty("The cost when no path is left.");
  private static final Parameter PROTECT =
      Parameter.of("protect", Kind.FLAG, "", "The plan strengthens arcs.");

  @Override
  public String name() {
    return SurvivalSolver.MODEL;
  }

  @Override
  public String purpose() {
    return "Weaken or strengthen arcs that fail at random, to change the expected cost of travel.";
  }

  @Override
  public String measure() {
    return "expected cost";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.BUDGET, Parameter.SOURCE, Parameter.SINK, PENALTY, PROTECT);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.LENGTH),
        ColumnSpec.required(Columns.P),
        ColumnSpec.required(Columns.Q),
        ColumnSpec.RESOURCE);
  }

  @Override
  public List<Method> methods() {
    return SurvivalSolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return List.of(
        Field.RESOURCE_USED,
        Field.DISCONNECTION_PROBABILITY,
        Field.INTERVAL_LOW,
        Field.INTERVAL_HIGH);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate survival --size 2x2 -o network.csv",
        "solve network.csv --model survival --penalty 50 --budget 1");
  }

  @Override
  public SurvivalInterdiction create(Network network, Arguments arguments) {
    SurvivalInterdiction problem =
        SurvivalInterdiction.on(network)
            .from(arguments.texts(Parameter.SOURCE))
            .to(arguments.texts(Parameter.SINK))
            .budget(arguments.onlyBudget(this));
    if (arguments.has(PENALTY)) {
      problem = problem.penalty(arguments.number(PENALTY));
    }
    return arguments.has(PROTECT) ? problem.protect() : problem;
  }

  @Override
  public String drawn() {
    return "cost";
  }

  @Override
  public Sampler sampler(Network network, Arguments arguments, Plan plan) {
    return create(network, arguments).sampler(plan);
  }
}
