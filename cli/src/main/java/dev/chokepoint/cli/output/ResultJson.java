package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.FieldValues;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A result as JSON. Arcs are counted from 1 here, and from 0 in the engine. */
final class ResultJson {
  private ResultJson() {}

  /** The fields of any model's result, without {@code seconds}. */
  static Json.Fields fields(Network network, Result result) {
    return json -> {
      json.writeStringField("model", result.model());
      json.writeStringField("method", result.method().label());
      json.writeStringField("status", result.status().label());
      Json.number(json, "objective", result.objective());
      Json.number(json, "bound", result.bound());
      boolean known = !Double.isNaN(result.objective()) && !Double.isNaN(result.bound());
      Json.number(json, "gap", known ? result.gap() : Double.NaN);
      Json.number(json, "baseline", result.baseline());
      for (Map.Entry<String, Double> figure : result.figures().entrySet()) {
        Json.number(json, figure.getKey(), figure.getValue());
      }
      plan(json, "plan", network, result.plan());
      for (Field<?> field : result.fields()) {
        write(json, network, result, field);
      }
      counters(json, result.counters());
    };
  }

  /** Writes a field with a plan: its arcs, with their levels where there are any, and its nodes. */
  static void plan(JsonGenerator json, String name, Network network, Plan plan) throws IOException {
    boolean levels = hasLevels(network, plan);
    json.writeArrayFieldStart(name);
    for (int arc : plan.arcs()) {
      json.writeStartObject();
      arc(json, network, arc);
      if (levels) {
        Json.number(json, "level", plan.level(arc));
      }
      json.writeEndObject();
    }
    for (int node : plan.nodes()) {
      json.writeStartObject();
      json.writeStringField("node", network.nodeName(node));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the fields that name an arc into an open object. */
  static void arc(JsonGenerator json, Network network, int arc) throws IOException {
    json.writeNumberField("arc", arc + 1);
    json.writeStringField("from", network.nodeName(network.tail(arc)));
    json.writeStringField("to", network.nodeName(network.head(arc)));
    Optional<Column> ids = network.column(Columns.ID);
    if (ids.isPresent()) {
      json.writeStringField("id", ids.get().text(arc));
    }
  }

  /** Writes the field {@code counters}. */
  static void counters(JsonGenerator json, Map<String, Long> counters) throws IOException {
    json.writeObjectFieldStart("counters");
    for (Map.Entry<String, Long> counter : counters.entrySet()) {
      json.writeNumberField(counter.getKey(), counter.getValue());
    }
    json.writeEndObject();
  }

  /** Writes the field {@code seconds}, to the microsecond. */
  static void seconds(JsonGenerator json, Duration read, Duration solve) throws IOException {
    json.writeObjectFieldStart("seconds");
    seconds(json, "read", read);
    seconds(json, "solve", solve);
    json.writeEndObject();
  }

  /** Goes by whole microseconds, as finding a double's digits is slow beside a small solve. */
  private static void seconds(JsonGenerator json, String name, Duration time) throws IOException {
    long micros = (long) Math.rint(time.toNanos() / 1e3);
    json.writeFieldName(name);
    json.writeNumber(BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString());
  }

  /** A duration in seconds, to the microsecond. */
  static double seconds(Duration time) {
    return Math.rint(time.toNanos() / 1e3) / 1e6;
  }

  /** Whether arcs can be acted on in part, so that a plan must tell its levels. */
  static boolean hasLevels(Network network, Plan plan) {
    for (String column : network.columnNames()) {
      if (Columns.isLevel(column)) {
        return true;
      }
    }
    for (int arc : plan.arcs()) {
      if (plan.level(arc) != 1) {
        return true;
      }
    }
    return false;
  }

  /** Writes a field, unless it is a number: those come before the plan. */
  private static void write(JsonGenerator json, Network network, Result result, Field<?> field)
      throws IOException {
    String name = field.name();
    switch (field.kind()) {
      case FIGURE, RESOURCE, SECONDS -> {}
      case ARCS, ROUTE ->
          Json.objects(
              json, name, FieldValues.indices(result, field), arc -> arc(json, network, arc));
      case NODES ->
          Json.objects(
              json,
              name,
              FieldValues.indices(result, field),
              node -> json.writeStringField("node", network.nodeName(node)));
      case PLAN -> plan(json, name, network, FieldValues.plan(result, field));
      case TABLE -> {
        ResultTable table = FieldValues.table(result, field);
        Json.objects(json, name, table.rows(), row -> cells(json, table.columns(), row));
      }
    }
  }

  private static void cells(JsonGenerator json, List<String> columns, List<Object> row)
      throws IOException {
    for (int index = 0; index < row.size(); index++) {
      Object cell = row.get(index);
      if (cell instanceof Number number) {
        Json.number(json, columns.get(index), number.doubleValue());
      } else if (cell instanceof List<?> texts) {
        Json.strings(json, columns.get(index), texts.stream().map(String::valueOf).toList());
      } else {
        json.writeStringField(columns.get(index), cell.toString());
      }
    }
  }
}
