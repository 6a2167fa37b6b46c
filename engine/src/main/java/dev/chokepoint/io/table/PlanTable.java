package dev.chokepoint.io.table;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads a plan from a table. A row names an arc by its number, its ends or its id, and whatever it
 * gives of these must fit one arc; or it names a node.
 */
public final class PlanTable {
  private static final int ANY = -1;

  private final Network network;
  private final Table table;
  private final int[] ends;
  private final int arcCell;
  private final int idCell;
  private final int nodeCell;
  private final int levelCell;
  private final Optional<Column> ids;

  /** What a row says of its arc, and the arcs that fit. */
  private record Wanted(
      String row, int number, int tail, int head, String id, double level, List<Integer> arcs) {}

  private PlanTable(Network network, TextInput input) {
    this.network = network;
    table = Table.open(input, Header.Subject.PLAN);
    List<String> labels = table.labels();
    ends = Vocabulary.ends(labels, input.options());
    arcCell = Vocabulary.find(labels, "arc");
    idCell = Vocabulary.find(labels, "id");
    nodeCell = Vocabulary.find(labels, "node");
    levelCell = table.column("level");
    ids = network.column(Columns.ID);
    if (ends[0] == 0 || ends[1] == 0 || nodeCell == 0) {
      table.startRowsWith(name -> network.findNode(name).isPresent());
    }
  }

  public static Plan read(Network network, TextInput input) {
    return new PlanTable(network, input).read();
  }

  private Plan read() {
    Set<Integer> nodes = new TreeSet<>();
    List<Wanted> rows = new ArrayList<>();
    while (table.next()) {
      table.accept();
      if (table.text(nodeCell).isEmpty()) {
        rows.add(readRow());
      } else {
        nodes.add(NodeTable.node(network, table, nodeCell));
      }
    }
    table.checkHiddenRows(network, idCell != 0);
    match(rows);
    Map<Integer, Double> levels = new HashMap<>();
    for (Wanted row : rows) {
      if (levels.put(onlyArc(row), row.level()) != null) {
        throw new InputException(row.row() + " names an arc for the second time; remove it");
      }
    }
    return Plan.ofLevels(levels).withNodes(nodes);
  }

  private Wanted readRow() {
    boolean hasEnds = !table.text(ends[0]).isEmpty() && !table.text(ends[1]).isEmpty();
    Wanted row =
        new Wanted(
            table.row().place() + ": the row " + Excerpts.quote(table.row().whole()),
            table.text(arcCell).isEmpty() ? ANY : number(),
            hasEnds ? NodeTable.node(network, table, ends[0]) : ANY,
            hasEnds ? NodeTable.node(network, table, ends[1]) : ANY,
            ids.isPresent() ? table.text(idCell) : "",
            level(),
            new ArrayList<>());
    if (row.number() == ANY && !hasEnds && row.id().isEmpty()) {
      throw new InputException(
          row.row() + " names no arc; give its number in a column arc, or its ends in from and to");
    }
    return row;
  }

  private int number() {
    double number = Numerals.parse(table.text(arcCell), '.');
    if (!(number >= 1 && number <= network.arcCount() && number == Math.rint(number))) {
      throw table
          .row()
          .error(
              "arc %s is out of range; %s has the arcs 1 to %d"
                  .formatted(
                      Excerpts.quote(table.text(arcCell)), network.name(), network.arcCount()));
    }
    return (int) number - 1;
  }

  private double level() {
    String text = table.text(levelCell);
    double level = text.isEmpty() ? 1 : Numerals.parse(text.replace(',', '.'), '.');
    if (!(level > 0 && level <= 1)) {
      throw table
          .row()
          .error("level " + Excerpts.quote(text) + " is out of range; write one above 0, up to 1");
    }
    return level;
  }

  /** Finds the arcs of all rows in one pass over the network. */
  private void match(List<Wanted> rows) {
    Map<Integer, List<Wanted>> byTail = new HashMap<>();
    Map<String, List<Wanted>> byId = new HashMap<>();
    for (Wanted row : rows) {
      if (row.number() != ANY) {
        offer(List.of(row), row.number());
      } else if (row.tail() != ANY) {
        byTail.computeIfAbsent(row.tail(), node -> new ArrayList<>()).add(row);
      } else {
        byId.computeIfAbsent(row.id(), id -> new ArrayList<>()).add(row);
      }
    }
    for (int arc = 0; arc < network.arcCount() && byTail.size() + byId.size() > 0; arc++) {
      offer(byTail.getOrDefault(network.tail(arc), List.of()), arc);
      if (network.isUndirected(arc) && network.head(arc) != network.tail(arc)) {
        offer(byTail.getOrDefault(network.head(arc), List.of()), arc);
      }
      if (!byId.isEmpty()) {
        offer(byId.getOrDefault(ids.orElseThrow().text(arc), List.of()), arc);
      }
    }
  }

  private void offer(List<Wanted> rows, int arc) {
    for (Wanted row : rows) {
      boolean backward = row.tail() == network.head(arc) && row.head() == network.tail(arc);
      boolean endsFit =
          row.tail() == ANY || runsAsWritten(row, arc) || (backward && network.isUndirected(arc));
      if (endsFit && (row.id().isEmpty() || row.id().equals(ids.orElseThrow().text(arc)))) {
        row.arcs().add(arc);
      }
    }
  }

  private boolean runsAsWritten(Wanted row, int arc) {
    return row.tail() == network.tail(arc) && row.head() == network.head(arc);
  }

  private int onlyArc(Wanted row) {
    List<Integer> forward = row.arcs().stream().filter(arc -> runsAsWritten(row, arc)).toList();
    List<Integer> arcs = forward.isEmpty() ? row.arcs() : forward;
    if (arcs.isEmpty()) {
      throw new InputException(
          row.row() + " fits no arc of " + network.name() + "; give a plan made for this network");
    }
    if (arcs.size() > 1) {
      throw new InputException(
          "%s fits the parallel arcs %s; give the number of one in a column arc"
              .formatted(
                  row.row(), Excerpts.list(arcs.stream().map(arc -> "" + (arc + 1)).toList())));
    }
    return arcs.get(0);
  }
}
