package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Parser;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.InputException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The program's commands. Only the one that runs is built. */
public final class Commands {
  /** The help lists them in this order. */
  private static final List<String> NAMES =
      List.of(
          "solve",
          "evaluate",
          "verify",
          "simulate",
          "sweep",
          "rank",
          "generate",
          "export",
          "convert",
          "info",
          "models",
          "batch",
          "completion");

  static {
    // Picocli would otherwise search for Groovy and load java.sql and java.time at every start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.[st].*");
  }

  private Commands() {}

  /** The names of all commands. */
  public static List<String> names() {
    return NAMES;
  }

  /** Builds the parser of one command. */
  public static Parser parser(String name, List<ModelType> models) {
    Subcommand command = create(name);
    command.declare(models);
    return new Parser("chokepoint " + name, command.syntax);
  }

  /** Builds the whole program, for its help and its shell completion. */
  static CommandLine program(List<ModelType> models) {
    CommandSpec spec = CommandSpec.create().name("chokepoint");
    spec.addOption(
        OptionSpec.builder("-V", "--version").description("Show the version.").arity("0").build());
    spec.usageMessage()
        .customSynopsis("chokepoint COMMAND [OPTIONS]")
        .commandListHeading("%nCommands:%n")
        .description(
            "Finds the arcs whose loss hurts a network most, under a budget and under"
                + " uncertainty, and proves that no better choice exists.")
        .footer(
            "Example:",
            "  chokepoint solve roads.csv --source depot --sink port --budget 3",
            "",
            "chokepoint COMMAND --help shows a command's options and an example.");
    spec.addOption(Parser.helpOption());
    CommandLine program = new CommandLine(spec);
    for (String name : NAMES) {
      program.addSubcommand(name, parser(name, models).picocli().setCommandName(name));
    }
    return program;
  }

  private static Subcommand create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "evaluate" -> new EvaluateCommand();
      case "verify" -> new VerifyCommand();
      case "simulate" -> new SimulateCommand();
      case "sweep" -> new SweepCommand();
      case "rank" -> new RankCommand();
      case "generate" -> new GenerateCommand();
      case "export" -> new ExportCommand();
      case "convert" -> new ConvertCommand();
      case "info" -> new InfoCommand();
      case "models" -> new ModelsCommand();
      case "batch" -> new BatchCommand();
      case "completion" -> new CompletionCommand();
      default ->
          throw new InputException(
              "there is no command \"" + name + "\"; use one of " + String.join(", ", NAMES));
    };
  }
}
