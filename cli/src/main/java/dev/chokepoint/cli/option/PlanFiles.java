package dev.chokepoint.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.format.SheetChoice;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a plan from a result's JSON or from a CSV table. The content tells which it is. */
public final class PlanFiles {
  private static final int MOST_BYTES = 1 << 28;
  private static final List<String> FIELDS = List.of("arc", "from", "to", "id", "level", "node");

  private PlanFiles() {}

  /**
   * Reads the plan that an argument names, and warns if it was made for another input.
   *
   * @param origin gets the fields of the result that holds the plan, if one does
   */
  public static Plan read(
      Session session,
      String argument,
      Network network,
      Input networkFile,
      Consumer<Map<?, ?>> origin) {
    return read(session, argument, network, networkFile, origin, "plan");
  }

  /** Like the other {@code read}, but takes another list of a result that has it. */
  public static Plan read(
      Session session,
      String argument,
      Network network,
      Input networkFile,
      Consumer<Map<?, ?>> origin,
      String list) {
    Input file = session.input(argument);
    String text = text(session, file);
    String start = text.stripLeading();
    if (!start.startsWith("{") && !start.startsWith("[")) {
      return fromTable(network, text, file.name());
    }
    Object result = parse(file.name(), text);
    if (result instanceof Map<?, ?> fields) {
      checkOrigin(session, file.name(), fields, networkFile);
      origin.accept(fields);
      result = fields.get(fields.containsKey(list) ? list : "plan");
    }
    return fromEntries(network, result, file.name());
  }

  private static String text(Session session, Input file) {
    try (InputFile opened =
        Inputs.open(session, file, ReadOptions.defaults(), SheetChoice.preferring("plan"))) {
      byte[] bytes = opened.stream().readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            "%s: a plan may have %s MB; is this the right file?"
                .formatted(file.name(), MOST_BYTES >> 20));
      }
      return new String(bytes, UTF_8);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static Object parse(String name, String text) {
    try {
      return Objects.requireNonNull(Json.read(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new InputException(
          name + ": this is not one JSON result (" + e.getMessage() + "); write it with solve -o",
          e);
    }
  }

  private static void checkOrigin(Session session, String name, Map<?, ?> result, Input input) {
    Object version = result.get("format_version");
    if (version != null && !(Values.decimal(version.toString()) <= Provenance.FORMAT_VERSION)) {
      throw new InputException(
          "%s: the format version is %s, and this release reads up to %s; use a newer Chokepoint"
              .formatted(name, version, Provenance.FORMAT_VERSION));
    }
    if (result.get("input") instanceof Map<?, ?> origin
        && origin.get("sha256") instanceof String hash
        && !hash.equals(input.sha256())) {
      session.warn(
          "%s differs from the input that the plan in %s was made for (%s, by its SHA-256 hash)"
              .formatted(input.name(), name, origin.get("file")));
    }
  }

  /** Entries become the rows of a table, so that both forms name arcs by the same rules. */
  private static Plan fromEntries(Network network, @Nullable Object plan, String name) {
    if (!(plan instanceof List<?> entries)) {
      throw new InputException(
          name + ": there is no list \"plan\"; give the result of solving a network");
    }
    StringBuilder table = new StringBuilder(String.join(",", FIELDS) + "\n");
    for (Object entry : entries) {
      Map<?, ?> fields = entry instanceof Map<?, ?> map ? map : Map.of("arc", "" + entry);
      StringJoiner row = new StringJoiner(",", "", "\n");
      for (String field : FIELDS) {
        row.add(OutputFiles.csvCell(Objects.toString(fields.get(field), "")));
      }
      if (row.length() == FIELDS.size()) {
        throw new InputException(
            name + ": an entry of the plan names no arc; give arc, or id, or from and to");
      }
      table.append(row);
    }
    return fromTable(network, table.toString(), name + " (its plan as a table)");
  }

  private static Plan fromTable(Network network, String text, String name) {
    try (InputFile table =
        InputFile.of(
            new ByteArrayInputStream(text.getBytes(UTF_8)), name, ReadOptions.defaults())) {
      return NetworkFiles.readPlan(network, table);
    }
  }
}
