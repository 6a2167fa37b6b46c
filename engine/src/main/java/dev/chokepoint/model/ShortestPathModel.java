package dev.chokepoint.model;

import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.solver.path.PathSolver;
import java.util.List;

/** Declares {@link ShortestPathInterdiction}. */
final class ShortestPathModel implements ModelType.Exportable {
  private static final Parameter DELAY =
      Parameter.of(
              "delay",
              Kind.AMOUNT,
              "LENGTH",
              "What an attack adds, with no delay column. Default: removal.")
          .with(Parameter.Trait.AXIS_IF_LISTED);

  @Override
  public String name() {
    return PathSolver.MODEL;
  }

  @Override
  public String purpose() {
    return "Delay or remove arcs so that the shortest path is as long as can be.";
  }

  @Override
  public String measure() {
    return "shortest path";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.BUDGET, Parameter.SOURCE, Parameter.SINK, DELAY, Defendable.DEFEND);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.LENGTH),
        ColumnSpec.optional(Columns.DELAY, "--delay"),
        ColumnSpec.RESOURCE,
        ColumnSpec.NODE_RESOURCE,
        ColumnSpec.optional(Columns.DELAY, "--delay").forNodes(),
        Defendable.ARC_COLUMN,
        Defendable.NODE_COLUMN);
  }

  @Override
  public List<Method> methods() {
    return PathSolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return Defendable.fields(Field.RESOURCE_USED, Field.ROUTE, Field.BASELINE_ROUTE);
  }

  @Override
  public List<Field<?>> sweepFields() {
    return Defendable.SWEEP_FIELDS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate shortest-path --size 2x2 -o network.csv",
        "solve network.csv --model shortest-path --budget 4");
  }

  @Override
  public Problem create(Network network, Arguments arguments) {
    ShortestPathInterdiction attack = attack(network, arguments);
    return arguments.has(Defendable.DEFEND)
        ? attack.defend(arguments.number(Defendable.DEFEND))
        : attack;
  }

  private ShortestPathInterdiction attack(Network network, Arguments arguments) {
    ShortestPathInterdiction problem =
        ShortestPathInterdiction.on(network)
            .from(arguments.texts(Parameter.SOURCE))
            .to(arguments.texts(Parameter.SINK))
            .budget(arguments.onlyBudget(this));
    return arguments.has(DELAY) ? problem.delay(arguments.number(DELAY)) : problem;
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return attack(network, arguments).toLinearProgram();
  }
}
