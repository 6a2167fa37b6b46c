package dev.chokepoint.cli.option;

import dev.chokepoint.DetectionInterdiction;
import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The model and its network. With a {@link Setting} they make a problem. */
public final class ProblemOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Spec private CommandSpec own;

  @Option(
      names = "--model",
      completionCandidates = Values.Models.class,
      paramLabel = "NAME",
      description = "max-flow (the default), multicommodity, shortest-path, detection or survival.")
  private @Nullable String model;

  @Option(
      names = "--source",
      paramLabel = "NODE",
      description = "A node, a range such as 1-20, or @FILE of nodes; repeatable. Default: s.")
  private String @Nullable [] sources;

  @Option(names = "--sink", paramLabel = "NODE", description = "Like --source. Default: t.")
  private String @Nullable [] sinks;

  @Option(
      names = "--commodity",
      paramLabel = "SOURCE=SINK+SINK",
      description = "Multicommodity: one commodity and its own sinks; repeatable.")
  private String @Nullable [] commodities;

  @Option(
      names = "--delay",
      paramLabel = "LENGTH",
      description = "Shortest-path: what an attack adds, with no delay column. Default: removal.")
  private @Nullable String delay;

  @Option(
      names = "--penalty",
      paramLabel = "AMOUNT",
      description = "Detection: the loss when detected. Survival: the cost when no path is left.")
  private @Nullable String penalty;

  @Option(names = "--protect", description = "Survival: the plan strengthens arcs.")
  private boolean protect;

  @Mixin(name = "network")
  private NetworkOptions networkOptions;

  /** The model. */
  public Model model() {
    return model == null ? Model.MAX_FLOW : Values.choice("--model", model, Model.values());
  }

  /** The names of the sources; empty if the network's own are to serve. */
  List<String> sources(Network network) {
    return sources == null ? List.of() : NodeLists.expand(List.of(sources), network);
  }

  /** The names of the sinks; empty if the network's own are to serve. */
  List<String> sinks(Network network) {
    return sinks == null ? List.of() : NodeLists.expand(List.of(sinks), network);
  }

  /** Reads the network, after refusing the options that the model has no use for. */
  public Network network(Session session, Input input) {
    if (networkOrProgram(session, input) instanceof Network network) {
      return network;
    }
    throw new InputException(
        input.name() + ": this is a linear program in MPS form, and the command needs a network");
  }

  /** Reads a {@link Network} as {@link #network} does, or a {@link LinearProgram} from MPS. */
  public Object networkOrProgram(Session session, Input input) {
    Model chosen = model();
    for (OptionSpec option : given()) {
      refuseIfForeign(option.longestName(), chosen);
    }
    return session.shared(Object.class, () -> loadingKey(input), () -> load(session, input));
  }

  /** Refuses every given option but these, as the input is a linear program. */
  public void refuseForProgram(Input input, List<String> allowed) {
    for (OptionSpec option : given()) {
      if (!allowed.contains(option.longestName())) {
        throw new InputException(
            "%s is for networks, and %s is a linear program; leave it out"
                .formatted(option.longestName(), input.name()));
      }
    }
  }

  /** The problem on this network at this setting. A missing budget is 0. */
  public Problem problem(Network network, Setting setting) {
    Model chosen = model();
    if (model == null) {
      refuseIfMeantForPaths(network);
    }
    String[] from = sources(network).toArray(new String[0]);
    String[] to = sinks(network).toArray(new String[0]);
    return switch (chosen) {
      case MAX_FLOW -> maxFlow(MaxFlowInterdiction.on(network).from(from).to(to), setting);
      case MULTICOMMODITY -> multicommodity(MulticommodityInterdiction.on(network), setting);
      case SHORTEST_PATH -> path(ShortestPathInterdiction.on(network).from(from).to(to), setting);
      case DETECTION -> detection(DetectionInterdiction.on(network).from(from).to(to), setting);
      case SURVIVAL -> survival(SurvivalInterdiction.on(network).from(from).to(to), setting);
    };
  }

  private static void refuseIfMeantForPaths(Network network) {
    if (network.column("capacity").isEmpty() && network.column("length").isPresent()) {
      Model likely = network.column("q").isPresent() ? Model.SURVIVAL : Model.SHORTEST_PATH;
      throw new InputException(
          ("%s: there is no column \"capacity\" for the default model, max-flow; add --model %s,"
                  + " or name yours with --column capacity=NAME")
              .formatted(network.name(), likely.label()));
    }
  }

  private Object load(Session session, Input input) {
    input.hashInBackground();
    try (InputFile file = networkOptions.open(input)) {
      return file.format() == FileFormat.MPS
          ? LinearFiles.read(file.stream(), input.name())
          : networkOptions.load(session, file);
    }
  }

  private List<OptionSpec> given() {
    return command.commandLine().getParseResult().matchedOptions();
  }

  private static void refuseIfForeign(String option, Model chosen) {
    if (chosen.takes(option)) {
      return;
    }
    List<String> takers = new ArrayList<>();
    for (Model other : Model.values()) {
      if (other.takes(option)) {
        takers.add(other.label());
      }
    }
    if (!takers.isEmpty()) {
      throw new InputException(
          "%s does not apply to the model %s; leave it out, or use --model %s"
              .formatted(option, chosen.label(), String.join(" or ", takers)));
    }
  }

  /** Everything that the loaded network depends on. */
  private List<Object> loadingKey(Input input) {
    List<Object> key = new ArrayList<>(List.of(input));
    CommandSpec loading = Objects.requireNonNull(own.mixins().get("network"));
    for (OptionSpec option : given()) {
      if (loading.findOption(option.longestName()) != null) {
        key.add(option.longestName());
        key.add(List.copyOf(option.originalStringValues()));
        if (option.<Object>getValue() instanceof Path file) {
          key.add(Input.stamp(file));
        }
      }
    }
    return key;
  }

  private static Problem maxFlow(MaxFlowInterdiction problem, Setting setting) {
    for (Map.Entry<String, Double> budget : setting.budgets().entrySet()) {
      problem = problem.budget(budget.getKey(), budget.getValue());
    }
    for (Map.Entry<String, Integer> pi : setting.pis().entrySet()) {
      problem = problem.pi(pi.getKey(), pi.getValue());
    }
    if (setting.gamma() != null) {
      problem = problem.gamma(setting.gamma());
    }
    return setting.confidence() == null ? problem : problem.confidence(setting.confidence());
  }

  private Problem multicommodity(MulticommodityInterdiction problem, Setting setting) {
    for (String commodity : commodities == null ? new String[0] : commodities) {
      int equals = commodity.indexOf('=');
      if (equals < 1 || equals == commodity.length() - 1) {
        throw Values.bad("--commodity", commodity, "write SOURCE=SINK or SOURCE=SINK+SINK");
      }
      String targets = commodity.substring(equals + 1);
      boolean oneName = problem.network().findNode(targets).isPresent();
      problem =
          problem.commodity(
              commodity.substring(0, equals),
              oneName ? new String[] {targets} : targets.split("\\+", -1));
    }
    problem = problem.budget(onlyBudget(setting));
    return setting.confidence() == null ? problem : problem.confidence(setting.confidence());
  }

  private Problem path(ShortestPathInterdiction problem, Setting setting) {
    problem = problem.budget(onlyBudget(setting));
    return delay == null ? problem : problem.delay(Values.amount("--delay", delay));
  }

  private Problem detection(DetectionInterdiction problem, Setting setting) {
    problem = problem.budget(onlyBudget(setting));
    if (penalty != null) {
      problem = problem.penalty(Values.amount("--penalty", penalty));
    }
    return setting.confidence() == null ? problem : problem.confidence(setting.confidence());
  }

  private Problem survival(SurvivalInterdiction problem, Setting setting) {
    problem = problem.budget(onlyBudget(setting));
    if (penalty != null) {
      problem = problem.penalty(Values.amount("--penalty", penalty));
    }
    return protect ? problem.protect() : problem;
  }

  private double onlyBudget(Setting setting) {
    for (String resource : setting.budgets().keySet()) {
      if (!resource.equals(Setting.UNNAMED)) {
        throw new InputException(
            "--budget names the resource \"%s\", but the model %s has one resource; drop the name"
                .formatted(resource, model().label()));
      }
    }
    return setting.budgets().getOrDefault(Setting.UNNAMED, 0.0);
  }
}
