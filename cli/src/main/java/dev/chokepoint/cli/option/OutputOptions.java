package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Session;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a result goes, and in what form. */
public final class OutputOptions {
  private final Value<Boolean> json;
  private final Value<Path> file;

  /** Adds the options to a command. */
  public OutputOptions(Syntax syntax) {
    Section section = syntax.section(Heading.OUTPUT);
    json = section.flag("--json", "Print JSON and nothing else on standard output.");
    file =
        section.file(
            "-o,--output", "Write the result to a file: .csv, .geojson for a map, or else JSON.");
  }

  /** Whether to print JSON, as every job of a batch does. */
  public boolean json(Session session) {
    return json.get() || session.inBatch();
  }

  /** The file to write, if any. */
  public @Nullable Path file() {
    return file.orNull();
  }
}
