package dev.chokepoint.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.report.Report;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --report}. */
public final class ReportOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write one HTML page that draws the result and works offline.")
  private @Nullable Path file;

  /** The page's file, if one is asked for. */
  public @Nullable Path file() {
    return file;
  }

  /** Writes the page, if one is asked for. */
  public void write(Session session, Question question, Function<Report, String> page)
      throws IOException {
    if (file != null) {
      Report report =
          new Report(
              question.network(),
              List.of(question.arguments().texts(Parameter.SOURCE)),
              List.of(question.arguments().texts(Parameter.SINK)),
              Provenance.settings(command));
      session.write(file, out -> out.write(page.apply(report).getBytes(UTF_8)));
    }
  }
}
