package dev.chokepoint.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.session.Session;
import java.io.IOException;
import java.nio.file.Path;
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

  @Override
  public void run(Session session) throws IOException {
    String script = AutoComplete.bash("chokepoint", Commands.program());
    session.write(output, out -> out.write(script.getBytes(UTF_8)));
  }
}
