package dev.chokepoint.model;

import dev.chokepoint.MinCostInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.solver.demand.DemandSolver;
import dev.chokepoint.solver.mincost.SupplyProblem;
import java.util.List;

/** Declares {@link MinCostInterdiction}. */
final class MinCostModel implements ModelType.Exportable {
  private static final Parameter PENALTY =
      Parameter.penalty("The cost of each unit of demand left unmet, where a node has no penalty.");

  @Override
  public String name() {
    return SupplyProblem.MODEL;
  }

  @Override
  public String purpose() {
    return "Remove arcs so that meeting the demand from the supplies costs the most.";
  }

  @Override
  public String measure() {
    return "cost of supply";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.BUDGET, Parameter.CONFIDENCE, PENALTY, Defendable.DEFEND);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.COST),
        ColumnSpec.optional(Columns.CAPACITY, "no limit"),
        ColumnSpec.RESOURCE,
        ColumnSpec.CONFIDENCE,
        ColumnSpec.required(Columns.SUPPLY).forNodes(),
        ColumnSpec.optional(Columns.PENALTY, "--penalty").forNodes(),
        ColumnSpec.NODE_RESOURCE,
        Defendable.ARC_COLUMN,
        Defendable.NODE_COLUMN);
  }

  @Override
  public List<Method> methods() {
    return DemandSolver.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return Defendable.fields(
        Field.RESOURCE_USED, Field.SHIPPING_COST, Field.UNMET, Field.SHORT_NODES, Field.SHORTAGES);
  }

  @Override
  public List<Field<?>> sweepFields() {
    return Defendable.sweepFields(Field.SHIPPING_COST, Field.UNMET);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate min-cost --size 3x3 -o network.csv",
        "solve network.csv --model min-cost --penalty 50 --budget 4");
  }

  @Override
  public Problem create(Network network, Arguments arguments) {
    MinCostInterdiction attack = attack(network, arguments);
    return Defendable.orDefence(attack, attack::defend, arguments);
  }

  private MinCostInterdiction attack(Network network, Arguments arguments) {
    MinCostInterdiction problem =
        MinCostInterdiction.on(network).budget(arguments.onlyBudget(this));
    if (arguments.has(Parameter.CONFIDENCE)) {
      problem = problem.confidence(arguments.number(Parameter.CONFIDENCE));
    }
    return arguments.has(PENALTY) ? problem.penalty(arguments.number(PENALTY)) : problem;
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return attack(network, arguments).toLinearProgram();
  }
}
