package dev.chokepoint.cli.option;

import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Task;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The option {@code --model}, and one option for each parameter that a model declares. They are
 * built without their descriptions, which only the help needs.
 */
public final class ModelOptions {
  /** The option that picks the model. */
  public static final String MODEL = "--model";

  private final Syntax syntax;
  private final List<ModelType> models;
  private final Task task;

  /** The parameters that this command takes, by model and option. A batch asks in every job. */
  private final Map<ModelType, Map<String, Parameter>> parameters = new HashMap<>();

  /** Adds the options to a command. */
  ModelOptions(Syntax syntax, List<ModelType> models, Task task) {
    this.syntax = syntax;
    this.models = models;
    this.task = task;
    List<String> names = new ArrayList<>();
    for (ModelType model : models) {
      names.add(model.name());
    }
    Section section = syntax.section(Heading.PROBLEM);
    section.add(Section.valued(String.class, MODEL, "NAME").completionCandidates(names));
    for (ModelType model : models) {
      Map<String, Parameter> own = new LinkedHashMap<>();
      for (Parameter parameter : model.parameters()) {
        if (parameter.tasks().contains(task)) {
          own.put(parameter.flag(), parameter);
          if (syntax.option(parameter.flag()) == null) {
            section.add(option(parameter));
          }
        }
      }
      parameters.put(model, own);
    }
  }

  private static OptionSpec.Builder option(Parameter parameter) {
    if (parameter.kind() == Parameter.Kind.FLAG) {
      return Section.flag(parameter.flag());
    }
    Class<?> type = parameter.isRepeatable() ? String[].class : String.class;
    OptionSpec.Builder option = Section.valued(type, parameter.flag(), parameter.placeholder());
    return parameter.kind() == Parameter.Kind.CHOICE
        ? option.completionCandidates(parameter.choices())
        : option;
  }

  /** What the command does with a model. */
  public Task task() {
    return task;
  }

  /** The models that the command serves. */
  public List<ModelType> served() {
    return models.stream().filter(task::isServedBy).toList();
  }

  /** The model that {@code --model} names, if it is given. */
  public Optional<ModelType> named() {
    List<String> name = values(MODEL);
    return name.isEmpty() ? Optional.empty() : Optional.of(find(models, MODEL, name.get(0)));
  }

  /** The model of this name. */
  public static ModelType find(List<ModelType> models, String option, String name) {
    for (ModelType model : models) {
      if (model.name().equalsIgnoreCase(name)) {
        return model;
      }
    }
    throw Values.bad(option, name, "use one of " + names(models));
  }

  /** The names of some models, with commas between them. */
  public static String names(List<ModelType> models) {
    return String.join(", ", models.stream().map(ModelType::name).toList());
  }

  /** Such as {@code max-flow, detection or survival}. */
  private static String alternatives(List<ModelType> models) {
    return names(models).replaceFirst(", ([^,]*)$", " or $1");
  }

  /** The named or default model. Refuses one that the command or a given option does not suit. */
  ModelType model() {
    ModelType model = named().orElse(models.get(0));
    if (!task.isServedBy(model)) {
      throw new InputException(
          "the model %s has %s; %s takes --model %s"
              .formatted(model.name(), task.lack(), Values.label(task), alternatives(served())));
    }
    for (Given option : syntax.given()) {
      String flag = option.name();
      List<ModelType> takers = takes(model, flag) ? List.of() : takers(flag);
      if (!takers.isEmpty()) {
        throw new InputException(
            "%s does not apply to the model %s; leave it out, or use --model %s"
                .formatted(flag, model.name(), alternatives(takers)));
      }
    }
    return model;
  }

  /** The models whose own an option is. None for an option that is common to all commands. */
  public List<ModelType> takers(String flag) {
    List<ModelType> takers = new ArrayList<>();
    for (ModelType model : models) {
      if (takes(model, flag)) {
        takers.add(model);
      }
    }
    return takers;
  }

  /** An option is a model's own if it is a parameter, or fills a column that the model reads. */
  private boolean takes(ModelType model, String flag) {
    String filled = NetworkOptions.FILLED_COLUMNS.get(flag);
    if (filled == null) {
      return parameter(model, flag).isPresent();
    }
    return model.columns().stream().anyMatch(column -> column.name().equals(filled));
  }

  /** A model's parameter with this option. */
  public Optional<Parameter> parameter(ModelType model, String flag) {
    return Optional.ofNullable(Objects.requireNonNull(parameters.get(model)).get(flag));
  }

