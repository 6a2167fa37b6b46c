package dev.chokepoint.cli.command;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.MulticommodityInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.SettingOptions;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a problem as a mixed-integer program. */
@Command(
    name = "export",
    description = "Write the model as MPS or LP, for any other solver.",
    footer = {"Example:", "  chokepoint export roads.csv --budget 2000 --gamma 20 -o model.mps"})
final class ExportCommand implements Subcommand {
  private static final FileFormat[] FORMATS = {FileFormat.MPS, FileFormat.LP};

  @Parameters(
      paramLabel = "FILE",
      description = "A network, or an MPS file to write again; - is standard input.")
  private String file = "";

  @Mixin private SettingOptions settingOptions;
  @Mixin private ProblemOptions problemOptions;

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

  @Override
  public void run(Session session) throws IOException {
    boolean asLp =
        format == null
            ? output != null && OutputPaths.hasExtension(output, ".lp")
            : Values.choice("--format", format, FORMATS) == FileFormat.LP;
    Input input = session.input(file);
    session.checkOutput(output);
    LinearProgram program = program(session, input);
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

  private LinearProgram program(Session session, Input input) {
    Object loaded = problemOptions.networkOrProgram(session, input);
    if (loaded instanceof LinearProgram program) {
      problemOptions.refuseForProgram(input, List.of("--format", "--output"));
      return program;
    }
    Problem problem =
        problemOptions.problem((Network) loaded, settingOptions.setting().withBudgetRequired());
    if (problem instanceof MaxFlowInterdiction flow) {
      return flow.toLinearProgram();
    }
    if (problem instanceof MulticommodityInterdiction commodities) {
      return commodities.toLinearProgram();
    }
    if (problem instanceof ShortestPathInterdiction path) {
      return path.toLinearProgram();
    }
    throw new InputException(
        "the model %s has no linear form; export takes max-flow, multicommodity and shortest-path"
            .formatted(problemOptions.model().label()));
  }
}
