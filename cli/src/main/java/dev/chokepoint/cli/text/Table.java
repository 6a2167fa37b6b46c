package dev.chokepoint.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns for people. Cells are made safe, and a column of numbers is set to the right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... headers) {
    row(headers);
  }

  public Table(List<String> headers) {
    row(headers);
  }

  /** Adds a row with a cell for each header. */
  public Table row(String... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row with a cell for each header. */
  public Table row(List<String> cells) {
    rows.add(cells.stream().map(Text::safe).toList());
    return this;
  }

  /** The table, with every line ended. */
  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    boolean[] holdsText = new boolean[widths.length];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < widths.length; column++) {
        String cell = rows.get(row).get(column);
        widths[column] = Math.max(widths[column], width(cell));
        holdsText[column] |= row > 0 && !isNumber(cell);
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(holdsText[column] ? cell + padding : padding + cell).append("  ");
      }
      table.append(line.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private static boolean isNumber(String cell) {
    for (int index = 0; index < cell.length(); index++) {
      if ("0123456789.-E%".indexOf(cell.charAt(index)) < 0) {
        return cell.equals("inf");
      }
    }
    return true;
  }
}
