package dev.chokepoint.io.gml;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.gml.GmlWords.Kind;
import dev.chokepoint.io.graph.Elements;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads GML, as NetworkX, igraph, Gephi and yEd write it: nested lists of keys and values.
 *
 * <p>A graph is undirected unless it says {@code directed 1}. Each plain value of a node or edge is
 * a cell. A key that is repeated holds a list. Of the nested lists, only a node's position is kept.
 */
public final class GmlReader {
  /** With this item NetworkX marks a list of one. */
  private static final String LIST_MARK = "_networkx_list_start";

  private final GmlWords words;
  private final Elements elements;
  private boolean directed;

  private GmlReader(TextInput input) {
    words = new GmlWords(input);
    elements = new Elements(input);
  }

  /** Whether a file may start with this line, which is in lower case and no comment. */
  public static boolean starts(String line) {
    return (line.startsWith("graph") || line.startsWith("creator"))
        && line.matches("(?s)graph *(\\[.*)?|creator +\".*");
  }

  /** Reads a graph. */
  public static Network read(TextInput input) {
    return new GmlReader(input).read();
  }

  private Network read() {
    boolean hasGraph = false;
    for (String key = nextKey(0); !key.isEmpty(); key = nextKey(0)) {
      boolean isList = nextValueIsList(key);
      if (isList && key.equalsIgnoreCase("graph")) {
        if (hasGraph) {
          throw words.error("this is a second graph; keep one in a file");
        }
        hasGraph = true;
        readGraph();
      } else if (isList) {
        readCells(1);
      }
    }
    return elements.finish(!directed);
  }

  private void readGraph() {
    for (String key = nextKey(1); !key.isEmpty(); key = nextKey(1)) {
      int line = words.line();
      if (nextValueIsList(key)) {
        addElement(key, readCells(2), line);
      } else if (key.equalsIgnoreCase("directed")) {
        directed = Vocabulary.isYes(words.text());
        if (!directed && !Vocabulary.isNo(words.text())) {
          throw words.error(
              "directed " + Excerpts.quote(words.text()) + " is unclear; write 1 or 0");
        }
      }
    }
  }

  private void addElement(String kind, Map<String, String> cells, int line) {
    if (kind.equalsIgnoreCase("node")) {
      String id = take(cells, "id", kind);
      // igraph keeps the names that its users see under "name".
      String label = cells.getOrDefault("label", cells.getOrDefault("name", ""));
      elements.node(id, label.strip(), cells, line);
    } else if (kind.equalsIgnoreCase("edge")) {
      elements.arc(take(cells, "source", kind), take(cells, "target", kind), cells, line);
    }
  }

  private String take(Map<String, String> cells, String key, String kind) {
    String value = cells.remove(key);
    if (value == null) {
      throw words.error("the " + kind + " that ends here has no " + key + "; add one");
    }
    return value;
  }

  /** Reads the rest of a list at this depth. */
  private Map<String, String> readCells(int depth) {
    if (depth > Limits.NESTING) {
      throw words.error(
          "lists nest more than " + Limits.NESTING + " deep, the limit; flatten them");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    Map<String, List<String>> repeated = new HashMap<>();
    Map<String, String> graphics = Map.of();
    for (String key = nextKey(depth); !key.isEmpty(); key = nextKey(depth)) {
      if (nextValueIsList(key)) {
        Map<String, String> inner = readCells(depth + 1);
        graphics = key.equals("graphics") ? inner : graphics;
      } else if (!words.text().equals(LIST_MARK)) {
        String first = cells.putIfAbsent(key, words.text());
        if (first != null) {
          repeated
              .computeIfAbsent(key, unused -> new ArrayList<>(List.of(first)))
              .add(words.text());
        }
      }
    }
    repeated.forEach((key, items) -> cells.put(key, items.toString()));
    for (String axis : List.of("x", "y")) {
      if (graphics.containsKey(axis)) {
        cells.putIfAbsent(axis, graphics.get(axis));
      }
    }
    return cells;
  }

  /** The next key of the list at this depth, or empty at the list's end. */
  private String nextKey(int depth) {
    Kind kind = words.next();
    if (kind == (depth == 0 ? Kind.END_OF_FILE : Kind.CLOSE)) {
      return "";
    }
    if (kind == Kind.END_OF_FILE) {
      throw words.error("the file ends before its ]; is it cut short?");
    }
    String key = words.text();
    if (kind != Kind.BARE || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw words.error(
          "found " + Excerpts.quote(key) + " where GML has a key; put text with spaces in quotes");
    }
    return key;
  }

  private boolean nextValueIsList(String key) {
    Kind kind = words.next();
    if (kind == Kind.CLOSE || kind == Kind.END_OF_FILE) {
      throw words.error(Excerpts.quote(key) + " has no value; give one, or is the file cut short?");
    }
    return kind == Kind.OPEN;
  }
}
