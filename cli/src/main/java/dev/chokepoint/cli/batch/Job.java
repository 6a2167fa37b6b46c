package dev.chokepoint.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a job list.
 *
 * @param id a String or a {@link Json.Numeral}; null for a job that goes by its line number
 * @param line the line's number, from 1
 * @param arguments the command line
 * @param fault why the line is no job, or null if it is one
 * @param wantsProgress whether a {@link Dialogue} is to tell its progress
 * @param cancels for a line that is no job but asks a {@link Dialogue} to cancel one, that job's id
 */
record Job(
    @Nullable Object id,
    long line,
    List<String> arguments,
    @Nullable String fault,
    boolean wantsProgress,
    @Nullable Object cancels) {
  private static final String FORM =
      "; write {\"id\": \"a\", \"args\": [\"solve\", \"g.csv\", \"--budget\", \"5\"]}";

  /** Reads a line. One that is no job becomes a job with a fault. */
  static Job parse(byte[] text, long line) {
    Object value;
    try {
      value = Json.read(text);
    } catch (IOException e) {
      return faulty(line, "this is not JSON (" + e.getMessage() + ")" + FORM);
    }
    if (!(value instanceof Map<?, ?> fields)) {
      return faulty(line, "this is not a JSON object" + FORM);
    }
    Object id = fields.get("id");
    if (id != null && !isText(id)) {
      return faulty(line, "the id must be a string or a number" + FORM);
    }
    if (!(fields.get("args") instanceof List<?> items)) {
      Object cancels = fields.get("cancel");
      return cancels != null && isText(cancels)
          ? new Job(id, line, List.of(), "\"cancel\" needs batch --interactive", false, cancels)
          : faulty(id, line, "there is no list \"args\"" + FORM);
    }
    List<String> arguments = new ArrayList<>();
    for (Object item : items) {
      if (item == null || !isText(item)) {
        return faulty(id, line, "\"args\" may hold strings and numbers only" + FORM);
      }
      arguments.add(item.toString());
    }
    return new Job(id, line, arguments, null, Boolean.TRUE.equals(fields.get("progress")), null);
  }

  /** A line that is no job and has no id of its own. */
  static Job faulty(long line, String fault) {
    return faulty(null, line, fault);
  }

  private static Job faulty(@Nullable Object id, long line, String fault) {
    return new Job(id, line, List.of(), fault, false, null);
  }

  /** What tells a job from the others of its list: its id, or else its line. */
  static String key(@Nullable Object id, Object line) {
    return id == null ? "line " + line : id instanceof String ? "text " + id : "number " + id;
  }

  /** This job's {@link #key(Object, Object)}. */
  String key() {
    return key(id, line);
  }

  /** Writes the fields that open the job's result. */
  void writeName(JsonGenerator json) throws IOException {
    json.writeFieldName("id");
    if (id == null) {
      json.writeNull();
      json.writeNumberField("line", line);
    } else if (id instanceof String text) {
      json.writeString(text);
    } else {
      json.writeNumber(id.toString());
    }
  }

  private static boolean isText(Object value) {
    return value instanceof String || value instanceof Json.Numeral;
  }
}
