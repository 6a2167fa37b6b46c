package dev.chokepoint.cli;

import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the rows of a plan from a table with commas, semicolons or tabs, one row to a line. */
final class PlanTable {
  private static final Map<String, String> OTHER_NAMES =
      Map.of("source", "from", "tail", "from", "target", "to", "head", "to");

  private PlanTable() {}

  /** Reads the table. Empty lines, comments and columns that we do not know are skipped. */
  static List<PlanEntry> read(String name, String text) {
    List<String> lines = text.lines().toList();
    List<PlanEntry> entries = new ArrayList<>();
    List<String> header = List.of();
    char separator = ',';
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      String place = name + ":" + (index + 1);
      if (line.matches("[\\s,;]*|#.*|sep=.")) {
        continue;
      }
      if (header.isEmpty()) {
        separator = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
        header = header(place, split(place, line, separator));
      } else {
        entries.add(entry(place, header, split(place, line, separator)));
      }
    }
    if (header.isEmpty()) {
      throw new InputException(name + ": the file is empty; give a result, or a table of arcs");
    }
    return entries;
  }

  private static List<String> header(String place, List<String> cells) {
    List<String> header = new ArrayList<>();
    for (String cell : cells) {
      String column = cell.toLowerCase(Locale.ROOT);
      header.add(OTHER_NAMES.getOrDefault(column, column));
    }
    if (!header.contains("arc")
        && !header.contains("id")
        && !header.contains("node")
        && !header.containsAll(List.of("from", "to"))) {
      throw new InputException(
          place + ": a plan's first line names its columns; write arc, or id, or from,to, or node");
    }
    return header;
  }

  private static PlanEntry entry(String place, List<String> header, List<String> cells) {
    Map<String, String> byColumn = new HashMap<>();
    for (int column = 0; column < cells.size(); column++) {
      if (column < header.size()) {
        byColumn.putIfAbsent(header.get(column), cells.get(column));
      } else if (!cells.get(column).isEmpty()) {
        throw new InputException(
            place + ": the row has more cells than the header; write one arc to a line");
      }
    }
    return new PlanEntry(place, byColumn);
  }

  private static List<String> split(String place, String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int index = 0; index < line.length(); index++) {
      char letter = line.charAt(index);
      if (letter == '"' && line.substring(start, index + 1).stripLeading().startsWith("\"")) {
        quoted = !quoted;
      } else if (letter == separator && !quoted) {
        cells.add(unquoted(line.substring(start, index)));
        start = index + 1;
      }
    }
    if (quoted) {
      throw new InputException(place + ": a quote is left open; close it on the same line");
    }
    cells.add(unquoted(line.substring(start)));
    return cells;
  }

  private static String unquoted(String raw) {
    String cell = raw.strip();
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}
