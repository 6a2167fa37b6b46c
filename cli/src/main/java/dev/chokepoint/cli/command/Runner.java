package dev.chokepoint.cli.command;

import dev.chokepoint.cli.batch.Batch;
import dev.chokepoint.cli.option.Parser;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Models;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs command lines, and keeps the parsers that it has built. Not thread-safe. */
public final class Runner implements Batch.Interpreter {
  private final Map<String, Parser> parsers = new HashMap<>();
  private final List<ModelType> models;

  /** Runs commands on all of the engine's models. */
  public Runner() {
    this(Models.ALL);
  }

  /** Runs commands on these models, of which the first is the default. */
  public Runner(List<ModelType> models) {
    this.models = models;
  }

  @Override
  public int run(List<String> arguments, Session session) {
    try {
      dispatch(arguments, session);
      return 0;
    } catch (IOException | RuntimeException | Error thrown) {
      Failure failure = Failure.of(thrown);
      session.fail(failure);
      return failure.exitCode();
    }
  }

  private void dispatch(List<String> arguments, Session session) throws IOException {
    if (arguments.isEmpty()) {
      throw new InputException(
          "a command is missing; use one of "
              + String.join(", ", Commands.names())
              + ", or --help");
    }
    List<String> rest = arguments.subList(1, arguments.size());
    switch (arguments.get(0)) {
      case "-V", "--version" -> session.print("chokepoint " + Provenance.version() + "\n");
      case "-h", "--help", "help" ->
          session.print(
              HelpPages.of(
                  rest.isEmpty() ? Commands.program(models) : parser(rest.get(0)).picocli(),
                  false));
      default -> execute(parser(arguments.get(0)).read(rest), session);
    }
  }

  private Parser parser(String name) {
    Parser parser = parsers.get(name);
    if (parser == null) {
      parser = Commands.parser(name, models);
      parsers.put(name, parser);
    }
    return parser;
  }

  private static void execute(Parser.Line line, Session session) throws IOException {
    if (line.wantedHelp() != null) {
      session.print(HelpPages.of(line.wantedHelp(), true));
    } else {
      Subcommand command = (Subcommand) line.command();
      NamedFiles.register(line.given(), command, session);
      command.run(session);
      session.takeNotes().forEach(session::warn); // its output has had no place for them
    }
  }
}
