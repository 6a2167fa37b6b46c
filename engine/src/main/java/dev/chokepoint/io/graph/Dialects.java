package dev.chokepoint.io.graph;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnSet;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import java.util.List;
import java.util.Locale;

/** What the lists of arcs of other programs mean, beyond what their columns' names say. */
public final class Dialects {
  private Dialects() {}

  /**
   * Multiplies the capacity by the lanes in a GMNS table of links, where it is that of one lane.
   */
  public static void applyGmns(TextInput input, List<String> labels, ColumnSet arcColumns) {
    boolean isGmns =
        Vocabulary.find(labels, "lanes") >= 0
            && Vocabulary.find(labels, Columns.CAPACITY) >= 0
            && Vocabulary.find(labels, "from_node_id") >= 0
            && Vocabulary.find(labels, "to_node_id") >= 0
            && Vocabulary.firstOf(labels, "link_id", "directed", "free_speed") >= 0;
    if (isGmns && arcColumns.suggest(Columns.CAPACITY, "capacity*lanes")) {
      input.note(
          "the capacity of a GMNS link is for one lane, so it is multiplied by lanes;"
              + " --column capacity=capacity takes it as it is");
    }
  }

  /** Whether the first line says so, as in the edge lists of SNAP and of KONECT. */
  public static boolean saysUndirected(TextInput input) {
    Records sample = input.sample();
    String first = sample.nextLine() ? sample.text(0).toLowerCase(Locale.ROOT) : "";
    boolean undirected = first.startsWith("# undirected graph") || first.startsWith("% sym ");
    if (undirected) {
      input.note("the arcs are undirected, as the first line says");
    }
    return undirected;
  }

  /** Whether a cell of the column Type makes its arc undirected. */
  public static boolean isGephiUndirected(String type) {
    return type.equalsIgnoreCase("undirected");
  }
}
