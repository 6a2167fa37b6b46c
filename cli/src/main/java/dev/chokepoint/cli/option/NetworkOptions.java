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

  private final Value<Boolean> undirected;
  private final Value<String[]> columns;
  private final Value<String[]> missing;
  private final Value<String> lists;
  private final Value<String> sheet;
  private final Value<String> capacityDeviation;
  private final Value<String> resourceDeviation;
  private final Value<String> nodeResource;
  private final Value<Path> nodes;
  private final Value<Boolean> nodesOnly;
  private final Value<Path> coordinates;
  private final Value<String> header;
  private final Value<String> separator;
  private final Value<String> decimal;
  private final Value<String> encoding;
  private boolean resourcesMatter = true;

  /** Adds the options to a command. */
  public NetworkOptions(Syntax syntax) {
    Section section = syntax.section(Heading.READING);
    undirected = section.flag("--undirected", "Let every arc be used in both directions.");
    columns =
        section.option(
            String[].class,
            "--column",
            "OURS=THEIRS",
            "Let a column or a product serve as one of ours: capacity=Lanes*900, capacity=1. Repeatable.");
    missing =
        section.option(
            String[].class,
            "--missing",
            "COLUMN=VALUE",
            "The value of a column's empty cells, as in capacity=inf; repeatable.");
    lists =
        section.text(
            "--lists", "RULE", "min, max or sum: how a cell such as ['2', '3'] becomes a number.");
    sheet = section.text("--sheet", "NAME", "The workbook's sheet. Default: the first.");
    capacityDeviation =
        section.text(
            "--capacity-dev",
            "PERCENT",
            "Let each capacity deviate by this share of itself, as in 20%%.");
    resourceDeviation =
        section.text(
            "--resource-dev", "PERCENT", "Let each resource deviate by this share of itself.");
    nodeResource =
        section.text(
            "--node-resource",
            "AMOUNT",
            "Let nodes be attacked too, each for this resource unless it has its own.");
    nodes = section.file("--nodes", "A table of node,resource: those nodes can be attacked too.");
    nodesOnly = section.flag("--nodes-only", "Let only nodes be attacked, and no arc.");
    coordinates =
        section.file(
            "--coordinates",
            "Where to draw nodes: a table of node,x,y, a TNTP node file or a DIMACS .co.");
    header =
        section.text(
            "--header",
            "NAMES",
            "The columns of a table that has no header, as in from,to,capacity.");
    separator =
        section.text(
            "--separator",
            "MARK",
            "comma, semicolon, tab, space or the mark itself. Default: told from the file.");
    decimal =
        section.text(
            "--decimal",
            "MARK",
            "point or comma, for numbers such as 1,234. Default: told from the file.");
    encoding =
        section.text(
            "--encoding",
            "NAME",
            "The file's encoding, as in windows-1251. Default: told from the file.");
  }

  /** The files that a network comes in. */
  private enum Part {
    NETWORK,
    NODES,
    COORDINATES
  }

  /** Opens an input, after refusing bad values of all these options. */
  public InputFile open(Session session, Input input) {
    share("--capacity-dev", capacityDeviation.orNull());
    share("--resource-dev", resourceDeviation.orNull());
    return open(session, input, Part.NETWORK);
  }

  /** Lets the values of a matrix serve as this column, unless it is picked. */
  InputFile withValuesAs(String column, InputFile file) {
    boolean picked = pairs("--column", columns.orNull()).containsKey(column);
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
    return nodesOnly.get() && !resourcesMatter;
  }

  /** Reads the network of an open input, and adds what the options ask for. */
  public Network load(Session session, InputFile file) {
    Network network = Inputs.network(session, file);
    warnOfIdleResource(session, network);
    if (nodes.isGiven()) {
      try (InputFile table = open(session, session.input(nodes.get().toString()), Part.NODES)) {
        network = NetworkFiles.readNodes(network, table);
        session.noteAll(table);
      }
    }
    if (coordinates.isGiven()) {
      try (InputFile table =
          open(session, session.input(coordinates.get().toString()), Part.COORDINATES)) {
        network = NetworkFiles.readCoordinates(network, table);
      }
    }
    if (nodeResource.isGiven()) {
      network = network.withNodeResource(Values.amount("--node-resource", nodeResource.get()));
    }
    if (makesNodesAttackable()
        && network.nodeColumnNames().stream().noneMatch(Columns::isResource)) {
      network = network.withNodeResource(1);
    }
    if (nodesOnly.get()) {
      network = network.withoutArcAttacks();
    }
    if (capacityDeviation.isGiven()) {
      network = network.withCapacityDeviation(share("--capacity-dev", capacityDeviation.orNull()));
    }
    if (resourceDeviation.isGiven()) {
      network = network.withResourceDeviation(share("--resource-dev", resourceDeviation.orNull()));
    }
    return undirected.get() ? network.undirected() : network;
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
    boolean named = part == Part.NETWORK && sheet.isGiven();
    String usual = part == Part.NETWORK ? "" : "nodes";
    return Inputs.open(
        session, input, readOptions(part), sheet(named ? sheet.get() : usual, named));
  }

  private SheetChoice sheet(String name, boolean required) {
    boolean comma = decimal.isGiven() && mark("--decimal", decimal.get(), "point or comma") == ',';
    return new SheetChoice(name, required, comma);
  }

  /**
   * Whether a column of ours is to be found in this file: a node's is in the node files, if any.
   */
  private boolean holds(Part part, String ours) {
    String name = ours.strip().toLowerCase(Locale.ROOT);
    if (name.equals("node")) {
      return part != Part.NETWORK || (!nodes.isGiven() && !coordinates.isGiven());
    }
    if (coordinates.isGiven() && (name.equals("node:x") || name.equals("node:y"))) {
      return part == Part.COORDINATES;
    }
    return part == (nodes.isGiven() && name.startsWith("node:") ? Part.NODES : Part.NETWORK);
  }

  private ReadOptions readOptions(Part part) {
    ReadOptions options = ReadOptions.defaults();
    for (Map.Entry<String, String> pick : pairs("--column", columns.orNull()).entrySet()) {
      if (holds(part, pick.getKey())) {
        options = options.withColumn(pick.getKey(), pick.getValue());
      }
    }
    for (Map.Entry<String, String> gap : pairs("--missing", missing.orNull()).entrySet()) {
      if (holds(part, gap.getKey())) {
        options = options.withMissing(gap.getKey(), gap.getValue());
      }
    }
    if (lists.isGiven()) {
      options =
          options.withLists(Values.choice("--lists", lists.get(), ReadOptions.ListRule.values()));
    }
    if (header.isGiven()) {
      options = options.withHeader(List.of(header.get().strip().split("\\s*,\\s*", -1)));
    }
    if (separator.isGiven() && part == Part.NETWORK) {
      options =
          options.withSeparator(
              mark("--separator", separator.get(), "comma, semicolon, tab or space"));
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
    if (decimal.isGiven()) {
      options = options.withDecimalMark(mark("--decimal", decimal.get(), "point or comma"));
    }
    return encoding.isGiven() ? options.withEncoding(charset(encoding.get())) : options;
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
