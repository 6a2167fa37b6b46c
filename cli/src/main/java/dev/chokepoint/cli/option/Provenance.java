package dev.chokepoint.cli.option;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a result tells of how it was made: the format, the release, the options and the input. */
public final class Provenance {
  /** Rises only when a field changes its meaning or goes; new fields may come at any time. */
  static final int FORMAT_VERSION = 1;

  private static final String VERSION =
      Objects.requireNonNullElse(
          Provenance.class.getPackage().getImplementationVersion(), "unpackaged");

  private static final List<String> OUTPUT_OPTIONS = List.of("--json", "--output", "--report");

  /** The options that do not change the value of a given plan. */
  private static final List<String> NEUTRAL_OPTIONS =
      List.of(
          "--method",
          "--time-limit",
          "--gap",
          "--threads",
          "--coordinates",
          "--seed",
          "--certificate",
          "--frontier",
          "--arc-counts");

  private Provenance() {}

  /** The release, from the jar's manifest. */
  public static String version() {
    return VERSION;
  }

  /** The fields {@code format_version}, {@code version}, {@code options} and {@code input}. */
  public static Json.Fields fields(Syntax syntax, Input input) {
    return json -> {
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeStringField("version", version());
      json.writeObjectFieldStart("options");
      for (Given option : given(syntax)) {
        write(json, option);
      }
      json.writeEndObject();
      json.writeObjectFieldStart("input");
      json.writeStringField("file", input.name());
      json.writeStringField("sha256", input.sha256());
      json.writeEndObject();
    };
  }

  /** The options that shape the result as text, by name, for a report. */
  static Map<String, String> settings(Syntax syntax) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Given option : given(syntax)) {
      settings.put(name(option), isFlag(option) ? "yes" : String.join(", ", option.values()));
    }
    return settings;
  }

  /** The options that shaped a stored result and that this command is not given, as arguments. */
  public static List<String> leftOut(Syntax syntax, ModelType model, Map<?, ?> result) {
    List<String> neutral = new ArrayList<>(NEUTRAL_OPTIONS);
    for (Parameter parameter : model.parameters()) {
      if (parameter.traits().contains(Parameter.Trait.NEUTRAL)) {
        neutral.add(parameter.flag());
      }
    }
    List<String> arguments = new ArrayList<>();
    if (result.get("options") instanceof Map<?, ?> stored) {
      stored.forEach(
          (key, value) -> {
            String option = "--" + key;
            if (!neutral.contains(option) && syntax.valuesOf(option).isEmpty()) {
              for (Object each :
                  value instanceof List<?> list ? list : Collections.singleton(value)) {
                arguments.add(each instanceof Boolean ? option : option + " " + each);
              }
            }
          });
    }
    return arguments;
  }

  private static List<Given> given(Syntax syntax) {
    List<Given> given = new ArrayList<>();
    for (Given option : syntax.given()) {
      if (!OUTPUT_OPTIONS.contains(option.name())) {
        given.add(option);
      }
    }
    return given;
  }

  private static void write(JsonGenerator json, Given option) throws IOException {
    if (isFlag(option)) {
      json.writeBooleanField(name(option), option.spec().<Boolean>getValue());
    } else if (option.spec().isMultiValue()) {
      Json.strings(json, name(option), option.values());
    } else {
      json.writeStringField(name(option), option.values().get(0));
    }
  }

  private static boolean isFlag(Given option) {
    return option.spec().type() == boolean.class;
  }

  private static String name(Given option) {
    return option.name().substring("--".length());
  }
}
