package dev.chokepoint.bench.shapes;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.bench.peer.StoredPeers;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row's network and its budgets by resource name, for one seed. */
record Instance(Row row, long seed, Network network, Map<String, Long> budgets) {
  private static final int GAMMA = 5;
  private static final int PI = 2;

  static Instance of(Row row, long seed) {
    Sketch sketch = row.shape().draw(row.size(), seed);
    Map<String, Long> budgets = new LinkedHashMap<>();
    sketch
        .stoppingBudgets()
        .forEach((name, amount) -> budgets.put(name, Math.round(amount) * row.percent() / 100));
    return new Instance(row, seed, sketch.network(), budgets);
  }

  MaxFlowInterdiction problem() {
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(network);
    for (Map.Entry<String, Long> budget : budgets.entrySet()) {
      problem = problem.budget(budget.getKey(), budget.getValue().doubleValue());
    }
    return row.robust() ? problem.gamma(GAMMA).pi(PI) : problem;
  }

  /** Changes with the numbers, so that stored results of another network are not mistaken. */
  String fingerprint() {
    int hash = budgets.hashCode();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      hash = 31 * (31 * hash + network.tail(arc)) + network.head(arc);
    }
    List<Column> columns = new ArrayList<>();
    network.columnNames().forEach(name -> columns.add(network.column(name).orElseThrow()));
    network.nodeColumnNames().forEach(name -> columns.add(network.nodeColumn(name).orElseThrow()));
    for (Column column : columns) {
      for (int cell = 0; cell < column.size(); cell++) {
        hash = 31 * hash + (int) column.number(cell);
      }
    }
    return "%08x".formatted(hash);
  }

  /** Writes the network as CSV, and returns the arguments with which {@code solve} takes it. */
  String write(Path folder) throws IOException {
    String stem = row.shape().label() + "-" + row.size() + "-" + seed;
    Path file = Files.createDirectories(folder).resolve(stem + ".csv");
    NetworkFiles.write(arcsOnly(), file);
    StringBuilder arguments = new StringBuilder(file.toString());
    if (!network.nodeColumnNames().isEmpty()) {
      arguments
          .append(" --nodes ")
          .append(Files.write(folder.resolve(stem + "-nodes.csv"), nodeTable()));
    }
    budgets.forEach(
        (name, amount) ->
            arguments.append(" --budget ").append(name.isEmpty() ? "" : name + "=").append(amount));
    return arguments + (row.robust() ? " --gamma " + GAMMA + " --pi " + PI : "");
  }

  private Network arcsOnly() {
    Network.Builder builder = Network.builder();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      builder.arc(network.nodeName(network.tail(arc)), network.nodeName(network.head(arc)));
      for (String name : network.columnNames()) {
        builder.set(name, network.column(name).orElseThrow().number(arc));
      }
    }
    return builder.build();
  }

  private List<String> nodeTable() {
    Column resources = network.nodeColumn("resource").orElseThrow();
    Column deviations = network.nodeColumn("resource_dev").orElseThrow();
    List<String> lines = new ArrayList<>(List.of("node,resource,resource_dev"));
    for (int node = 0; node < network.nodeCount(); node++) {
      if (Double.isFinite(resources.number(node))) {
        lines.add(
            network.nodeName(node) + "," + resources.number(node) + "," + deviations.number(node));
      }
    }
    return lines;
  }

  StoredPeers.Key key() {
    return new StoredPeers.Key(row().name(), seed(), fingerprint());
  }
}
