package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Task;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a problem as a mixed-integer program. */
@Command(
    name = "export",
    description = "Write the model as MPS or LP, for any other solver.",
    footer = {"Example:", "  chokepoint export roads.csv --budget 2000 --gamma 20 -o model.mps"})
final class ExportCommand extends ModelCommand {
  private static final FileFormat[] FORMATS = {FileFormat.MPS, FileFormat.LP};

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "mps or lp. Default: lp if the output's name ends in .lp, or else mps.")
  private @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write, packed if it ends in .gz. Default: standard output.")
  private @Nullable Path output;

  ExportCommand() {
    super(Task.EXPORT);
  }

  @Override
  public void run(Session session) throws IOException {
    boolean asLp =
        format == null
            ? output != null && OutputPaths.hasExtension(output, ".lp")
            : Values.choice("--format", format, FORMATS) == FileFormat.LP;
    ProblemOptions.Opened opened = problemOptions.open(session, file);
    LinearProgram program = program(opened);
    session.write(
        output,
        out -> {
          Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          if (asLp) {
            LinearFiles.writeLp(program, text);
          } else {
            LinearFiles.writeMps(program, text);
          }
          text.flush();
        });
  }

  private LinearProgram program(ProblemOptions.Opened opened) {
    Object loaded = opened.read();
    if (loaded instanceof LinearProgram program) {
      problemOptions.refuseForProgram(opened.input(), List.of("--format", "--output"));
      return program;
    }
    Question question = ((Question) loaded).withBudgetRequired();
    return ((ModelType.Exportable) question.model())
        .program(question.network(), question.arguments());
  }
}
