package dev.chokepoint.cli;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a plan from a result's JSON or from a CSV table. The content tells which it is. */
final class PlanFiles {
  private static final int MOST_BYTES = 1 << 28;

  private PlanFiles() {}

  /** Reads the plan that an argument names, and warns if it was made for another input. */
  static Plan read(Session session, String argument, Network network, Input networkFile) {
    return read(session, argument, network, networkFile, result -> {});
  }

  /** Reads a plan likewise, and hands over the fields of the result that holds it, if one does. */
  static Plan read(
      Session session,
      String argument,
      Network network,
      Input networkFile,
      Consumer<Map<?, ?>> origin) {
    Input file = session.input(argument);
    String text = text(file);
    String start = text.stripLeading();
    List<PlanEntry> entries;
    if (start.startsWith("{") || start.startsWith("[")) {
      Object result = parse(file.name(), text);
      if (result instanceof Map<?, ?> fields) {
        checkOrigin(session, file.name(), fields, networkFile);
        origin.accept(fields);
        result = fields.get("plan");
      }
      entries = entries(file.name(), result);
    } else {
      entries = PlanTable.read(file.name(), text);
    }
    return new PlanResolver(network).resolve(entries);
  }

  private static String text(Input file) {
    try (InputFile opened = InputFile.of(file.open(), file.name(), ReadOptions.defaults())) {
      byte[] bytes = opened.stream().readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            file.name()
                + ": a plan may have "
                + (MOST_BYTES >> 20)
                + " MB; is this the right file?");
      }
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static Object parse(String name, String text) {
    try {
      return Objects.requireNonNull(Json.read(text.getBytes(StandardCharsets.UTF_8)));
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

  private static List<PlanEntry> entries(String name, @Nullable Object plan) {
    if (!(plan instanceof List<?> items)) {
      throw new InputException(
          name + ": there is no list \"plan\"; give the result of solving a network");
    }
    List<PlanEntry> entries = new ArrayList<>();
    for (Object item : items) {
      Map<String, String> cells = new HashMap<>();
      if (item instanceof Map<?, ?> fields) {
        fields.forEach((key, value) -> cells.put(key.toString(), value == null ? "" : "" + value));
      } else {
        cells.put("arc", String.valueOf(item));
      }
      entries.add(new PlanEntry(name + ", plan entry " + (entries.size() + 1), cells));
    }
    return entries;
  }
}
