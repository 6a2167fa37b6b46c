package dev.chokepoint.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads a command's plain lines as picocli does, at a cost that grows with the line and not with
 * the command.
 *
 * <p>A line is plain if it is valid and holds only {@code --flag}, {@code --option VALUE}, {@code
 * --option=VALUE} and positional parameters, with no value that is empty or starts with a dash.
 */
final class PlainLines {
  private final boolean hasSubcommands;
  private final List<Slot> all = new ArrayList<>();
  private final List<Slot> positionals = new ArrayList<>();
  private final List<Slot> required = new ArrayList<>();
  private final Map<String, Slot> options = new HashMap<>();

  /** Those that may not hold their initial values. */
  private List<Slot> changed = all;

  /** One option or positional parameter, with what the current line gives it. */
  private static final class Slot {
    final ArgSpec spec;
    final String name;
    final @Nullable Object initial;
    final List<String> values = new ArrayList<>();

    Slot(ArgSpec spec) {
      this.spec = spec;
      name = Parser.nameOf(spec);
      initial = spec.initialValue();
    }

    boolean isFlag() {
      return spec.type() == boolean.class;
    }

    /** Its value; null where it is faulty, or of a type that only picocli reads. */
    @Nullable Object converted() {
      Class<?> type = spec.type();
      if (type == String[].class) {
        return values.toArray(new String[0]);
      }
      if (values.size() > 1) {
        return null;
      }
      String text = values.get(0);
      try {
        if (type == Path.class) {
          return Path.of(text);
        }
        if (type == Long.class) {
          return Long.valueOf(text);
        }
      } catch (InvalidPathException | NumberFormatException faulty) {
        return null;
      }
      if (isFlag()) {
        return true;
      }
      return type == String.class ? text : null;
    }
  }

  /** Takes a command that has parsed nothing yet. */
  PlainLines(Syntax syntax) {
    hasSubcommands = !syntax.kinds().isEmpty();
    for (ArgSpec spec : syntax.arguments()) {
      Slot slot = new Slot(spec);
      all.add(slot);
      if (spec.required()) {
        required.add(slot);
      }
      if (!(spec instanceof OptionSpec option)) {
        positionals.add(slot);
      } else {
        for (String name : option.names()) {
          options.put(name, slot);
        }
      }
    }
  }

  /**
   * Sets the command's values to a plain line, and returns its positional parameters and then its
   * options. For any other line it returns null, and the values are picocli's to set.
   */
  @Nullable List<Given> read(List<String> arguments) {
    for (Slot slot : changed) {
      slot.values.clear();
      slot.spec.setValue(slot.initial);
    }
    changed = all;
    List<Slot> matched = hasSubcommands ? null : match(arguments);
    if (matched == null || lacksRequired()) {
      return null;
    }
    List<Given> given = new ArrayList<>(matched.size());
    for (Slot slot : matched) {
      Object value = slot.converted();
      if (value == null) {
        return null;
      }
      slot.spec.setValue(value);
      given.add(new Given(slot.spec, slot.name, List.copyOf(slot.values)));
    }
    changed = matched;
    return given;
  }

  /** Deals the values out to their slots, and returns those that got any; null if one has none. */
  private @Nullable List<Slot> match(List<String> arguments) {
    List<Slot> matched = new ArrayList<>();
    int position = 0;
    for (int index = 0; index < arguments.size(); index++) {
      String word = arguments.get(index);
      if (isPlain(word) && position < positionals.size()) {
        positionals.get(position).values.add(word);
        matched.add(position, positionals.get(position));
        position++;
        continue;
      }
      int equals = word.indexOf('=');
      Slot option = options.get(equals < 0 ? word : word.substring(0, equals));
      String value;
      if (option == null) {
        return null;
      } else if (option.isFlag()) {
        value = equals < 0 ? "true" : "";
      } else if (equals >= 0) {
        value = word.substring(equals + 1);
      } else {
        index++;
        value = index < arguments.size() ? arguments.get(index) : "";
      }
      if (!isPlain(value)) {
        return null;
      }
      if (option.values.isEmpty()) {
        matched.add(option);
      }
      option.values.add(value);
    }
    return matched;
  }

  private boolean lacksRequired() {
    for (Slot slot : required) {
      if (slot.values.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlain(String value) {
    return !value.isEmpty() && value.charAt(0) != '-';
  }
}
