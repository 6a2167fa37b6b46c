package dev.chokepoint.cli;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Network;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a network, and what to add to it. */
final class NetworkOptions {
  @Option(names = "--undirected", description = "Let every arc be used in both directions.")
  private boolean undirected;

  @Option(
      names = "--column",
      paramLabel = "OURS=THEIRS",
      description = "Let the file's column serve as one of ours, as in capacity=Lanes; repeatable.")
  private String @Nullable [] columns;

  @Option(
      names = "--capacity-dev",
      paramLabel = "PERCENT",
      description = "Let each capacity deviate by this share of itself, as in 20%%.")
  private @Nullable String capacityDeviation;

  @Option(
      names = "--resource-dev",
      paramLabel = "PERCENT",
      description = "Let each resource deviate by this share of itself.")
  private @Nullable String resourceDeviation;

  @Option(
      names = "--node-resource",
      paramLabel = "AMOUNT",
      description = "Let nodes be attacked too, each for this resource unless it has its own.")
  private @Nullable String nodeResource;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A table of nodes with their resource or x and y, or a TNTP node file.")
  private @Nullable Path nodes;

  @Option(names = "--nodes-only", description = "Let only nodes be attacked, and no arc.")
  private boolean nodesOnly;

  @Option(
      names = "--header",
      paramLabel = "NAMES",
      description = "The columns of a table that has no header, as in from,to,capacity.")
  private @Nullable String header;

  @Option(
      names = "--separator",
      paramLabel = "MARK",
      description = "comma, semicolon, tab, space or the mark itself. Default: told from the file.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234. Default: told from the file.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, as in windows-1251. Default: told from the file.")
  private @Nullable String encoding;

  /** Opens an input, after refusing bad values of all these options. */
  InputFile open(Input input) {
    ReadOptions options = readOptions(false);
    share("--capacity-dev", capacityDeviation);
    share("--resource-dev", resourceDeviation);
    return InputFile.of(input.open(), input.name(), options);
  }

  /** Reads the network of an open input, and adds what the options ask for. */
  Network load(Session session, InputFile file) {
    Network network = NetworkFiles.read(file);
    if (nodes != null) {
      Input input = session.input(nodes.toString());
      try (InputFile table = InputFile.of(input.open(), input.name(), readOptions(true))) {
        network = NetworkFiles.readNodes(network, table);
      }
    }
    if (nodeResource != null) {
      network = network.withNodeResource(Values.amount("--node-resource", nodeResource));
    }
    if (nodesOnly) {
      network = network.withoutArcAttacks();
    }
    if (capacityDeviation != null) {
      network = network.withCapacityDeviation(share("--capacity-dev", capacityDeviation));
    }
    if (resourceDeviation != null) {
      network = network.withResourceDeviation(share("--resource-dev", resourceDeviation));
    }
    return undirected ? network.undirected() : network;
  }

  /** A table of nodes takes the choices of node columns from the network's file. */
  private ReadOptions readOptions(boolean ofNodeTable) {
    ReadOptions options = ReadOptions.defaults();
    for (String column : columns == null ? new String[0] : columns) {
      int equals = column.indexOf('=');
      if (equals < 1 || equals == column.length() - 1) {
        throw Values.bad("--column", column, "write OURS=THEIRS, as in capacity=Lanes");
      }
      if (ofNodeTable == (nodes != null && column.regionMatches(true, 0, "node", 0, 4))) {
        options = options.withColumn(column.substring(0, equals), column.substring(equals + 1));
      }
    }
    if (header != null) {
      options = options.withHeader(List.of(header.strip().split("\\s*,\\s*", -1)));
    }
    if (separator != null && !ofNodeTable) {
      options =
          options.withSeparator(mark("--separator", separator, "comma, semicolon, tab or space"));
    }
    if (decimal != null) {
      options = options.withDecimalMark(mark("--decimal", decimal, "point or comma"));
    }
    return encoding == null ? options : options.withEncoding(charset(encoding));
  }

  private static char mark(String option, String text, String usual) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "point", "dot" -> '.';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (text.length() != 1) {
          throw Values.bad(option, text, "write " + usual);
        }
        yield text.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw Values.bad("--encoding", name, "write a name such as utf-8, windows-1251 or shift_jis");
    }
  }

  /** A bare 20 could mean an amount, 20% or 2000%, so only a fraction may go without the sign. */
  private static double share(String option, @Nullable String text) {
    if (text == null) {
      return 0;
    }
    boolean percent = text.endsWith("%");
    double share = Values.decimal(percent ? text.replaceFirst("\\s*%$", "e-2") : text);
    if (!(share >= 0 && share < (percent ? Double.POSITIVE_INFINITY : 1))) {
      throw Values.bad(option, text, "write a percentage such as 20%");
    }
    return share;
  }
}
