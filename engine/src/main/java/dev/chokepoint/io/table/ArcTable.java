package dev.chokepoint.io.table;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Dialects;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.graph.Spellings;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a table with a row for each arc.
 *
 * <p>Beside the arcs' own columns it may have one for their direction, and columns such as {@code
 * from:x} and {@code to:x} that hold data of the nodes at their ends.
 */
public final class ArcTable {
  private final Table table;
  private final Records row;
  private final Draft draft;
  private final int[] ends;
  private final boolean pointZeroNames;
  private final BitSet literalNames = new BitSet();
  private final Set<String> namesLikeComments = new HashSet<>();
  private final boolean allUndirected;
  private final List<ArcCell> arcCells = new ArrayList<>();
  private final List<NodeCell> nodeCells = new ArrayList<>();
  private final int undirectedCell;
  private final int directedCell;
  private final int typeCell;

  private record ArcCell(int cell, ColumnReader column) {}

  private record NodeCell(int cell, int end, NodeValues values) {}

  private ArcTable(TextInput input) {
    table = Table.open(input, Header.Subject.ARCS);
    row = table.row();
    draft = new Draft(input, table.separator());
    List<String> labels = table.labels();
    ends = Vocabulary.ends(labels, input.options());
    pointZeroNames = table.hasPointZeroNames(ends);
    undirectedCell = Vocabulary.find(labels, "undirected");
    directedCell = undirectedCell < 0 ? Vocabulary.find(labels, "directed") : -1;
    typeCell = Vocabulary.find(labels, "type");
    allUndirected = Dialects.saysUndirected(input);
    Dialects.applyGmns(input, labels, draft.arcColumns());
    if (Math.min(ends[0], ends[1]) == 0) {
      table.startRowsWith(namesLikeComments::contains);
    }
    for (int cell = 0; cell < labels.size(); cell++) {
      boolean taken =
          cell == ends[0] || cell == ends[1] || cell == undirectedCell || cell == directedCell;
      if (!taken && !labels.get(cell).isEmpty() && !addNodeCell(cell)) {
        arcCells.add(new ArcCell(cell, draft.arcColumns().add(labels.get(cell))));
      }
    }
  }

  public static Network read(TextInput input) {
    return new ArcTable(input).read();
  }

  /** Whether a line near the top names the ends of arcs. */
  public static boolean hasHeader(TextInput input) {
    try {
      Header.find(input, Header.Subject.ARCS);
      return true;
    } catch (InputException none) {
      return false;
    }
  }

  private Network read() {
    ArcCell[] cells = arcCells.toArray(new ArcCell[0]);
    NodeCell[] cellsOfNodes = nodeCells.toArray(new NodeCell[0]);
    while (table.next()) {
      if (row.isEmpty(ends[0]) || row.isEmpty(ends[1])) {
        readRowWithoutArc();
      } else if (draft.arcCount() > 0 || !table.isRowOfTypes(ends)) {
        readArc(cells, cellsOfNodes);
      }
    }
    Network network = draft.finish(isPyomoLayout());
    table.checkHiddenRows(network, Math.min(ends[0], ends[1]) == 0);
    Spellings.refuseSlips(network, literalNames);
    return draft.requireArcs(network);
  }

  private void readArc(ArcCell[] cells, NodeCell[] cellsOfNodes) {
    table.accept();
    int tail = node(0);
    int head = node(1);
    int arc = draft.addArc(tail, head, row.line());
    for (ArcCell cell : cells) {
      table.read(cell.cell(), cell.column(), arc);
    }
    for (NodeCell cell : cellsOfNodes) {
      if (!row.isEmpty(cell.cell())) {
        readNodeCell(cell, cell.end() == 0 ? tail : head);
      }
    }
    if (isUndirected()) {
      draft.builder().bothWays();
    }
  }

