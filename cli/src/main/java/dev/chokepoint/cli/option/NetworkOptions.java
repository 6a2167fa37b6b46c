package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Network;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a network, and what to add to it. */
public final class NetworkOptions {
  /** The options that only fill a column, and so apply to the models that read it. */
  static final Map<String, String> FILLED_COLUMNS =
      Map.of(
          "--capacity-dev",
          Columns.CAPACITY_DEVIATION,
          "--resource-dev",
          Columns.RESOURCE_DEVIATION);

  private static final Pattern RESOURCE_LIKE = Pattern.compile("(?i)res+[ou]*r[cs]");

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
      description = "A table of node,resource: those nodes can be attacked too.")
  private @Nullable Path nodes;

  @Option(names = "--nodes-only", description = "Let only nodes be attacked, and no arc.")
  private boolean nodesOnly;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      description = "Where to draw nodes: a table of node,x,y, a TNTP node file or a DIMACS .co.")
  private @Nullable Path coordinates;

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

  /** The files that a network comes in. */
  private enum Part {
    NETWORK,
    NODES,
    COORDINATES
  }

  /** Opens an input, after refusing bad values of all these options. */
  public InputFile open(Input input) {
    share("--capacity-dev", capacityDeviation);
    share("--resource-dev", resourceDeviation);
    return open(input, Part.NETWORK);
  }

  /** Reads the network of an open input, and adds what the options ask for. */
  public Network load(Session session, InputFile file) {
    Network network = NetworkFiles.read(file);
    warnOfIdleResource(session, network);
    if (nodes != null) {
      try (InputFile table = open(session.input(nodes.toString()), Part.NODES)) {
        network = NetworkFiles.readNodes(network, table);
      }
    }
    if (coordinates != null) {
      try (InputFile table = open(session.input(coordinates.toString()), Part.COORDINATES)) {
        network = NetworkFiles.readCoordinates(network, table);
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

  /** A misspelt resource column would give no error, since each arc then takes 1. */
  private static void warnOfIdleResource(Session session, Network network) {
    List<String> alike =
        network.columnNames().stream()
            .filter(name -> !name.contains("_dev") && RESOURCE_LIKE.matcher(name).find())
            .toList();
    if (!alike.isEmpty() && alike.stream().noneMatch(name -> name.matches("resource([:@].*)?"))) {
      session.warn(
          "%s has no column \"resource\", so each arc takes 1; if \"%s\" is meant, add --column"
                  .formatted(network.name(), alike.get(0))
              + " resource="
              + alike.get(0));
    }
  }

  private InputFile open(Input input, Part part) {
    ReadOptions options = readOptions(part);
    return InputFile.of(input.open(), input.name(), options);
  }

  /**
   * Whether a column of ours is to be found in this file: a node's is in the node files, if any.
   */
  private boolean holds(Part part, String ours) {
    String name = ours.strip().toLowerCase(Locale.ROOT);
    if (name.equals("node")) {
      return part != Part.NETWORK || (nodes == null && coordinates == null);
    }
    if (coordinates != null && (name.equals("node:x") || name.equals("node:y"))) {
      return part == Part.COORDINATES;
    }
    return part == (nodes != null && name.startsWith("node:") ? Part.NODES : Part.NETWORK);
  }

  private ReadOptions readOptions(Part part) {
    ReadOptions options = ReadOptions.defaults();
    for (String column : columns == null ? new String[0] : columns) {
      int equals = column.indexOf('=');
      if (equals < 1 || equals == column.length() - 1) {
        throw Values.bad("--column", column, "write OURS=THEIRS, as in capacity=Lanes");
      }
      if (holds(part, column.substring(0, equals))) {
        options = options.withColumn(column.substring(0, equals), column.substring(equals + 1));
      }
    }
    if (header != null) {
      options = options.withHeader(List.of(header.strip().split("\\s*,\\s*", -1)));
    }
    if (separator != null && part == Part.NETWORK) {
      options =
          options.withSeparator(mark("--separator", separator, "comma, semicolon, tab or space"));
    }
    return withSpelling(options);
  }

  /** Opens a file that a model's parameter names. */
  InputFile openSideFile(Input input) {
    return InputFile.of(input.open(), input.name(), withSpelling(ReadOptions.defaults()));
  }

  /** Adds what holds for all files of a run: the decimal mark and the encoding. */
  private ReadOptions withSpelling(ReadOptions options) {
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
