package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.format.MapWriter;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.FieldValues;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The result of an interdiction model.
 *
 * @param evaluation whether the plan was given, not searched for
 * @param leftOut the options that a given plan was solved with and that it is now valued without
 * @param read the time spent reading the network
 */
public record NetworkOutcome(
    ModelType model,
    Network network,
    Result result,
    boolean evaluation,
    List<String> leftOut,
    Duration read)
    implements Outcome {
  private static final int MOST_ROWS = 100;
  private static final int MOST_TABLE_ROWS = 20;
  private static final int MOST_ARCS_IN_A_LINE = 12;
  private static final int MOST_ARCS_IN_A_ROUTE = 40;

  /** Refuses, before any solve, to write GeoJSON of a network that has no place on a map. */
  public static void checkMap(OutputOptions output, Network network) {
    if (MapWriter.isWanted(output.file())) {
      MapWriter.check(network);
    }
  }

  @Override
  public void writeJson(Session session, Path file, Json.Fields fields) throws IOException {
    if (MapWriter.isWanted(file)) {
      new MapWriter(network).write(session, file, ResultMap.features(network, result), fields);
    } else {
      Outcome.super.writeJson(session, file, fields);
    }
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    ResultJson.fields(network, result).write(json);
    ResultJson.seconds(json, read, result.time());
  }

  @Override
  public String summary() {
    StringBuilder summary = new StringBuilder(facts() + "\n" + planTable("plan", result.plan()));
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.PLAN)) {
      summary
          .append('\n')
          .append(planTable(Text.words(field.name()) + " set", FieldValues.plan(result, field)));
    }
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.TABLE)) {
      summary.append(table(Text.words(field.name()), FieldValues.table(result, field)));
    }
    return summary.toString();
  }

  @Override
  public String csv() {
    Plan decision = result.get(Field.PROTECTED).orElse(result.plan());
    StringBuilder csv = new StringBuilder();
    for (List<String> row : planRows(decision, List.of())) {
      csv.append(String.join(",", row.stream().map(OutputFiles::csvCell).toList())).append('\n');
    }
    return csv.toString();
  }

  private Facts facts() {
    Facts facts = new Facts();
    String size =
        Text.count(network.nodeCount(), "node") + ", " + Text.count(network.arcCount(), "arc");
    facts.add("network", network.name() + " (" + size + ")");
    facts.add("model", result.model() + (evaluation ? "" : ", method " + result.method().label()));
    if (!evaluation || result.status() != Status.FEASIBLE) {
      facts.status(
          result.status(),
          !Double.isNaN(result.objective()),
          (evaluation ? "nothing" : "no plan") + " limits the " + model.measure(result));
    }
    facts.add(
        model.measure(result),
        Text.rounded(result.objective())
            + " with the plan, "
            + Text.rounded(result.baseline())
            + " without");
    if (!leftOut.isEmpty()) {
      facts.add("left out", String.join(" ", leftOut) + ", which the plan was solved with");
    }
    facts.bound(result.bound(), result.gap());
    List<Field<?>> fields = new ArrayList<>(result.fields());
    fields.sort(Comparator.comparing(field -> !result.figures().containsKey(field.name())));
    for (Field<?> field : fields) {
      String line = line(field);
      if (!line.isEmpty()) {
        facts.add(field.name(), line);
      }
    }
    return facts.time(read, result.time());
  }

  /** A field in one line; empty if it is, or if it needs a table. */
  private String line(Field<?> field) {
    return switch (field.kind()) {
      case FIGURE, RESOURCE -> Text.rounded(FieldValues.number(result, field));
      case SECONDS -> Text.seconds(FieldValues.number(result, field));
      case ARCS -> list(field, "arc", MOST_ARCS_IN_A_LINE, this::arcs);
      case ROUTE -> list(field, "arc", MOST_ARCS_IN_A_ROUTE, this::route);
      case NODES -> list(field, "node", MOST_ARCS_IN_A_LINE, this::nodes);
      case PLAN, TABLE -> "";
    };
  }

  private String list(
      Field<?> field, String noun, int most, Function<List<Integer>, String> names) {
    List<Integer> items = FieldValues.indices(result, field);
    if (items.size() > most) {
      return Text.count(items.size(), noun) + "; --json lists them";
    }
    return items.isEmpty() ? "" : names.apply(items);
  }

  private String nodes(List<Integer> nodes) {
    return String.join(", ", nodes.stream().map(network::nodeName).toList());
  }

  private String arcs(List<Integer> arcs) {
    List<String> names = new ArrayList<>();
    for (int arc : arcs) {
      String link = network.isUndirected(arc) ? " -- " : " -> ";
      names.add(network.nodeName(network.tail(arc)) + link + network.nodeName(network.head(arc)));
    }
    return String.join(", ", names);
  }

  /** The nodes along arcs in travel order, of which undirected ones may point backwards. */
  private String route(List<Integer> arcs) {
    int first = arcs.get(0);
    int node = network.tail(first);
    if (arcs.size() > 1
        && (network.tail(arcs.get(1)) == node || network.head(arcs.get(1)) == node)) {
      node = network.head(first);
    }
    StringBuilder route = new StringBuilder(network.nodeName(node));
    for (int arc : arcs) {
      node = network.tail(arc) == node ? network.head(arc) : network.tail(arc);
      route.append(network.isUndirected(arc) ? " -- " : " -> ").append(network.nodeName(node));
    }
    return route.toString();
  }

  private String planTable(String name, Plan plan) {
    List<String> shown = new ArrayList<>();
    for (String column : network.columnNames()) {
      if (isRead(column) || (Columns.isResource(column) && !Columns.isLevel(column))) {
        shown.add(column);
      }
    }
    List<List<String>> rows = planRows(plan, shown);
    int size = rows.size() - 1;
    if (size == 0) {
      return "The " + name + " is empty.\n";
    }
    Table table = new Table(rows.get(0));
    for (List<String> row : rows.subList(1, Math.min(size, MOST_ROWS) + 1)) {
      table.row(row);
    }
    String rest =
        size > MOST_ROWS ? "and " + (size - MOST_ROWS) + " more; -o plan.csv writes all\n" : "";
    return "The " + name + ":\n" + table + rest;
  }

  /** A header, and a row for each arc and node of the plan, with these further arc columns. */
  private List<List<String>> planRows(Plan plan, List<String> further) {
    List<String> header = new ArrayList<>(List.of("arc", "from", "to"));
    if (network.column(Columns.ID).isPresent()) {
      header.add("id");
    }
    if (ResultJson.hasLevels(network, plan)) {
      header.add("level");
    }
    if (!plan.nodes().isEmpty()) {
      header.add("node");
    }
    header.addAll(further);
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int arc : plan.arcs()) {
      rows.add(header.stream().map(column -> arcCell(plan, column, arc)).toList());
    }
    for (int node : plan.nodes()) {
      rows.add(header.stream().map(column -> nodeCell(column, node)).toList());
    }
    return rows;
  }

  private String arcCell(Plan plan, String column, int arc) {
    return switch (column) {
      case "arc" -> Integer.toString(arc + 1);
      case "from" -> network.nodeName(network.tail(arc));
      case "to" -> network.nodeName(network.head(arc));
      case "level" -> Text.number(plan.level(arc));
      case "node" -> "";
      default -> network.column(column).orElseThrow().text(arc);
    };
  }

  private String nodeCell(String column, int node) {
    if (column.equals("node")) {
      return network.nodeName(node);
    }
    boolean own = isRead(column) || Columns.isResource(column);
    return own ? network.nodeColumn(column).map(cells -> cells.text(node)).orElse("") : "";
  }

  private boolean isRead(String column) {
    return model.columns().stream().anyMatch(read -> read.name().equals(column));
  }

  private static String table(String name, ResultTable content) {
    List<List<Object>> rows = content.rows();
    Table table = new Table(content.columns().stream().map(Text::words).toList());
    rows.stream().limit(MOST_TABLE_ROWS).forEach(row -> table.row(FieldValues.cells(row)));
    int more = rows.size() - MOST_TABLE_ROWS;
    String rest = more > 0 ? "and " + more + " more; --json lists them\n" : "";
    return rows.isEmpty() ? "" : "\nThe " + name + ":\n" + table + rest;
  }
}
