package dev.chokepoint.cli.option;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * An option or a positional parameter that a command line gives.
 *
 * @param name the option's longest name, or the parameter's label
 * @param values as they were written; {@code true} for a bare flag
 */
public record Given(ArgSpec spec, String name, List<String> values) {
  /** The options of the line that a command has last parsed, each once, in their order. */
  public static List<Given> options(CommandSpec command) {
    return ((Parser) command.commandLine()).options();
  }

  /** The values that this line gives the option of this longest name; none if it is not there. */
  public static List<String> valuesOf(CommandSpec command, String flag) {
    for (Given option : options(command)) {
      if (option.name.equals(flag)) {
        return option.values;
      }
    }
    return List.of();
  }
}
