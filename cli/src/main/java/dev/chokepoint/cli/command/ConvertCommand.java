package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.TerminalOptions;
import dev.chokepoint.cli.option.Value;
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

/** Writes a network in another format. */
final class ConvertCommand extends Subcommand {
  private final Value<String> file =
      syntax.parameter(
          String.class,
          "FILE",
          "A network in any format, packed with gzip or not; - is standard input.");

  private final Value<Path> secondFile =
      syntax.optionalParameter(Path.class, "OUTPUT", "The same as -o.");

  private final Value<Path> output =
      own.file(
          "-o,--output",
          "A .csv, .max, .gr or .graphml file, or one with .gz. Default: standard output.");

  private final Value<String> format =
      own.text(
          "--to,--format",
          "FORMAT",
          "csv, graphml, max, gr, or dimacs for either. Default: by the name, or csv.");

  private final TerminalOptions terminals = new TerminalOptions(syntax);
  private final NetworkOptions networkOptions = new NetworkOptions(syntax);

  ConvertCommand() {
    syntax
        .description("Write a network as CSV, DIMACS or GraphML, with all its values.")
        .example("convert city_net.tntp -o city.csv --capacity-dev 20%%");
  }

  /** What can be written. DIMACS is {@code .max} if there are capacities, or else {@code .gr}. */
  private enum Target {
    CSV,
    GRAPHML,
    DIMACS,
    MAX,
    GR
  }

  @Override
  List<String> outputs() {
    return List.of("--output", "OUTPUT");
  }

  @Override
  void run(Session session) throws IOException {
    if (output.isGiven() && secondFile.isGiven()) {
      throw new InputException(
          "the output is named twice; leave out " + secondFile.get() + " or -o");
    }
    Path destination = output.isGiven() ? output.get() : secondFile.orNull();
    Target target =
        format.isGiven()
            ? Values.choice("--format", format.get(), Target.values())
            : targetOf(destination);
    Input input = session.input(file.get());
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
