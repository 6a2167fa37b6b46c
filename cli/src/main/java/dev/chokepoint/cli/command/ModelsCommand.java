package dev.chokepoint.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.option.ModelOptions;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Task;
import dev.chokepoint.result.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints the declarations of the models. */
final class ModelsCommand extends Subcommand {
  private final Value<String> name =
      syntax.optionalParameter(String.class, "MODEL", "One model. Default: all.");

  private final Value<Boolean> asJson =
      own.flag("--json", "Print JSON and nothing else on standard output.");

  private List<ModelType> models = List.of();

  ModelsCommand() {
    syntax
        .description(
            "List the models, with the options, columns, methods and result fields of each.")
        .example("models shortest-path --json");
  }

  @Override
  void declare(List<ModelType> models) {
    this.models = models;
  }

  @Override
  void run(Session session) throws IOException {
    List<ModelType> shown =
        name.isGiven() ? List.of(ModelOptions.find(models, "the model", name.get())) : models;
    if (asJson.get() || session.inBatch()) {
      session.printJson(
          json -> {
            json.writeStringField("default", models.get(0).name());
            Json.objects(json, "models", shown, model -> write(json, model));
          });
    } else {
      session.print(shown.stream().map(ModelsCommand::summary).collect(Collectors.joining("\n")));
    }
  }

  private static String summary(ModelType model) {
    Table lines = new Table(model.name(), model.purpose());
    lines.row("  commands", String.join(", ", commands(model, Set.of(Task.values()))));
    lines.row("  methods", ModelHelp.methods(model));
    lines.row(
        "  options", String.join(" ", model.parameters().stream().map(Parameter::flag).toList()));
    for (ColumnSpec column : model.columns()) {
      lines.row(
          column.ofNodes() ? "  node column" : "  column",
          column.name()
              + " ("
              + (column.absent() == null ? "required" : "default: " + column.absent())
              + ")");
    }
    lines.row("  fields", String.join(", ", model.fields().stream().map(Field::name).toList()));
    model.examples().forEach(example -> lines.row("  example", "chokepoint " + example));
    return lines.toString();
  }

  private static void write(JsonGenerator json, ModelType model) throws IOException {
    json.writeStringField("name", model.name());
    json.writeStringField("purpose", model.purpose());
    json.writeStringField("measure", model.measure());
    Json.strings(json, "commands", commands(model, Set.of(Task.values())));
    Json.objects(
        json,
        "parameters",
        model.parameters(),
        parameter -> {
          json.writeStringField("name", parameter.name());
          json.writeStringField("flag", parameter.flag());
          json.writeStringField("kind", Values.label(parameter.kind()));
          json.writeBooleanField("repeatable", parameter.isRepeatable());
          json.writeBooleanField(
              "by_resource", parameter.traits().contains(Parameter.Trait.BY_RESOURCE));
          json.writeBooleanField(
              "sweepable", parameter.kind().isNumber() && parameter.tasks().contains(Task.SWEEP));
          Json.strings(json, "choices", parameter.choices());
          Json.strings(json, "commands", commands(model, parameter.tasks()));
          json.writeStringField("help", parameter.help());
        });
    Json.objects(
        json,
        "columns",
        model.columns(),
        column -> {
          json.writeStringField("name", column.name());
          Json.strings(json, "aliases", column.aliases());
          json.writeStringField("of", column.ofNodes() ? "nodes" : "arcs");
          json.writeBooleanField("required", column.absent() == null);
          json.writeStringField("default", column.absent());
        });
    Json.objects(
        json,
        "methods",
        model.methods(),
        method -> {
          json.writeStringField("name", method.label());
          json.writeBooleanField("exact", method.isExact());
        });
    Json.objects(
        json,
        "fields",
        model.fields(),
        field -> {
          json.writeStringField("name", field.name());
          json.writeStringField("kind", Values.label(field.kind()));
        });
  }

  private static List<String> commands(ModelType model, Set<Task> tasks) {
    return Arrays.stream(Task.values())
        .filter(task -> tasks.contains(task) && task.isServedBy(model))
        .map(Values::label)
        .toList();
  }
}
