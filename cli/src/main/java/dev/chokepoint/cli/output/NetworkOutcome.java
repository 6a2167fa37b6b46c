package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.option.Model;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The result of an interdiction model.
 *
 * @param evaluation whether the plan was given, not searched for
 * @param leftOut the options that a given plan was solved with and that it is now valued without
 * @param read the time spent reading the network
 */
public record NetworkOutcome(
    Model model,
    Network network,
    Result result,
    boolean evaluation,
    List<String> leftOut,
    Duration read)
    implements Outcome {
  private static final int MOST_ROWS = 100;
  private static final int MOST_ARCS_IN_A_LINE = 12;
  private static final int MOST_ARCS_IN_A_ROUTE = 40;

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    ResultJson.fields(network, result).write(json);
    ResultJson.seconds(json, read, result.time());
  }

  @Override
  public String summary() {
    return facts() + "\n" + planTable() + commodityTable();
  }

  @Override
  public String csv() {
    StringBuilder csv = new StringBuilder();
    for (List<String> row : planRows(List.of())) {
      csv.append(String.join(",", row.stream().map(Text::exactCsv).toList())).append('\n');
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
      facts.status(result.status(), (evaluation ? "nothing" : "no plan") + " limits the flow");
    }
    facts.add(
        model.measure(),
        Text.rounded(result.objective())
            + " with the plan, "
            + Text.rounded(result.baseline())
            + " without");
    if (!leftOut.isEmpty()) {
      facts.add("left out", String.join(" ", leftOut) + ", which the plan was solved with");
    }
    facts.bound(result.bound(), result.gap());
    for (Map.Entry<String, Double> figure : result.figures().entrySet()) {
      double value = figure.getValue();
      boolean isTime = figure.getKey().endsWith("seconds") && Double.isFinite(value);
      facts.add(figure.getKey(), isTime ? Text.seconds(value) : Text.rounded(value));
    }
    for (Map.Entry<String, List<Integer>> list : result.arcLists().entrySet()) {
      if (!list.getValue().isEmpty()) {
        facts.add(list.getKey(), describe(list.getKey(), list.getValue()));
      }
    }
    return facts.time(read, result.time());
  }

  private String describe(String name, List<Integer> arcs) {
    boolean isRoute = name.endsWith("route");
    if (arcs.size() > (isRoute ? MOST_ARCS_IN_A_ROUTE : MOST_ARCS_IN_A_LINE)) {
      return Text.count(arcs.size(), "arc") + "; --json lists them";
    }
    if (isRoute) {
      return route(arcs);
    }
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

  private String planTable() {
    List<String> shown = new ArrayList<>();
    for (String column : network.columnNames()) {
      if (model.columns().contains(column) || column.startsWith("resource:")) {
        shown.add(column);
      }
    }
    List<List<String>> rows = planRows(shown);
    int size = rows.size() - 1;
    if (size == 0) {
      return "The plan is empty.\n";
    }
    Table table = new Table(rows.get(0));
    for (List<String> row : rows.subList(1, Math.min(size, MOST_ROWS) + 1)) {
      table.row(row);
    }
    String rest =
        size > MOST_ROWS ? "and " + (size - MOST_ROWS) + " more; -o plan.csv writes all\n" : "";
    return "The plan:\n" + table + rest;
  }

  /** A header, and a row for each arc and node of the plan, with these further arc columns. */
  private List<List<String>> planRows(List<String> further) {
    Plan plan = result.plan();
    List<String> header = new ArrayList<>(List.of("arc", "from", "to"));
    if (network.column("id").isPresent()) {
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
      rows.add(header.stream().map(column -> arcCell(column, arc)).toList());
    }
    for (int node : plan.nodes()) {
      rows.add(header.stream().map(column -> nodeCell(column, node)).toList());
    }
    return rows;
  }

  private String arcCell(String column, int arc) {
    return switch (column) {
      case "arc" -> Integer.toString(arc + 1);
      case "from" -> network.nodeName(network.tail(arc));
      case "to" -> network.nodeName(network.head(arc));
      case "level" -> Text.number(result.plan().level(arc));
      case "node" -> "";
      default -> network.column(column).orElseThrow().text(arc);
    };
  }

  private String nodeCell(String column, int node) {
    if (column.startsWith("resource")) {
      return network.nodeColumn(column).map((Column cells) -> cells.text(node)).orElse("");
    }
    return column.equals("node") ? network.nodeName(node) : "";
  }

  private String commodityTable() {
    if (result.commodities().isEmpty()) {
      return "";
    }
    Table table = new Table("source", "sinks", "before", "after");
    for (CommodityFlow flow : result.commodities()) {
      table.row(
          flow.source(),
          String.join(", ", flow.sinks()),
          Text.rounded(flow.before()),
          Text.rounded(flow.after()));
    }
    return "\nThe commodities' flows:\n" + table;
  }
}
