package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.ModelOptions;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Task;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that takes a network, a model and the model's parameters. */
abstract class ModelCommand extends Subcommand {
  final Value<String> file =
      syntax.parameter(
          String.class, "FILE", "The input, compressed with gzip or not; - is standard input.");

  final ProblemOptions problemOptions = new ProblemOptions(syntax);

  private final Task task;
  private @Nullable ModelOptions modelOptions;

  ModelCommand(Task task) {
    this.task = task;
  }

  @Override
  final void declare(List<ModelType> models) {
    modelOptions = problemOptions.declare(models, task);
  }

  /** The options that the models have added. */
  final ModelOptions modelOptions() {
    return Objects.requireNonNull(modelOptions);
  }
}
