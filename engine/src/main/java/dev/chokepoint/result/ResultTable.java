package dev.chokepoint.result;

import java.util.List;

/**
 * A table in a result, the most telling rows first.
 *
 * @param columns the names of the columns, which are the keys of each row in JSON
 * @param rows a cell for each column: a {@code Number}, a {@code String} or a list of strings
 */
public record ResultTable(List<String> columns, List<List<Object>> rows) {
  /** Copies the cells. */
  public ResultTable {
    columns = List.copyOf(columns);
    rows = rows.stream().<List<Object>>map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("the row " + row + " does not fit " + columns);
      }
    }
  }
}
