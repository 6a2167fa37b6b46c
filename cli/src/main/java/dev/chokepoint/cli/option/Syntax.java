package dev.chokepoint.cli.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What one command takes, and what the line that was read last gives it. Not thread-safe.
 *
 * <p>Options are declared by calls, and picocli's model of the command is built only for a line
 * that needs it: reading annotations into one would take a third of a small run. Texts are in
 * picocli's format, which writes a percent sign twice.
 */
public final class Syntax {
  private final Object command;
  private final List<ArgSpec> arguments = new ArrayList<>();
  private final Map<String, OptionSpec> options = new HashMap<>();
  private final Map<String, Syntax> kinds = new LinkedHashMap<>();
  private final List<String> footer = new ArrayList<>();
  private String[] description = {};
  private int parameterCount;
  private List<Given> given = List.of();

  /** A syntax with no options yet. A parsed line leads back to the command. */
  public Syntax(Object command) {
    this.command = command;
  }

  /** Sets what the help says that the command does. */
  public Syntax description(String... lines) {
    description = lines;
    return this;
  }

  /** Adds a paragraph below the options in the help. */
  public Syntax note(String text) {
    footer.addAll(List.of(text, ""));
    return this;
  }

  /** Ends the help with a command line, written without the program's name. */
  public void example(String line) {
    footer.addAll(List.of("Example:", "  chokepoint " + line));
  }

  /** Adds a command below this one, which a line names first. */
  public void addKind(String name, Syntax kind) {
    kinds.put(name, kind);
  }

  /** The names of the commands below this one. */
  public Set<String> kinds() {
    return kinds.keySet();
  }

  /** Adds the next positional parameter. */
  public <T> Value<T> parameter(Class<T> type, String label, String description) {
    return parameter(type, label, description, true);
  }

  private <T> Value<T> parameter(Class<T> type, String label, String text, boolean required) {
    PositionalParamSpec parameter =
        PositionalParamSpec.builder()
            .index(Integer.toString(parameterCount++))
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(type)
            .paramLabel(label)
            .description(text)
            .build();
    arguments.add(parameter);
    return new Value<>(parameter);
  }

  /** Adds a last positional parameter that may be left out. */
  public <T> Value<T> optionalParameter(Class<T> type, String label, String description) {
    return parameter(type, label, description, false);
  }

  /** Where to add the options of one part of the help. */
  public Section section(Heading heading) {
    return new Section(this, heading);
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

  void setGiven(List<Given> matched) {
    given = matched;
  }

  Object command() {
    return command;
  }

  /** The options and parameters, as they were declared. */
  List<ArgSpec> arguments() {
    return arguments;
  }

  /** The option that has this among its names. */
  @Nullable OptionSpec option(String name) {
    return options.get(name);
  }

  void add(OptionSpec option) {
    arguments.add(option);
    for (String name : option.names()) {
      options.put(name, option);
    }
  }

  /** Builds picocli's model, which takes the options as its own. So call it once at most. */
  CommandSpec toSpec(String name) {
    CommandSpec spec =
        CommandSpec.wrapWithoutInspection(command).interpolateVariables(false).name(name);
    spec.usageMessage().description(description).footer(footer.toArray(new String[0]));
    // Picocli names all that a line lacks only if the first of them is an option.
    arguments.stream().filter(ArgSpec::isOption).forEach(spec::add);
    arguments.stream().filter(ArgSpec::isPositional).forEach(spec::add);
    spec.addOption(Parser.helpOption());
    kinds.forEach((kind, syntax) -> spec.addSubcommand(kind, syntax.toSpec(kind)));
    if (!kinds.isEmpty()) {
      spec.usageMessage().customSynopsis(name + " KIND [OPTIONS]").commandListHeading("%nKinds:%n");
    }
    return spec;
  }
}
