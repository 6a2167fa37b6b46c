package dev.chokepoint.cli.option;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What one command takes, and what the line that was read last gives it. Not thread-safe.
 *
 * <p>Picocli's model is built by calls, since reading annotations would take a third of a small
 * run. Texts are in picocli's format, which writes a percent sign twice.
 */
public final class Syntax {
  private final CommandSpec spec;
  private List<Given> given = List.of();

  /** A syntax with no options yet. A parsed line leads back to the command. */
  public Syntax(Object command) {
    spec = CommandSpec.wrapWithoutInspection(command).interpolateVariables(false);
  }

  /** Sets what the help says that the command does. */
  public Syntax description(String... lines) {
    spec.usageMessage().description(lines);
    return this;
  }

  /** Ends the help with a command line, written without the program's name. */
  public Syntax example(String line) {
    spec.usageMessage().footer("Example:", "  chokepoint " + line);
    return this;
  }

  /** Adds the next positional parameter. */
  public <T> Value<T> parameter(Class<T> type, String label, String description) {
    return parameter(type, label, description, true);
  }

  private <T> Value<T> parameter(Class<T> type, String label, String text, boolean required) {
    PositionalParamSpec parameter =
        PositionalParamSpec.builder()
            .index(Integer.toString(spec.positionalParameters().size()))
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(type)
            .paramLabel(label)
            .description(text)
            .build();
    spec.addPositional(parameter);
    return new Value<>(parameter);
  }

  /** Adds a last positional parameter that may be left out. */
  public <T> Value<T> optionalParameter(Class<T> type, String label, String description) {
    return parameter(type, label, description, false);
  }

  /** Where to add the options of one part of the help. */
  public Section section(Heading heading) {
    return new Section(spec, heading);
  }

  /** Picocli's model of the command. */
  public CommandSpec spec() {
    return spec;
  }

  /** The options that the line gives, each once, in their order. */
  public List<Given> given() {
    return given;
  }

  /** The values that the line gives the option of this longest name; none if it is not there. */
  public List<String> valuesOf(String flag) {
    for (Given option : given) {
      if (option.name().equals(flag)) {
        return option.values();
      }
    }
    return List.of();
  }

  void setGiven(List<Given> options) {
    given = options;
  }
}
