package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Session;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
public final class OutputOptions {
  @Option(names = "--json", description = "Print JSON and nothing else on standard output.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result to a file: .csv, .geojson for a map, or else JSON.")
  private @Nullable Path file;

  /** Whether to print JSON, as every job of a batch does. */
  public boolean json(Session session) {
    return json || session.inBatch();
  }

  /** The file to write, if any. */
  public @Nullable Path file() {
    return file;
  }
}
