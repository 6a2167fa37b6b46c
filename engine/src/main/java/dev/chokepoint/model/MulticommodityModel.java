package dev.chokepoint.model;

import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.solver.multicommodity.CommoditySolver;
import java.util.List;

/** Declares {@link MulticommodityInterdiction}. */
final class MulticommodityModel implements ModelType.Exportable {
  private static final Parameter COMMODITY =
      Parameter.of(
          "commodity",
          Kind.TEXTS,
          "SOURCE=SINK+SINK",
          "One commodity and its own sinks; repeatable.");

  @Override
  public String name() {
    return CommoditySolver.MODEL;
  }

  @Override
  public String purpose() {
    return "Remove arcs so that several commodities, which share them, ship the least in all.";
  }

  @Override
  public String measure() {
    return "total flow";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.BUDGET, Parameter.CONFIDENCE, COMMODITY, Defendable.DEFEND);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.CAPACITY),
        ColumnSpec.RESOURCE,
        ColumnSpec.CONFIDENCE,
        ColumnSpec.NODE_RESOURCE,
        Defendable.ARC_COLUMN,
        Defendable.NODE_COLUMN);
  }

  @Override
  public List<Method> methods() {
    return CommoditySolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return Defendable.fields(Field.RESOURCE_USED, Field.CUT, Field.COMMODITIES, Field.ESTIMATE);
  }

  @Override
  public List<Field<?>> sweepFields() {
    return Defendable.sweepFields();
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate multicommodity --nodes 12 --commodities 2 -o network.csv",
        "solve network.csv --model multicommodity --budget 2");
  }

  @Override
  public Problem create(Network network, Arguments arguments) {
    MulticommodityInterdiction attack = attack(network, arguments);
    return Defendable.orDefence(attack, attack::defend, arguments);
  }

  private MulticommodityInterdiction attack(Network network, Arguments arguments) {
    MulticommodityInterdiction problem =
        MulticommodityInterdiction.on(network).budget(arguments.onlyBudget(this));
    for (String commodity : arguments.texts(COMMODITY)) {
      int equals = commodity.indexOf('=');
      if (equals < 1 || equals == commodity.length() - 1) {
        throw new InputException(
            "--commodity cannot be \"" + commodity + "\"; write SOURCE=SINK or SOURCE=SINK+SINK");
      }
      String sinks = commodity.substring(equals + 1);
      boolean oneName = network.findNode(sinks).isPresent();
      problem =
          problem.commodity(
              commodity.substring(0, equals),
              oneName ? new String[] {sinks} : sinks.split("\\+", -1));
    }
    return arguments.has(Parameter.CONFIDENCE)
        ? problem.confidence(arguments.number(Parameter.CONFIDENCE))
        : problem;
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return attack(network, arguments).toLinearProgram();
  }
}
