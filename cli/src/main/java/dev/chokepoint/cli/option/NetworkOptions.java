package dev.chokepoint.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.format.SheetChoice;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Network;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
      description =
          "Let a column or a product serve as one of ours: capacity=Lanes*900, capacity=1. Repeatable.")
  private String @Nullable [] columns;

  @Option(
      names = "--missing",
      paramLabel = "COLUMN=VALUE",
      description = "The value of a column's empty cells, as in capacity=inf; repeatable.")
  private String @Nullable [] missing;

  @Option(
      names = "--lists",
      paramLabel = "RULE",
      description = "min, max or sum: how a cell such as ['2', '3'] becomes a number.")
  private @Nullable String lists;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet. Default: the first.")
  private @Nullable String sheet;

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

  private boolean resourcesMatter = true;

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
  public InputFile open(Session session, Input input) {
    share("--capacity-dev", capacityDeviation);
    share("--resource-dev", resourceDeviation);
    return open(session, input, Part.NETWORK);
  }

  /** Lets the values of a matrix serve as this column, unless it is picked. */
  InputFile withValuesAs(String column, InputFile file) {
    boolean picked = pairs("--column", columns).containsKey(column);
    return file.format() != FileFormat.MATRIX_MARKET || picked
        ? file
        : InputFile.of(
            file.stream(),
            file.name(),
            readOptions(Part.NETWORK).withEncoding(UTF_8).withColumn(column, "value"));
  }

  /** Tells that the command spends no budget, so that nodes need no resource of their own. */
  void ignoreResources() {
    resourcesMatter = false;
  }

  /** Whether {@code --nodes-only} stands for every node where none has a resource. */
  boolean makesNodesAttackable() {
    return nodesOnly && !resourcesMatter;
  }

  /** Reads the network of an open input, and adds what the options ask for. */
  public Network load(Session session, InputFile file) {
    Network network = Inputs.network(session, file);
    warnOfIdleResource(session, network);
    if (nodes != null) {
      try (InputFile table = open(session, session.input(nodes.toString()), Part.NODES)) {
        network = NetworkFiles.readNodes(network, table);
        session.noteAll(table);
      }
    }
    if (coordinates != null) {
      try (InputFile table =
          open(session, session.input(coordinates.toString()), Part.COORDINATES)) {
        network = NetworkFiles.readCoordinates(network, table);
      }
    }
    if (nodeResource != null) {
      network = network.withNodeResource(Values.amount("--node-resource", nodeResource));
    }
    if (makesNodesAttackable()
        && network.nodeColumnNames().stream().noneMatch(Columns::isResource)) {
      network = network.withNodeResource(1);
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
    if (!alike.isEmpty() && alike.stream().noneMatch(Columns::isResource)) {
      session.warn(
          "%s has no column \"resource\", so each arc takes 1; if \"%s\" is meant, add --column"
                  .formatted(network.name(), alike.get(0))
              + " resource="
              + alike.get(0));
    }
  }

  private InputFile open(Session session, Input input, Part part) {
    boolean named = part == Part.NETWORK && sheet != null;
    String usual = part == Part.NETWORK ? "" : "nodes";
    return Inputs.open(session, input, readOptions(part), sheet(named ? sheet : usual, named));
  }

  private SheetChoice sheet(@Nullable String name, boolean required) {
    boolean comma = decimal != null && mark("--decimal", decimal, "point or comma") == ',';
    return new SheetChoice(String.valueOf(name), required, comma);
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
    for (Map.Entry<String, String> pick : pairs("--column", columns).entrySet()) {
      if (holds(part, pick.getKey())) {
        options = options.withColumn(pick.getKey(), pick.getValue());
      }
    }
    for (Map.Entry<String, String> gap : pairs("--missing", missing).entrySet()) {
      if (holds(part, gap.getKey())) {
        options = options.withMissing(gap.getKey(), gap.getValue());
      }
    }
    if (lists != null) {
      options = options.withLists(Values.choice("--lists", lists, ReadOptions.ListRule.values()));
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

  /** Opens the file of a model's parameter. In a workbook, a sheet of that name goes first. */
  InputFile openSideFile(Session session, Input input, String parameter) {
    return Inputs.open(
        session, input, withSpelling(ReadOptions.defaults()), sheet(parameter, false));
  }

  /** The arguments of an option that takes NAME=VALUE. */
  private static Map<String, String> pairs(String option, String @Nullable [] arguments) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String argument : arguments == null ? new String[0] : arguments) {
      int equals = argument.indexOf('=');
      if (equals < 1 || equals == argument.length() - 1) {
        throw Values.bad(
            option,
            argument,
            option.equals("--column")
                ? "write OURS=THEIRS, as in capacity=Lanes"
                : "write COLUMN=VALUE, as in capacity=inf");
      }
      pairs.put(argument.substring(0, equals), argument.substring(equals + 1));
    }
    return pairs;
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
