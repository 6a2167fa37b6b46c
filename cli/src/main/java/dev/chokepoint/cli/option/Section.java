package dev.chokepoint.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Adds options to a command under one heading. An option's names have commas between them, and its
 * label stands for its value in the help.
 */
public final class Section {
  private final Syntax syntax;
  private final Heading heading;

  Section(Syntax syntax, Heading heading) {
    this.syntax = syntax;
    this.heading = heading;
  }

  /** Adds an option that takes no value. */
  public Value<Boolean> flag(String names, String description) {
    return add(flag(names).description(description));
  }

  static OptionSpec.Builder flag(String names) {
    return OptionSpec.builder(names.split(",", -1)).type(boolean.class).initialValue(false);
  }

  /** Adds an option that takes any text. */
  public Value<String> text(String names, String label, String description) {
    return option(String.class, names, label, description);
  }

  /** Adds an option that names a file. */
  public Value<Path> file(String names, String description) {
    return option(Path.class, names, "FILE", description);
  }

  /** Adds an option that takes a value. One whose type is an array may be repeated. */
  public <T> Value<T> option(Class<T> type, String names, String label, String description) {
    return add(valued(type, names, label).description(description));
  }

  /** Adds an option that every line must give. */
  public <T> Value<T> required(Class<T> type, String names, String label, String description) {
    return add(valued(type, names, label).description(description).required(true));
  }

  static OptionSpec.Builder valued(Class<?> type, String names, String label) {
    return OptionSpec.builder(names.split(",", -1)).type(type).paramLabel(label).arity("1");
  }

  <T> Value<T> add(OptionSpec.Builder builder) {
    OptionSpec option = builder.userObject(heading).build();
    syntax.add(option);
    return new Value<>(option);
  }
}
