package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How many cells of each kind a column holds, and the range of its finite numbers. */
final class ColumnSummary {
  private static final int MOST_CHARACTERS = 24;

  private final String name;
  private final Column column;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private int numbers;
  private int unlimited;
  private int beliefs;
  private int empty;
  private int texts;
  private int firstText;

  ColumnSummary(String name, Column column) {
    this.name = name;
    this.column = column;
    for (int row = 0; row < column.size(); row++) {
      count(row);
    }
  }

  /** A table of columns below an empty line; nothing if there are none. */
  static String table(String heading, List<ColumnSummary> columns) {
    Table table = new Table(heading, "numbers", "min", "max", "other cells");
    for (ColumnSummary one : columns) {
      String label = one.column.label();
      table.row(
          label.equals(one.name) ? label : one.name + " = " + label,
          Integer.toString(one.numbers),
          one.numbers == 0 ? "" : Text.rounded(one.least),
          one.numbers == 0 ? "" : Text.rounded(one.most),
          one.otherCells());
    }
    return columns.isEmpty() ? "" : "\n" + table;
  }

  /** Writes a field with an object for each column. */
  static void write(JsonGenerator json, String field, List<ColumnSummary> columns)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (ColumnSummary one : columns) {
      json.writeStartObject();
      json.writeStringField("name", one.name);
      json.writeStringField("label", one.column.label());
      json.writeNumberField("numbers", one.numbers);
      Json.number(json, "min", one.numbers == 0 ? Double.NaN : one.least);
      Json.number(json, "max", one.numbers == 0 ? Double.NaN : one.most);
      json.writeNumberField("unlimited", one.unlimited);
      json.writeNumberField("beliefs", one.beliefs);
      json.writeNumberField("empty", one.empty);
      json.writeNumberField("text", one.texts);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void count(int row) {
    double value = column.number(row);
    if (Double.isFinite(value)) {
      numbers++;
      least = Math.min(least, value);
      most = Math.max(most, value);
    } else if (value == Double.POSITIVE_INFINITY) {
      unlimited++;
    } else if (column.belief(row).isPresent()) {
      beliefs++;
    } else if (column.text(row).isEmpty()) {
      empty++;
    } else if (texts++ == 0) {
      firstText = row;
    }
  }

  private String otherCells() {
    List<String> kinds = new ArrayList<>();
    if (unlimited > 0) {
      kinds.add(unlimited + " inf");
    }
    if (beliefs > 0) {
      kinds.add(Text.count(beliefs, "belief"));
    }
    if (empty > 0) {
      kinds.add(empty + " empty");
    }
    if (texts > 0) {
      String text = column.text(firstText);
      boolean whole = text.length() <= MOST_CHARACTERS;
      String fault = column.fault(firstText).map(why -> " " + why).orElse("");
      kinds.add(
          "%d text: \"%s\"%s"
              .formatted(texts, whole ? text : text.substring(0, MOST_CHARACTERS) + "...", fault));
    }
    return String.join(", ", kinds);
  }
}
