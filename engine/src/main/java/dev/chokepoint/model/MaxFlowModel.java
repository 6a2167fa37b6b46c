package dev.chokepoint.model;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.model.Parameter.Trait;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.CutAlgorithm;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.maxflow.Reports;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Declares {@link MaxFlowInterdiction}. */
final class MaxFlowModel
    implements ModelType.Exportable, ModelType.Simulable, ModelType.Certifiable {

  private static final Parameter GAMMA =
      Parameter.of(
          "gamma",
          Kind.COUNT,
          "N",
          "How many capacities may rise by their capacity_dev. Default: 0.");
  private static final Parameter PI =
      Parameter.of(
              "pi",
              Kind.COUNT,
              "N",
              "How many resources may rise by their resource_dev. Default: 0.")
          .with(Trait.BY_RESOURCE);
  private static final Parameter DEVIATIONS_FIRST =
      Parameter.of(
              "deviations-first",
              Kind.FLAG,
              "",
              "The --gamma arcs widen before the flow is chosen: exact, but much slower.")
          .onlyFor(Task.SOLVE, Task.EVALUATE, Task.SWEEP, Task.RANK);
  private static final Parameter REAL_DRAWS =
      Parameter.of(
              "real-draws", Kind.FLAG, "", "Draw real numbers even where the data are integers.")
          .onlyFor(Task.SIMULATE);
  private static final Parameter CUT =
      Parameter.of(
              "cut",
              Kind.CHOICE,
              "pseudoflow|push-relabel",
              "The minimum-cut algorithm of the exact search. Default: pseudoflow.")
          .with(Trait.NEUTRAL)
          .onlyFor(Task.SOLVE, Task.EVALUATE, Task.SWEEP);

  @Override
  public String name() {
    return Reports.MODEL;
  }

  @Override
  public String purpose() {
    return "Remove arcs so that the least flow gets from the sources to the sinks.";
  }

  @Override
  public String measure() {
    return "flow";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.BUDGET,
        GAMMA,
        PI,
        Parameter.CONFIDENCE,
        Parameter.SOURCE,
        Parameter.SINK,
        DEVIATIONS_FIRST,
        REAL_DRAWS,
        CUT,
        Defendable.DEFEND);
  }

  @Override
  public List<ColumnSpec> columns() {
    return List.of(
        ColumnSpec.required(Columns.CAPACITY),
        ColumnSpec.optional(Columns.CAPACITY_DEVIATION, "0"),
        ColumnSpec.RESOURCE,
        ColumnSpec.optional(Columns.RESOURCE_DEVIATION, "0"),
        ColumnSpec.CONFIDENCE,
        ColumnSpec.NODE_RESOURCE,
        ColumnSpec.optional(Columns.RESOURCE_DEVIATION, "0").forNodes(),
        Defendable.ARC_COLUMN,
        Defendable.NODE_COLUMN);
  }

  @Override
  public List<Method> methods() {
    return Reports.METHODS;
  }

  @Override
  public List<Field<?>> fields() {
    return Defendable.fields(
        Field.RESOURCE_USED,
        Field.CUT,
        Field.DEVIATING,
        Field.ESTIMATE,
        Field.HEURISTIC_OBJECTIVE,
        Field.FIRST_OBJECTIVE,
        Field.FIRST_PLAN_SECONDS);
  }

  @Override
  public List<Field<?>> sweepFields() {
    return Defendable.sweepFields();
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate grid --size 5x5 --mixed-resources -o network.csv",
        "solve network.csv --budget 250 --gamma 2 --pi 1");
  }

  @Override
  public Problem create(Network network, Arguments arguments) {
    MaxFlowInterdiction attack = attack(network, arguments);
    if (arguments.has(DEVIATIONS_FIRST)) {
      if (arguments.has(Defendable.DEFEND)) {
        throw new InputException(
            "--defend cannot serve --deviations-first; leave that out, and the flow is an upper bound");
      }
      return attack.deviationsFirst();
    }
    return Defendable.orDefence(attack, attack::defend, arguments);
  }

  private static MaxFlowInterdiction attack(Network network, Arguments arguments) {
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(network)
            .from(arguments.texts(Parameter.SOURCE))
            .to(arguments.texts(Parameter.SINK))
            .gamma((int) arguments.number(GAMMA));
    for (Map.Entry<String, Double> budget : arguments.byResource(Parameter.BUDGET).entrySet()) {
      problem = problem.budget(budget.getKey(), budget.getValue());
    }
    for (Map.Entry<String, Double> pi : arguments.byResource(PI).entrySet()) {
      problem = problem.pi(pi.getKey(), pi.getValue().intValue());
    }
    return arguments.has(Parameter.CONFIDENCE)
        ? problem.confidence(arguments.number(Parameter.CONFIDENCE))
        : problem;
  }

  @Override
  public Options configure(Options options, Arguments arguments) {
    for (CutAlgorithm algorithm : CutAlgorithm.values()) {
      String label = algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (List.of(arguments.texts(CUT)).contains(label)) {
        return options.withCutAlgorithm(algorithm);
      }
    }
    return options;
  }

  @Override
  public LinearProgram program(Network network, Arguments arguments) {
    return attack(network, arguments).toLinearProgram();
  }

  @Override
  public Result certify(
      Network network,
      Arguments arguments,
      Options options,
      OutputStream certificate,
      List<String> readingOptions)
      throws IOException {
    if (arguments.has(Defendable.DEFEND) || arguments.has(DEVIATIONS_FIRST)) {
      throw new InputException(
          "--certificate cannot serve --defend or --deviations-first; leave one of them out");
    }
    return attack(network, arguments)
        .solveWithCertificate(options, certificate, readingOptions.toArray(new String[0]));
  }

  @Override
  public String drawn() {
    return "flow";
  }

  @Override
  public Sampler sampler(Network network, Arguments arguments, Plan plan) {
    return attack(network, arguments).sampler(plan, !arguments.has(REAL_DRAWS));
  }

  /** Π decides which attacks are given more than their resource. */
  @Override
  public List<Parameter> keptByPlans() {
    return List.of(PI);
  }

  @Override
  public Optional<String> lackOfChance(Network network) {
    for (String column : network.columnNames()) {
      if (column.equals(Columns.CAPACITY_DEVIATION)
          || Columns.isVariant(column, Columns.RESOURCE_DEVIATION)) {
        return Optional.empty();
      }
    }
    return Optional.of("no column capacity_dev or resource_dev");
  }
}
