package dev.chokepoint.io.table;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnSet;
import dev.chokepoint.io.dimacs.DimacsCoordinates;
import dev.chokepoint.io.graph.Spellings;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads data on a network's nodes: a table, a TNTP node file or a DIMACS {@code .co} file. */
public final class NodeTable {
  private NodeTable() {}

  /** Adds all columns. A resource or a supply for an unknown node is refused. */
  public static Network readAll(Network network, TextInput input) {
    Map<String, Column> columns = read(network, input, true);
    if (columns.containsKey(Columns.COST)
        && columns.keySet().stream().noneMatch(Columns::isResource)) {
      throw new InputException(
          input.name()
              + ": there is no column \"resource\"; add --column node:resource=cost if the cost is"
              + " that of an attack, or else rename it");
    }
    Network changed = network;
    for (Map.Entry<String, Column> column : columns.entrySet()) {
      changed = changed.withNodeColumn(column.getKey(), column.getValue());
    }
    return changed;
  }

  /** Adds x and y. Rows for unknown nodes are skipped, since such files list nodes without arcs. */
  public static Network readCoordinates(Network network, TextInput input) {
    Map<String, Column> columns = read(network, input, false);
    Network changed = network;
    for (String axis : List.of("x", "y")) {
      Column column = columns.get(axis);
      if (column == null) {
        throw new InputException(
            "%s: there is no column \"%s\"; add it, or name yours with --column node:%2$s=NAME"
                .formatted(input.name(), axis));
      }
      changed = changed.withNodeColumn(axis, column);
    }
    return changed;
  }

  /** The node that a table's cell names, which pandas may have written as 12.0. */
  static OptionalInt find(Network network, String name) {
    OptionalInt node = network.findNode(name);
    return node.isPresent() ? node : network.findNode(Spellings.withoutPointZero(name));
  }

  /** The node that a cell of the current row names; refuses an unknown one. */
  static int node(Network network, Table table, int cell) {
    return find(network, table.text(cell)).orElseThrow(() -> unknown(network, table, cell));
  }

  static InputException unknown(Network network, Table table, int cell) {
    String fault = "the row " + Excerpts.quote(table.row().whole()) + " names no node; fill it in";
    try {
      if (!table.row().isEmpty(cell)) {
        network.node(table.text(cell));
      }
      return table.row().error(fault);
    } catch (InputException withNearNames) {
      return table.row().error(withNearNames.commandLineMessage());
    }
  }

  private static Map<String, Column> read(Network network, TextInput input, boolean withResources) {
    if (DimacsCoordinates.isAtHand(input.sample())) {
      return DimacsCoordinates.read(network, input);
    }
    Table table =
        withResources ? Table.open(input, Header.Subject.NODES) : Table.ofPositions(input);
    ColumnSet columns = ColumnSet.ofNodes(input, table.separator());
    int nameCell = Header.nodeColumn(table.labels(), input.options());
    Map<Integer, NodeValues> values = new LinkedHashMap<>();
    for (int cell = 0; cell < table.labels().size(); cell++) {
      if (cell != nameCell && !table.labels().get(cell).isEmpty()) {
        values.put(cell, new NodeValues(columns, table.labels().get(cell)));
      }
    }
    boolean strict = withResources && values.values().stream().anyMatch(NodeValues::isResource);
    if (nameCell == 0) {
      table.startRowsWith(name -> network.findNode(name).isPresent());
    }
    boolean anyKnown = false;
    while (table.next()) {
      int node = find(network, table.text(nameCell)).orElse(-1);
      if (node >= 0) {
        table.accept();
        anyKnown = true;
      } else if ((strict || (withResources && hasSupply(table, values)))
          && !table.isRowOfTypes(nameCell)) {
        table.passOver(table.row().isEmpty(nameCell), unknown(network, table, nameCell));
      }
      for (Map.Entry<Integer, NodeValues> cell : values.entrySet()) {
        if (node >= 0 && !table.row().isEmpty(cell.getKey())) {
          cell.getValue().read(table, cell.getKey(), node);
        }
      }
    }
    table.checkHiddenRows(network, nameCell == 0);
    if (!anyKnown) {
      throw new InputException(
          "%s: the column %s names no node of %s; give its nodes, or pick another with --column node=NAME"
              .formatted(
                  input.name(), Excerpts.quote(table.labels().get(nameCell)), network.name()));
    }
    return columns.finish(network.nodeCount());
  }

  private static boolean hasSupply(Table table, Map<Integer, NodeValues> values) {
    for (Map.Entry<Integer, NodeValues> cell : values.entrySet()) {
      String text = cell.getValue().isSupply() ? table.text(cell.getKey()) : "";
      if (!text.isEmpty() && Numerals.parse(text.replace(',', '.'), '.') != 0) {
        return true;
      }
    }
    return false;
  }
}
