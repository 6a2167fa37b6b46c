package dev.chokepoint.cli;

import dev.chokepoint.network.InputException;
import java.util.Map;

/**
 * One row of a plan as its file has it.
 *
 * @param place where it stands, for messages
 * @param cells its text by column: any of arc, id, from, to, level and node
 */
record PlanEntry(String place, Map<String, String> cells) {
  /** The text in a column; empty if there is none. */
  String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** Whether a column has any text. */
  boolean has(String column) {
    return !get(column).isEmpty();
  }

  /** The error for a fault in this row. */
  InputException fault(String message) {
    return new InputException(place + ": " + message);
  }
}
