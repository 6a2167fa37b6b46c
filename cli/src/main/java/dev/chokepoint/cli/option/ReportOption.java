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

/** The option {@code --report}. */
public final class ReportOption {
  private final Syntax syntax;
  private final Value<Path> file;

  /** Adds the option to a command. */
  public ReportOption(Syntax syntax) {
    this.syntax = syntax;
    Section section = syntax.section(Heading.OUTPUT);
    file =
        section.file(
            "--report", "Also write one HTML page that draws the result and works offline.");
  }

  /** The page's file, if one is asked for. */
  public @Nullable Path file() {
    return file.orNull();
  }

  /** Writes the page, if one is asked for. */
  public void write(Session session, Question question, Function<Report, String> page)
      throws IOException {
    if (file.isGiven()) {
      Report report =
          new Report(
              question.network(),
              List.of(question.arguments().texts(Parameter.SOURCE)),
              List.of(question.arguments().texts(Parameter.SINK)),
              Provenance.settings(syntax));
      session.write(file.get(), out -> out.write(page.apply(report).getBytes(UTF_8)));
    }
  }
}
