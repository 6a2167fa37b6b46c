package dev.chokepoint.io.graphml;

import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Network;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML. Node ids are the names unless the options pick an attribute for that, attributes
 * are columns whatever their declared type, and nested graphs are flattened. Keys with one name
 * fill one column, since NetworkX writes a key for each type that an attribute's values have. Of
 * yEd's graphics it keeps labels and positions.
 */
public final class GraphmlReader {
  private static final String LABEL = "label";

  private final XmlCursor xml;
  private final Draft draft;

  /** By id alone, and by domain and id: some programs count the ids of each domain anew. */
  private final Map<String, Key> keys = new HashMap<>();

  private final Map<String, Map<String, Key>> keysByDomain = new HashMap<>();
  private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private final @Nullable String nameAttribute;
  private final Map<String, Integer> nodesById = new HashMap<>();
  private int keyCount;
  private boolean hasNames;
  private boolean hasIdKey;

  private record Key(String label, boolean isGraphics) {}

  private GraphmlReader(TextInput input) {
    xml = new XmlCursor(input);
    draft = new Draft(input);
    nameAttribute = input.options().columns().get("node");
  }

  public static Network read(TextInput input) {
    return new GraphmlReader(input).read();
  }

  private Network read() {
    if (!xml.nextChild() || !xml.element().equals("graphml")) {
      throw xml.error("this XML is not GraphML; export the network as GraphML or CSV");
    }
    boolean hasGraph = false;
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "key" -> readKey();
        case "graph" -> {
          if (hasGraph) {
            throw xml.error("this is a second graph; keep one in a file");
          }
          hasGraph = true;
          readGraph("");
        }
        default -> xml.skip();
      }
    }
    xml.finish();
    if (nameAttribute != null && !hasNames) {
      throw xml.error(
          "no node has the attribute "
              + Excerpts.quote(nameAttribute)
              + "; correct --column node=NAME");
    }
    return draft.requireArcs(draft.finish(false));
  }

  private void readKey() {
    if (keyCount++ == Limits.COLUMNS) {
      throw xml.error("there are more than " + Limits.COLUMNS + " keys, the limit; remove some");
    }
    String id = required("id");
    String label = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String domain = xml.attribute("for").isEmpty() ? "all" : xml.attribute("for");
    boolean isGraphics = !xml.attribute("yfiles.type").isEmpty();
    Key key = new Key(label, isGraphics);
    Key earlier = keysByDomain.computeIfAbsent(domain, unused -> new HashMap<>()).put(id, key);
    if (earlier != null && !earlier.equals(key)) {
      throw xml.error("the key " + Excerpts.quote(id) + " is declared twice; give each its own id");
    }
    if (domain.equals("all") || !keys.containsKey(id)) {
      keys.put(id, key);
    }
    hasIdKey |= label.equals("id") && (domain.equals("edge") || domain.equals("all"));
    if (!isGraphics && domain.equals("edge")) {
      draft.arcColumns().get(label);
    } else if (!isGraphics && domain.equals("node") && !label.equals(Terminals.COLUMN)) {
      draft.nodeColumns().get(label);
    }
    while (xml.nextChild()) {
      boolean isDefault = xml.element().equals("default") && !isGraphics;
      String value = xml.text();
      if (isDefault && (domain.equals("edge") || domain.equals("all"))) {
        edgeDefaults.put(label, value);
      }
      if (isDefault && (domain.equals("node") || domain.equals("all"))) {
        nodeDefaults.put(label, value);
      }
    }
  }

  private void readGraph(String outerDirection) {
    String own = xml.attribute("edgedefault");
    String direction = own.isEmpty() ? outerDirection : own;
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "node" -> readNode(direction);
        case "edge" -> readEdge(direction);
        case "hyperedge" -> throw xml.error("a hyperedge is no arc; replace it by edges");
        default -> xml.skip();
      }
    }
  }

  private void readNode(String direction) {
    String id = required("id");
    Map<String, String> cells = readData("node", nodeDefaults, direction);
    String name = nameAttribute == null ? id : rename(id, cells);
    int node = draft.builder().node(name);
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      draft.readNodeCell(cell.getKey(), name, node, cell.getValue());
    }
  }

  /** Names a node by the attribute that the options pick, or by its id where that is empty. */
  private String rename(String id, Map<String, String> cells) {
    List<String> labels = List.copyOf(cells.keySet());
    int found = Vocabulary.find(labels, String.valueOf(nameAttribute));
    String value = found < 0 ? "" : cells.getOrDefault(labels.get(found), "").strip();
    hasNames |= !value.isEmpty();
    String name = value.isEmpty() ? id : value;
    int expected = nodesById.size();
    if (draft.builder().node(name) != expected || nodesById.put(id, expected) != null) {
      throw xml.error(
          "a second node is named %s; rename it, or leave out --column node=%s to use the ids"
              .formatted(Excerpts.quote(name), nameAttribute));
    }
    return name;
  }

  private int end(String attribute) {
    String id = required(attribute);
    if (nameAttribute == null) {
      return draft.builder().node(id);
    }
    Integer node = nodesById.get(id);
    if (node == null) {
      throw xml.error(
          "the node %s is not declared above its edge; move it up, or leave out --column node=%s"
              .formatted(Excerpts.quote(id), nameAttribute));
    }
    return node;
  }

  private void readEdge(String direction) {
    int tail = end("source");
    int arc = draft.addArc(tail, end("target"), xml.line());
    if (isUndirected(direction)) {
      draft.builder().bothWays();
    }
    if (!hasIdKey && !xml.attribute("id").isEmpty()) {
      draft.arcColumns().get(Columns.ID).read(arc, xml.attribute("id"));
    }
    for (Map.Entry<String, String> cell : readData("edge", edgeDefaults, direction).entrySet()) {
      draft.arcColumns().get(cell.getKey()).read(arc, cell.getValue());
    }
  }

  /** Programs differ on a graph with no edgedefault, so none is assumed. */
  private boolean isUndirected(String direction) {
    String own = xml.attribute("directed");
    if (Vocabulary.isYes(own) || (own.isEmpty() && direction.equalsIgnoreCase("directed"))) {
      return false;
    }
    if (Vocabulary.isNo(own) || (own.isEmpty() && direction.equalsIgnoreCase("undirected"))) {
      return true;
    }
    throw xml.error(
        "the edge's direction is not told; write edgedefault=\"directed\" or \"undirected\" on its"
            + " graph, or directed=\"true\" or \"false\" on the edge");
  }

  /** Reads the content of a node or edge, and returns its cells by label. */
  private Map<String, String> readData(
      String domain, Map<String, String> defaults, String direction) {
    Map<String, String> cells = new LinkedHashMap<>(defaults);
    while (xml.nextChild()) {
      if (xml.element().equals("graph")) {
        readGraph(direction);
      } else if (!xml.element().equals("data")) {
        xml.skip();
      } else {
        String id = required("key");
        Key key = keysByDomain.getOrDefault(domain, keys).getOrDefault(id, keys.get(id));
        if (key == null) {
          throw xml.error(
              "the key %s is not declared; add a <key> with this id above the graph"
                  .formatted(Excerpts.quote(id)));
        }
        if (key.isGraphics()) {
          readGraphics(cells);
        } else {
          cells.put(key.label(), xml.text());
        }
      }
    }
    return cells;
  }

  private void readGraphics(Map<String, String> cells) {
    while (xml.nextChild()) {
      if (xml.element().equals("Geometry")) {
        cells.putIfAbsent(Columns.X, xml.attribute("x"));
        // yEd's y grows downward.
        double y = 0 - Numerals.parse(xml.attribute("y"), '.');
        cells.putIfAbsent(Columns.Y, Cells.format(y));
        xml.skip();
      } else if (xml.element().equals("NodeLabel") || xml.element().equals("EdgeLabel")) {
        cells.putIfAbsent(LABEL, xml.text().strip());
      } else {
        readGraphics(cells);
      }
    }
  }

  private String required(String attribute) {
    String value = xml.attribute(attribute);
    if (value.isEmpty()) {
      throw xml.error("this <" + xml.element() + "> has no " + attribute + "; add one");
    }
    return value;
  }
}
