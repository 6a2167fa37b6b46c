package dev.chokepoint.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.ModelType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the shell completion of all commands. */
@Command(
    name = "completion",
    description = "Write a script that completes commands and options in bash and zsh.",
    footer = {"Example:", "  chokepoint completion -o chokepoint.bash", "  source chokepoint.bash"})
final class CompletionCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  private List<ModelType> models = List.of();

  @Override
  public void declare(List<ModelType> models) {
    this.models = models;
  }

  @Override
  public void run(Session session) throws IOException {
    String script = AutoComplete.bash("chokepoint", Commands.program(models));
    session.write(output, out -> out.write(script.getBytes(UTF_8)));
  }
}
