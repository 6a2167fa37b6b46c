package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.ModelOptions;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;

/** Words the options of a command for the model that is named, or else for all that it serves. */
final class ModelHelp {
  private final ModelOptions options;
  private final List<ModelType> shown;

  ModelHelp(ModelOptions options, boolean parsed) {
    this.options = options;
    shown = parsed ? options.named().map(List::of).orElse(options.served()) : options.served();
  }

  /** An option as the help shows it, if a model that is shown takes it. */
  Optional<OptionSpec> describe(OptionSpec option) {
    String flag = option.longestName();
    if (flag.equals(ModelOptions.MODEL)) {
      return described(
          option.toBuilder(),
          List.of(
              ModelOptions.names(options.served())
                  + ". The first is the default. With --help, shows only what that model takes."));
    }
    if (flag.equals("--method")) {
      List<String> lines = new ArrayList<>(List.of(option.description()));
      shown.forEach(model -> lines.add(model.name() + ": " + methods(model) + "."));
      return described(option.toBuilder(), lines);
    }
    List<ModelType> takers = new ArrayList<>(options.takers(flag));
    if (takers.isEmpty()) {
      return Optional.of(option);
    }
    takers.retainAll(shown);
    return takers.isEmpty() ? Optional.empty() : ofTakers(option, takers);
  }

  /** The examples of the one model that is shown, in place of the command's own. */
  Optional<String> examples() {
    return Optional.of(shown)
        .filter(models -> models.size() == 1)
        .map(
            models ->
                models.get(0).examples().stream()
                    .map(example -> "  chokepoint " + example + "\n")
                    .collect(Collectors.joining("", "Example:\n", "")));
  }

  /** A model's methods, with the heuristics marked. */
  static String methods(ModelType model) {
    return model.methods().stream()
        .map(method -> method.label() + (method.isExact() ? "" : " (heuristic)"))
        .collect(Collectors.joining(", "));
  }

  /** What stands for a parameter's value. */
  static String placeholder(Parameter parameter, boolean swept) {
    boolean named = parameter.traits().contains(Parameter.Trait.BY_RESOURCE);
    return (named ? "[NAME=]" : "") + (swept ? "LIST" : parameter.placeholder());
  }

  /** Each wording of an option, after the models that use it unless all do. */
  private Optional<OptionSpec> ofTakers(OptionSpec option, List<ModelType> takers) {
    OptionSpec.Builder builder = option.toBuilder();
    Map<String, List<ModelType>> wordings = new LinkedHashMap<>();
    for (ModelType model : takers) {
      Optional<Parameter> parameter = options.parameter(model, option.longestName());
      parameter.ifPresent(own -> builder.paramLabel(placeholder(own, isSwept(own))));
      String wording =
          parameter.map(Parameter::help).orElseGet(() -> String.join(" ", option.description()));
      wordings.computeIfAbsent(wording, absent -> new ArrayList<>()).add(model);
    }
    List<String> lines = new ArrayList<>();
    wordings.forEach(
        (wording, models) ->
            lines.add(
                (models.size() == shown.size() ? "" : ModelOptions.names(models) + ": ")
                    + wording));
    return described(builder, lines);
  }

  private boolean isSwept(Parameter parameter) {
    return options.task() == Task.SWEEP && parameter.kind().isNumber();
  }

  private static Optional<OptionSpec> described(OptionSpec.Builder option, List<String> lines) {
    return Optional.of(
        option
            .description(lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new))
            .build());
  }
}
