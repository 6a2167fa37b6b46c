package dev.chokepoint.model;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that a model reads.
 *
 * @param name its name, from {@link Columns}
 * @param ofNodes whether it is a column of the nodes, not of the arcs
 * @param absent what holds without it, in words; null if it must be there
 */
public record ColumnSpec(String name, boolean ofNodes, @Nullable String absent) {
  /** What an attack on an arc takes. */
  public static final ColumnSpec RESOURCE = optional(Columns.RESOURCE, "1");

  /** What an attack on a node takes. */
  public static final ColumnSpec NODE_RESOURCE =
      optional(Columns.RESOURCE, "no attacks").forNodes();

  /** An arc's own confidence in its uncertain capacity. */
  public static final ColumnSpec CONFIDENCE = optional(Columns.CONFIDENCE, "--confidence");

  /** An arc column that must be there. */
  public static ColumnSpec required(String name) {
    return new ColumnSpec(name, false, null);
  }

  /** An arc column that may be left out. */
  public static ColumnSpec optional(String name, String absent) {
    return new ColumnSpec(name, false, absent);
  }

  /** The same as a column of the nodes. */
  public ColumnSpec forNodes() {
    return new ColumnSpec(name, true, absent);
  }

  /** The other labels that a file may give it. */
  public List<String> aliases() {
    return Columns.aliases(name);
  }

  /** Whether a network has this column. */
  public boolean isIn(Network network) {
    return (ofNodes ? network.nodeColumn(name) : network.column(name)).isPresent();
  }
}
