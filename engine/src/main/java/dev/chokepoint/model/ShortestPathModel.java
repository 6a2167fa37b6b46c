package dev.chokepoint.model;

import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.TripInterdiction;
import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.path.PathSolver;
import java.util.List;

/** Declares {@link ShortestPathInterdiction}, and with a trip table {@link TripInterdiction}. */
final class ShortestPathModel implements ModelType.Exportable {
  private static final Parameter DELAY =
      Parameter.of(
              "delay",
              Kind.AMOUNT,
              "LENGTH",
              "What an attack adds, with no delay column. Default: removal.")
          .with(Parameter.Trait.AXIS_IF_LISTED);

  private static final Parameter PENALTY =
      Parameter.penalty("With --trips: what a trip costs that has no shorter path.");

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
  public String measure(Result result) {
    return result.get(Field.TRIPS_CUT_OFF).isPresent() ? "cost of all trips" : measure();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.BUDGET,
        Parameter.SOURCE,
        Parameter.SINK,
        DELAY,
        Parameter.TRIPS,
        PENALTY,
        Defendable.DEFEND);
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
    return Defendable.fields(
        Field.RESOURCE_USED, Field.ROUTE, Field.BASELINE_ROUTE, Field.TRIPS_CUT_OFF, Field.PAIRS);
  }

  @Override
  public List<Field<?>> sweepFields() {
    return Defendable.sweepFields(Field.TRIPS_CUT_OFF);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate shortest-path --size 2x2 -o network.csv",
        "solve network.csv --model shortest-path --budget 4",
        "generate trips --size 3x3 -o network.csv --trips trips.csv",
        "solve network.csv --model shortest-path --trips trips.csv --penalty 50 --budget 3");
  }

  @Override
  public Problem create(Network network, Arguments arguments) {
    if (arguments.has(Parameter.TRIPS)) {
      TripInterdiction attack = manyTrips(network, arguments);
      return Defendable.orDefence(attack, attack::defend, arguments);
    }
    ShortestPathInterdiction attack = oneTrip(network, arguments);
    return Defendable.orDefence(attack, attack::defend, arguments);
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return arguments.has(Parameter.TRIPS)
        ? manyTrips(network, arguments).toLinearProgram()
        : oneTrip(network, arguments).toLinearProgram();
  }

  private ShortestPathInterdiction oneTrip(Network network, Arguments arguments) {
    if (arguments.has(PENALTY)) {
      throw new InputException(
          "--penalty %s is for the trips of a table; add --trips FILE, or leave it out"
              .formatted(Cells.format(arguments.number(PENALTY))));
    }
    ShortestPathInterdiction problem =
        ShortestPathInterdiction.on(network)
            .from(arguments.texts(Parameter.SOURCE))
            .to(arguments.texts(Parameter.SINK))
            .budget(arguments.onlyBudget(this));
    return arguments.has(DELAY) ? problem.delay(arguments.number(DELAY)) : problem;
  }

  private TripInterdiction manyTrips(Network network, Arguments arguments) {
    if (arguments.texts(Parameter.SOURCE).length + arguments.texts(Parameter.SINK).length > 0) {
      throw new InputException(
          "--trips names the origins and destinations; leave out --source and --sink");
    }
    TripInterdiction problem =
        TripInterdiction.on(network, arguments.trips(network).orElseThrow())
            .budget(arguments.onlyBudget(this));
    if (arguments.has(PENALTY)) {
      problem = problem.penalty(arguments.number(PENALTY));
    }
    return arguments.has(DELAY) ? problem.delay(arguments.number(DELAY)) : problem;
  }
}
