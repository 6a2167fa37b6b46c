package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Player;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.SimulationOutcome;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Task;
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

/** Plays one or two plans against random draws of the data. */
final class SimulateCommand extends SolvingCommand {
  private final Value<String[]> planFiles =
      own.required(
          String[].class,
          "--plan",
          "FILE",
          "A result's JSON or a CSV table of arcs; give two to compare them. Without --pi, a"
              + " result is played with the pi that it was solved with.");

  private final Value<String> runs = own.text("--runs", "N", "How many draws. Default: 1000.");

  SimulateCommand() {
    super(Task.SIMULATE);
    syntax
        .description(
            "Play a plan against random draws of the data, or two plans on the same draws.")
        .example("simulate roads.csv --plan plain.json --plan robust.json");
  }

  @Override
  void run(Session session) throws IOException {
    if (planFiles.get().length > 2) {
      throw new InputException(
          "--plan is given " + planFiles.get().length + " times; give one plan, or two to compare");
    }
    Question question = open(session).question();
    ModelType.Simulable model = (ModelType.Simulable) question.model();
    Network network = question.network();
    List<Player> players = new ArrayList<>();
    List<Supplier<Sampler>> samplers = new ArrayList<>();
    for (String planFile : planFiles.get()) {
      Player player = Player.read(session, planFile, question, model.keptByPlans());
      players.add(player);
      samplers.add(() -> model.sampler(network, player.arguments(), player.plan()));
    }
    Duration read = elapsed();
    Options options = options(session, question);
    SimulationResult result = simulation(samplers).run(options);
    model
        .lackOfChance(network)
        .ifPresent(
            lack -> session.warn(network.name() + " has " + lack + ", so all runs are alike"));
    SimulationOutcome outcome =
        new SimulationOutcome(model, network, players, result, options.seed(), read);
    outcome.deliver(session, output, Provenance.fields(syntax, question.input()));
    report.write(session, question, page -> page.ofSimulation(outcome.samples()));
  }

  private Simulation simulation(List<Supplier<Sampler>> samplers) {
    Simulation simulation = Simulation.of(samplers.get(0));
    if (samplers.size() == 2) {
      simulation = simulation.against(samplers.get(1));
    }
    return runs.isGiven() ? simulation.runs(Values.count("--runs", runs.get())) : simulation;
  }
}
