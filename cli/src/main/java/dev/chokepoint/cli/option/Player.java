package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A plan to simulate.
 *
 * @param name the name of its file
 * @param arguments what it is played at
 */
public record Player(String name, Plan plan, Arguments arguments) {
  /**
   * Reads a plan. It keeps those of these numbers that it was solved with and that are not given.
   */
  public static Player read(Session session, String file, Question question, List<Parameter> kept) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Consumer<Map<?, ?>> keep =
        result -> {
          for (Parameter parameter : kept) {
            if (question.arguments().byResource(parameter).isEmpty()) {
              numbers.putAll(
                  ModelOptions.numbers(
                      parameter, file + ": " + parameter.name(), stored(result, parameter)));
            }
          }
        };
    Plan plan = PlanFiles.read(session, file, question.network(), question.input(), keep);
    return new Player(file, plan, question.arguments().with(numbers));
  }

  /** A result's values as arguments: a sweep's row has fields for them, and a solve its options. */
  private static List<String> stored(Map<?, ?> result, Parameter parameter) {
    List<String> arguments = new ArrayList<>();
    result.forEach(
        (field, value) -> {
          String[] parts = field.toString().split(":", 2);
          if (parts[0].equals(parameter.name())) {
            arguments.add((parts.length == 1 ? "" : parts[1] + "=") + value);
          }
        });
    if (arguments.isEmpty()
        && result.get("options") instanceof Map<?, ?> options
        && options.get(parameter.name()) != null) {
      Object given = options.get(parameter.name());
      for (Object argument : given instanceof List<?> list ? list : List.of(given)) {
        arguments.add(String.valueOf(argument));
      }
    }
    return arguments;
  }
}
