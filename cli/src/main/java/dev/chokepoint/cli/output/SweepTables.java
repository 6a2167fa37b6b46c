package dev.chokepoint.cli.output;

import dev.chokepoint.cli.text.FieldValues;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.study.ChoiceCounts;
import dev.chokepoint.study.Sweep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The rows and the arc counts of a sweep, as CSV and JSON.
 *
 * @param read the time spent reading the network
 * @param provenance the fields that end each JSON line
 */
public record SweepTables(ModelType model, Network network, Duration read, Json.Fields provenance) {
  /** A row's setting, and then the fields that a solve has. */
  public Json.Fields json(Sweep.Row row) {
    return json -> {
      for (Map.Entry<String, Double> axis : row.setting().values().entrySet()) {
        Json.number(json, axis.getKey(), axis.getValue());
      }
      ResultJson.fields(network, row.result()).write(json);
      ResultJson.seconds(json, read, row.result().time());
      provenance.write(json);
    };
  }

  /** A row as a line of CSV, after the header if it is the first. */
  public String csv(Sweep.Row row, boolean first) {
    Result result = row.result();
    Map<String, String> cells = new LinkedHashMap<>();
    row.setting().values().forEach((axis, value) -> cells.put(axis, Text.number(value)));
    cells.put("status", result.status().label());
    cells.put("objective", Text.number(result.objective()));
    cells.put("bound", Text.number(result.bound()));
    cells.put("gap", Text.number(result.gap()));
    cells.put("baseline", Text.number(result.baseline()));
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.RESOURCE)) {
      cells.put(field.name(), Text.number(FieldValues.number(result, field)));
    }
    cells.put("seconds", Text.number(ResultJson.seconds(result.time())));
    cells.put("plan", Text.csv(plan(result.plan())));
    for (Field<?> field : model.sweepFields()) {
      result
          .get(field)
          .ifPresent(
              value ->
                  cells.put(
                      field.name(),
                      value instanceof Plan plan
                          ? Text.csv(plan(plan))
                          : Text.number((Double) value)));
    }
    return (first ? line(cells.keySet()) : "") + String.join(",", cells.values()) + "\n";
  }

  /** How many rows chose each arc, and each node if any did. */
  public String counts(ChoiceCounts counts) {
    List<Map<String, String>> rows = new ArrayList<>();
    Optional<Column> ids = network.column(Columns.ID);
    for (ChoiceCounts.Choice arc : counts.arcs()) {
      Map<String, String> cells = tally(arc, counts);
      cells.put("arc", Integer.toString(arc.index() + 1));
      cells.put("from", network.nodeName(network.tail(arc.index())));
      cells.put("to", network.nodeName(network.head(arc.index())));
      ids.ifPresent(column -> cells.put("id", column.text(arc.index())));
      rows.add(cells);
    }
    for (ChoiceCounts.Choice node : counts.nodes()) {
      Map<String, String> cells = tally(node, counts);
      cells.put("node", network.nodeName(node.index()));
      rows.add(cells);
    }
    List<String> headers =
        new ArrayList<>(List.of("arc", "from", "to", "id", "node", "count", "share"));
    headers.removeIf(name -> name.equals("id") && ids.isEmpty());
    headers.removeIf(name -> name.equals("node") && counts.nodes().isEmpty());
    StringBuilder csv = new StringBuilder(line(headers));
    for (Map<String, String> cells : rows) {
      csv.append(line(headers.stream().map(name -> cells.getOrDefault(name, "")).toList()));
    }
    return csv.toString();
  }

  private static Map<String, String> tally(ChoiceCounts.Choice choice, ChoiceCounts counts) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("count", Integer.toString(choice.count()));
    cells.put("share", Text.number((double) choice.count() / counts.plans()));
    return cells;
  }

  /** Such as {@code 3 15@0.5 node:depot}. */
  private String plan(Plan plan) {
    List<String> items = new ArrayList<>();
    for (int arc : plan.arcs()) {
      items.add((arc + 1) + (plan.level(arc) == 1 ? "" : "@" + Text.number(plan.level(arc))));
    }
    plan.nodes().forEach(node -> items.add("node:" + network.nodeName(node)));
    return String.join(" ", items);
  }

  private static String line(Collection<String> cells) {
    return cells.stream().map(Text::csv).collect(Collectors.joining(",", "", "\n"));
  }
}
