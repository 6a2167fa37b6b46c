package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.ModelOptions;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Task;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that takes a network, a model and the model's parameters. */
abstract class ModelCommand implements Subcommand {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "The input, compressed with gzip or not; - is standard input.")
  String file = "";

  @Mixin ProblemOptions problemOptions;

  private final Task task;
  private @Nullable ModelOptions modelOptions;

  ModelCommand(Task task) {
    this.task = task;
  }

  @Override
  public final void declare(List<ModelType> models) {
    modelOptions = problemOptions.declare(models, task);
  }

  /** The options that the models have added. */
  final ModelOptions modelOptions() {
    return Objects.requireNonNull(modelOptions);
  }
}
