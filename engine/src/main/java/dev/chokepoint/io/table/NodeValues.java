package dev.chokepoint.io.table;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.ColumnSet;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Terminals;
import dev.chokepoint.io.text.Excerpts;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One node column of a table in which a node may stand more than once. Its first value counts; two
 * different resources or supplies are refused.
 */
final class NodeValues {
  private final ColumnSet columns;
  private final String label;
  private final boolean isResource;
  private final boolean isSupply;
  private final BitSet given = new BitSet();
  private final Map<Integer, String> texts = new HashMap<>();
  private @Nullable ColumnReader column;

  NodeValues(ColumnSet columns, String label) {
    this.columns = columns;
    this.label = label;
    String use = columns.use(label);
    isResource = use.startsWith(Columns.RESOURCE);
    isSupply = use.equals(Columns.SUPPLY) || Vocabulary.isDemand(label);
    column = isTerminal() ? null : columns.add(label);
  }

  String label() {
    return label;
  }

  /** Whether this is a resource or its deviation. */
  boolean isResource() {
    return isResource;
  }

  /** Whether this is a supply or a demand. */
  boolean isSupply() {
    return isSupply;
  }

  /** Whether this may be the column of {@link Terminals}, which is no data of the network. */
  boolean isTerminal() {
    return label.equals(Terminals.COLUMN);
  }

  /** Reads a cell of the current row that is not empty. */
  void read(Table table, int cell, int node) {
    if (isResource || isSupply) {
      String text = table.text(cell);
      String earlier = texts.putIfAbsent(node, text);
      if (earlier != null && !earlier.equals(text)) {
        throw table
            .row()
            .error(
                "%s %s differs from the node's %s further up; give each node one value"
                    .formatted(label, Excerpts.quote(text), Excerpts.quote(earlier)));
      }
    }
    if (!given.get(node)) {
      given.set(node);
      if (column == null) {
        column = columns.add(label);
      }
      table.read(cell, column, node);
    }
  }
}
