package dev.chokepoint.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.ModelType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;

/** Writes the shell completion of all commands. */
final class CompletionCommand extends Subcommand {
  private final Value<Path> output =
      own.file("-o,--output", "The file to write. Default: standard output.");

  private List<ModelType> models = List.of();

  CompletionCommand() {
    syntax
        .description("Write a script that completes commands and options in bash and zsh.")
        .example("completion -o chokepoint.bash%n  source chokepoint.bash");
  }

  @Override
  void declare(List<ModelType> models) {
    this.models = models;
  }

  @Override
  void run(Session session) throws IOException {
    String script = AutoComplete.bash("chokepoint", Commands.program(models));
    session.write(output.orNull(), out -> out.write(script.getBytes(UTF_8)));
  }
}