  /** The parameters of a model that are given, in the order of its declaration. */
  List<Parameter> given(ModelType model) {
    List<Parameter> given = new ArrayList<>();
    for (Map.Entry<String, Parameter> own :
        Objects.requireNonNull(parameters.get(model)).entrySet()) {
      if (!values(own.getKey()).isEmpty()) {
        given.add(own.getValue());
      }
    }
    return given;
  }

  /** The values given for an option, as they were written. */
  List<String> values(String flag) {
    return syntax.valuesOf(flag);
  }

  private OptionSpec declared(String flag) {
    return Objects.requireNonNull(syntax.option(flag));
  }

  /** Whether a parameter is read as a list of numbers to sweep. */
  boolean isAxis(Parameter parameter) {
    return task == Task.SWEEP
        && parameter.kind().isNumber()
        && (!parameter.traits().contains(Parameter.Trait.AXIS_IF_LISTED)
            || values(parameter.flag()).stream()
                .anyMatch(text -> text.contains(",") || text.contains(":")));
  }

  /** The numbers given, by their keys, apart from a sweep's axes. */
  Map<String, Double> numbers(ModelType model) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Parameter parameter : given(model)) {
      if (parameter.kind().isNumber() && !isAxis(parameter)) {
        numbers.putAll(numbers(parameter, parameter.flag(), values(parameter.flag())));
      }
    }
    return numbers;
  }

  /** Reads a parameter's numbers. A message calls them by the label. */
  static Map<String, Double> numbers(Parameter parameter, String label, List<String> arguments) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Map.Entry<String, String> text : byKey(parameter, label, arguments).entrySet()) {
      numbers.put(text.getKey(), Values.number(parameter.kind(), label, text.getValue()));
    }
    return numbers;
  }

  /** Sorts arguments of the form VALUE or NAME=VALUE by their keys, each at most once. */
  static Map<String, String> byKey(Parameter parameter, String label, List<String> arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      int equals = parameter.isRepeatable() ? argument.lastIndexOf('=') : -1;
      String resource = equals < 0 ? "" : argument.substring(0, equals);
      if (values.put(parameter.key(resource), argument.substring(equals + 1)) != null) {
        throw new InputException(
            label + " is given twice" + (equals < 0 ? "" : " for " + resource) + "; give it once");
      }
    }
    return values;
  }

  /** The flags, choices and texts given, by the names of their parameters. */
  Map<String, List<String>> words(ModelType model) {
    Map<String, List<String>> words = new LinkedHashMap<>();
    for (Parameter parameter : given(model)) {
      List<String> values = values(parameter.flag());
      Parameter.Kind kind = parameter.kind();
      if (kind == Parameter.Kind.FLAG && declared(parameter.flag()).<Boolean>getValue()) {
        words.put(parameter.name(), List.of());
      } else if (kind == Parameter.Kind.CHOICE) {
        words.put(
            parameter.name(),
            List.of(Values.choice(parameter.flag(), values.get(0), parameter.choices())));
      } else if (kind == Parameter.Kind.TEXTS) {
        words.put(parameter.name(), values);
      }
    }
    return words;
  }

  /** The values given for the parameters of one kind, by the parameters' names. */
  Map<String, List<String>> ofKind(ModelType model, Parameter.Kind kind) {
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (Parameter parameter : given(model)) {
      if (parameter.kind() == kind) {
        found.put(parameter.name(), values(parameter.flag()));
      }
    }
    return found;
  }

  /** Refuses a network that does not suit the default model, if it suits another. */
  void refuseIfMeantForAnother(Network network) {
    List<ColumnSpec> lacking = required(models.get(0), network, false);
    if (named().isPresent() || lacking.isEmpty()) {
      return;
    }
    Optional<ModelType> likely =
        served().stream()
            .filter(model -> required(model, network, false).isEmpty())
            .max(Comparator.comparingInt(model -> required(model, network, true).size()));
    if (likely.isPresent()) {
      throw new InputException(
          ("%s: there is no column \"%s\" for the default model, %s; add --model %s,"
                  + " name yours with --column %2$s=NAME, or give each arc the same with --column %2$s=1")
              .formatted(
                  network.name(),
                  lacking.get(0).name(),
                  models.get(0).name(),
                  likely.get().name()));
    }
  }

  /** The columns that a model requires and that a network has, or that it lacks. */
  private static List<ColumnSpec> required(ModelType model, Network network, boolean present) {
    List<ColumnSpec> columns = new ArrayList<>();
    for (ColumnSpec column : model.columns()) {
      if (column.absent() == null && column.isIn(network) == present) {
        columns.add(column);
      }
    }
    return columns;
  }
}
