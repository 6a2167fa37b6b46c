package dev.chokepoint.cli.command;

import dev.chokepoint.DetectionInterdiction;
import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.cli.option.Model;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.Player;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.Setting;
import dev.chokepoint.cli.option.SettingOptions;
import dev.chokepoint.cli.option.SolverOptions;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.SimulationOutcome;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.study.Simulation;
import dev.chokepoint.study.SimulationResult;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plays one or two plans against random draws of the data. */
@Command(
    name = "simulate",
    description = "Play a plan against random draws of the data, or two plans on the same draws.",
    footer = {"Example:", "  chokepoint simulate roads.csv --plan plain.json --plan robust.json"})
final class SimulateCommand implements Subcommand {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A network; - is standard input.")
  private String file = "";

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description =
          "A result's JSON or a CSV table of arcs; give two to compare them. Without --pi, a"
              + " result is played with the pi that it was solved with.")
  private String[] planFiles = {};

  @Option(names = "--runs", paramLabel = "N", description = "How many draws. Default: 1000.")
  private @Nullable String runs;

  @Option(
      names = "--real-draws",
      description = "Max-flow: draw real numbers even where the data are whole numbers.")
  private boolean realDraws;

  @Mixin private SettingOptions settingOptions;
  @Mixin private ProblemOptions problemOptions;
  @Mixin private SolverOptions solverOptions;
  @Mixin private OutputOptions output;
  @Mixin private ReportOption report;

  @Override
  public void run(Session session) throws IOException {
    long start = System.nanoTime();
    if (planFiles.length > 2) {
      throw new InputException(
          "--plan is given " + planFiles.length + " times; give one plan, or two to compare");
    }
    solverOptions.check(session);
    Setting setting = settingOptions.setting();
    Input input = session.input(file);
    Network network = problemOptions.network(session, input);
    List<Player> players = new ArrayList<>();
    for (String planFile : planFiles) {
      players.add(Player.read(session, planFile, network, input, setting));
    }
    session.checkOutput(output.file());
    session.checkOutput(report.file());
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    Simulation simulation = simulation(network, players);
    Options options = solverOptions.options(session);
    SimulationResult result = simulation.run(options);
    warnIfCertain(session, network);
    SimulationOutcome outcome =
        new SimulationOutcome(
            problemOptions.model(), network, players, result, options.seed(), read);
    outcome.deliver(session, output, Provenance.fields(command, input));
    report.write(session, problemOptions, network, page -> page.ofSimulation(outcome.samples()));
  }

  private Simulation simulation(Network network, List<Player> players) {
    Simulation simulation = Simulation.of(samplers(network, players.get(0)));
    if (players.size() == 2) {
      simulation = simulation.against(samplers(network, players.get(1)));
    }
    return runs == null ? simulation : simulation.runs(Values.count("--runs", runs));
  }

  private Supplier<Sampler> samplers(Network network, Player player) {
    Problem problem = problemOptions.problem(network, player.setting());
    if (problem instanceof MaxFlowInterdiction flow) {
      return () -> flow.sampler(player.plan(), !realDraws);
    }
    if (problem instanceof DetectionInterdiction detection) {
      return () -> detection.sampler(player.plan());
    }
    if (problem instanceof SurvivalInterdiction survival) {
      return () -> survival.sampler(player.plan());
    }
    throw new InputException(
        "the model %s has nothing to draw; use evaluate, or --model max-flow, detection or survival"
            .formatted(problemOptions.model().label()));
  }

  private void warnIfCertain(Session session, Network network) {
    boolean deviates =
        network.columnNames().stream().anyMatch(name -> name.matches("(capacity|resource)_dev.*"));
    if (problemOptions.model() == Model.MAX_FLOW && !deviates) {
      session.warn(
          network.name() + " has no column capacity_dev or resource_dev, so all runs are alike");
    }
  }
}
