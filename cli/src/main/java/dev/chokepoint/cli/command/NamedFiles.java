package dev.chokepoint.cli.command;

import dev.chokepoint.cli.format.MapWriter;
import dev.chokepoint.cli.option.Given;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.network.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Enters the files of a command line in the register, before the command starts.
 *
 * <p>Each argument that help shows as a FILE counts, and each {@code @FILE}, so a new option is
 * guarded without more ado. It is an input unless it is among the {@link Subcommand#outputs}.
 */
final class NamedFiles {
  private NamedFiles() {}

  /** Refuses a command line in which an output cannot be written, or clashes with another file. */
  static void register(List<Given> arguments, Subcommand command, Session session) {
    Map<String, String> outputs = new LinkedHashMap<>();
    for (Given argument : arguments) {
      String name = argument.name();
      for (String value : argument.values()) {
        if (command.outputs().contains(name)) {
          outputs.put(name, value);
        } else if (argument.spec().paramLabel().equals("FILE")) {
          session.willRead(argument.spec().isOption() ? name : "the input", value);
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
