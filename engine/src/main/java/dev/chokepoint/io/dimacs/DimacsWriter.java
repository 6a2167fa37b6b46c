package dev.chokepoint.io.dimacs;

import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.graph.Contents;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.TextSink;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Writes a network as a DIMACS problem that other programs read, with all that the format lacks in
 * {@link DimacsComments}. For them an undirected arc is two arcs, an unlimited value is one more
 * than the sum of the others, and a belief is its value at a confidence of one half.
 */
public final class DimacsWriter {
  private static final int MOST_DIGITS = 9;

  private final Network network;
  private final TextSink out;
  private final boolean flow;
  private final Column values;
  private final Map<String, Column> arcColumns;
  private final int[] numbers;
  private boolean renumbered;

  public DimacsWriter(Network network, boolean flow, TextSink out) {
    this.network = network;
    this.flow = flow;
    this.out = out;
    String name = flow ? Columns.CAPACITY : Columns.LENGTH;
    arcColumns = Contents.arcColumns(network);
    Column column = arcColumns.get(name);
    if (column == null) {
      throw new InputException(
          "%s: a DIMACS %s file needs the column \"%s\"; name yours with --column %3$s=NAME"
              .formatted(network.name(), flow ? ".max" : ".gr", name));
    }
    values = column;
    numbers = new int[network.nodeCount()];
  }

  public void write() throws IOException {
    String unlimited =
        BigDecimal.valueOf(Math.floor(finiteSum())).toBigInteger().add(BigInteger.ONE).toString();
    numberNodes();
    long arcs = (long) network.arcCount() + Contents.undirectedCount(network);
    int nodes = Arrays.stream(numbers).max().orElse(0);
    out.writeLine("p " + (flow ? "max " : "sp ") + nodes + " " + arcs);
    writeNodes();
    if (flow) {
      writeTerminals(network.defaultSources(), "s");
      writeTerminals(network.defaultSinks(), "t");
    }
    if (allFinite()) {
      arcColumns.remove(flow ? Columns.CAPACITY : Columns.LENGTH);
    }
    if (!arcColumns.isEmpty()) {
      writeComment(DimacsComments.ARC_COLUMNS, arcColumns.keySet());
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      writeArc(arc, value(arc) == Double.POSITIVE_INFINITY ? unlimited : digits(arc));
    }
  }

  /** Keeps the names if all are numbers from 1 up, and else counts the nodes in order. */
  private void numberNodes() {
    for (int node = 0; node < numbers.length && !renumbered; node++) {
      String name = network.nodeName(node);
      renumbered =
          !Numerals.areDigits(name, 0, name.length())
              || name.length() > MOST_DIGITS
              || name.charAt(0) == '0';
      numbers[node] = renumbered ? 0 : Integer.parseInt(name);
    }
    if (renumbered) {
      Arrays.setAll(numbers, node -> node + 1);
    }
  }

  private void writeNodes() throws IOException {
    boolean withTerminals =
        Terminals.words(network).values().stream()
            .anyMatch(words -> !flow || words.contains("zone"));
    Map<String, Column> columns = Contents.nodeColumns(network, withTerminals);
    if (!columns.isEmpty()) {
      writeComment(DimacsComments.NODE_COLUMNS, columns.keySet());
    }
    BitSet isolated = Contents.isolatedNodes(network);
    for (int node = 0; node < numbers.length; node++) {
      if (renumbered || !columns.isEmpty() || isolated.get(node)) {
        out.line().append(DimacsComments.MARK + DimacsComments.NODE + " ").append(numbers[node]);
        appendWord(network.nodeName(node));
        for (Column column : columns.values()) {
          appendWord(column.text(node));
        }
        out.endLine();
      }
    }
  }

  private void writeTerminals(List<String> names, String role) throws IOException {
    for (String name : names) {
      out.writeLine("n " + numbers[network.node(name)] + " " + role);
    }
  }

  private void writeArc(int arc, String value) throws IOException {
    int tail = numbers[network.tail(arc)];
    int head = numbers[network.head(arc)];
    out.writeLine("a " + tail + " " + head + " " + value);
    if (!arcColumns.isEmpty()) {
      out.line().append(DimacsComments.MARK + DimacsComments.ARC);
      for (Map.Entry<String, Column> column : arcColumns.entrySet()) {
        boolean onArcLine =
            column.getKey().equals(flow ? Columns.CAPACITY : Columns.LENGTH)
                && Double.isFinite(values.number(arc));
        appendWord(onArcLine ? "" : column.getValue().text(arc));
      }
      out.endLine();
    }
    if (network.isUndirected(arc)) {
      writeComment(DimacsComments.BOTH_WAYS, List.of());
      out.writeLine("a " + head + " " + tail + " " + value);
    }
  }

  private void writeComment(String kind, Collection<String> texts) throws IOException {
    out.line().append(DimacsComments.MARK).append(kind);
    texts.forEach(this::appendWord);
    out.endLine();
  }

  private void appendWord(String text) {
    out.line().append(' ').append(DimacsComments.encode(text));
  }

  private String digits(int arc) {
    return Cells.format(value(arc));
  }

  private boolean allFinite() {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (!Double.isFinite(values.number(arc))) {
        return false;
      }
    }
    return true;
  }

  private double finiteSum() {
    double sum = 0;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      sum += Double.isFinite(value(arc)) ? Math.abs(value(arc)) : 0;
    }
    return Math.min(sum, Double.MAX_VALUE);
  }

  private double value(int arc) {
    if (!Double.isNaN(values.number(arc))) {
      return values.number(arc);
    }
    Belief belief =
        values
            .belief(arc)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: %s %s is not a number, which DIMACS needs; fill it in, or write CSV"
                            .formatted(
                                network.place(arc),
                                values.label(),
                                Excerpts.quote(values.text(arc)))));
    return belief.value(0.5);
  }
}
