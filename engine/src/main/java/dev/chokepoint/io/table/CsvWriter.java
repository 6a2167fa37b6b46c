package dev.chokepoint.io.table;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Contents;
import dev.chokepoint.io.graph.Spellings;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.io.text.TextSink;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes a network as a table that {@link ArcTable} reads back whole: {@code from,to}, the arc
 * columns, {@code undirected} if any arc is, then the node columns as {@code from:NAME} and {@code
 * to:NAME}, filled where a node is first named. A node with no arc gets a row with no {@code to}.
 */
public final class CsvWriter {
  private final Network network;
  private final TextSink out;
  private final StringBuilder line;
  private final Map<String, Column> arcColumns;
  private final Map<String, Column> nodeColumns;
  private final BitSet isolated;
  private final BitSet lookAlikes = new BitSet();
  private final BitSet described = new BitSet();
  private final boolean marksDirection;

  public CsvWriter(Network network, TextSink out) {
    this.network = network;
    this.out = out;
    line = out.line();
    isolated = Contents.isolatedNodes(network);
    arcColumns = Contents.arcColumns(network);
    boolean needsNodeColumn = !isolated.isEmpty() && network.nodeColumnNames().isEmpty();
    nodeColumns =
        Contents.nodeColumns(network, needsNodeColumn || !Terminals.words(network).isEmpty());
    // A column of the user's must not be taken for the direction.
    marksDirection =
        Contents.undirectedCount(network) > 0
            || Vocabulary.firstOf(List.copyOf(arcColumns.keySet()), "undirected", "directed") >= 0
            || hasTypeUndirected();
    Spellings.slips(network).forEach(pair -> lookAlikes.set(pair[0]));
  }

  public void write() throws IOException {
    writeHeader();
    Column[] columns = arcColumns.values().toArray(new Column[0]);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      appendName(network.tail(arc));
      line.append(',');
      appendName(network.head(arc));
      for (Column column : columns) {
        appendCell(column, arc);
      }
      if (marksDirection) {
        line.append(network.isUndirected(arc) ? ",1" : ",0");
      }
      appendNodeCells(network.tail(arc));
      appendNodeCells(network.head(arc));
      out.endLine();
    }
    for (int node = isolated.nextSetBit(0); node >= 0; node = isolated.nextSetBit(node + 1)) {
      appendName(node);
      line.append(",".repeat(1 + columns.length + (marksDirection ? 1 : 0)));
      appendNodeCells(node);
      out.writeLine(",".repeat(nodeColumns.size()));
    }
  }

  private boolean hasTypeUndirected() {
    return arcColumns.entrySet().stream()
        .filter(column -> Vocabulary.key(column.getKey()).equals("type"))
        .flatMap(column -> IntStream.range(0, network.arcCount()).mapToObj(column.getValue()::text))
        .anyMatch("undirected"::equalsIgnoreCase);
  }

  private void writeHeader() throws IOException {
    line.append("from,to");
    for (String name : arcColumns.keySet()) {
      appendLabel(Vocabulary.key(name).equals("undirected") ? name + "_2" : name);
    }
    if (marksDirection) {
      appendLabel("undirected");
    }
    for (String end : List.of("from:", "to:")) {
      nodeColumns.keySet().forEach(name -> appendLabel(end + name));
    }
    out.endLine();
  }

  private void appendLabel(String label) {
    line.append(',');
    line.append(Spreadsheets.cell(label, false));
  }

  private void appendNodeCells(int node) {
    boolean first = !described.get(node);
    described.set(node);
    for (Column column : nodeColumns.values()) {
      if (first) {
        appendCell(column, node);
      } else {
        line.append(',');
      }
    }
  }

  private void appendCell(Column column, int row) {
    line.append(',');
    double number = column.number(row);
    if (number == (int) number) {
      line.append((int) number);
    } else {
      line.append(Spreadsheets.cell(column.text(row), false));
    }
  }

  private void appendName(int node) {
    String name = network.nodeName(node);
    if (Numerals.areDigits(name, 0, name.length()) && !lookAlikes.get(node)) {
      line.append(name);
    } else {
      line.append(
          Spreadsheets.cell(
              name, lookAlikes.get(node) || !Spellings.withoutPointZero(name).equals(name)));
    }
  }
}
