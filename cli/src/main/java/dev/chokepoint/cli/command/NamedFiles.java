package dev.chokepoint.cli.command;

import dev.chokepoint.cli.format.MapWriter;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.network.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Enters the files of a command line in the register, before the command starts.
 *
 * <p>Each argument that help shows as a FILE counts, and each {@code @FILE}, so a new option is
 * guarded without more ado. It is an input unless it is among the {@link Subcommand#outputs}.
 */
final class NamedFiles {
  private NamedFiles() {}

  /** Refuses a command line in which an output cannot be written, or clashes with another file. */
  static void register(ParseResult parsed, Subcommand command, Session session) {
    Set<ArgSpec> arguments = new LinkedHashSet<>(parsed.matchedPositionals());
    arguments.addAll(parsed.matchedOptions());
    Map<String, String> outputs = new LinkedHashMap<>();
    for (ArgSpec argument : arguments) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      for (String value : argument.originalStringValues()) {
        if (command.outputs().contains(name)) {
          outputs.put(name, value);
        } else if (argument.paramLabel().equals("FILE")) {
          session.willRead(argument.isOption() ? name : "the input", value);
        } else if (value.startsWith("@")) {
          session.willRead(name, value.substring(1));
        }
      }
    }
    for (Map.Entry<String, String> output : outputs.entrySet()) {
      if (!command.writesMaps() && MapWriter.isWanted(Path.of(output.getValue()))) {
        throw new InputException(
            output.getValue() + ": this command writes no GeoJSON; choose another ending");
      }
      boolean isResult =
          command instanceof SolvingCommand && !output.getKey().equals("--certificate");
      session.willWrite(output.getKey(), output.getValue(), isResult);
    }
  }
}
