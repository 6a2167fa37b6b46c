package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Parser;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.InputException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The program's commands. Reflection over one command costs more than solving a small network, so
 * only the command that runs is built.
 */
public final class Commands {
  /** {@code SolveCommand} is the command {@code solve}. The help lists them in this order. */
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SolveCommand.class,
          EvaluateCommand.class,
          VerifyCommand.class,
          SimulateCommand.class,
          SweepCommand.class,
          RankCommand.class,
          GenerateCommand.class,
          ExportCommand.class,
          ConvertCommand.class,
          InfoCommand.class,
          ModelsCommand.class,
          BatchCommand.class,
          CompletionCommand.class);

  static {
    // Picocli would otherwise search for Groovy and load java.sql and java.time at every start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.[st].*");
  }

  private Commands() {}

  /** The names of all commands. */
  public static List<String> names() {
    return ALL.stream().map(Commands::nameOf).toList();
  }

  /** Builds the parser of one command. */
  public static Parser parser(String name, List<ModelType> models) {
    for (Class<? extends Subcommand> type : ALL) {
      if (nameOf(type).equals(name)) {
        Parser parser = new Parser(type);
        parser.<Subcommand>getCommand().declare(models);
        parser.setCommandName("chokepoint " + name);
        configured(parser);
        return parser;
      }
    }
    throw new InputException(
        "there is no command \"" + name + "\"; use one of " + String.join(", ", names()));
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
    CommandLine program = configured(new CommandLine(spec));
    for (String name : names()) {
      program.addSubcommand(name, parser(name, models).setCommandName(name));
    }
    return program;
  }

  private static String nameOf(Class<?> type) {
    String name = type.getSimpleName();
    return name.substring(0, name.length() - "Command".length()).toLowerCase(Locale.ROOT);
  }

  private static CommandLine configured(CommandLine parser) {
    addHelp(parser.setInterpolateVariables(false));
    return parser.setExpandAtFiles(false); // @file is a list of nodes
  }

  private static void addHelp(CommandLine parser) {
    CommandSpec spec = parser.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .initialValue(false)
            .description("Show this help.")
            .build());
    for (CommandLine subcommand : parser.getSubcommands().values()) {
      addHelp(subcommand);
    }
  }
}
