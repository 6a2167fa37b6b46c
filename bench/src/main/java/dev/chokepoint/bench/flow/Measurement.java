package dev.chokepoint.bench.flow;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.chokepoint.io.OutputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One measured row of {@link Targets}, and the JSON file that holds such rows. */
record Measurement(String name, Timing timing, long peakHeapMegabytes) {
  private static final JsonFactory JSON = new JsonFactory();

  static void write(List<Measurement> rows, Path file) {
    OutputFiles.write(
        file,
        out -> {
          JsonGenerator json = JSON.createGenerator(out).useDefaultPrettyPrinter();
          json.writeStartArray();
          for (Measurement row : rows) {
            json.writeStartObject();
            json.writeStringField("name", row.name);
            json.writeNumberField("ours_ms", row.timing.ours());
            json.writeNumberField("peer_ms", row.timing.peer());
            json.writeNumberField("ratio", row.timing.ratio());
            json.writeNumberField("peak_heap_mb", row.peakHeapMegabytes);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.flush();
        });
  }

  static List<Measurement> read(Path file) throws IOException {
    List<Measurement> rows = new ArrayList<>();
    try (JsonParser json = JSON.createParser(file.toFile())) {
      boolean list = json.nextToken() == JsonToken.START_ARRAY;
      while (list && json.nextToken() == JsonToken.START_OBJECT) {
        rows.add(readRow(json));
      }
    }
    if (rows.isEmpty()) {
      throw new IOException("it holds no rows");
    }
    return rows;
  }

  private static Measurement readRow(JsonParser json) throws IOException {
    String name = "";
    Map<String, Double> numbers = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      if (json.nextToken().isNumeric()) {
        numbers.put(field, json.getDoubleValue());
      } else if (field.equals("name")) {
        name = json.getText();
      }
      json.skipChildren();
    }
    Timing timing =
        new Timing(numbers.getOrDefault("ours_ms", 0.0), numbers.getOrDefault("peer_ms", 0.0));
    if (!(timing.ours() > 0 && timing.peer() > 0)) {
      throw new IOException("the row \"" + name + "\" lacks its times");
    }
    return new Measurement(name, timing, numbers.getOrDefault("peak_heap_mb", 0.0).longValue());
  }
}
