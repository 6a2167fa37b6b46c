package dev.chokepoint.model;

import dev.chokepoint.EvasionInterdiction;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.solver.demand.DemandSolver;
import dev.chokepoint.solver.trips.EvasionProblem;
import java.util.List;

/** Declares {@link EvasionInterdiction}. */
final class EvasionModel implements ModelType.Exportable {
  @Override
  public String name() {
    return EvasionProblem.MODEL;
  }

  @Override
  public String purpose() {
    return "Place sensors so that the fewest evaders pass unseen.";
  }

  @Override
  public String measure() {
    return "evaders unseen";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.BUDGET, Parameter.SOURCE, Parameter.SINK, Parameter.TRIPS);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.P), ColumnSpec.required(Columns.Q), ColumnSpec.RESOURCE);
  }

  @Override
  public List<Method> methods() {
    return DemandSolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return List.of(
        Field.RESOURCE_USED,
        Field.EVASION_PROBABILITY,
        Field.EVADERS,
        Field.ROUTE,
        Field.BASELINE_ROUTE);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate evasion --size 3x3 -o network.csv --trips trips.csv",
        "solve network.csv --model evasion --trips trips.csv --budget 4");
  }

  @Override
  public EvasionInterdiction create(Network network, Arguments arguments) {
    return arguments
        .trips(network)
        .map(trips -> EvasionInterdiction.on(network, trips))
        .orElseGet(() -> EvasionInterdiction.on(network))
        .from(arguments.texts(Parameter.SOURCE))
        .to(arguments.texts(Parameter.SINK))
        .budget(arguments.onlyBudget(this));
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return create(network, arguments).toLinearProgram();
  }
}