  private int node(int end) {
    long numeral = row.numeral(ends[end]);
    if (numeral >= 0) {
      return draft.builder().numberedNode(numeral);
    }
    int node = draft.builder().node(name(end));
    if (table.isLiteral(ends[end])) {
      literalNames.set(node);
    }
    return node;
  }

  private CharSequence name(int end) {
    CharSequence name = table.chars(ends[end]);
    if (name.length() > 0 && name.charAt(0) < '0' && "#%/".indexOf(name.charAt(0)) >= 0) {
      namesLikeComments.add(name.toString());
    }
    if (table.isLiteral(ends[end])) {
      return name;
    }
    if (name.length() == 0
        || (name.charAt(0) == '#' && Spreadsheets.startsWithError(name.toString()))) {
      throw noNode(end);
    }
    return pointZeroNames ? Spellings.withoutPointZero(name.toString()) : name;
  }

  private void readNodeCell(NodeCell cell, int node) {
    boolean declares =
        cell.values().isTerminal()
            && Terminals.declare(
                draft.builder(), name(cell.end()).toString(), table.text(cell.cell()));
    if (!declares) {
      cell.values().read(table, cell.cell(), node);
    }
  }

  private boolean isUndirected() {
    int cell = Math.max(undirectedCell, directedCell);
    if (cell < 0 || row.isEmpty(cell)) {
      return allUndirected || (typeCell >= 0 && Dialects.isGephiUndirected(table.text(typeCell)));
    }
    return draft.isYes(table.labels().get(cell), table.text(cell), row.line())
        == (cell == undirectedCell);
  }

  /** Takes a node with no arc, a row of units or totals, or a note below the table. */
  private void readRowWithoutArc() {
    if (!nodeCells.isEmpty() && !row.isEmpty(ends[0]) && hasNoArcCell()) {
      int node = node(0);
      for (NodeCell cell : nodeCells) {
        if (cell.end() == 0 && !row.isEmpty(cell.cell())) {
          readNodeCell(cell, node);
        }
      }
    } else {
      boolean noTail = row.isEmpty(ends[0]);
      table.passOver(noTail && row.isEmpty(ends[1]), noNode(noTail ? 0 : 1));
    }
  }

  private boolean hasNoArcCell() {
    return arcCells.stream().allMatch(cell -> row.isEmpty(cell.cell()));
  }

  private InputException noNode(int end) {
    return row.error(
        "the row %s names no node in the column %s; fill it in, or start a note with #"
            .formatted(Excerpts.quote(row.whole()), Excerpts.quote(table.labels().get(ends[end]))));
  }

  /** Takes from:NAME for any node column, and the likes of from_x and source_lat as coordinates. */
  private boolean addNodeCell(int cell) {
    String label = table.labels().get(cell);
    for (int end = 0; end < 2; end++) {
      for (String prefix : List.of(end == 0 ? "from" : "to", table.labels().get(ends[end]))) {
        int cut = prefix.length();
        if (label.length() > cut + 1 && label.regionMatches(true, 0, prefix, 0, cut)) {
          String name = label.substring(cut + 1);
          boolean isCoordinate =
              List.of(Columns.X, Columns.Y).contains(Vocabulary.ours(name, true));
          if (label.charAt(cut) == ':' || (isCoordinate && "_ .".indexOf(label.charAt(cut)) >= 0)) {
            nodeCells.add(new NodeCell(cell, end, valuesNamed(name)));
            return true;
          }
        }
      }
    }
    return false;
  }

  private NodeValues valuesNamed(String label) {
    for (NodeCell cell : nodeCells) {
      if (cell.values().label().equals(label)) {
        return cell.values();
      }
    }
    return new NodeValues(draft.nodeColumns(), label);
  }

  private boolean isPyomoLayout() {
    List<String> labels = table.labels();
    return Vocabulary.key(labels.get(ends[0])).equals("startnode")
        && Vocabulary.key(labels.get(ends[1])).equals("endnode")
        && Vocabulary.find(labels, "attackable") >= 0;
  }
}
