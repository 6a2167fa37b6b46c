package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.TerminalOptions;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a network in another format. */
@Command(
    name = "convert",
    description = "Write a network as CSV, DIMACS or GraphML, with all its values.",
    footer = {"Example:", "  chokepoint convert city_net.tntp -o city.csv --capacity-dev 20%%"})
final class ConvertCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A network in any format, packed with gzip or not; - is standard input.")
  private String file = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "OUTPUT", description = "The same as -o.")
  private @Nullable Path secondFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .csv, .max, .gr or .graphml file, or one with .gz. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = {"--to", "--format"},
      paramLabel = "FORMAT",
      description = "csv, graphml, max, gr, or dimacs for either. Default: by the name, or csv.")
  private @Nullable String format;

  @Mixin private TerminalOptions terminals;
  @Mixin private NetworkOptions networkOptions;

  /** What can be written. DIMACS is {@code .max} if there are capacities, or else {@code .gr}. */
  private enum Target {
    CSV,
    GRAPHML,
    DIMACS,
    MAX,
    GR
  }

  @Override
  public List<String> outputs() {
    return List.of("--output", "OUTPUT");
  }

  @Override
  public void run(Session session) throws IOException {
    if (output != null && secondFile != null) {
      throw new InputException("the output is named twice; leave out " + secondFile + " or -o");
    }
    Path destination = output == null ? secondFile : output;
    Target target =
        format == null ? targetOf(destination) : Values.choice("--format", format, Target.values());
    Input input = session.input(file);
    Network network = read(session, input);
    FileFormat chosen = formatOf(target, network);
    session.write(destination, out -> NetworkFiles.write(network, chosen, out));
    if (chosen == FileFormat.DIMACS_MAX
        && (network.defaultSources().size() != 1 || network.defaultSinks().size() != 1)) {
      session.warn(
          "other programs expect one source and one sink; name them with --source and --sink");
    }
    if (session.inBatch()) {
      session.printJson(json -> json.writeStringField("output", String.valueOf(destination)));
    }
  }

  private Network read(Session session, Input input) {
    try (InputFile opened = networkOptions.open(session, input)) {
      return terminals.declare(networkOptions.load(session, opened));
    }
  }

  private static Target targetOf(@Nullable Path destination) {
    String name = destination == null ? "" : String.valueOf(destination.getFileName());
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String extension = plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    if (List.of("", "txt").contains(extension)) {
      return Target.CSV;
    }
    for (Target target : Target.values()) {
      if (Values.label(target).equals(extension.equals("xml") ? "graphml" : extension)) {
        return target;
      }
    }
    throw new InputException(
        destination
            + ": the name tells no format that can be written; end it in .csv, .max, .gr or"
            + " .graphml, or give --format");
  }

  private static FileFormat formatOf(Target target, Network network) {
    boolean onlyLengths =
        network.column(Columns.CAPACITY).isEmpty() && network.column(Columns.LENGTH).isPresent();
    return switch (target) {
      case CSV -> FileFormat.CSV;
      case GRAPHML -> FileFormat.GRAPHML;
      case DIMACS -> onlyLengths ? FileFormat.DIMACS_GR : FileFormat.DIMACS_MAX;
      case MAX -> FileFormat.DIMACS_MAX;
      case GR -> FileFormat.DIMACS_GR;
    };
  }
}
