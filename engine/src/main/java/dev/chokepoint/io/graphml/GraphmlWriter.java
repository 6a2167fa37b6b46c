package dev.chokepoint.io.graphml;

import dev.chokepoint.io.graph.Contents;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.TextSink;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a network as GraphML, with each column as an attribute of the narrowest type. */
public final class GraphmlWriter {
  private static final double LARGEST_WHOLE = 1e18;

  private final Network network;
  private final TextSink out;
  private final StringBuilder line;

  private record Key(String id, Column column, boolean numeric) {}

  public GraphmlWriter(Network network, TextSink out) {
    this.network = network;
    this.out = out;
    line = out.line();
  }

  public void write() throws IOException {
    out.writeLine("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.writeLine("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    List<Key> nodeKeys =
        writeKeys("node", Contents.nodeColumns(network, !Terminals.words(network).isEmpty()));
    List<Key> edgeKeys = writeKeys("edge", Contents.arcColumns(network));
    boolean undirected = Contents.undirectedCount(network) == network.arcCount();
    out.writeLine("  <graph edgedefault=\"" + (undirected ? "un" : "") + "directed\">");
    for (int node = 0; node < network.nodeCount(); node++) {
      line.append("    <node");
      appendAttribute("id", network.nodeName(node));
      writeData(nodeKeys, node, "node");
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      line.append("    <edge");
      appendAttribute("source", network.nodeName(network.tail(arc)));
      appendAttribute("target", network.nodeName(network.head(arc)));
      if (network.isUndirected(arc) && !undirected) {
        appendAttribute("directed", "false");
      }
      writeData(edgeKeys, arc, "edge");
    }
    out.writeLine("  </graph>");
    out.writeLine("</graphml>");
  }

  private List<Key> writeKeys(String element, Map<String, Column> columns) throws IOException {
    List<Key> keys = new ArrayList<>();
    for (Map.Entry<String, Column> column : columns.entrySet()) {
      String type = type(column.getValue());
      Key key =
          new Key(element.substring(0, 1) + keys.size(), column.getValue(), !type.equals("string"));
      keys.add(key);
      line.append("  <key");
      appendAttribute("id", key.id());
      appendAttribute("for", element);
      appendAttribute("attr.name", column.getKey());
      appendAttribute("attr.type", type);
      out.writeLine("/>");
    }
    return keys;
  }

  private static String type(Column column) {
    boolean whole = true;
    for (int row = 0; row < column.size(); row++) {
      double number = column.number(row);
      if (!Double.isNaN(number)) {
        whole &= number == Math.rint(number) && Math.abs(number) <= LARGEST_WHOLE;
      } else if (!column.text(row).isEmpty()) {
        return "string";
      }
    }
    return whole ? "long" : "double";
  }

  private void writeData(List<Key> keys, int row, String element) throws IOException {
    line.append('>');
    for (Key key : keys) {
      String text = key.column().text(row);
      if (!text.isEmpty()) {
        line.append("<data key=\"").append(key.id()).append("\">");
        appendEscaped(key.numeric() ? text.replace("inf", "Infinity") : text);
        line.append("</data>");
      }
    }
    out.writeLine("</" + element + ">");
  }

  private void appendAttribute(String name, String value) {
    line.append(' ').append(name).append("=\"");
    appendEscaped(value);
    line.append('"');
  }

  /** Escapes line ends and tabs too, which a parser would turn into others. */
  private void appendEscaped(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if ("&<>\"\t\n\r".indexOf(letter) >= 0) {
        line.append("&#").append((int) letter).append(';');
      } else if (letter < ' ' || letter >= 0xFFFE) {
        throw new InputException(
            "%s: %s holds a control character, which XML cannot; remove it, or write CSV"
                .formatted(network.name(), Excerpts.quote(text)));
      } else {
        line.append(letter);
      }
    }
  }
}
