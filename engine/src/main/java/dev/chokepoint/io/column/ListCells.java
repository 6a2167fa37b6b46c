package dev.chokepoint.io.column;

import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.Column;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads cells that hold several numbers: {@code ['2', '3']} where OSMnx has merged ways, {@code
 * 2;3} in OpenStreetMap's own tags, and {@code (2:2,3)} where GDAL has flattened a list.
 */
public final class ListCells {
  private static final String FAULT =
      "is a list; make it a number with --lists min, --lists max or --lists sum";

  private ListCells() {}

  /** Whether a cell's only fault is that it is a list, and one that no product has yet to scale. */
  public static boolean isPlainList(Column column, int row) {
    return column.fault(row).equals(Optional.of(FAULT)) && !column.label().contains("*");
  }

  /** Sets a cell to what a rule makes of a list, or to its fault; false if the text is no list. */
  static boolean read(
      String text, int row, @Nullable BinaryOperator<BigDecimal> rule, Column.Builder cells) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (String item : items(text)) {
      String bare = item.replace('\'', ' ').replace('"', ' ').strip();
      double number = Numerals.parse(bare, '.');
      if (Double.isFinite(number)) {
        numbers.add(BigDecimal.valueOf(number));
      } else if (!Gaps.isGap(bare)) {
        return false;
      }
    }
    if (numbers.isEmpty()) {
      return false;
    }
    if (rule == null) {
      cells.setUnreadable(row, text, FAULT);
    } else {
      cells.set(row, numbers.stream().reduce(rule).orElseThrow().doubleValue());
    }
    return true;
  }

  private static List<String> items(String text) {
    int last = text.length() - 1;
    if (text.startsWith("[") && text.endsWith("]")) {
      return List.of(text.substring(1, last).split("[,;]", -1));
    }
    if (text.startsWith("(") && text.endsWith(")") && text.indexOf(':') > 0) {
      return List.of(text.substring(text.indexOf(':') + 1, last).split(",", -1));
    }
    return text.indexOf(';') > 0 && text.charAt(last) != ';'
        ? List.of(text.split(";", -1))
        : List.of();
  }
}
