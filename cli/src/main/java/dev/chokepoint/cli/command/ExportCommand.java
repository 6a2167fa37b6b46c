package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.Value;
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

/** Writes a problem as a mixed-integer program. */
final class ExportCommand extends ModelCommand {
  private static final FileFormat[] FORMATS = {FileFormat.MPS, FileFormat.LP};

  private final Value<String> format =
      own.text(
          "--format",
          "NAME",
          "mps or lp. Default: lp if the output's name ends in .lp, or else mps.");

  private final Value<Path> output =
      own.file(
          "-o,--output", "The file to write, packed if it ends in .gz. Default: standard output.");

  ExportCommand() {
    super(Task.EXPORT);
    syntax
        .description("Write the model as MPS or LP, for any other solver.")
        .example("export roads.csv --budget 2000 --gamma 20 -o model.mps");
  }

  @Override
  void run(Session session) throws IOException {
    boolean asLp =
        format.isGiven()
            ? Values.choice("--format", format.get(), FORMATS) == FileFormat.LP
            : output.isGiven() && OutputPaths.hasExtension(output.get(), ".lp");
    ProblemOptions.Opened opened = problemOptions.open(session, file.get());
    LinearProgram program = program(opened);
    session.write(
        output.orNull(),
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
