package dev.chokepoint.io.graph;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects the nodes and arcs of a document that lists them in any order and links them by ids, as
 * GML and JSON do. Cells go into their columns at once; names and directions are settled at the
 * end.
 *
 * <p>Nodes are named by the attribute that the options pick; or else by their labels, if that tells
 * them all apart; or else by their ids.
 */
public final class Elements {
  private final TextInput input;
  private final Draft draft;
  private final @Nullable String nameAttribute;
  private final Object2IntOpenHashMap<String> indices = new Object2IntOpenHashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final IntArrayList nodeLines = new IntArrayList();
  private final BitSet declared = new BitSet();
  private final Map<Integer, String> terminalCells = new TreeMap<>();
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList arcLines = new IntArrayList();
  private final BitSet directedArcs = new BitSet();
  private final BitSet undirectedArcs = new BitSet();
  private @Nullable List<String> endLabels;

  /** Starts on an input, whose name and options serve. */
  public Elements(TextInput input) {
    this.input = input;
    draft = new Draft(input);
    nameAttribute = input.options().columns().get("node");
    indices.defaultReturnValue(-1);
  }

  /** Declares a node. Its label may be empty. */
  public void node(String id, String label, Map<String, String> cells, int line) {
    int node = index(id, line);
    if (declared.get(node)) {
      throw draft.error(
          line, "a second node has the id " + Excerpts.quote(id) + "; give it its own");
    }
    declared.set(node);
    nodeLines.set(node, line);
    labels.set(node, nameAttribute == null ? label : cell(cells, nameAttribute));
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      if (cell.getKey().equals(Terminals.COLUMN)) {
        terminalCells.put(node, cell.getValue());
      } else {
        draft.nodeColumns().get(cell.getKey()).read(node, cell.getValue());
      }
    }
  }

  /**
   * Removes the cells that name an arc's ends and returns the two names, or none if the first arc
   * had no such cells.
   */
  public List<String> takeEnds(Map<String, String> cells, int line) {
    if (endLabels == null) {
      endLabels = findEndLabels(List.copyOf(cells.keySet()), line);
    }
    List<String> ends = new ArrayList<>();
    for (String label : endLabels) {
      String name = cells.remove(label);
      if (name == null || name.isBlank()) {
        throw draft.error(line, Excerpts.quote(label) + " names no node here; fill it in");
      }
      ends.add(Spellings.withoutPointZero(name.strip()));
    }
    return ends;
  }

  /** Adds an arc between the nodes with these ids. A cell may give it a direction of its own. */
  public void arc(String from, String to, Map<String, String> cells, int line) {
    int arc = tails.size();
    if (arc == Limits.ARCS) {
      throw Limits.tooManyArcs(input.name() + ":" + line);
    }
    tails.add(index(from, line));
    heads.add(index(to, line));
    arcLines.add(line);
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      String label = cell.getKey();
      boolean forDirected = label.equalsIgnoreCase("directed");
      if (!forDirected && !label.equalsIgnoreCase("undirected")) {
        draft.arcColumns().get(label).read(arc, cell.getValue());
      } else if (!cell.getValue().isEmpty()) {
        boolean directed = draft.isYes(label, cell.getValue(), line) == forDirected;
        (directed ? directedArcs : undirectedArcs).set(arc);
      }
    }
  }

  /** Returns the network, in which the arcs with no direction of their own have this one. */
  public Network finish(boolean undirected) {
    int missing = declared.nextClearBit(0);
    if (!declared.isEmpty() && missing < ids.size()) {
      throw draft.error(
          nodeLines.getInt(missing),
          "no node has the id "
              + Excerpts.quote(ids.get(missing))
              + "; add it, or correct the edge");
    }
    List<String> names = names();
    for (int node = 0; node < names.size(); node++) {
      if (draft.builder().node(names.get(node)) != node) {
        throw draft.error(
            nodeLines.getInt(node),
            "a second node is named " + Excerpts.quote(names.get(node)) + "; rename it");
      }
    }
    terminalCells.forEach(
        (node, text) -> draft.readNodeCell(Terminals.COLUMN, names.get(node), node, text));
    // In a file of one line, messages do better to give an arc's number.
    boolean hasLines = arcLines.size() < 2 || arcLines.getInt(0) != arcLines.topInt();
    for (int arc = 0; arc < tails.size(); arc++) {
      draft.addArc(tails.getInt(arc), heads.getInt(arc), hasLines ? arcLines.getInt(arc) : 0);
      if (undirectedArcs.get(arc) || (undirected && !directedArcs.get(arc))) {
        draft.builder().bothWays();
      }
    }
    return draft.requireArcs(draft.finish(false));
  }

  private List<String> findEndLabels(List<String> all, int line) {
    int[] ends = Vocabulary.ends(all, input.options());
    if (ends[0] >= 0 && ends[1] >= 0) {
      Dialects.applyGmns(input, all, draft.arcColumns());
      return List.of(all.get(ends[0]), all.get(ends[1]));
    }
    Map<String, String> picks = input.options().columns();
    if (picks.containsKey("from") || picks.containsKey("to")) {
      throw draft.error(
          line,
          "the ends are not among %s; correct --column from=NAME --column to=NAME"
              .formatted(Excerpts.list(all)));
    }
    return List.of();
  }

  private List<String> names() {
    boolean anyLabel = labels.stream().anyMatch(label -> !label.isEmpty());
    if (nameAttribute != null && !anyLabel) {
      throw new InputException(
          "%s: no node has the attribute %s; correct --column node=NAME"
              .formatted(input.name(), Excerpts.quote(nameAttribute)));
    }
    if (!anyLabel) {
      return ids;
    }
    List<String> names = new ArrayList<>(labels);
    for (int node = 0; node < names.size(); node++) {
      names.set(node, labels.get(node).isEmpty() ? ids.get(node) : labels.get(node));
    }
    if (nameAttribute != null || new HashSet<>(names).size() == names.size()) {
      return names;
    }
    input.note("the nodes are named by their ids, since some share a label");
    return ids;
  }

  private static String cell(Map<String, String> cells, String label) {
    List<String> all = List.copyOf(cells.keySet());
    int found = Vocabulary.find(all, label);
    return found < 0 ? "" : cells.getOrDefault(all.get(found), "").strip();
  }

  private int index(String id, int line) {
    int node = indices.getInt(id);
    if (node >= 0) {
      return node;
    }
    if (id.isEmpty()) {
      throw draft.error(line, "a node's id is missing here; give one");
    }
    indices.put(id, ids.size());
    ids.add(id);
    labels.add("");
    nodeLines.add(line);
    return ids.size() - 1;
  }
}
